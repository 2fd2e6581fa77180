"""Attaching a modifier to the head of a noun phrase."""

from dataclasses import replace

from answering import costs
from answering.domain.model import Domain
from answering.figures import Aggregate
from answering.forms import Best, Containing, Related, Things, best_in
from answering.reading.chart import Reading, Readings
from answering.reading.conditions import narrowed
from answering.reading.linking import Frame
from answering.reading.meanings import (
    Argument,
    Everywhere,
    Modifier,
    NounPhrase,
)
from answering.reading.slots import senses


def modified(domain: Domain, head: NounPhrase, modifier: Modifier) -> Readings:
    """Of two heads that could take a modifier, the nearer is likelier: "libros de autores de 1900"."""
    if isinstance(modifier, Everywhere) and _adds_up(head):
        head = head.but(function=Aggregate.SUM)
    if head.attribute and isinstance(modifier, Containing):
        return
    frame = Frame(link=head.named_link.reverse if head.named_link else None, amount=head.attribute)
    best = head.things.best
    for conditions, cost in senses(domain, head.entity, modifier, frame):
        if best and best_in(conditions):
            continue
        things = narrowed(head.things, conditions)
        if best and _is_best_of_each(head, best, modifier) and conditions and isinstance(conditions[0], Related):
            things = things.with_best(replace(best, per=conditions[0].link))
        yield Reading(head.but(things=things), cost + _cost_of_distance(head.things))


def _adds_up(head: NounPhrase) -> bool:
    """ "Las páginas del catálogo" are their sum."""
    if not head.attribute or not head.attribute.adds:
        return False
    return not (head.things.conditions or head.function or head.extreme)


def _is_best_of_each(head: NounPhrase, best: Best, modifier: Modifier) -> bool:
    """ "Las ciudades más grandes de los estados" are the largest of each."""
    are_plural = head.is_plural and isinstance(modifier, Argument) and modifier.phrase.is_plural
    return are_plural and best.is_first_by_attribute


def _cost_of_distance(things: Things) -> float:
    """A superlative does not keep a noun from its later modifiers."""
    between = len(things.conditions)
    if things.best:
        between -= 1
    return costs.FAR_ATTACHMENT * between
