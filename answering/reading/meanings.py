"""What words and phrases mean before they are put together into a logical form."""

from __future__ import annotations

from enum import StrEnum
from typing import Any, NamedTuple

from answering.domain.model import Attribute, Entity, Link
from answering.figures import Aggregate, Operator
from answering.forms import Conditions, Things


class Quantifier(StrEnum):
    WHICH = "which"
    COUNT = "count"
    """How many."""
    ALL = "all"
    NONE = "none"
    MAX = "max"
    """The most."""
    MIN = "min"
    """The fewest."""


class PhraseForm(StrEnum):
    """What a noun phrase is made of."""

    NOUN = "noun"
    PRONOUN = "pronoun"
    NAME = "name"
    TITLED = "titled"
    """A name with its noun: "el río Misisipi"."""
    UNSAID = "unsaid"
    """Nothing at all: the records in "quién ha escrito sobre pesca"."""


class Role(StrEnum):
    """What a preposition means in any domain."""

    OF = "of"
    IN = "in"
    WITH = "with"
    BY = "by"
    TO = "to"
    ABOUT = "about"


class VerbKind(StrEnum):
    BE = "be"
    HAVE = "have"
    LINK = "link"
    """It names a relation of the domain."""


class Conjunction(StrEnum):
    AND = "and"
    ALSO = "also"
    """An "and" whose two sides need not hold of the same record."""
    OR = "or"
    NOR = "nor"
    COMMA = ","


class Than(StrEnum):
    """The word that brings in what something is compared with: "más largo que", "más de"."""

    THAN = "than"
    OF = "of"


ASKING = (Quantifier.WHICH, Quantifier.COUNT)
RANKING = (Quantifier.MAX, Quantifier.MIN)
OPPOSITE = {Aggregate.MAX: Aggregate.MIN, Aggregate.MIN: Aggregate.MAX}


class Bound(NamedTuple):
    operator: Operator
    number: float
    upper: float | None = None
    """The other end, if it is a range."""

    @property
    def limits(self) -> list[tuple[Operator, float]]:
        return [(self.operator, self.number)] + ([] if self.upper is None else [(Operator.AT_MOST, self.upper)])


class NounPhrase(NamedTuple):
    """A noun phrase. It speaks of some things or, if it has an attribute, of an amount that they have."""

    things: Things
    attribute: Attribute | None = None
    function: Aggregate | None = None
    """SUM or AVG, for an amount."""
    quantifier: Quantifier | None = None
    bound: Bound | None = None
    is_plural: bool = False
    form: PhraseForm = PhraseForm.NOUN
    role: Link | None = None
    """The link that its noun names, as "neighbour" does."""
    rival: Things | None = None
    """In "more books than she", the one whose number of them is the bound."""

    def but(self, **changes: Any) -> NounPhrase:
        """The same phrase, with some of its fields changed."""
        return self._replace(**changes)

    @property
    def entity(self) -> Entity:
        return self.things.entity

    @property
    def is_plain(self) -> bool:
        return not self.attribute and not self.quantifier and not self.bound


class Preposition(NamedTuple):
    text: str
    role: Role | None = None
    """None for one that only the domain file knows."""


WITH, IN = Preposition("", Role.WITH), Preposition("", Role.IN)


class Adjective(NamedTuple):
    function: Aggregate
    """MAX if it says that there is much, and MIN if little."""
    attributes: tuple[Attribute, ...] = ()
    is_frequency: bool = False


class Verb(NamedTuple):
    kind: VerbKind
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
    operator: Operator
    standard: Bound | NounPhrase | Aggregate
    """What it is compared with: a number, some things or their amount, or AVG for the average."""


class Restriction(NamedTuple):
    """A modifier that makes sense for one entity alone."""

    entity: Entity
    conditions: Conditions


class Negated(NamedTuple):
    modifier: Modifier


class Coordinated(NamedTuple):
    conjunction: Conjunction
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
