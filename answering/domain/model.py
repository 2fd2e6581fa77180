"""A domain, as it is held once its file has been read for one language."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property
from typing import NamedTuple

from answering.domain.columns import Column
from answering.figures import Operator

Words = tuple[str, ...]


class Trait(StrEnum):
    """Something that sets an entity apart for the grammar. `TRAITS` says what each means."""

    MAIN = "main"
    SUBJECTS = "subjects"
    PEOPLE = "people"
    YEARS = "years"
    DATES = "dates"
    KINDS = "kinds"
    ARTICLE = "article"
    SPOT = "spot"


class _Part:
    """The parts of a domain all refer to one another, so to show one whole would take for ever."""

    id: str

    def __repr__(self) -> str:
        return f"{type(self).__name__}({self.id!r})"


@dataclass(eq=False, repr=False)
class Entity(_Part):
    """A kind of thing. Its rows may repeat: the things are the distinct values of its key."""

    id: str
    table: str
    key: tuple[Column, ...]
    name: Column
    """The column that says what each thing is called."""
    words: Words = ()
    traits: tuple[Trait, ...] = ()
    parent: Entity | None = None
    """The wider entity that it is a kind of. The two have the same key."""
    place: Entity | None = None
    """The entity that answers "where?"."""
    attributes: list[Attribute] = field(default_factory=list)
    links: list[Link] = field(default_factory=list)
    owner: Entity | None = None
    """If it is a detail, such as a city or a telephone, the entity that has it in a column."""
    surnames: tuple[str, ...] = ()
    """The columns that follow the name in a person's full name."""
    aliases: dict[str, Words] = field(default_factory=dict)
    """Other ways to say some of its names."""
    is_named_in_text: bool = True
    """It is false where the names are numbers or dates, which a question does not look up."""
    is_numbered: bool = False
    """Whether its key is one number, as in "el pedido 15"."""
    is_shared: bool = True
    """Whether a question may reach it in two steps."""
    may_be_blank: bool = False
    """Whether an empty text in its column stands for no value."""

    @property
    def is_time(self) -> bool:
        return Trait.YEARS in self.traits or Trait.DATES in self.traits

    def links_to(self, other: Entity) -> list[Link]:
        return [link for link in self.links if link.far is other]


TRAITS = {
    Trait.MAIN: "the records themselves, which a question is about when it does not say",
    Trait.SUBJECTS: "its names are terms of the thesaurus",
    Trait.PEOPLE: 'it answers "who?"',
    Trait.YEARS: 'it answers "when?"',
    Trait.DATES: 'its names are dates, such as 2020-03-31, and it answers "when?"',
    Trait.KINDS: "its names are nouns for the things that it is related to",
    Trait.ARTICLE: "its names are said with an article",
    Trait.SPOT: 'it is its own answer to "where?" when it is described and not named',
}


class Threshold(NamedTuple):
    """Adjectives for the things whose attribute is above or below a number, or has a given value."""

    words: Words
    operator: Operator
    number: float | str


@dataclass(eq=False, repr=False)
class Attribute(_Part):
    """A number that each thing has."""

    id: str
    entity: Entity
    column: Column
    words: Words = ()
    more: Words = ()
    less: Words = ()
    """Adjectives for having much of it, and little."""
    adds: bool = False
    """Whether the whole has the sum of what its parts have."""
    thresholds: tuple[Threshold, ...] = ()
    units: Words = ()
    verbs: Words = ()
    """Those that take it as their object: costar, for a price."""

    @property
    def flag(self) -> Threshold | None:
        """If it only says yes or no, the value that says yes."""
        return next((threshold for threshold in self.thresholds if threshold.operator is Operator.EQUAL), None)


@dataclass(eq=False, repr=False)
class Link(_Part):
    """A relation, seen from one of its two ends."""

    id: str
    table: str
    near: Entity
    near_columns: tuple[Column, ...]
    far: Entity
    far_columns: tuple[Column, ...]
    is_single: bool = False
    """Whether each near thing has at most one far thing."""
    prepositions: Words = ()
    verbs: Words = ()
    """Those whose subject is the near thing."""
    nouns: Words = ()
    """What the far thing is to the near one."""
    via: tuple[Link, ...] = ()
    """The two links that it goes along, if it is made of them. It then has no table or columns of its own."""
    is_partial: bool = False
    """Whether its table relates a third thing too, of which the link says nothing."""
    is_one_role: bool = False
    """Whether another column leads to the same entity, as a match has a home and an away team."""
    needs_its_word: bool = False
    """A date of birth does: "empleados de 1990" does not name it."""
    reverse: Link = field(init=False)

    def with_reverse(self, verbs: Words = ()) -> Link:
        """Makes the same relation as seen from the far end, and gives each end its link."""
        self.reverse = Link(self.id, self.table, self.far, self.far_columns, self.near, self.near_columns)
        self.reverse.verbs = verbs
        self.reverse.via = tuple(link.reverse for link in reversed(self.via))
        self.reverse.is_partial, self.reverse.needs_its_word = self.is_partial, self.needs_its_word
        self.reverse.reverse = self
        self.near.links.append(self)
        self.far.links.append(self.reverse)
        return self


@dataclass
class Domain:
    language: str
    entities: list[Entity]
    whole: Words = ()
    """Words for all that the database covers."""
    light_verbs: Words = ()
    """Verbs that say no more than "to be" does."""

    @cached_property
    def main_entities(self) -> list[Entity]:
        """The records themselves."""
        return self.with_trait(Trait.MAIN)

    @cached_property
    def declared(self) -> list[Entity]:
        """The entities that are no details."""
        return [entity for entity in self.entities if not entity.owner]

    @property
    def attributes(self) -> list[Attribute]:
        """Those of all its entities."""
        return [attribute for entity in self.entities for attribute in entity.attributes]

    def with_trait(self, trait: Trait) -> list[Entity]:
        return [entity for entity in self.entities if trait in entity.traits]
