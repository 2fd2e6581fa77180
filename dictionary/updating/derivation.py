"""From terms that come and go to the entries and analyses that they reach.

A build is an update of an empty dictionary, so the two cannot drift apart. The steps are fixed:

1. terms are read with what their words' forms say, and each family of words is resolved;
2. terms are read again with those conclusions, and each family is resolved into entries;
3. terms are analysed with the entries, and those with an open attachment again with the collocations.

At each step only the terms of the words whose conclusions changed are taken up.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import cache
from typing import TypeVar

from descriptors.analysis import Analyser, TermAnalysis
from descriptors.evidence.cues import cues_of
from descriptors.patterns import Patterns
from descriptors.syntax.attachment import IsSeen
from descriptors.tokens.model import Token
from descriptors.tokens.tokenizer import Tokenizer
from dictionary.storage import results
from dictionary.storage.results import Occurrence, SourceTerm
from dictionary.storage.store import Store
from dictionary.updating.passes import SecondPass, stored_tallies
from morphology.cues import Cues
from morphology.orthography import fold
from morphology.resolving.resolver import Resolver

Progress = Callable[[str, int, int], None]
"""Is told the name of a step, how much of it is done, and how much there is."""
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
        self.from_nothing = not store.rows("SELECT 1 FROM terms LIMIT 1")
        tallies = stored_tallies(store)
        self.old, self.now = SecondPass(tallies, before), SecondPass(tallies, resolver)
        self.analyser = Analyser(self.now.patterns, self.now.readings, self.rules)

    def run(self, added: list[SourceTerm], removed: set[int]) -> set[str]:
        """Bring the derived tables in step. Returns the families that were resolved again."""
        store, now = self.store, self.now
        first_id = store.column("SELECT coalesce(max(id), 0) + 1 FROM terms")[0]
        terms = dict(enumerate(added, first_id))
        gone = self._stored_occurrences(results.load_terms(store, removed))
        for occurrence in gone:
            now.first.count(occurrence.family, occurrence.word, occurrence.first_cues, -1)
            now.count(occurrence.family, occurrence.word, occurrence.cues, -1)
        occurrences = self._count_new(terms)
        touched = set(now.first.changed)
        if not self.from_nothing:
            occurrences += self._count_again(touched, removed)
            touched |= {*now.changed, *self._with_changed_base(touched)}
            results.delete_families(store, touched)
        for names in self._batches("inflecting", sorted(touched)):
            results.write_families(store, ((name, *now.resolve(name)) for name in names), self.rules)
        if not self.from_nothing:
            terms |= results.load_terms(store, self._terms_with_changed_entries(touched) - removed)
        self._analyse(terms, removed)
        # Only now may the stored occurrences change, because the passes read them as they go.
        results.replace_occurrences(store, gone, occurrences)
        return touched

    def analysis(self, term: SourceTerm, is_seen: IsSeen = nothing_seen) -> TermAnalysis:
        return self.analyser(self.tokens(term.text), term.background, is_seen)

    def _batches(self, step: str, items: Sequence[T]) -> Iterator[Sequence[T]]:
        for done in range(0, len(items), BATCH):
            self.progress(step, done, len(items))
            yield items[done : done + BATCH]

    def _cues(self, term: SourceTerm, patterns: Patterns) -> Sequence[Cues]:
        return cues_of(patterns(self.tokens(term.text)), term.background, self.rules)

    def _all_cues(self, step: str, terms: list[SourceTerm], patterns: Patterns) -> list[Sequence[Cues]]:
        return [self._cues(term, patterns) for batch in self._batches(step, terms) for term in batch]

    def _stored_occurrences(self, terms: dict[int, SourceTerm]) -> list[Occurrence]:
        occurrences = []
        for number, term in terms.items():
            for name in {word.family for token in self.tokens(term.text) for word in token.gives}:
                occurrences += results.load_occurrences(self.store, name, number)
        return occurrences

    def _count_new(self, numbered: dict[int, SourceTerm]) -> list[Occurrence]:
        """Count the new terms in both passes."""
        first, second = self.now.first, self.now
        terms = list(numbered.values())
        tokens = [self.tokens(term.text) for term in terms]
        first_cues = self._all_cues("reading", terms, Patterns(self.resolver.guess))
        first.count_terms(tokens, first_cues)
        cues = self._all_cues("weighing", terms, first.patterns)
        if self.from_nothing:
            self._count_differences(tokens, first_cues, cues)
        else:
            second.count_terms(tokens, cues)
        return [
            Occurrence(name, number, place, word, before[place], after[place])
            for number, term_tokens, before, after in zip(numbered, tokens, first_cues, cues, strict=True)
            for place, token in enumerate(term_tokens)
            for name, word in token.gives
        ]

    def _count_differences(
        self, tokens: Sequence[Sequence[Token]], first_cues: list[Sequence[Cues]], cues: list[Sequence[Cues]]
    ) -> None:
        """Most terms have the same cues twice, so a build's second pass starts from the first and counts the rest."""
        second = self.now
        second.stored = second.first.tally
        differing = [index for index, term_cues in enumerate(cues) if term_cues != first_cues[index]]
        differing_tokens = [tokens[index] for index in differing]
        second.count_terms(differing_tokens, [first_cues[index] for index in differing], -1)
        second.count_terms(differing_tokens, [cues[index] for index in differing])

    def _count_again(self, touched: set[str], removed: set[int]) -> list[Occurrence]:
        """In the second pass, count anew the stored terms that have a word whose profile has changed."""
        reached = set()
        for name in touched:
            profiles = self.now.first.family(name).profiles
            for word, profile in self.old.first.family(name).profiles.items():
                if profiles.get(word) != profile:
                    reached |= results.terms_with_word(self.store, name, word)
        changed = []
        for number, term in results.load_terms(self.store, reached - removed).items():
            cues = self._cues(term, self.now.first.patterns)
            for occurrence in self._stored_occurrences({number: term}):
                if cues[occurrence.place] != occurrence.cues:
                    self.now.count(occurrence.family, occurrence.word, occurrence.cues, -1)
                    self.now.count(occurrence.family, occurrence.word, cues[occurrence.place], 1)
                    changed.append(occurrence._replace(cues=cues[occurrence.place]))
        return changed

    def _with_changed_base(self, touched: set[str]) -> Iterator[str]:
        for name in touched:
            if self.old.first.bases(name) != self.now.first.bases(name):
                yield from self.store.column("SELECT family FROM prefixed WHERE base = ?", name)

    def _terms_with_changed_entries(self, touched: set[str]) -> set[int]:
        reached = set()
        for name in touched:
            for word in self.old.profiles(name) | self.now.profiles(name):
                if _as_terms_see(word, self.old, name) != _as_terms_see(word, self.now, name):
                    reached |= results.terms_with_word(self.store, name, word)
        return reached

    def _analyse(self, terms: dict[int, SourceTerm], removed: set[int]) -> None:
        """Terms are analysed with no collocations first, which gives the sure ones. Then those settle the rest."""
        store = self.store
        was_seen = {}
        if not self.from_nothing:
            was_seen = self._collocations_at_stake(terms, removed)
            results.delete_terms(store, {*terms, *removed})
        unsettled = set()
        for numbers in self._batches("analysing", list(terms)):
            analyses = ((number, terms[number], self.analysis(terms[number])) for number in numbers)
            unsettled.update(results.write_terms(store, analyses))
        is_seen = results.seen_pairs(store)
        for (head, relation, dependent), before in was_seen.items():
            if is_seen(head, relation, dependent) != before:
                for name in self.resolver.families_of(head):
                    unsettled |= results.open_terms_with_family(store, name)
        open_terms = results.load_terms(store, unsettled)
        settled = [(number, term, self.analysis(term, is_seen)) for number, term in open_terms.items()]
        results.delete_terms(store, unsettled)
        results.write_terms(store, settled)

    def _collocations_at_stake(
        self, terms: dict[int, SourceTerm], removed: set[int]
    ) -> dict[tuple[str, str, str], bool]:
        """The sure collocations that this change may add or take away, and whether each is seen before it."""
        at_stake = results.sure_pairs(self.store, {*terms, *removed})
        for term in terms.values():
            at_stake |= {(pair.head, pair.relation, pair.dependent) for pair in self.analysis(term).pairs if pair.sure}
        with_any_dependent = {(head, relation, "") for head, relation, _ in at_stake}
        is_seen = results.seen_pairs(self.store)
        return {collocation: is_seen(*collocation) for collocation in at_stake | with_any_dependent}


def _as_terms_see(word: str, words: SecondPass, name: str) -> object:
    """All that a term's analysis uses of a word. Its confidence, for one, makes no difference to a term."""
    readings = [
        (entry.lemma, entry.category, entry.gender, form, [other._replace(attested=False) for other in entry.forms])
        for entry, form in words.readings(fold(word))
    ]
    return words.profiles(name).get(word), readings
