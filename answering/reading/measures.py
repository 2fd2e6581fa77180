"""What an amount, a superlative or a comparison says of the things of an entity."""

from dataclasses import replace

from answering import costs
from answering.domain.model import Attribute, Entity, Link, Trait
from answering.figures import Aggregate, Operator
from answering.forms import Best, Compared, Conditions, Having, Not, Related, Tally, Things, Total
from answering.reading.conditions import Sense, Senses
from answering.reading.linking import cost_of_steps
from answering.reading.meanings import Adjective, Bound, Comparison, NounPhrase, Quantifier

TALLEST_IN_METRES = 3
"""A person's height below this is in metres."""
CENTIMETRES_PER_METRE = 100


def amount_senses(entity: Entity, amount: NounPhrase, attribute: Attribute) -> Senses:
    """The amount is their own, "el libro con más páginas", or that of what they have, "el autor con más páginas"."""
    extreme = amount.extreme
    if not extreme:
        if attribute.entity is entity and _is_bare(amount):
            having = (_having(attribute),)
            yield Sense((Not(having),) if amount.quantifier else having, costs.BARE_AMOUNT)
        return
    if attribute.entity is entity:
        if not amount.function and not amount.things.best:
            yield Sense((*amount.things.conditions, Best(attribute, extreme)))
        return
    yield from _by_what_they_have(entity, amount, attribute, extreme)


def _by_what_they_have(entity: Entity, amount: NounPhrase, attribute: Attribute, extreme: Aggregate) -> Senses:
    function = amount.function or (Aggregate.SUM if attribute.adds else extreme)
    for link in entity.links_to(attribute.entity):
        tally = Tally((link,), amount.things, function, attribute)
        cost = costs.IMPLIED_RECORDS + cost_of_steps(link)
        yield Sense((Best(tally, extreme),), cost)
        if function is extreme and not attribute.more and not link.is_single:  # Nothing says that it does not add.
            yield Sense((Best(replace(tally, function=Aggregate.SUM), extreme),), cost + costs.MAY_ADD)


def _having(attribute: Attribute) -> Compared | Having:
    """A flag is had where it says yes: "hoteles con piscina"."""
    if attribute.flag:
        return Compared(attribute, Operator.EQUAL, attribute.flag.number)
    return Having(attribute)


def _is_bare(amount: NounPhrase) -> bool:
    """ "Empleados con comisión", "sin ninguna comisión"."""
    has_more = amount.function or amount.bound or amount.things.conditions
    return not has_more and amount.quantifier in (None, Quantifier.NONE)


def superlative_senses(entity: Entity, adjective: Adjective) -> Senses:
    """They rank by an attribute, "el libro más largo", or by their records, "la materia más frecuente"."""
    for attribute in adjective.attributes:
        if attribute.entity is entity:
            yield Sense((Best(attribute, adjective.function),))
        elif attribute.adds and attribute.verbs and not adjective.is_frequency:
            yield from _by_sum(entity, attribute, adjective)
    if not adjective.is_frequency:
        return
    for link in _links_to_uses(entity):
        yield Sense((Best(Tally((link,), Things(link.far)), adjective.function),))


def _links_to_uses(entity: Entity) -> list[Link]:
    """To the records or, with none, to the only things that have these: "la raza más común" has most animals."""
    to_records = [link for link in entity.links if Trait.MAIN in link.far.traits]
    if to_records:
        return to_records
    to_many = [link for link in entity.links if not link.is_single and not link.via]
    return to_many if len(to_many) == 1 else []


def _by_sum(entity: Entity, attribute: Attribute, adjective: Adjective) -> Senses:
    """ "El producto más vendido" has the greatest sum of the quantities in its lines."""
    if any(own.entity is entity for own in adjective.attributes):
        return
    if attribute.entity.is_named_in_text:
        return
    for link in entity.links_to(attribute.entity):
        if link.reverse.is_single and not link.via:
            tally = Tally((link,), Things(link.far), Aggregate.SUM, attribute)
            yield Sense((Best(tally, adjective.function),), costs.IMPLIED_RECORDS)


def comparison_senses(entity: Entity, comparison: Comparison) -> Senses:
    """What is compared is the things themselves, or what they have: "autores con más de 500 páginas"."""
    if comparison.function:
        yield from _figure_senses(entity, comparison, comparison.function)
        return
    for attribute in _compared_attributes(comparison):
        conditions = _compared(entity, attribute, comparison)
        if not conditions:
            continue
        if attribute.entity is entity:
            yield Sense(conditions)
            continue
        for link in entity.links_to(attribute.entity):
            if not link.via:
                related = Related(link, Things(link.far, conditions))
                yield Sense((related,), costs.IMPLIED_RECORDS + costs.PARTITIVE)
                yield from _summed(link, attribute, comparison)


def _summed(link: Link, attribute: Attribute, comparison: Comparison) -> Senses:
    """ "Empleados con más de 15 horas" have them in all their time sheets, more likely than in one."""
    if attribute.adds and link.reverse.is_single and isinstance(comparison.standard, Bound):
        tally = Tally((link,), Things(link.far), Aggregate.SUM, attribute)
        yield Sense(comparison.standard.conditions_on(tally), costs.IMPLIED_RECORDS + costs.UNSAID_SUM)


def _figure_senses(entity: Entity, comparison: Comparison, function: Aggregate) -> Senses:
    """ "Fabricantes con un precio medio superior a 200"."""
    for attribute in comparison.attributes:
        for link in entity.links_to(attribute.entity):
            if isinstance(comparison.standard, Bound) and not link.is_single:
                tally = Tally((link,), Things(link.far), function, attribute)
                yield Sense(comparison.standard.conditions_on(tally), cost_of_steps(link))


def _compared_attributes(comparison: Comparison) -> tuple[Attribute, ...]:
    """In "por encima de la media de páginas", only the standard says what is compared."""
    standard = comparison.standard
    if not comparison.attributes and isinstance(standard, NounPhrase) and standard.attribute:
        return (standard.attribute,)
    return comparison.attributes


def _compared(entity: Entity, attribute: Attribute, comparison: Comparison) -> Conditions:
    standard = comparison.standard
    if isinstance(standard, Bound):  # "De más de 300 páginas".
        return _in_its_unit(standard, attribute).conditions_on(attribute)
    if isinstance(standard, Aggregate):  # "Más largo que la media".
        return (Compared(attribute, comparison.operator, Total(Things(attribute.entity), standard, attribute)),)
    figure = _figure_to_beat(entity, attribute, comparison.operator, standard)
    return (Compared(attribute, comparison.operator, figure),) if figure else ()


def _in_its_unit(bound: Bound, attribute: Attribute) -> Bound:
    """People who "miden más de 1,85" do so in metres, though their height is stored in centimetres."""
    is_in_centimetres = Trait.PEOPLE in attribute.entity.traits and "cm" in attribute.units
    is_said_in_metres = max(bound.number, bound.upper or 0) < TALLEST_IN_METRES
    return bound.times(CENTIMETRES_PER_METRE) if is_in_centimetres and is_said_in_metres else bound


def _figure_to_beat(entity: Entity, attribute: Attribute, operator: Operator, standard: NounPhrase) -> Total | None:
    """To be "más largo que los libros de Verne" is to be longer than the longest of them."""
    hardest = Aggregate.MAX if operator in (Operator.ABOVE, Operator.AT_LEAST) else Aggregate.MIN
    if standard.entity is attribute.entity and standard.attribute in (None, attribute):
        return Total(standard.things, standard.function or standard.extreme or hardest, attribute)
    links = attribute.entity.links_to(standard.entity)
    if standard.is_plain and standard.entity is entity and links:
        # "Autores con libros más largos que Verne" compares them with his books.
        return Total(Things(attribute.entity, (Related(links[0], standard.things),)), hardest, attribute)
    return None
