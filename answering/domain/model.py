"""A domain, as it is held once its file has been read for one language."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

Words = tuple[str, ...]


@dataclass(eq=False)
class Entity:
    """A kind of thing. Its rows may repeat: the things are the distinct values of its key."""

    id: str
    table: str
    key: tuple[str, ...]
    name: str
    """The column that says what each thing is called."""
    words: Words = ()
    traits: Words = ()
    """Any of `TRAITS`."""
    parent: Entity | None = None
    """The wider entity that it is a kind of. The two have the same key."""
    place: Entity | None = None
    """The entity that answers "where?"."""
    attributes: list[Attribute] = field(default_factory=list)
    links: list[Link] = field(default_factory=list)

    def links_to(self, other: Entity) -> list[Link]:
        return [link for link in self.links if link.far is other]


TRAITS = {
    "main": "the records themselves, which a question is about when it does not say",
    "subjects": "its names are terms of the thesaurus",
    "people": 'it answers "who?"',
    "years": 'it answers "when?"',
    "kinds": "its names are nouns for the things that it is related to",
    "article": "its names are said with an article",
    "spot": 'it is its own answer to "where?" when it is described and not named',
}


class Threshold(NamedTuple):
    """Adjectives for the things whose attribute is above or below a number."""

    words: Words
    operator: str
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

    def with_trait(self, trait: str) -> list[Entity]:
        return [entity for entity in self.entities if trait in entity.traits]
