"""What a modifier says of some things, and how that is put together with what was said before."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from answering.domain.model import Link, Trait
from answering.forms import Among, Compared, Conditions, Either, InMonth, Named, Not, Related, Tally, Things
from answering.reading.lines import of_one_line
from answering.reading.meanings import Conjunction


class Sense(NamedTuple):
    """One thing that a modifier may say of the things that it modifies."""

    conditions: Conditions
    cost: float = 0


Senses = Iterator[Sense]


def joined(conjunction: Conjunction, first: Conditions, second: Conditions) -> Conditions:
    if conjunction is Conjunction.NOR and first and isinstance(first[0], Not):
        return (*first, Not(second))
    if conjunction in (Conjunction.OR, Conjunction.NOR):
        return (Either(first, second),)
    if are_exclusive(first, second):
        return (Either(first, second, is_from_and=True),)
    return first + second


def are_exclusive(first: Conditions, second: Conditions) -> bool:
    """No thing has two names, or is of two years. So "de 2017 y 2018" means either."""
    fixed = _what_is_fixed(first)
    return fixed is not None and fixed is _what_is_fixed(second)


def _what_is_fixed(conditions: Conditions) -> type[Named | InMonth] | Link | None:
    """What the conditions give a value to, if a thing has only one: its name, its month, or the far end of a link."""
    match conditions:
        case [Named()]:
            return Named
        case [Related(link, Things(_, [Named()]))] if link.is_single:
            return link
        case [Related(link, Things(_, [Compared(), Compared()]))] if Trait.DATES in link.far.traits:
            return link
        case [Related(_, Things(_, [InMonth()]))]:
            return InMonth
        case [Either(first, _)]:
            return _what_is_fixed(first)
    return None


def closed(things: Things) -> Things:
    """The same things, such that more conditions narrow them and do not change who ranks first."""
    return Things(things.entity, (Among(things),)) if things.best else things


def narrowed(things: Things, conditions: Conditions) -> Things:
    """The things that also meet some more conditions."""
    return _counting_those_mentioned(of_one_line(_of_the_same_records(things, conditions)))


def _of_the_same_records(things: Things, conditions: Conditions) -> Things:
    """All that is said of unsaid records is said of the same ones: "materias de Verne de 1870"."""
    match things.conditions, conditions:
        case [*earlier, Related(link, records, True)], [Related(same_link, more, True)] if link is same_link:
            return Things(things.entity, (*earlier, Related(link, records.where(*more.conditions), is_implied=True)))
    return things.where(*conditions)


def _counting_those_mentioned(things: Things) -> Things:
    """In "la materia más frecuente en los libros de Verne", only his books count."""
    best = things.best
    if not best or not isinstance(best.measure, Tally) or best.measure.attribute:
        return things
    tally = best.measure
    for condition in things.conditions:
        if isinstance(condition, Related) and _narrows_the_count(condition, tally):
            return things.with_best(replace(best, measure=replace(tally, things=condition.things)))
    return things


def _narrows_the_count(condition: Related, tally: Tally) -> bool:
    """Whether it speaks of what is counted, and loses nothing that was already said of that."""
    return tally.path == (condition.link,) and tally.things.conditions in ((), condition.things.conditions[:-1])
