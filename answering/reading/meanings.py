"""What words and phrases mean before they are put together into a logical form.

`NounPhrase` and `Clause` are named tuples, since the parser makes and copies so many. Named tuples of different kinds
compare equal if their fields do, so no other meaning may be one.
"""

from __future__ import annotations

from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from typing import Any, NamedTuple

from answering.domain.model import Attribute, Entity, Link
from answering.figures import Aggregate, Operator
from answering.forms import Compared, Conditions, Containing, Related, Tally, Things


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
    DATE = "date"
    """A period with no noun: "en 2011"."""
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
    AMOUNT = "amount"
    """It takes an amount, as costar does."""


class Conjunction(StrEnum):
    AND = "and"
    ALSO = "also"
    """An "and" whose two sides need not hold of the same record."""
    OR = "or"
    NOR = "nor"
    COMMA = ","


class RangeWord(StrEnum):
    """What opens or joins two numbers or dates."""

    BETWEEN = "between"
    FROM = "from"
    AND = "and"
    TO = "to"


class Than(StrEnum):
    """The word that brings in what something is compared with: "más largo que", "más de"."""

    THAN = "than"
    OF = "of"


DECIMALS = 9
"""Enough for any unit, and few enough that 1.1 metres are just 110 centimetres."""
ASKING = (Quantifier.WHICH, Quantifier.COUNT)
EXTREMES: dict[Quantifier | None, Aggregate] = {Quantifier.MAX: Aggregate.MAX, Quantifier.MIN: Aggregate.MIN}


Particle = str | None
"""The meaning of a word that says no more than its category does, such as "llamado" or "no"."""


def is_range(between: RangeWord, up_to: RangeWord | None) -> bool:
    """ "De 2020 a 2024" and "entre 2020 y 2024" are. "De 2020 y 2024" names two years."""
    return (between, up_to) != (RangeWord.FROM, RangeWord.AND)


@dataclass(frozen=True, slots=True)
class Bound:
    """A number or a range of them: "tres", "más de 100", "entre 1950 y 1955"."""

    operator: Operator
    number: float
    upper: float | None = None
    """The other end, if it is a range."""

    def times(self, factor: float) -> Bound:
        upper = None if self.upper is None else round(self.upper * factor, DECIMALS)
        return Bound(self.operator, round(self.number * factor, DECIMALS), upper)

    def conditions_on(self, measure: Attribute | Tally) -> Conditions:
        limit = Compared(measure, self.operator, self.number)
        if self.upper is None:
            return (limit,)
        return limit, Compared(measure, Operator.AT_MOST, self.upper)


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
    named_link: Link | None = None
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
    def things_in_role(self) -> Things:
        """If nothing says whose they are, "los jefes" are those of anybody, and not all the employees."""
        if not self.named_link:
            return self.things
        to_owner = self.named_link.reverse
        if any(isinstance(condition, Related) and condition.link is to_owner for condition in self.things.conditions):
            return self.things
        return self.things.where(Related(to_owner, Things(to_owner.far)))

    @property
    def is_plain(self) -> bool:
        return not self.attribute and not self.quantifier and not self.bound

    @property
    def is_asked(self) -> bool:
        """ "Qué libros", "cuántos autores"."""
        return self.quantifier in ASKING

    @property
    def is_counted(self) -> bool:
        """Whether it says how many, and not which: "dos libros", "más libros", "ningún libro"."""
        return bool(self.extreme or self.bound) or self.quantifier is Quantifier.NONE

    @property
    def extreme(self) -> Aggregate | None:
        """MAX in "más libros", MIN in "menos páginas", and None if the phrase does not rank."""
        return EXTREMES.get(self.quantifier)


@dataclass(frozen=True, slots=True)
class NameList:
    """ "Verne, Carson y Melville"."""

    conjunction: Conjunction
    first: NounPhrase
    rest: Nominal


Nominal = NounPhrase | NameList
"""What may stand wherever a noun phrase does."""


@dataclass(frozen=True, slots=True)
class Preposition:
    text: str
    """Empty for one that is understood and not said."""
    role: Role | None = None
    """None for one that only the domain file knows."""


WITH = Preposition("", Role.WITH)
LACKING = Preposition("sin", Role.WITH)
"""What is denied of things that lack something."""
IN = Preposition("", Role.IN)
ABOUT = Preposition("", Role.ABOUT)


@dataclass(frozen=True, slots=True)
class Adjective:
    function: Aggregate
    """MAX if it says that there is much, and MIN if little."""
    attributes: tuple[Attribute, ...] = ()
    is_frequency: bool = False
    is_narrow: bool = False
    """Whether it holds only of its own attributes. Mayor says little of a date of birth, and much of anything else."""

    def can_grade(self, attribute: Attribute | None) -> bool:
        return not self.is_narrow or attribute in self.attributes


@dataclass(frozen=True, slots=True)
class Verb:
    kind: VerbKind
    link: Link | None = None
    prepositions: tuple[str, ...] = ()
    attribute: Attribute | None = None
    is_partial: bool = False
    """Whether its word names a link that relates three things, as llevar does a rider, a jersey and a stage."""


BE = Verb(VerbKind.BE)


@dataclass(frozen=True)
class Argument:
    """A noun phrase with its preposition, if it has one."""

    preposition: Preposition | None
    phrase: NounPhrase

    def __hash__(self) -> int:
        return self._hash

    @cached_property
    def _hash(self) -> int:
        """Kept, because one argument is hashed again with every clause that could hold it."""
        return hash((self.preposition, self.phrase))

    @property
    def role(self) -> Role | None:
        return self.preposition.role if self.preposition else None


@dataclass(frozen=True, slots=True)
class Everywhere:
    """All that the database covers: "en el catálogo"."""


@dataclass(frozen=True, slots=True)
class Comparison:
    attributes: tuple[Attribute, ...]
    operator: Operator
    standard: Bound | NounPhrase | Aggregate
    """What it is compared with: a number, some things or their amount, or AVG for the average."""
    function: Aggregate | None = None
    """SUM or AVG, if it is a figure for all that they have that is compared."""


@dataclass(frozen=True, slots=True)
class OtherUnit:
    """A unit that an amount is not stored in, and how many of the stored ones it makes."""

    attribute: Attribute
    size: float


@dataclass(frozen=True, slots=True)
class Restriction:
    """A modifier that makes sense for one entity alone."""

    entity: Entity
    conditions: Conditions


@dataclass(frozen=True, slots=True)
class Negated:
    modifier: Modifier


@dataclass(frozen=True, slots=True)
class Coordinated:
    conjunction: Conjunction
    first: Modifier
    second: Modifier


class Clause(NamedTuple):
    """A verb with its arguments, in any order. As a modifier, it lacks the one that it modifies."""

    verb: Verb
    items: Items
    is_negated: bool = False
    has_subject: bool = False
    """Whether a noun phrase comes before the verb."""
    gap: Preposition | None = None
    """The preposition of the argument that it lacks."""

    @property
    def arguments(self) -> list[Argument]:
        return [item for item in self.items if isinstance(item, Argument)]

    @property
    def is_denied(self) -> bool:
        """In "no tiene ninguno" the two negatives are one, and the quantifier carries it."""
        if not self.is_negated:
            return False
        return all(argument.phrase.quantifier is not Quantifier.NONE for argument in self.arguments)

    def but(self, **changes: Any) -> Clause:
        """The same clause, with some of its fields changed."""
        return self._replace(**changes)

    def items_but(self, left_out: Modifier) -> Items:
        return tuple([item for item in self.items if item is not left_out])


Modifier = Argument | Containing | Everywhere | Adjective | Comparison | Restriction | Negated | Coordinated | Clause
Items = tuple[Modifier, ...]


def is_dated(item: Modifier) -> bool:
    """ "En 2023", "en 2023 o en 2024"."""
    if isinstance(item, Coordinated):
        return is_dated(item.first) and is_dated(item.second)
    return isinstance(item, Argument) and item.phrase.form is PhraseForm.DATE


def bare_phrases(items: Items) -> list[NounPhrase]:
    """The noun phrases with no preposition, which may be the subject or the object."""
    return [item.phrase for item in items if isinstance(item, Argument) and not item.preposition]
