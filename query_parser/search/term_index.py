"""Finding terms among the words of a text: in either number, with or without their articles, and through coordination.

A thesaurus' concepts are found in this way, and so are the names that a database holds.
"""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterator, Sequence
from enum import StrEnum, auto
from itertools import filterfalse
from typing import Generic, NamedTuple, TypeVar

# Limits, in words, on how far the search goes. The example is "armas de fuego cortas y largas".
LONGEST_TERM = 60
LONGEST_CONJUNCT = 11
"""After the conjunction: largas."""
LONGEST_SHARED = 6
"""Before it: armas de fuego cortas."""
LONGEST_REPLACED = 4
"""Of those, the ones that the second term does not have: cortas."""

COMMA = ","

Key = tuple[str, ...]
"""Folded words."""
Meaning = TypeVar("Meaning")


class Likeness(StrEnum):
    """How some words match a term."""

    EXACT = auto()
    INFLECTED = auto()
    """In another number, or in the feminine."""
    VARIANT = auto()
    """With other articles, prepositions, suffixes or hyphens, in another order, or around another word."""
    SLIP = auto()


class Match(NamedTuple, Generic[Meaning]):
    places: tuple[int, ...]
    """The places of its words among the text's. Coordination leaves gaps."""
    meanings: list[Meaning]
    shared: tuple[int, ...] = ()
    """The places of the words that it shares with a coordinated term: armas, in "armas químicas y biológicas"."""
    likeness: Likeness | None = None
    """Only a match in other words has one here. Any other is exact or not according to the label."""

    @property
    def unshared(self) -> tuple[int, ...]:
        return tuple(place for place in self.places if place not in self.shared)


class TermIndex(Generic[Meaning]):
    """Terms are filed under their loose key, which tratamiento del agua and tratamientos de aguas share."""

    def __init__(self, numberless: Callable[[str], str], articles: Collection[str], is_strict: bool) -> None:
        """If it `is_strict`, a term that has the very words hides those that have not, and a comma parts two terms."""
        self._numberless = numberless
        self._skipped = {*articles, COMMA}
        self._is_strict = is_strict
        self._terms: dict[Key, list[tuple[Key, Meaning]]] = defaultdict(list)
        self._openings: set[Key] = set()

    def add(self, words: Sequence[str], meaning: Meaning) -> None:
        if not words:
            return
        loose = self.loose_key(words)
        opening = loose
        while opening and opening not in self._openings:
            self._openings.add(opening)
            opening = opening[:-1]
        self._terms[loose].append((tuple(words), meaning))

    def loose_key(self, words: Sequence[str]) -> Key:
        """The words without their number, and without commas or inner articles."""
        inner = filterfalse(self._skipped.__contains__, words[1:])
        return tuple(map(self._numberless, [*words[:1], *inner]))

    def vocabulary(self) -> set[str]:
        return {word for terms in self._terms.values() for words, _ in terms for word in words}

    def meanings_of(self, words: Sequence[str]) -> list[Meaning]:
        """Those of all the terms that these words could be, however loosely."""
        return [meaning for _, meaning in self._terms.get(self.loose_key(words), ())]

    def starting_at(self, words: Sequence[str], start: int) -> list[Match[Meaning]]:
        """Every term that begins at this place, the shortest first."""
        if (self._numberless(words[start]),) not in self._openings:
            return []
        return self._matches(words, range(start, min(start + LONGEST_TERM, len(words))))

    def coordinated(self, words: Sequence[str], coordinators: Collection[str]) -> Iterator[Match[Meaning]]:
        """The terms whose words are on both sides of a conjunction or a comma."""
        joiners = {*coordinators, COMMA}
        for joint, word in enumerate(words):
            if word not in joiners:
                continue
            after = range(joint + 1, min(joint + 1 + LONGEST_CONJUNCT, len(words)))
            # Step back over conjuncts of one word: armas químicas, biológicas y nucleares.
            first_joint = joint
            while first_joint > 1 and words[first_joint - 2] in joiners:
                first_joint -= 2
            yield from self._sharing_an_opening(words, first_joint, after)
            if joint > 0 and word != COMMA:
                yield from self._sharing_an_end(words, joint - 1, after)

    def _sharing_an_opening(self, words: Sequence[str], first_joint: int, after: range) -> Iterator[Match[Meaning]]:
        """Armas biológicas, in "armas químicas y biológicas"."""
        last_of_first = first_joint - 1
        for start in range(max(0, first_joint - LONGEST_SHARED), last_of_first):
            for cut in range(last_of_first, max(start, last_of_first - LONGEST_REPLACED), -1):
                matches = self._matches(words, [*range(start, cut), *after])
                if matches and matches[-1].places[-1] in after:
                    yield matches[-1]._replace(shared=tuple(range(start, cut)))
                    break

    def _sharing_an_end(self, words: Sequence[str], head: int, after: range) -> Iterator[Match[Meaning]]:
        """Cría de ganado, in "cría y engorde de ganado"."""
        matches = self._matches(words, [head, *after[1:]])
        if matches and len(matches[-1].places) > 1:
            yield matches[-1]._replace(shared=matches[-1].places[1:])

    def _matches(self, words: Sequence[str], places: Sequence[int]) -> list[Match[Meaning]]:
        """The terms that the words at these places begin with, the shortest first."""
        matches = []
        typed: Key = ()
        loose: Key = ()
        for count, place in enumerate(places, 1):
            word = words[place]
            if not loose or word not in self._skipped:
                loose += (self._numberless(word),)
            if loose not in self._openings:
                break
            typed += (word,)
            if meanings := self._fitting(typed, loose):
                matches.append(Match(tuple(places[:count]), meanings))
        return matches

    def _fitting(self, typed: Key, loose: Key) -> list[Meaning]:
        terms = self._terms.get(loose)
        if not terms:
            return []
        if self._is_strict:
            exact = [meaning for words, meaning in terms if words == typed]
            if exact or COMMA in typed:
                return exact
        ends_in_the_air = len(typed) > 1 and typed[-1] in self._skipped
        return [] if ends_in_the_air else [meaning for _, meaning in terms]
