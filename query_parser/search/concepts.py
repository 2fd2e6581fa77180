"""The concept finder: which concepts of a thesaurus the words of a text name."""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from dictionary.consulting.terms import NamedConcept
from morphology.cutting import Piece
from morphology.model import Entry
from morphology.orthography import fold
from query_parser.inflectors import inflector_for
from query_parser.language import Language
from query_parser.search.term_index import Match, TermIndex

SIGNS = "+&,;?!"
"""These are part of a term, or else they end it. Other signs count as spaces."""
QUALIFIER = re.compile(r"\s*\([^()]*\)")


class Naming(NamedTuple):
    """A way to name a concept."""

    concept: NamedConcept
    label: str
    """As the thesaurus has it."""
    spelling: str
    """The label with its accents, and in lower case unless it is a name."""
    is_synonym: bool
    """It is false for a `see` reference, which means more than this concept."""
    is_whole: bool = True
    """It is false where the label's qualifier is left out: aceleración, for aceleración (física)."""


ConceptMatch = Match[Naming]


class ConceptFinder:
    def __init__(self, language: Language, concepts: Iterable[NamedConcept], entries: Iterable[Entry]) -> None:
        """The `entries` give the number of Spanish words. A word that has none, such as a name, has only one form."""
        self.language = language
        self.cutter = language.word_cutter(SIGNS)
        self._singulars = _singulars(entries, language)
        numberless = self._singular if language.is_spanish else inflector_for(language).numberless
        self.terms: TermIndex[Naming] = TermIndex(numberless, language.articles, is_strict=True)
        self.namings: list[Naming] = []
        for concept in concepts:
            for naming, forms in self._labels(concept):
                self._add(naming, forms)

    def _singular(self, word: str) -> str:
        return self._singulars.get(word, word)

    def _labels(self, concept: NamedConcept) -> Iterator[tuple[Naming, set[str]]]:
        """Each of a concept's labels in our language, with its forms."""
        if not self.language.is_spanish:
            for code, label in concept.equivalents:
                if code == self.language.code:
                    yield Naming(concept, label, label, is_synonym=True), {label}
            return
        for term, kind in [(concept.descriptor, ""), *concept.labels]:
            both_numbers = {term.spelling, term.other}
            yield Naming(concept, term.text, term.spelling, is_synonym=kind != "see"), both_numbers

    def _add(self, naming: Naming, forms: set[str]) -> None:
        self.namings.append(naming)
        for form in forms:
            self.terms.add(self.cutter.keys(form), naming)
        if "(" in naming.spelling:
            bare = naming._replace(spelling=QUALIFIER.sub("", naming.spelling), is_whole=False)
            self.namings.append(bare)
            for form in forms:
                self.terms.add(self.cutter.keys(QUALIFIER.sub("", form)), bare)

    def words(self, text: str) -> list[Piece]:
        return self.cutter.folded(text)

    def candidates(self, words: Sequence[str]) -> list[ConceptMatch]:
        """Every term that the folded words hold, even inside another, for a grammar to choose among.

        A coordination is not left to the grammar. In "pesca artesanal y de altura" the terms are those that `find`
        gives, and neither pesca nor altura is one.
        """
        matches = [match for start in range(len(words)) for match in self.terms.starting_at(words, start)]
        if self.language.coordinators.isdisjoint(words):
            return matches
        chosen = self.find(words)
        for conjunct in chosen:
            partner = _partner_of(conjunct, chosen)
            if partner:
                taken = {*conjunct.places, *partner.places}
                matches = [match for match in matches if match.shared or not taken.issuperset(match.places)]
                matches += [partner, conjunct]
        return matches

    def find(self, words: Sequence[str]) -> list[ConceptMatch]:
        """The terms that the folded words most likely mean, in the order of the text."""
        chosen = self._longest(words)
        for match in self.terms.coordinated(words, self.language.coordinators):
            if not any(_repeats(match, other) for other in chosen):
                places = set(match.places)
                chosen = [other for other in chosen if not places.issuperset(other.places)]
                chosen.append(match)
        return sorted(chosen, key=lambda match: match.places)

    def _longest(self, words: Sequence[str]) -> list[ConceptMatch]:
        """Of two terms that overlap, the longer one."""
        longest_at_each = []
        for start in range(len(words)):
            longest_at_each += self.terms.starting_at(words, start)[-1:]
        chosen = []
        taken: set[int] = set()
        for match in sorted(longest_at_each, key=lambda match: -len(match.places)):
            if taken.isdisjoint(match.places):
                chosen.append(match)
                taken.update(match.places)
        return chosen


def _repeats(conjunct: ConceptMatch, other: ConceptMatch) -> bool:
    """It is inside the other, or else is the same term again: "buques o buques cisterna" has two different ones."""
    if set(conjunct.places).issubset(other.places):
        return True
    return set(conjunct.shared).issubset(other.places) and conjunct.meanings[0].concept is other.meanings[0].concept


def _partner_of(conjunct: ConceptMatch, chosen: list[ConceptMatch]) -> ConceptMatch | None:
    """The unbroken term that a coordinated one takes its shared words from: pesca artesanal, for "de altura"."""
    for other in chosen:
        if conjunct.shared and not other.shared and set(conjunct.shared) < set(other.places):
            return other
    return None


def _singulars(entries: Iterable[Entry], language: Language) -> dict[str, str]:
    """The singular of each plural, in the same gender."""
    singulars = {}
    for entry in entries:
        by_gender = {form.gender: fold(form.form) for form in reversed(entry.forms) if form.number != "pl"}
        for form in entry.forms:
            if form.number == "pl" and form.gender in by_gender:
                singulars[fold(form.form)] = by_gender[form.gender]
    for article in language.articles:
        singulars.pop(article, None)  # Las is seldom the plural of the note la.
    return singulars
