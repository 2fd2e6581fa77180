"""The grammar's actions for degrees, numbers, periods and comparisons."""

from collections.abc import Iterator
from typing import Any

from answering.domain.model import Attribute, Domain, Trait
from answering.figures import Aggregate, Operator
from answering.forms import Compared, Things
from answering.reading.meanings import (
    ASKING,
    IN,
    OPPOSITE,
    Adjective,
    Argument,
    Bound,
    Comparison,
    NounPhrase,
    Preposition,
    Quantifier,
    Role,
    Than,
)
from answering.reading.phrases import Meanings, counted, modified

ABOVE = {Aggregate.MAX: Operator.ABOVE, Aggregate.MIN: Operator.BELOW}


def how_much(_: Domain, how: Any, adjective: Adjective) -> Meanings:
    for attribute in adjective.attributes:
        yield NounPhrase(Things(attribute.entity), attribute, quantifier=Quantifier.WHICH), 0


def graded(_: Domain, function: Aggregate, adjective: Adjective) -> Meanings:
    yield adjective if function is Aggregate.MAX else adjective._replace(function=OPPOSITE[adjective.function]), 0


def bounded(_: Domain, operator: Operator | None, number: float) -> Meanings:
    yield Bound(operator or Operator.EQUAL, number), 0


def bounded_after(_: Domain, number: float, operator: Operator) -> Meanings:
    yield Bound(operator, number), 0


def ranged(_: Domain, opening: Any, low: float, joint: Any, high: float) -> Meanings:
    yield Bound(Operator.AT_LEAST, min(low, high), max(low, high)), 0


def period(domain: Domain, bound: Bound) -> Meanings:
    for years in domain.with_trait(Trait.YEARS) if all(1000 <= number <= 2999 for _, number in bound.limits) else ():
        year = Attribute(years.id, years, years.name, years.words)
        yield Argument(IN, NounPhrase(Things(years, tuple(Compared(year, *limit) for limit in bound.limits)))), 0


def period_from(domain: Domain, operator: Operator, noun: NounPhrase | None, number: float) -> Meanings:
    if not noun or Trait.YEARS in noun.entity.traits:
        yield from period(domain, Bound(operator, number))


def period_after(domain: Domain, _: Any, number: float, operator: Operator) -> Meanings:
    return period(domain, Bound(operator, number))


def amount_is(_: Domain, amount: NounPhrase, joint: Any, bound: Bound) -> Meanings:
    if amount.attribute:
        yield Comparison((amount.attribute,), bound.operator, bound), 0


def so_much(domain: Domain, bound: Bound, amount: NounPhrase) -> Meanings:
    return amount_is(domain, amount, None, bound)


def _standard(operator: Operator, standard: Any) -> Iterator[Bound | NounPhrase | Aggregate]:
    if isinstance(standard, int | float):
        yield Bound(operator, standard)
    elif (
        standard is Aggregate.AVG
        or isinstance(standard, NounPhrase)
        and standard.quantifier not in ASKING
        and not standard.bound
    ):
        yield standard


def more_than(_: Domain, adjective: Adjective, than: Any, standard: Any) -> Meanings:
    if than is Than.OF and isinstance(standard, NounPhrase) and not standard.function:
        return iter(())  # "El más largo de Verne" compares nothing with Verne.
    operator = ABOVE[adjective.function]
    return (
        (Comparison(adjective.attributes, operator, own), 0)
        for own in _standard(operator, standard)
        if adjective.attributes
    )


def more_amount_than(domain: Domain, function: Aggregate, amount: NounPhrase, than: Any, standard: Any) -> Meanings:
    if amount.attribute:
        yield from more_than(domain, Adjective(function, (amount.attribute,)), than, standard)


def amount_more_than(
    domain: Domain, amount: NounPhrase, verb: Any, adjective: Adjective, than: Any, standard: Any
) -> Meanings:
    return more_amount_than(domain, adjective.function, amount, than, standard)


def greater_amount_than(domain: Domain, adjective: Adjective, amount: NounPhrase, than: Any, standard: Any) -> Meanings:
    return more_amount_than(domain, adjective.function, amount, than, standard)


def greater_thing_than(domain: Domain, adjective: Adjective, noun: NounPhrase, than: Any, standard: Any) -> Meanings:
    for comparison, _ in more_than(domain, adjective, than, standard):
        yield from modified(domain, noun, comparison)


def beyond(_: Domain, operator: Operator, amount: NounPhrase) -> Meanings:
    if amount.attribute and amount.function:
        yield Comparison((), operator, amount), 0


def having(_: Domain, preposition: Preposition, comparison: Comparison) -> Meanings:
    if preposition.role in (Role.WITH, Role.OF):
        yield comparison, 0


def so_much_or_more(domain: Domain, number: float, amount: NounPhrase, operator: Operator) -> Meanings:
    return so_much(domain, Bound(operator, number), amount)


def so_many_or_more(domain: Domain, number: float, phrase: NounPhrase, operator: Operator) -> Meanings:
    return counted(domain, Bound(operator, number), phrase)


def more_of_them_than(_: Domain, function: Aggregate, phrase: NounPhrase, than: Any, rival: Any) -> Meanings:
    if than is Than.THAN and phrase.is_plain and isinstance(rival, NounPhrase) and phrase.entity.links_to(rival.entity):
        yield phrase._replace(bound=Bound(ABOVE[function], 0), rival=rival.things), 0


def later_than(domain: Domain, operator: Operator, record: NounPhrase) -> Meanings:
    columns = [(years.table, years.name) for years in domain.with_trait(Trait.YEARS)]
    for attribute in record.entity.attributes if Trait.MAIN in record.entity.traits else ():
        if (record.entity.table, attribute.column) in columns:
            yield Comparison((attribute,), operator, record), 0
