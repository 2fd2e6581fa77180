"""The two passes over words, each a lazy view of the stored occurrences with changes laid over it."""

from collections.abc import Callable, Sequence
from functools import cache

from descriptors.phrases import Reading
from dictionary.store import Store
from morphology.model import Entry, Profile
from morphology.orthography import family, fold
from morphology.resolver import Family, Resolver, Tally
from morphology.words import Loan


def stored_tallies(store: Store, column: str) -> Callable[[str], Tally]:
    if not store.rows("SELECT 1 FROM occurrences LIMIT 1"):
        return lambda name: {}
    sql = f"SELECT word, {column}, count(*) FROM occurrences WHERE family = ? GROUP BY 1, 2"
    return cache(lambda name: {(word, cues): count for word, cues, count in store.rows(sql, name)})


class Pass:
    """All counting comes before any conclusion is asked for."""

    def __init__(self, stored: Callable[[str], Tally], resolver: Resolver, first: "Pass | None" = None) -> None:
        self.stored, self.resolver, self.first = stored, resolver, first
        self.changed: dict[str, Tally] = {}
        self._families: dict[str, Family] = {}
        self._entries: dict[str, list[Entry]] = {}
        self.profile = cache(self._profile)
        self.readings = cache(self._readings)
        self.loans = cache(self._loans)

    def count(self, name: str, word: str, cues: str, terms: int) -> None:
        tally = self.changed.get(name)
        if tally is None:
            tally = self.changed[name] = dict(self.stored(name))
        key = word, cues
        tally[key] = total = tally.get(key, 0) + terms
        if not total:
            del tally[key]

    def tally(self, name: str) -> Tally:
        return self.changed[name] if name in self.changed else self.stored(name)

    def family(self, name: str) -> Family:
        found = self._families.get(name)
        if found is None:
            tally, first = self.tally(name), self.first
            if not tally:
                found = Family()
            elif first and tally == first.tally(name) and not any(map(first.loans, first.family(name).bases())):
                found = first.family(name)
            else:
                found = self.resolver.resolve(tally, first.loans if first else None)
            self._families[name] = found
        return found

    def entries(self, name: str) -> list[Entry]:
        if name not in self._entries:
            resolved = self.family(name)
            self._entries[name] = self.resolver.entries(resolved) if resolved.words else []
        return self._entries[name]

    def _profile(self, word: str) -> Profile:
        return self.family(family(word)).profiles[word]

    def _loans(self, name: str) -> dict[str, Loan]:
        return self.family(name).loans()

    def _readings(self, key: str) -> Sequence[Reading]:
        entries = self.entries(family(key))
        return [(entry, form) for entry in entries for form in entry.forms if form.attested and fold(form.form) == key]
