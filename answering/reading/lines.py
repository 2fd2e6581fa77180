"""A table that pairs two things may be an entity too, as the enrolments of pupils in subjects are.

What a question says of such a line and of the pair is said of one row.
"""

from dataclasses import replace
from itertools import permutations

from answering.domain.model import Entity, Link
from answering.figures import Aggregate
from answering.forms import Compared, Condition, Related, Tally, Things


def of_one_line(things: Things) -> Things:
    if not any(isinstance(condition, Related) for condition in things.conditions):
        return things
    return _lifted(things) or _merged(things) or _of_one_sum(things) or things


def _from_line(line: Entity, pairing: Link) -> Link | None:
    """The link from a line to the far end of a relation that goes through the line's table."""
    if pairing.table != line.table or pairing.is_single or pairing.reverse.is_single:
        return None
    links = [link for link in line.links_to(pairing.far) if link.is_single and link.far_columns == pairing.far_columns]
    return next(iter(links), None)


def _relations(things: Things) -> list[Related]:
    return [condition for condition in things.conditions if isinstance(condition, Related)]


def _merged(things: Things) -> Things | None:
    """ "Alumnos con más de 7 en Lengua" have that mark in that subject."""
    for to_line, pair in permutations(_relations(things), 2):
        if onward := _from_line(to_line.link.far, pair.link):
            line = to_line.things.where(Related(onward, pair.things))
            return things.without(to_line, pair).where(Related(to_line.link, line))
    return None


def _lifted(lines: Things) -> Things | None:
    """ "La nota que tiene Pablo en Lengua" is not each mark of a Pablo who takes Lengua."""
    for to_owner in _relations(lines):
        for pair in _relations(to_owner.things):
            if to_owner.link.is_single and (onward := _from_line(lines.entity, pair.link)):
                owner = Related(to_owner.link, to_owner.things.without(pair))
                return lines.without(to_owner).where(owner, Related(onward, pair.things))
    return None


def _of_one_sum(things: Things) -> Things | None:
    """ "Fincas con más de 20.000 kilos de aceituna" add up only their harvests of olives."""
    for pair in _relations(things):
        sums = [condition for condition in things.conditions if _adds_lines_of(condition, pair.link)]
        if sums:
            onward = Related(pair.link.via[1], pair.things)
            return things.without(pair, *sums).where(*(_only_of(condition, onward) for condition in sums))
    return None


def _adds_lines_of(condition: Condition, link: Link) -> bool:
    match condition:
        case Compared(Tally(path, _, Aggregate.SUM)):
            return path == link.via[:1]
    return False


def _only_of(condition: Condition, narrowing: Related) -> Compared:
    assert isinstance(condition, Compared) and isinstance(condition.measure, Tally)
    tally = condition.measure
    return replace(condition, measure=replace(tally, things=tally.things.where(narrowing)))
