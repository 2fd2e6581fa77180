"""Logical forms: what a question means, with no words and no SQL in it."""

from __future__ import annotations

from dataclasses import dataclass, fields, is_dataclass
from enum import Enum, StrEnum
from typing import Any

from answering.domain.model import Attribute, Entity, Link, Trait
from answering.figures import Aggregate, Operator


@dataclass(frozen=True, slots=True)
class Things:
    """The things of an entity that meet all of some conditions."""

    entity: Entity
    conditions: Conditions = ()

    def where(self, *conditions: Condition) -> Things:
        return Things(self.entity, self.conditions + conditions)

    def without(self, *dropped: Condition) -> Things:
        return Things(self.entity, tuple(condition for condition in self.conditions if condition not in dropped))

    @property
    def best(self) -> Best | None:
        return best_in(self.conditions)

    @property
    def rivals(self) -> Things:
        """The things among which the best is chosen."""
        best = self.best
        return Things(self.entity, tuple(condition for condition in self.conditions if condition is not best))

    def with_best(self, best: Best) -> Things:
        """The same things, ranked in another way."""
        conditions = (best if isinstance(condition, Best) else condition for condition in self.conditions)
        return Things(self.entity, tuple(conditions))


@dataclass(frozen=True, slots=True)
class Tally:
    """A measure of each thing: how many things a path of links leads to or, with an attribute, a figure for them."""

    path: tuple[Link, ...]
    things: Things
    function: Aggregate = Aggregate.COUNT
    attribute: Attribute | None = None


@dataclass(frozen=True, slots=True)
class Named:
    names: tuple[Any, ...]
    guess: str | None = None
    """The descriptor that the question's words were taken for, if they are none of its terms or it has no records."""
    keys: tuple[tuple[Any, ...], ...] = ()
    """If there are any, these pick the things out, and the names are only shown: two people may share a name."""


class Position(StrEnum):
    ANYWHERE = "contains"
    START = "starts"
    END = "ends"


@dataclass(frozen=True, slots=True)
class Containing:
    """Their name has some text, whatever its capitals and accents."""

    text: str
    position: Position


@dataclass(frozen=True, slots=True)
class InMonth:
    """They are dates of this month, in any year."""

    month: int


@dataclass(frozen=True, slots=True)
class Having:
    """They have some of an amount: it is neither missing nor zero."""

    attribute: Attribute


@dataclass(frozen=True, slots=True)
class Among:
    things: Things


@dataclass(frozen=True, slots=True)
class Related:
    link: Link
    things: Things
    is_implied: bool = False
    """Whether the question leaves these things unsaid, as "who wrote on fishing" does with what was written."""


@dataclass(frozen=True, slots=True)
class Compared:
    measure: Attribute | Tally
    operator: Operator
    value: float | str | Total


@dataclass(frozen=True, slots=True)
class Best:
    """Among the things that meet the other conditions, those that rank first. Ties all count."""

    measure: Attribute | Tally
    function: Aggregate
    """MAX or MIN."""
    places: int = 1
    per: Link | None = None
    """With this, there is one ranking for each thing that the link leads to."""
    is_ordinal: bool = False
    """Whether only the last of the places is meant: "el segundo más caro"."""

    @property
    def is_first_by_attribute(self) -> bool:
        """ "El más largo", but neither "los dos más largos" nor "el que tiene más autores"."""
        return self.places == 1 and isinstance(self.measure, Attribute)


@dataclass(frozen=True, slots=True)
class Not:
    conditions: Conditions


@dataclass(frozen=True, slots=True)
class Either:
    first: Conditions
    second: Conditions
    is_from_and: bool = False
    """Whether the question said "y" of two things that cannot both hold: "de 2017 y de 2018"."""


Condition = Named | Containing | InMonth | Having | Among | Related | Compared | Best | Not | Either
Conditions = tuple[Condition, ...]


def best_in(conditions: Conditions) -> Best | None:
    for condition in conditions:
        if isinstance(condition, Best):
            return condition
    return None


@dataclass(frozen=True, slots=True)
class OwnName:
    """The name of each thing, as one of the columns that are asked for."""


Field = OwnName | Attribute | Link
"""A link stands for the name of the one thing that it leads to."""


@dataclass(frozen=True, slots=True)
class Order:
    by: Field | Tally
    first: Aggregate
    """MIN or MAX."""


@dataclass(frozen=True, slots=True)
class Listing:
    """The names of some things, or else their values for an attribute or for several fields."""

    things: Things
    attribute: Attribute | None = None
    fields: tuple[Field, ...] = ()
    order: Order | None = None

    @property
    def shown(self) -> tuple[Field, ...]:
        return self.fields or (self.attribute or OwnName(),)


@dataclass(frozen=True, slots=True)
class Share:
    """The percentage of some things that meet some more conditions."""

    things: Things
    conditions: Conditions


@dataclass(frozen=True, slots=True)
class Total:
    things: Things
    function: Aggregate
    attribute: Attribute | None = None


@dataclass(frozen=True, slots=True)
class Breakdown:
    """The name of each thing, with a figure for it."""

    things: Things
    measure: Tally
    first: Aggregate | None = None
    """MIN or MAX, if they are in the order of their figures."""

    @property
    def shows_zeros(self) -> bool:
        """A maker with no products does count. But the years with no books on fishing would bury the others."""
        counted = self.measure.things
        is_selective = Trait.MAIN in counted.entity.traits and bool(counted.conditions)
        return not is_selective and not self.things.entity.owner


@dataclass(frozen=True, slots=True)
class Whether:
    """Yes or no: whether the number of some things is as stated."""

    things: Things
    operator: Operator
    number: float | Total


Form = Listing | Share | Total | Breakdown | Whether


def written(part: Any) -> str:
    """A form as text, such as `listing(things(river, [named(['ohio'])]))`."""
    if isinstance(part, Entity | Attribute | Link):
        return part.id
    if isinstance(part, Enum):
        return repr(part.value)
    if isinstance(part, tuple):
        return f"[{', '.join(map(written, part))}]"
    if is_dataclass(part):
        values = [getattr(part, field.name) for field in fields(part)]
        shown = [written(value) for value in values if _is_shown(value)]
        name = "ordinal" if isinstance(part, Best) and part.is_ordinal else type(part).__name__.lower()
        return f"{name}({', '.join(shown)})"
    return repr(part)


def _is_shown(value: Any) -> bool:
    """What is absent is left out, and so are the flags, which change no answer."""
    return value is not None and value != () and not isinstance(value, bool)
