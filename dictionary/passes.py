"""The two passes over words, each a lazy view of the stored occurrences with changes laid over it."""

from collections.abc import Callable, Mapping, Sequence
from functools import cache
from typing import NamedTuple

from descriptors.phrases import Reading
from dictionary.store import Store
from morphology.model import Entry, Profile
from morphology.orthography import family, fold
from morphology.resolver import Family, Resolver, Tally
from morphology.words import Loan

Tallies = Callable[[str], Tally]
NO_LOANS: Mapping[str, Loan] = {}


class Outcome(NamedTuple):
    """What terms need of a family once it is resolved."""

    profiles: dict[str, Profile]
    entries: list[Entry]


def stored_tallies(store: Store, column: str) -> Tallies:
    if not store.rows("SELECT 1 FROM occurrences LIMIT 1"):
        return lambda name: {}
    sql = f"SELECT word, {column}, count(*) FROM occurrences WHERE family = ? GROUP BY 1, 2"
    return cache(lambda name: {(word, cues): count for word, cues, count in store.rows(sql, name)})


class _Pass:
    """All counting comes before any conclusion is asked for."""

    def __init__(self, stored: Tallies, resolver: Resolver) -> None:
        self.stored, self.resolver = stored, resolver
        self.changed: dict[str, Tally] = {}

    def count(self, name: str, word: str, cues: str, terms: int = 1) -> None:
        tally = self.changed.get(name)
        if tally is None:
            tally = self.changed[name] = dict(self.stored(name))
        key = word, cues
        tally[key] = total = tally.get(key, 0) + terms
        if not total:
            del tally[key]

    def tally(self, name: str) -> Tally:
        return self.changed[name] if name in self.changed else self.stored(name)


class FirstPass(_Pass):
    def __init__(self, stored: Tallies, resolver: Resolver) -> None:
        super().__init__(stored, resolver)
        self._families: dict[str, Family] = {}
        self._loans: dict[str, Mapping[str, Loan]] = {}
        self.profile: Callable[[str], Profile] = cache(lambda word: self.family(family(word)).profiles[word])

    def family(self, name: str) -> Family:
        if name not in self._families:
            self._families[name] = self.resolver.resolve(self.tally(name))
        return self._families[name]

    def loans(self, name: str) -> Mapping[str, Loan]:
        if name not in self._loans:
            self._loans[name] = self.tally(name) and self.family(name).loans() or NO_LOANS
        return self._loans[name]

    def hand_over(self, name: str) -> Family | None:
        """The family, if it was resolved, to be kept no longer."""
        return self._families.pop(name, None)


class SecondPass(_Pass):
    def __init__(self, stored: Tallies, first: FirstPass) -> None:
        super().__init__(stored, first.resolver)
        self.first = first
        self._outcomes: dict[str, Outcome] = {}
        self.profile: Callable[[str], Profile] = cache(lambda word: self.outcome(family(word)).profiles[word])
        self.readings: Callable[[str], Sequence[Reading]] = cache(self._readings)

    def resolve(self, name: str) -> Family:
        """The family with its evidence, which is too large to keep."""
        tally, first = self.tally(name), self.first
        resolved = first.hand_over(name)
        if not resolved or tally != first.tally(name) or any(map(first.loans, resolved.bases())):
            resolved = self.resolver.resolve(tally, first.loans)
        self._outcomes[name] = Outcome(resolved.profiles, self.resolver.entries(resolved))
        return resolved

    def outcome(self, name: str) -> Outcome:
        if name not in self._outcomes:
            self.resolve(name)
        return self._outcomes[name]

    def _readings(self, key: str) -> Sequence[Reading]:
        entries = self.outcome(family(key)).entries
        return [(entry, form) for entry in entries for form in entry.forms if form.attested and fold(form.form) == key]


def stored_passes(store: Store, *resolvers: Resolver) -> list[SecondPass]:
    """Both passes for each resolver, over one cache of the stored tallies."""
    first, second = stored_tallies(store, "first_cues"), stored_tallies(store, "cues")
    return [SecondPass(second, FirstPass(first, resolver)) for resolver in resolvers]
