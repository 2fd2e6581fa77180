"""A domain, as it is held once its file has been read for one language."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property
from typing import NamedTuple

from answering.figures import Operator

Words = tuple[str, ...]


class Trait(StrEnum):
    """Something that sets an entity apart for the grammar. `TRAITS` says what each means."""

    MAIN = "main"
    SUBJECTS = "subjects"
    PEOPLE = "people"
    YEARS = "years"
    KINDS = "kinds"
    ARTICLE = "article"
    SPOT = "spot"


@dataclass(eq=False)
class Entity:
    """A kind of thing. Its rows may repeat: the things are the distinct values of its key."""

    id: str
    table: str
    key: tuple[str, ...]
    name: str
    """The column that says what each thing is called."""
    words: Words = ()
    traits: tuple[Trait, ...] = ()
    parent: Entity | None = None
    """The wider entity that it is a kind of. The two have the same key."""
    place: Entity | None = None
    """The entity that answers "where?"."""
    attributes: list[Attribute] = field(default_factory=list)
    links: list[Link] = field(default_factory=list)

    def links_to(self, other: Entity) -> list[Link]:
        return [link for link in self.links if link.far is other]


TRAITS = {
    Trait.MAIN: "the records themselves, which a question is about when it does not say",
    Trait.SUBJECTS: "its names are terms of the thesaurus",
    Trait.PEOPLE: 'it answers "who?"',
    Trait.YEARS: 'it answers "when?"',
    Trait.KINDS: "its names are nouns for the things that it is related to",
    Trait.ARTICLE: "its names are said with an article",
    Trait.SPOT: 'it is its own answer to "where?" when it is described and not named',
}


class Threshold(NamedTuple):
    """Adjectives for the things whose attribute is above or below a number."""

    words: Words
    operator: Operator
    number: float


@dataclass(eq=False)
class Attribute:
    """A number that each thing has."""

    id: str
    entity: Entity
    column: str
    words: Words = ()
    more: Words = ()
    less: Words = ()
    """Adjectives for having much of it, and little."""
    adds: bool = False
    """Whether the whole has the sum of what its parts have."""
    thresholds: tuple[Threshold, ...] = ()


@dataclass(eq=False)
class Link:
    """A relation, seen from one of its two ends."""

    id: str
    table: str
    near: Entity
    near_columns: tuple[str, ...]
    far: Entity
    far_columns: tuple[str, ...]
    is_single: bool = False
    """Whether each near thing has at most one far thing."""
    prepositions: Words = ()
    verbs: Words = ()
    """Those whose subject is the near thing."""
    nouns: Words = ()
    """What the far thing is to the near one."""
    reverse: Link = field(init=False)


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

    def with_trait(self, trait: Trait) -> list[Entity]:
        return [entity for entity in self.entities if trait in entity.traits]
