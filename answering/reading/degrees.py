"""The grammar's actions for degrees, numbers, periods and comparisons."""

from dataclasses import replace

from answering.domain.columns import Filled
from answering.domain.model import Attribute, Domain, Trait
from answering.figures import Aggregate, Operator
from answering.forms import Things
from answering.reading.attachment import modified
from answering.reading.chart import Reading, Readings
from answering.reading.meanings import (
    IN,
    Adjective,
    Argument,
    Bound,
    Comparison,
    Nominal,
    NounPhrase,
    Particle,
    Preposition,
    Quantifier,
    RangeWord,
    Role,
    Than,
    Verb,
    is_range,
)
from answering.reading.phrases import counted

OPPOSITE = {Aggregate.MAX: Aggregate.MIN, Aggregate.MIN: Aggregate.MAX}
BEYOND = {Aggregate.MAX: Operator.ABOVE, Aggregate.MIN: Operator.BELOW}
FIRST_YEAR, LAST_YEAR = 1000, 2999

Standard = Nominal | float | Aggregate
"""What follows "que" in a comparison: "Sotileza", "300", "la media"."""


def how_much(domain: Domain, how: Particle, adjective: Adjective) -> Readings:
    """ "¿Cómo de largo es Moby Dick?" """
    for attribute in adjective.attributes:
        yield Reading(NounPhrase(Things(attribute.entity), attribute, quantifier=Quantifier.WHICH))


def graded(domain: Domain, more: Aggregate, adjective: Adjective) -> Readings:
    """ "El libro más largo", or "el libro menos largo", which is the shortest."""
    if more is Aggregate.MAX:
        yield Reading(adjective)
    else:
        yield Reading(replace(adjective, function=OPPOSITE[adjective.function]))


# Numbers


def bounded(domain: Domain, operator: Operator | None, number: float) -> Readings:
    """ "Libros con dos autores", "libros de más de 300 páginas"."""
    yield Reading(Bound(operator or Operator.EQUAL, number))


def bounded_after(domain: Domain, number: float, operator: Operator) -> Readings:
    """ "Libros con dos o más autores"."""
    yield Reading(Bound(operator, number))


def ranged(domain: Domain, between: RangeWord, start: float, up_to: RangeWord | None, end: float) -> Readings:
    """ "Libros de entre 200 y 300 páginas"."""
    if is_range(between, up_to):
        yield Reading(Bound(Operator.AT_LEAST, min(start, end), max(start, end)))


def so_many_or_more(domain: Domain, number: float, phrase: NounPhrase, operator: Operator) -> Readings:
    """ "Libros con dos autores o más"."""
    return counted(domain, Bound(operator, number), phrase)


# Periods


def period(domain: Domain, bound: Bound) -> Readings:
    """Numbers that could be years are taken for them: "libros publicados entre 1950 y 1955"."""
    highest = bound.number if bound.upper is None else bound.upper
    if bound.number < FIRST_YEAR or highest > LAST_YEAR:
        return
    for years in domain.with_trait(Trait.YEARS):
        year = Attribute(years.id, years, years.name, years.words)
        yield Reading(Argument(IN, NounPhrase(Things(years, bound.conditions_on(year)))))


def period_from(domain: Domain, operator: Operator, noun: NounPhrase | None, number: float) -> Readings:
    """ "Libros anteriores al año 1900"."""
    if not noun or Trait.YEARS in noun.entity.traits:
        yield from period(domain, Bound(operator, number))


def period_after(domain: Domain, preposition: Preposition, number: float, operator: Operator) -> Readings:
    """ "Libros de 1950 en adelante"."""
    return period(domain, Bound(operator, number))


def later_than(domain: Domain, operator: Operator, record: NounPhrase) -> Readings:
    """ "Libros posteriores a Sotileza" are compared by the attribute that holds their year."""
    if Trait.MAIN not in record.entity.traits:
        return
    year_columns = [(years.table, Filled(str(years.name))) for years in domain.with_trait(Trait.YEARS)]
    for attribute in record.entity.attributes:
        if (record.entity.table, attribute.column) in year_columns:
            yield Reading(Comparison((attribute,), operator, record))


# An amount against a number


def amount_is(domain: Domain, amount: NounPhrase, joint: Verb | Preposition | None, bound: Bound) -> Readings:
    """ "Libros cuya extensión es superior a 300"."""
    if amount.attribute:
        yield Reading(Comparison((amount.attribute,), bound.operator, bound))


def so_much(domain: Domain, bound: Bound, amount: NounPhrase) -> Readings:
    """ "Libros de más de 300 páginas"."""
    return amount_is(domain, amount, None, bound)


def so_much_or_more(domain: Domain, number: float, amount: NounPhrase, operator: Operator) -> Readings:
    """ "Libros de 300 páginas o más"."""
    return so_much(domain, Bound(operator, number), amount)


def having(domain: Domain, preposition: Preposition, comparison: Comparison) -> Readings:
    """The preposition adds nothing: "libros con más páginas que Sotileza"."""
    if preposition.role in (Role.WITH, Role.OF):
        yield Reading(comparison)


# One thing against another


def more_than(domain: Domain, adjective: Adjective, than: Than, standard: Standard) -> Readings:
    """ "Libros más largos que Sotileza", "que 300" or "que la media"."""
    if not adjective.attributes:
        return
    operator = BEYOND[adjective.function]
    if isinstance(standard, int | float):
        yield Reading(Comparison(adjective.attributes, operator, Bound(operator, standard)))
    elif standard is Aggregate.AVG:
        yield Reading(Comparison(adjective.attributes, operator, Aggregate.AVG))
    elif isinstance(standard, NounPhrase) and _can_be_compared_with(than, standard):
        yield Reading(Comparison(adjective.attributes, operator, standard))


def _can_be_compared_with(than: Than, standard: NounPhrase) -> bool:
    """ "El más largo de Verne" compares nothing with Verne."""
    if than is Than.OF and not standard.function:
        return False
    return not standard.is_asked and not standard.bound


def more_amount_than(domain: Domain, more: Aggregate, amount: NounPhrase, than: Than, standard: Standard) -> Readings:
    """ "¿Qué libros tienen más páginas que Sotileza?" """
    if amount.attribute:
        yield from more_than(domain, Adjective(more, (amount.attribute,)), than, standard)


def greater_amount_than(
    domain: Domain, adjective: Adjective, amount: NounPhrase, than: Than, standard: Standard
) -> Readings:
    """ "¿Qué libros tienen mayor extensión que Sotileza?" """
    if adjective.can_grade(amount.attribute):
        yield from more_amount_than(domain, adjective.function, amount, than, standard)


def amount_more_than(
    domain: Domain, amount: NounPhrase, verb: Verb | None, adjective: Adjective, than: Than, standard: Standard
) -> Readings:
    """ "Libros cuya extensión es mayor que la de Sotileza"."""
    return greater_amount_than(domain, adjective, amount, than, standard)


def greater_thing_than(
    domain: Domain, adjective: Adjective, noun: NounPhrase, than: Than, standard: Standard
) -> Readings:
    """The noun stands inside the comparison: "who wrote a longer book than Sotileza?"."""
    for comparison in more_than(domain, adjective, than, standard):
        yield from modified(domain, noun, comparison.meaning)


def beyond(domain: Domain, operator: Operator, amount: NounPhrase) -> Readings:
    """ "Libros por encima de la media de páginas"."""
    if amount.attribute and amount.function:
        yield Reading(Comparison((), operator, amount))


def more_of_them_than(domain: Domain, more: Aggregate, phrase: NounPhrase, than: Than, rival: Nominal) -> Readings:
    """ "¿Qué autores han escrito más obras que Carson?" """
    if than is not Than.THAN or not phrase.is_plain or not isinstance(rival, NounPhrase):
        return
    if phrase.entity.links_to(rival.entity):
        yield Reading(phrase.but(bound=Bound(BEYOND[more], 0), rival=rival.things))
