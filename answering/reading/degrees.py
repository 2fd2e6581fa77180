"""The grammar's actions for degrees, numbers, periods and comparisons."""

from collections.abc import Iterator
from typing import Any

from answering.domain.model import Attribute, Domain
from answering.forms import Compared, Things
from answering.reading.meanings import (
    ASKING,
    IN,
    OPPOSITE,
    Adjective,
    Argument,
    Bound,
    Comparison,
    Phrase,
    Preposition,
)
from answering.reading.phrases import Meanings, modified

ABOVE = {"max": ">", "min": "<"}


def how_much(_: Domain, how: Any, adjective: Adjective) -> Meanings:
    for attribute in adjective.attributes:
        yield Phrase(Things(attribute.entity), attribute, quantifier="which"), 0


def graded(_: Domain, function: str, adjective: Adjective) -> Meanings:
    yield adjective if function == "max" else adjective._replace(function=OPPOSITE[adjective.function]), 0


def bounded(_: Domain, operator: str | None, number: float) -> Meanings:
    yield Bound(operator or "=", number), 0


def bounded_after(_: Domain, number: float, operator: str) -> Meanings:
    yield Bound(operator, number), 0


def ranged(_: Domain, opening: Any, low: float, joint: Any, high: float) -> Meanings:
    yield Bound(">=", min(low, high), max(low, high)), 0


def period(domain: Domain, bound: Bound) -> Meanings:
    for years in domain.with_trait("years") if all(1000 <= number <= 2999 for _, number in bound.limits) else ():
        year = Attribute(years.id, years, years.name, years.words)
        yield Argument(IN, Phrase(Things(years, tuple(Compared(year, *limit) for limit in bound.limits)))), 0


def period_from(domain: Domain, operator: str, noun: Phrase | None, number: float) -> Meanings:
    if not noun or "years" in noun.entity.traits:
        yield from period(domain, Bound(operator, number))


def period_after(domain: Domain, _: Any, number: float, operator: str) -> Meanings:
    return period(domain, Bound(operator, number))


def amount_is(_: Domain, amount: Phrase, joint: Any, bound: Bound) -> Meanings:
    if amount.attribute:
        yield Comparison((amount.attribute,), bound.operator, bound), 0


def so_much(domain: Domain, bound: Bound, amount: Phrase) -> Meanings:
    return amount_is(domain, amount, None, bound)


def _standard(operator: str, standard: Any) -> Iterator[Bound | Phrase | str]:
    if isinstance(standard, int | float):
        yield Bound(operator, standard)
    elif standard == "avg" or isinstance(standard, Phrase) and standard.quantifier not in ASKING and not standard.bound:
        yield standard


def more_than(_: Domain, adjective: Adjective, than: Any, standard: Any) -> Meanings:
    operator = ABOVE[adjective.function]
    return (
        (Comparison(adjective.attributes, operator, own), 0)
        for own in _standard(operator, standard)
        if adjective.attributes
    )


def more_amount_than(domain: Domain, function: str, amount: Phrase, than: Any, standard: Any) -> Meanings:
    if amount.attribute:
        yield from more_than(domain, Adjective(function, (amount.attribute,)), than, standard)


def amount_more_than(
    domain: Domain, amount: Phrase, verb: Any, adjective: Adjective, than: Any, standard: Any
) -> Meanings:
    return more_amount_than(domain, adjective.function, amount, than, standard)


def greater_amount_than(domain: Domain, adjective: Adjective, amount: Phrase, than: Any, standard: Any) -> Meanings:
    return more_amount_than(domain, adjective.function, amount, than, standard)


def greater_thing_than(domain: Domain, adjective: Adjective, noun: Phrase, than: Any, standard: Any) -> Meanings:
    for comparison, _ in more_than(domain, adjective, than, standard):
        yield from modified(domain, noun, comparison)


def beyond(_: Domain, operator: str, amount: Phrase) -> Meanings:
    if amount.attribute and amount.function:
        yield Comparison((), operator, amount), 0


def having(_: Domain, preposition: Preposition, comparison: Comparison) -> Meanings:
    if preposition.role in ("with", "of"):
        yield comparison, 0
