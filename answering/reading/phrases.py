"""The grammar's actions for noun phrases: their heads, what modifies them, and their quantifiers."""

from dataclasses import replace

from answering import costs
from answering.domain.model import Attribute, Domain, Trait
from answering.figures import Aggregate, Operator
from answering.forms import Best, Either, Things
from answering.reading.attachment import modified
from answering.reading.chart import Reading, Readings
from answering.reading.meanings import (
    ASKING,
    EXTREMES,
    IN,
    WITH,
    Adjective,
    Argument,
    Bound,
    Conjunction,
    Coordinated,
    Modifier,
    Negated,
    Nominal,
    NounPhrase,
    Particle,
    Preposition,
    Quantifier,
    Role,
    Than,
)


def first(domain: Domain, meaning: object, *rest: object) -> Readings:
    """The whole means what its first part does: "which is the longest one?"."""
    yield Reading(meaning)


def last(domain: Domain, *meanings: object) -> Readings:
    """The whole means what its last part does: "dame los libros de Verne"."""
    yield Reading(meanings[-1])


# A head and its modifiers


def premodified(domain: Domain, modifier: Modifier, head: NounPhrase) -> Readings:
    """A superlative or an adjective before its noun: "¿cuál es el último libro?", "la mayor longitud"."""
    if not head.attribute:
        yield from modified(domain, head, modifier)
    elif isinstance(modifier, Adjective) and not head.quantifier and modifier.can_grade(head.attribute):
        cost = 0 if head.attribute in modifier.attributes else costs.OTHER_ADJECTIVE
        yield Reading(head.but(quantifier=Quantifier(modifier.function)), cost)


def postmodified(domain: Domain, head: NounPhrase, modifier: Modifier) -> Readings:
    """Any modifier after its noun: "libros de Verne", "el libro más largo"."""
    if isinstance(modifier, Adjective):
        return premodified(domain, modifier, head)
    return modified(domain, head, modifier)


def compound(domain: Domain, owner: NounPhrase, head: NounPhrase) -> Readings:
    """The first noun says where the second is, or whose it is: "list the Verne books"."""
    if not owner.attribute and (head.attribute or owner.entity is not head.entity):
        yield from modified(domain, head, Argument(IN, owner))


def possessed(domain: Domain, owner: Nominal, possessive: Particle, head: NounPhrase) -> Readings:
    """ "What are Verne's books?" """
    if isinstance(owner, NounPhrase):
        yield from compound(domain, owner, head)


def qualified(domain: Domain, noun: NounPhrase, value: NounPhrase) -> Readings:
    """A detail's value is used as an adjective: "el maillot amarillo", "pedidos rechazados"."""
    if value.entity.owner is noun.entity:
        yield from modified(domain, noun, Argument(WITH, value))


def qualified_not(domain: Domain, noun: NounPhrase, negation: Particle, value: NounPhrase) -> Readings:
    """ "Pedidos no entregados"."""
    if value.entity.owner is noun.entity:
        yield from modified(domain, noun, Negated(Argument(WITH, value)))


def qualified_twice(
    domain: Domain, noun: NounPhrase, one: NounPhrase, conjunction: Conjunction, other: NounPhrase
) -> Readings:
    """ "Pedidos rechazados o pendientes"."""
    if one.entity.owner is other.entity.owner is noun.entity and conjunction in (Conjunction.AND, Conjunction.OR):
        yield from modified(domain, noun, Coordinated(conjunction, Argument(WITH, one), Argument(WITH, other)))


def type_of(domain: Domain, word: Particle, noun: NounPhrase) -> Readings:
    """A detail's values are its types: "envíos por tipo de servicio"."""
    if noun.entity.owner:
        yield Reading(noun)


def same_as(domain: Domain, same: Particle, noun: NounPhrase, than: Than, owner: Nominal) -> Readings:
    """ "Libros del mismo autor que Sotileza" are those of its author."""
    if isinstance(owner, NounPhrase):
        yield from modified(domain, noun, Argument(IN, owner))


def other(domain: Domain, word: Particle, head: NounPhrase) -> Readings:
    """ "¿Qué otros autores han escrito con Cousteau?"

    Nothing is its own neighbour or partner, so there the word adds nothing. Of records, it would.
    """
    if Trait.MAIN not in head.entity.traits:
        yield Reading(head)


def either_noun(domain: Domain, one: NounPhrase, conjunction: Conjunction, another: NounPhrase) -> Readings:
    """Two nouns for things of one entity: "¿cuántos libros o informes hay?"."""
    if one.entity is not another.entity or conjunction is Conjunction.NOR:
        return
    if one.things.conditions and another.things.conditions:
        either = Either(one.things.conditions, another.things.conditions, conjunction is Conjunction.AND)
        things = Things(one.entity, (either,))
    else:
        things = Things(one.entity)  # One of the nouns covers them all.
    yield Reading(one.but(things=things))


def best_of(domain: Domain, adjective: Adjective, preposition: Preposition, phrase: NounPhrase) -> Readings:
    """ "¿Cuál es el más largo de los libros de Verne?" """
    if preposition.role is Role.OF:
        yield from premodified(domain, adjective, phrase.but(is_plural=False))


# Amounts


def measured_by(domain: Domain, head: NounPhrase, preposition: Preposition, amount: NounPhrase) -> Readings:
    """What a superlative ranks by, "la mayor ciudad por población", or an amount's unit, "la extensión en páginas"."""
    if preposition.role not in (Role.BY, Role.IN) or not amount.attribute or amount.entity is not head.entity:
        return
    best = head.things.best
    if head.attribute is amount.attribute:
        yield Reading(head)
    elif best and isinstance(best.measure, Attribute):
        yield Reading(head.but(things=head.things.with_best(replace(best, measure=amount.attribute))))


def aggregated(domain: Domain, function: Aggregate, preposition: Preposition | None, amount: NounPhrase) -> Readings:
    """ "¿Cuál es la media de páginas de los libros?" """
    if amount.attribute and amount.function in (None, Aggregate.SUM, function):
        yield Reading(amount.but(function=function))


def aggregated_after(domain: Domain, amount: NounPhrase, function: Aggregate) -> Readings:
    """ "¿Cuál es la extensión media de los libros?" """
    return aggregated(domain, function, None, amount)


# Quantifiers


def quantified(domain: Domain, quantifier: Quantifier, preposition: Preposition | None, phrase: NounPhrase) -> Readings:
    """ "¿Cuántos libros hay?", "¿cuál de los libros es de 1870?", "el número de autores"."""
    if phrase.quantifier or (preposition and preposition.role is not Role.OF):
        return
    if not phrase.attribute or quantifier in ASKING or quantifier in EXTREMES:
        yield Reading(phrase.but(quantifier=quantifier))


def in_total(domain: Domain, word: Particle, phrase: NounPhrase) -> Readings:
    """ "El total de libros" counts them, and "el total de los premios" adds them up."""
    if phrase.attribute:
        yield from aggregated(domain, Aggregate.SUM, None, phrase)
        return
    totals = [attribute for attribute in phrase.entity.attributes if word in attribute.words]
    for total in totals:  # "El total de los pagos", where each has one.
        yield Reading(phrase.but(attribute=total, function=Aggregate.SUM), -costs.OWN_TOTAL)
    yield from quantified(domain, Quantifier.COUNT, None, phrase)


def in_place(domain: Domain, place: int, phrase: NounPhrase) -> Readings:
    """ "El segundo producto más caro"."""
    best = phrase.things.best
    if best and best.places == 1 and not phrase.attribute:
        yield Reading(phrase.but(things=phrase.things.with_best(replace(best, places=place, is_ordinal=True))))


def most_or_fewest(domain: Domain, more: Aggregate, preposition: Preposition | None, phrase: NounPhrase) -> Readings:
    """ "¿Qué autor tiene más libros?" """
    return quantified(domain, Quantifier(more), preposition, phrase)


def most_in_number(domain: Domain, adjective: Adjective, number_of: Quantifier, phrase: NounPhrase) -> Readings:
    """ "¿Qué autor tiene el mayor número de libros?" """
    if not adjective.is_narrow:
        yield from most_or_fewest(domain, adjective.function, None, phrase)


def counted(domain: Domain, bound: Bound, phrase: NounPhrase) -> Readings:
    """How many there are, "libros con dos autores", or how many places count, "los dos libros más breves"."""
    best = phrase.things.best
    if not best:
        if not phrase.attribute:
            yield Reading(phrase.but(bound=bound))
    elif bound.operator is Operator.EQUAL and isinstance(bound.number, int) and bound.number > 0:
        first_few = Best(best.measure, best.function, places=bound.number)
        yield Reading(phrase.but(things=phrase.things.with_best(first_few)))


def all_counted(domain: Domain, quantifier: Quantifier, number: float, phrase: NounPhrase) -> Readings:
    """The number adds nothing: "what is the area of all 50 states?"."""
    if quantifier is Quantifier.ALL and not phrase.attribute:
        yield Reading(phrase.but(quantifier=quantifier))
