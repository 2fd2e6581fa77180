"""The general lexicon: the words that go with a kind of column or table in any database."""

from dataclasses import dataclass

from answering.domain.model import Trait
from morphology.rules.records import Words


@dataclass(frozen=True)
class Kind:
    hints: Words = ()
    """Words, without accents, that the name of such a column or table has."""
    words: Words = ()
    traits: Words = ()
    units: Words = ()
    verbs: Words = ()
    reverse_verbs: Words = ()
    onward_verbs: Words = ()
    doing: Words = ()
    more: Words = ()
    less: Words = ()
    adds: str = "no"
    shared: str = "no"

    @property
    def as_traits(self) -> tuple[Trait, ...]:
        return tuple(map(Trait, self.traits))


NO_KIND = Kind()


@dataclass(frozen=True)
class Kinds:
    amounts: dict[str, Kind]
    dates: dict[str, Kind]
    details: dict[str, Kind]
    things: dict[str, Kind]
    units: dict[str, Words]
    """The words for a unit that a column's name gives."""
