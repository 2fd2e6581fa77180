"""From terms that come and go to the entries and analyses that they reach.

A build is an update of an empty dictionary, so the two cannot drift apart. The passes are fixed:

1. terms are read with what their words' forms say, and each family of words is resolved;
2. terms are read again with those conclusions, and each family is resolved into entries;
3. terms are analysed with the entries, and those with an open attachment again with the collocations.

At each step only the terms of the words whose conclusions changed are taken up.
"""

import json
from collections.abc import Callable, Iterable
from functools import cache, lru_cache
from typing import NamedTuple

from descriptors.analysis import analyse
from descriptors.attachment import Seen
from descriptors.cues import sightings
from descriptors.tokens import Tokenizer
from dictionary.passes import Pass, stored_tallies
from dictionary.store import Store
from morphology.model import Evidence
from morphology.orthography import family, fold
from morphology.resolver import Resolver
from morphology.ruleset import RuleSet

Progress = Callable[[str, int, int], None]
DERIVED = ("terms", "occurrences", "prefixed", "entries", "forms", "words", "pairs")


class Term(NamedTuple):
    source: int
    text: str
    hints: int


def stored_pairs(store: Store) -> Seen:
    @cache
    def seen(head: str, relation: str, dependent: str) -> bool:
        sql = "SELECT 1 FROM pairs WHERE head = ? AND relation = ? AND sure"
        values = (head, relation, dependent) if dependent else (head, relation)
        return bool(store.rows(f"{sql}{' AND dependent = ?' * bool(dependent)} LIMIT 1", *values))

    return seen


@lru_cache(maxsize=1 << 14)
def _votes(evidence: tuple[tuple[Evidence, bool], ...], rules: RuleSet) -> str:
    cues = [rules.rules[item.rule].cue if item.terms else "" for item, _ in evidence]
    rows = [[*item, int(won), cue] for (item, won), cue in zip(evidence, cues, strict=True)]
    return json.dumps(rows, ensure_ascii=False, separators=(",", ":"))


class Derivation:
    def __init__(self, store: Store, resolver: Resolver, before: Resolver, progress: Progress | None = None) -> None:
        """`before` has the corrections that the stored entries were derived with."""
        self.store, self.resolver, self.rules = store, resolver, resolver.rules
        self.progress = progress or (lambda step, done, total: None)
        self.tokens = cache(Tokenizer(self.rules))
        self.fresh = not store.rows("SELECT 1 FROM terms LIMIT 1")
        first, second = stored_tallies(store, "first_cues"), stored_tallies(store, "cues")
        self.first = Pass(first, resolver)
        self.second = Pass(second, resolver, self.first)
        self.old_first = Pass(first, before)
        self.old_second = Pass(second, before, self.old_first)

    def run(self, added: list[Term], removed: set[int]) -> set[str]:
        """Bring the derived tables in step. Returns the families that were resolved again."""
        store = self.store
        start = store.column("SELECT coalesce(max(id), 0) + 1 FROM terms")[0]
        new = dict(enumerate(added, start))
        gone = self._occurrences(self._load(removed))
        for name, _, _, word, first_cues, cues in gone:
            self.first.count(name, word, first_cues, -1)
            self.second.count(name, word, cues, -1)
        first_seen = {term: self._read(value, self.resolver.guess) for term, value in self._each("reading", new)}
        for seen in first_seen.values():
            for _, word, cues in seen:
                self.first.count(family(word), word, cues, 1)

        touched = set(self.first.changed)
        rows = self._second_pass(new, first_seen, removed, touched)
        touched |= set(self.second.changed)
        again = {} if self.fresh else self._load(self._terms_of(self._changed_entries(touched)) - removed)
        self._write_families(touched)
        analysed = self._analyse(new | again, lambda *pair: False)

        # Only now may the occurrences change: the passes read them lazily.
        heads = self._write_terms(analysed, removed)
        waiting = {term: value for term, value in (new | again).items() if analysed[term][0][5]}
        if not self.fresh:
            waiting |= self._load(self._terms_of({family(head) for head in heads}, only_open=True) - removed)
        self._write_terms(self._analyse(waiting, stored_pairs(store)), set())
        store.delete("occurrences", "family = ? AND term = ?", [row[:2] for row in gone])
        store.insert("occurrences", sorted(rows))
        return touched

    def _each(self, step: str, terms: dict[int, Term]) -> Iterable[tuple[int, Term]]:
        for done, item in enumerate(terms.items()):
            if not done % 2000:
                self.progress(step, done, len(terms))
            yield item

    def _read(self, term: Term, profiles: Callable[[str], object]) -> list[tuple[int, str, str]]:
        return sightings(self.tokens(term.text), term.hints, profiles, self.rules)  # type: ignore

    def _load(self, ids: set[int]) -> dict[int, Term]:
        sql = "SELECT id, source, text, hints FROM terms WHERE id IN (SELECT value FROM json_each(?))"
        return {row[0]: Term(*row[1:]) for row in self.store.rows(sql, json.dumps(sorted(ids)))}

    def _occurrences(self, terms: dict[int, Term]) -> list[tuple[str, int, int, str, str, str]]:
        rows = []
        for term, value in terms.items():
            for name in {family(word) for token in self.tokens(value.text) for word in token.text.split()}:
                rows += self.store.rows("SELECT * FROM occurrences WHERE family = ? AND term = ?", name, term)
        return rows

    def _terms_of(self, words: Iterable[tuple[str, str] | str], only_open: bool = False) -> set[int]:
        """The stored terms with a family, or with one folded word of a family."""
        sql = "SELECT term, word FROM occurrences" + " JOIN terms ON terms.id = term AND open" * only_open
        found = set()
        for item in words:
            name, key = (item, "") if isinstance(item, str) else item
            found |= {
                term for term, word in self.store.rows(f"{sql} WHERE family = ?", name) if key in ("", fold(word))
            }
        return found

    def _second_pass(
        self,
        new: dict[int, Term],
        first_seen: dict[int, list[tuple[int, str, str]]],
        removed: set[int],
        touched: set[str],
    ) -> list[tuple[str, int, int, str, str, str]]:
        """Count the second reading of the terms that need one. Returns their occurrences."""
        rows = []
        for term, value in self._each("weighing", new):
            before = first_seen[term]
            after = before if len(self.tokens(value.text)) < 2 else self._read(value, self.first.profile)
            for (place, word, first_cues), (_, _, cues) in zip(before, after, strict=True):
                name = family(word)
                self.second.count(name, word, cues, 1)
                rows.append((name, term, place, word, first_cues, cues))
        changed = []
        for name in () if self.fresh else list(touched):
            old, now = self.old_first.family(name), self.first.family(name)
            changed += [
                (name, fold(word)) for word, profile in old.profiles.items() if now.profiles.get(word) != profile
            ]
            if old.loans() != now.loans():
                touched.update(self.store.column("SELECT family FROM prefixed WHERE base = ?", name))
        for term, value in self._load(self._terms_of(changed) - removed).items():
            reread = {(place, word): cues for place, word, cues in self._read(value, self.first.profile)}
            for name, _, place, word, first_cues, cues in self._occurrences({term: value}):
                if reread[place, word] != cues:
                    self.second.count(name, word, cues, -1)
                    self.second.count(name, word, reread[place, word], 1)
                    rows.append((name, term, place, word, first_cues, reread[place, word]))
        return rows

    def _changed_entries(self, touched: set[str]) -> list[tuple[str, str]]:
        changed = []
        for name in touched:
            now = self.second.family(name).profiles
            for word, profile in self.old_second.family(name).profiles.items():
                key = fold(word)
                old, new = (
                    [(e[:3], f[:3], [g[:3] for g in e.forms]) for e, f in p.readings(key)]
                    for p in (self.old_second, self.second)
                )
                if now.get(word) != profile or old != new:
                    changed.append((name, key))
        return changed

    def _write_families(self, touched: set[str]) -> None:
        store = self.store
        names = sorted(touched)
        if not self.fresh:
            keys = [(name,) for name in names]
            store.delete("forms", "entry IN (SELECT id FROM entries WHERE family = ?)", keys)
            store.delete("entries", "family = ?", keys)
            store.delete("words", "family = ?", keys)
            stale = [(base, name) for name in names for base in self.old_first.family(name).bases()]
            store.delete("prefixed", "base = ? AND family = ?", stale)
        number = store.column("SELECT coalesce(max(id), 0) FROM entries")[0]
        entries, forms, words, prefixed = [], [], [], []
        for done, name in enumerate(names):
            if not done % 2000:
                self.progress("inflecting", done, len(names))
            for lemma, category, gender, paradigm, *rest in self.second.entries(name):
                number += 1
                entries.append((number, name, lemma, category, gender, *rest))
                forms += [(number, place, *form) for place, form in enumerate(paradigm)]
            words += [
                (name, word, _votes(votes, self.rules)) for word, votes in self.second.family(name).evidence().items()
            ]
            prefixed += [(base, name) for base in self.first.family(name).bases()]
        for table, rows in (("entries", entries), ("forms", forms), ("words", words), ("prefixed", prefixed)):
            store.insert(table, rows)

    def _analyse(
        self, terms: dict[int, Term], seen: Seen
    ) -> dict[int, tuple[tuple[object, ...], Iterable[tuple[object, ...]]]]:
        """Each term's row, and its collocations."""
        found = {}
        for term, value in self._each("analysing", terms):
            result = analyse(
                self.tokens(value.text), value.hints, self.second.profile, self.second.readings, seen, self.rules
            )
            found[term] = (
                (term, *value, result.structure.complete, result.open, *result.phrase),
                tuple(result.collocations),
            )
        return found  # type: ignore[return-value]

    def _write_terms(
        self, analysed: dict[int, tuple[tuple[object, ...], Iterable[tuple[object, ...]]]], removed: set[int]
    ) -> set[str]:
        """Returns the heads of the sure collocations that came or went."""
        store = self.store
        keys = [(term,) for term in (*analysed, *removed)] if store.rows("SELECT 1 FROM terms LIMIT 1") else []
        old = {row for key in keys for row in store.rows("SELECT * FROM pairs WHERE term = ? AND sure", *key)}
        pairs = [(term, *pair) for term, (_, found) in analysed.items() for pair in found]
        moved = (
            {(row[1], row[3], row[4]) for row in old ^ {row for row in pairs if row[5]}} if not self.fresh else set()
        )
        probes = [
            probe
            for head, relation, dependent in moved
            for probe in ((head, relation, dependent), (head, relation, ""))
        ]
        was = stored_pairs(store)
        before = {probe: was(*probe) for probe in probes}
        store.delete("pairs", "term = ?", keys)
        store.delete("terms", "id = ?", keys)
        store.insert("terms", [row for row, _ in analysed.values()])
        store.insert("pairs", pairs)
        now = stored_pairs(store)
        return {str(probe[0]) for probe in probes if now(*probe) != before[probe]}
