"""Logical forms: what a question means, with no words and no SQL in it."""

from __future__ import annotations

from typing import Any, NamedTuple

from answering.domain.model import Attribute, Entity, Link


class Things(NamedTuple):
    """The things of an entity that meet all of some conditions."""

    entity: Entity
    conditions: Conditions = ()

    def where(self, *conditions: Condition) -> Things:
        return Things(self.entity, self.conditions + conditions)

    @property
    def best(self) -> Best | None:
        for condition in self.conditions:
            if isinstance(condition, Best):
                return condition
        return None

    @property
    def rivals(self) -> Things:
        """The things among which the best is chosen."""
        best = self.best
        return Things(self.entity, tuple(own for own in self.conditions if own is not best))

    def with_best(self, best: Best) -> Things:
        return Things(self.entity, tuple(best if isinstance(own, Best) else own for own in self.conditions))


class Tally(NamedTuple):
    """A measure of each thing: how many things a path of links leads to or, with an attribute, a figure for them."""

    path: tuple[Link, ...]
    things: Things
    function: str = "count"
    attribute: Attribute | None = None


class Named(NamedTuple):
    names: tuple[Any, ...]


class Among(NamedTuple):
    things: Things


class Related(NamedTuple):
    link: Link
    things: Things
    is_implied: bool = False
    """Whether the question leaves these things unsaid, as "who wrote on fishing" does with what was written."""


class Compared(NamedTuple):
    measure: Attribute | Tally
    operator: str
    value: float | Total


class Best(NamedTuple):
    """Among the things that meet the other conditions, those that rank first. Ties all count."""

    measure: Attribute | Tally
    function: str
    """max or min."""
    places: int = 1
    per: Link | None = None
    """With this, there is one ranking for each thing that the link leads to."""


class Not(NamedTuple):
    conditions: Conditions


class Either(NamedTuple):
    first: Conditions
    second: Conditions


Condition = Named | Among | Related | Compared | Best | Not | Either
Conditions = tuple[Condition, ...]


class Listing(NamedTuple):
    """The names of some things, or else their values for an attribute."""

    things: Things
    attribute: Attribute | None = None


class Total(NamedTuple):
    things: Things
    function: str
    """count, sum, avg, max or min."""
    attribute: Attribute | None = None


class Breakdown(NamedTuple):
    """The name of each thing, with a figure for it."""

    things: Things
    measure: Tally


class Whether(NamedTuple):
    """Yes or no: whether the number of some things is as stated."""

    things: Things
    operator: str
    number: float | Total


Form = Listing | Total | Breakdown | Whether


def written(part: Any) -> str:
    """A form as text, such as `listing(things(river, [named(['ohio'])]))`."""
    if isinstance(part, Entity | Attribute | Link):
        return part.id
    if hasattr(part, "_fields"):
        given = [value for value in part if value is not None and value != () and not isinstance(value, bool)]
        return f"{type(part).__name__.lower()}({', '.join(map(written, given))})"
    return f"[{', '.join(map(written, part))}]" if isinstance(part, tuple) else repr(part)
