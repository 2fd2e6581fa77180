"""The grammar's actions for numbers with units, and for the verbs that take an amount."""

from dataclasses import replace

from answering.domain.model import Domain
from answering.figures import Aggregate, Operator
from answering.reading.chart import Reading, Readings
from answering.reading.clauses import clause
from answering.reading.degrees import BEYOND, Standard, amount_is, greater_amount_than, ranged
from answering.reading.meanings import (
    Adjective,
    Bound,
    Comparison,
    Items,
    NounPhrase,
    OtherUnit,
    Particle,
    Preposition,
    RangeWord,
    Role,
    Than,
    Verb,
)

Joint = Verb | Preposition | None


def so_much_of(domain: Domain, bound: Bound, unit: NounPhrase, of: Preposition, amount: NounPhrase) -> Readings:
    """ "Puertos de más de 2.000 metros de altura"."""
    if of.role is Role.OF:
        yield from amount_in_units(domain, amount, None, bound, unit, None)


def amount_in_units(
    domain: Domain, amount: NounPhrase, joint: Joint, bound: Bound, unit: NounPhrase, or_more: Operator | None
) -> Readings:
    """ "Con un precio superior a 200 euros", "con un precio de 200 euros como máximo"."""
    if unit.attribute is not amount.attribute or (or_more and bound.operator is not Operator.EQUAL):
        return
    yield from amount_is(domain, amount, joint, replace(bound, operator=or_more) if or_more else bound)


def between_amounts(
    domain: Domain, between: RangeWord, start: float, unit: NounPhrase, up_to: RangeWord, end: float, same: NounPhrase
) -> Readings:
    """ "Productos entre 80 € y 300 €"."""
    for bound, _ in ranged(domain, between, start, up_to, end):
        yield from amount_in_units(domain, unit, None, bound, same, None)


def more_units_than(
    domain: Domain, amount: NounPhrase, adjective: Adjective, than: Than, number: float, unit: NounPhrase
) -> Readings:
    """ "Con un precio mayor que 200 euros"."""
    if unit.attribute is amount.attribute:
        yield from greater_amount_than(domain, adjective, amount, than, number)


def sign_first(domain: Domain, operator: Operator, sign: NounPhrase, number: float) -> Readings:
    """ "Envíos de más de $600"."""
    return amount_is(domain, sign, None, Bound(operator, number))


def figure_is(
    domain: Domain, amount: NounPhrase, function: Aggregate, joint: Joint, bound: Bound, unit: NounPhrase | None
) -> Readings:
    """ "Fabricantes con un precio medio superior a 200 euros"."""
    for comparison, cost in amount_in_units(domain, amount, joint, bound, unit or amount, None):
        yield Reading(replace(comparison, function=function), cost)


# The unit is not the one that is stored.


def in_other_unit(domain: Domain, bound: Bound, unit: OtherUnit) -> Readings:
    """ "Películas de menos de dos horas", where their length is in minutes."""
    yield Reading(Comparison((unit.attribute,), bound.operator, bound.times(unit.size)))


def other_unit_then_amount(domain: Domain, comparison: Comparison, of: Preposition, amount: NounPhrase) -> Readings:
    """ "Películas de más de dos horas de duración"."""
    if of.role is Role.OF:
        yield from amount_then_other_unit(domain, amount, None, comparison)


def amount_then_other_unit(domain: Domain, amount: NounPhrase, joint: Joint, comparison: Comparison) -> Readings:
    """ "Películas con una duración de más de dos horas"."""
    if amount.attribute in comparison.attributes:
        yield Reading(comparison)


# Only the verb says what is measured.


def measuring(
    domain: Domain,
    before: Items | None,
    negation: Particle,
    verb: Verb,
    measure: Comparison | Adjective,
    after: Items | None,
) -> Readings:
    """ "¿Qué productos cuestan más de 60?" """
    is_split = isinstance(measure, Adjective) and any(isinstance(item, Comparison) for item in after or ())
    if verb.attribute and not is_split:  # "Más de 60 euros" is one phrase.
        yield from clause(domain, before, negation, verb, (measure, *(after or ())))


def measuring_most(domain: Domain, before: Items | None, more: Aggregate, verb: Verb, after: Items | None) -> Readings:
    """ "El empleado que más cobra"."""
    return measuring(domain, before, None, verb, Adjective(more), after)


def bare_bound(domain: Domain, bound: Bound) -> Readings:
    """ "¿Qué productos valen 59,99?" """
    yield Reading(Comparison((), bound.operator, bound))


def bare_degree(domain: Domain, more: Aggregate) -> Readings:
    """ "¿Quién cobra más?" """
    yield Reading(Adjective(more))


def bare_comparison(domain: Domain, more: Aggregate, than: Than, standard: Standard) -> Readings:
    """ "¿Quién cobra más que la media?", "¿qué cuesta menos que el teclado?"."""
    is_plain_name = isinstance(standard, NounPhrase) and standard.is_plain and than is Than.THAN
    if standard is Aggregate.AVG:
        yield Reading(Comparison((), BEYOND[more], Aggregate.AVG))
    elif isinstance(standard, NounPhrase) and is_plain_name:
        yield Reading(Comparison((), BEYOND[more], standard))
