"""What words and phrases mean before they are put together into a logical form."""

from __future__ import annotations

from typing import NamedTuple

from answering.domain.model import Attribute, Entity, Link
from answering.forms import Conditions, Things

ASKING, RANKING = ("which", "count"), ("max", "min")
OPPOSITE = {"max": "min", "min": "max"}


class Bound(NamedTuple):
    operator: str
    number: float
    upper: float | None = None
    """The other end, if it is a range."""

    @property
    def limits(self) -> list[tuple[str, float]]:
        return [(self.operator, self.number)] + ([] if self.upper is None else [("<=", self.upper)])


class NounPhrase(NamedTuple):
    """A noun phrase. It speaks of some things or, if it has an attribute, of an amount that they have."""

    things: Things
    attribute: Attribute | None = None
    function: str = ""
    """sum or avg, for an amount."""
    quantifier: str = ""
    """which, count (how many), all, none, max (the most) or min."""
    bound: Bound | None = None
    is_plural: bool = False
    form: str = "noun"
    """noun, pronoun, name, or titled (a name with its noun)."""
    role: Link | None = None
    """The link that its noun names, as "neighbour" does."""
    rival: Things | None = None
    """In "more books than she", the one whose number of them is the bound."""

    @property
    def entity(self) -> Entity:
        return self.things.entity

    @property
    def is_plain(self) -> bool:
        return not self.attribute and not self.quantifier and not self.bound


class Preposition(NamedTuple):
    text: str
    role: str = ""
    """of, in, with, by, to or about, for those that mean something in any domain."""


WITH, IN = Preposition("", "with"), Preposition("", "in")


class Adjective(NamedTuple):
    function: str
    """max if it says that there is much, and min if little."""
    attributes: tuple[Attribute, ...] = ()
    is_frequency: bool = False


class Verb(NamedTuple):
    kind: str
    """be, have, or link for one that names a relation."""
    link: Link | None = None
    prepositions: tuple[str, ...] = ()


class Argument(NamedTuple):
    """A noun phrase with its preposition, if it has one. With no phrase, it is a preposition left at the end."""

    preposition: Preposition | None
    phrase: NounPhrase | None
    is_whole: bool = False
    """Whether it names all that the database covers."""


class Comparison(NamedTuple):
    attributes: tuple[Attribute, ...]
    operator: str
    standard: Bound | NounPhrase | str
    """What it is compared with: a number, some things or their amount, or avg for the average."""


class Restriction(NamedTuple):
    """A modifier that makes sense for one entity alone."""

    entity: Entity
    conditions: Conditions


class Negated(NamedTuple):
    modifier: Modifier


class Coordinated(NamedTuple):
    conjunction: str
    """and, also, or, or nor."""
    first: Modifier
    second: Modifier


class Clause(NamedTuple):
    """A verb with its arguments, in any order. As a modifier, it lacks the one that it modifies."""

    verb: Verb
    items: tuple[Modifier, ...]
    is_negated: bool = False
    has_subject: bool = False
    """Whether a noun phrase comes before the verb."""
    gap: Preposition | None = None
    """The preposition of the argument that it lacks."""


Modifier = Argument | Adjective | Comparison | Restriction | Negated | Coordinated | Clause
