"""The two passes over words, each a lazy view of the stored occurrences with changes laid over it."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cache
from itertools import chain

from descriptors.cues import slots_by
from descriptors.phrases import Reading
from descriptors.tokens import Token
from dictionary.store import Store
from morphology.model import Entry, Profile
from morphology.orthography import family, fold
from morphology.resolver import NO_LOANS, Family, Resolver, Tally
from morphology.words import Loan

Tallies = Callable[[str], Tally]
Outcome = tuple[dict[str, Profile], list[Entry]]
"""What terms need of a family once it is resolved."""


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

    def count(self, name: str, word: str, cues: str, terms: int) -> None:
        tally = self.changed.get(name)
        if tally is None:
            tally = self.changed[name] = {**self.stored(name)}
        key = word, cues
        tally[key] = total = tally.get(key, 0) + terms
        if not total:
            del tally[key]

    def count_all(self, terms: Iterable[Sequence[Token]], cues: Iterable[Sequence[str]], step: int = 1) -> None:
        for token, use in zip(chain.from_iterable(terms), chain.from_iterable(cues), strict=True):
            for name, word in token.gives:
                self.count(name, word, use, step)

    def tally(self, name: str) -> Tally:
        return self.changed[name] if name in self.changed else self.stored(name)


class FirstPass(_Pass):
    def __init__(self, stored: Tallies, resolver: Resolver) -> None:
        super().__init__(stored, resolver)
        self.families: dict[str, Family] = {}
        self._loans: dict[str, Mapping[str, Loan]] = {}
        self.slots = slots_by(lambda word: self.family(family(word)).profiles[word])

    def family(self, name: str) -> Family:
        found = self.families.get(name)
        if found is None:
            found = self.families[name] = self.resolver.resolve(self.tally(name))
        return found

    def loans(self, name: str) -> Mapping[str, Loan]:
        if name not in self._loans:
            self._loans[name] = self.tally(name) and self.family(name).loans() or NO_LOANS
        return self._loans[name]


class SecondPass(_Pass):
    def __init__(self, stored: Tallies, first: FirstPass) -> None:
        super().__init__(stored, first.resolver)
        self.first = first
        self._outcomes: dict[str, Outcome] = {}
        self.slots = slots_by(self.profile)

    def resolve(self, name: str) -> tuple[Family, list[Entry]]:
        """The family with its evidence, which is too large to keep."""
        tally, first = self.tally(name), self.first
        resolved = first.families.pop(name, None)
        if not resolved or tally != first.tally(name) or resolved.lenders and any(map(first.loans, resolved.lenders)):
            resolved = self.resolver.resolve(tally, first.loans)
        entries = self.resolver.entries(resolved)
        self._outcomes[name] = resolved.profiles, entries
        return resolved, entries

    def _outcome(self, name: str) -> Outcome:
        if name not in self._outcomes:
            self.resolve(name)
        return self._outcomes[name]

    def profiles(self, name: str) -> dict[str, Profile]:
        return self._outcome(name)[0]

    def entries(self, name: str) -> list[Entry]:
        return self._outcome(name)[1]

    def profile(self, word: str) -> Profile:
        return self._outcome(family(word))[0][word]

    def readings(self, key: str) -> Sequence[Reading]:
        entries = self._outcome(family(key))[1]
        return [(entry, form) for entry in entries for form in entry.forms if form.attested and fold(form.form) == key]


def stored_passes(store: Store, *resolvers: Resolver) -> list[SecondPass]:
    """Both passes for each resolver, over one cache of the stored tallies."""
    first, second = stored_tallies(store, "first_cues"), stored_tallies(store, "cues")
    return [SecondPass(second, FirstPass(first, resolver)) for resolver in resolvers]
