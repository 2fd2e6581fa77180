"""The general lexicon: the words that go with a kind of column or table in any database."""

from collections.abc import Iterator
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
    prepositions: Words = ()
    verbs: Words = ()
    reverse_verbs: Words = ()
    onward_verbs: Words = ()
    doing: Words = ()
    event_verbs: Words = ()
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
    scales: list[dict[int, Words]]
    """Units that measure the same thing, by their sizes."""

    def other_units(self, units: Words) -> Iterator[tuple[Words, float]]:
        """The words for each unit that these could be converted from, and how many of these it makes."""
        for scale in self.scales:
            own_sizes = [size for size, words in scale.items() if set(words) & set(units)]
            if len(own_sizes) == 1:
                yield from ((words, size / own_sizes[0]) for size, words in scale.items() if size not in own_sizes)
