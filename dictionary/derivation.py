"""From terms that come and go to the entries and analyses that they reach.

A build is an update of an empty dictionary, so the two cannot drift apart. The passes are fixed:

1. terms are read with what their words' forms say, and each family of words is resolved;
2. terms are read again with those conclusions, and each family is resolved into entries;
3. terms are analysed with the entries, and those with an open attachment again with the collocations.

At each step only the terms of the words whose conclusions changed are taken up.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import cache
from operator import itemgetter
from typing import TypeVar

from descriptors.analysis import Analyser, TermAnalysis
from descriptors.attachment import Seen
from descriptors.cues import Slots, cues_of, slots_by
from descriptors.tokens import Token, Tokenizer
from dictionary import derived
from dictionary.derived import Occurrence, Term
from dictionary.passes import SecondPass, stored_passes
from dictionary.store import Store
from morphology.orthography import fold
from morphology.resolver import Resolver

Progress = Callable[[str, int, int], None]
T = TypeVar("T")
BATCH = 2000


def nothing_seen(head: str, relation: str, dependent: str) -> bool:
    return False


class Derivation:
    def __init__(self, store: Store, resolver: Resolver, before: Resolver, progress: Progress | None = None) -> None:
        """`before` has the corrections that the stored entries were derived with."""
        self.store, self.resolver, self.rules = store, resolver, resolver.rules
        self.progress = progress or (lambda step, done, total: None)
        self.tokens = cache(Tokenizer(self.rules))
        self.fresh = not store.rows("SELECT 1 FROM terms LIMIT 1")
        self.now, self.old = stored_passes(store, resolver, before)
        self.analyser = Analyser(self.now.slots, self.now.readings, self.rules)

    def run(self, added: list[Term], removed: set[int]) -> set[str]:
        """Bring the derived tables in step. Returns the families that were resolved again."""
        store, now = self.store, self.now
        new = dict(enumerate(added, store.column("SELECT coalesce(max(id), 0) + 1 FROM terms")[0]))
        gone = self._occurrences(derived.load_terms(store, removed))
        for name, _, _, word, first_cues, cues in gone:
            now.first.count(name, word, first_cues, -1)
            now.count(name, word, cues, -1)
        rows = self._read_new(new)
        touched = set(now.first.changed)
        if not self.fresh:
            rows += self._read_again(touched, removed)
            touched |= {*now.changed, *self._borrowers(touched)}
            derived.delete_families(store, touched)
        for names in self._batches("inflecting", sorted(touched)):
            derived.write_families(store, ((name, *now.resolve(name)) for name in names), self.rules)
        if not self.fresh:
            new |= derived.load_terms(store, self._terms_with_new_entries(touched) - removed)
        self._analyse(new, removed)
        # Only now may the occurrences change: the passes read them lazily.
        store.delete("occurrences", "family = ? AND term = ?", [row[:2] for row in gone])
        rows.sort(key=itemgetter(0))
        store.insert("occurrences", rows)
        return touched

    def analysis(self, term: Term, seen: Seen = nothing_seen) -> TermAnalysis:
        return self.analyser(self.tokens(term.text), term.hints, seen)

    def _batches(self, step: str, items: Sequence[T]) -> Iterator[Sequence[T]]:
        for done in range(0, len(items), BATCH):
            self.progress(step, done, len(items))
            yield items[done : done + BATCH]

    def _read(self, step: str, lines: list[Sequence[Token]], hints: list[int], slots: Slots) -> list[Sequence[str]]:
        cues: list[Sequence[str]] = []
        for batch in self._batches(step, range(len(lines))):
            cues += [cues_of(lines[at], hints[at], slots, self.rules) for at in batch]
        return cues

    def _occurrences(self, terms: dict[int, Term]) -> list[Occurrence]:
        rows = []
        for number, term in terms.items():
            for name in {name for token in self.tokens(term.text) for name, _ in token.gives}:
                rows += self.store.rows("SELECT * FROM occurrences WHERE family = ? AND term = ?", name, number)
        return rows

    def _read_new(self, terms: dict[int, Term]) -> list[Occurrence]:
        """Count both readings of the new terms."""
        first, second = self.now.first, self.now
        lines = [self.tokens(term.text) for term in terms.values()]
        hints = [term.hints for term in terms.values()]
        first_cues = self._read("reading", lines, hints, slots_by(self.resolver.guess))
        first.count_all(lines, first_cues)
        cues = self._read("weighing", lines, hints, first.slots)
        if self.fresh:
            # Most terms read the same twice, so only the others are counted again.
            second.stored = first.tally
            again = [at for at, line in enumerate(cues) if line != first_cues[at]]
            second.count_all([lines[at] for at in again], [first_cues[at] for at in again], -1)
            second.count_all([lines[at] for at in again], [cues[at] for at in again])
        else:
            second.count_all(lines, cues)
        return [
            (name, number, place, word, before[place], after[place])
            for number, tokens, before, after in zip(terms, lines, first_cues, cues, strict=True)
            for place, token in enumerate(tokens)
            for name, word in token.gives
        ]

    def _read_again(self, touched: set[str], removed: set[int]) -> list[Occurrence]:
        """Count anew the second reading of the stored terms whose words have another profile."""
        reached = set()
        for name in touched:
            profiles = self.now.first.family(name).profiles
            for word, profile in self.old.first.family(name).profiles.items():
                if profiles.get(word) != profile:
                    reached |= derived.terms_with(self.store, name, fold(word))
        rows = []
        for number, term in derived.load_terms(self.store, reached - removed).items():
            again = cues_of(self.tokens(term.text), term.hints, self.now.first.slots, self.rules)
            for name, _, place, word, first_cues, cues in self._occurrences({number: term}):
                if again[place] != cues:
                    self.now.count(name, word, cues, -1)
                    self.now.count(name, word, again[place], 1)
                    rows.append((name, number, place, word, first_cues, again[place]))
        return rows

    def _borrowers(self, touched: set[str]) -> Iterator[str]:
        for name in touched:
            if self.old.first.loans(name) != self.now.first.loans(name):
                yield from self.store.column("SELECT family FROM prefixed WHERE base = ?", name)

    def _terms_with_new_entries(self, touched: set[str]) -> set[int]:
        def gist(words: SecondPass, name: str, word: str) -> object:
            """All that a term's analysis uses of a word."""
            readings = [(e[:3], form[:3], [other[:3] for other in e.forms]) for e, form in words.readings(fold(word))]
            return words.profiles(name).get(word), readings

        reached = set()
        for name in touched:
            for word in self.old.profiles(name):
                if gist(self.old, name, word) != gist(self.now, name, word):
                    reached |= derived.terms_with(self.store, name, fold(word))
        return reached

    def _analyse(self, terms: dict[int, Term], removed: set[int]) -> None:
        store = self.store
        probes = {}
        if not self.fresh:
            # An open attachment asks whether a head has a relation, with this dependent or with any.
            pairs = derived.sure_pairs(store, {*terms, *removed})
            found = (pair for term in terms.values() for pair in self.analysis(term).collocations)
            pairs |= {(head, relation, dependent) for head, _, relation, dependent, sure in found if sure}
            seen = derived.seen_pairs(store)
            probes = {probe: seen(*probe) for pair in pairs for probe in (pair, (*pair[:2], ""))}
            derived.delete_terms(store, {*terms, *removed})
        waiting = set()
        for numbers in self._batches("analysing", list(terms)):
            waiting.update(derived.write_terms(store, ((n, terms[n], self.analysis(terms[n])) for n in numbers)))
        seen = derived.seen_pairs(store)
        for head in {probe[0] for probe, was in probes.items() if seen(*probe) != was}:
            for name in self.resolver.families_of(head):
                waiting |= derived.terms_with(store, name, only_open=True)
        analyses = [(n, term, self.analysis(term, seen)) for n, term in derived.load_terms(store, waiting).items()]
        derived.delete_terms(store, waiting)
        derived.write_terms(store, analyses)
