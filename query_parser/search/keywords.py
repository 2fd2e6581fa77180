"""The concepts that a whole keyword may stand for, and whether one of them is safe to accept unseen."""

import unicodedata
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import dropwhile

from dictionary.consulting.concepts import qualified_id
from dictionary.consulting.terms import NamedConcept
from morphology.cutting import words_of
from morphology.orthography import fold
from query_parser.search.completion import Completer
from query_parser.search.concepts import ConceptFinder, CutText, Naming
from query_parser.search.term_index import Likeness

IDENTIFIER, PART, BEGINNING = "identifier", "part", "beginning"
SCORES = {
    Likeness.EXACT: 100,
    Likeness.INFLECTED: 95,
    IDENTIFIER: 90,
    Likeness.VARIANT: 80,
    Likeness.SLIP: 70,
    PART: 60,
    BEGINNING: 30,
}
"""By how the keyword matches. A part scores in proportion to the words that it covers."""
NOT_THE_DESCRIPTOR = 2
NOT_THE_SAME = 15
"""What is lost by a label that lacks its qualifier, or that only refers to the concept among others."""
SAFE_SCORE = SCORES[Likeness.INFLECTED] - NOT_THE_DESCRIPTOR
AROUND_A_KEYWORD = " \t\r\n.,;:¿?¡!\"'«»“”"


@dataclass(frozen=True)
class Candidate:
    descriptor: str
    id: str
    source: str
    key: str
    """Its id, made unique among all the sources."""
    term: str
    """The label that matched."""
    match: str
    """exact, inflected, variant, slip, identifier, part (of the keyword) or beginning (of the term)."""
    score: float
    is_safe: bool = False


class KeywordMatcher:
    def __init__(self, finder: ConceptFinder, concepts: list[NamedConcept], completer: Completer) -> None:
        """Of the concepts that share an id, the first keeps it as its key."""
        self._finder = finder
        self._completer = completer
        self._by_id: dict[str, list[NamedConcept]] = defaultdict(list)
        self._by_descriptor: dict[str, list[NamedConcept]] = defaultdict(list)
        self._first_words: set[str] = set()
        for concept in concepts:
            self._first_words.update(fold(concept.descriptor.text).split()[:1])
            self._by_id[concept.id].append(concept)
            self._by_descriptor[concept.descriptor.text].append(concept)

    def matches(self, keyword: str, limit: int, sources: Collection[str]) -> list[Candidate]:
        keyword = unicodedata.normalize("NFC", keyword)
        cut = self._finder.cut(keyword.strip(AROUND_A_KEYWORD))
        candidates = [*self._in_its_words(cut), *self._in_other_words(cut), *self._identified(keyword)]
        candidates += self._beginning(cut.text, limit, with_slip=False)
        ranked = _best_of_each(candidates, sources)
        if _has_no_rival(ranked) and not self._number_may_matter(cut, ranked[0]):
            ranked[0] = replace(ranked[0], is_safe=True)
        return ranked[:limit]

    def suggestions(self, prefix: str, limit: int, sources: Collection[str]) -> list[Candidate]:
        cut = self._finder.cut(unicodedata.normalize("NFC", prefix))
        candidates = [*self._in_its_words(cut), *self._identified(prefix)]
        candidates += self._beginning(cut.text, limit, with_slip=True)
        return _best_of_each(candidates, sources)[:limit]

    def _number_may_matter(self, cut: CutText, candidate: Candidate) -> bool:
        """Derechos may not be Derecho, in a thesaurus that has Derechos civiles."""
        return candidate.match == Likeness.INFLECTED and len(cut.words) == 1 and cut.words[0] in self._first_words

    def _candidate(self, concept: NamedConcept, term: str, match: str, score: float) -> Candidate:
        has_the_id = self._by_id[concept.id][0] is concept
        key = concept.id if has_the_id else qualified_id(concept.source, concept.id)
        return Candidate(concept.descriptor.text, concept.id, concept.source, key, term, str(match), round(score, 1))

    def _named(self, naming: Naming, match: str, score: float) -> Candidate:
        if naming.label != naming.concept.descriptor.text:
            score -= NOT_THE_DESCRIPTOR
        if not naming.is_whole or not naming.is_synonym:
            score -= NOT_THE_SAME
        return self._candidate(naming.concept, naming.label, match, max(score, 1))

    def _in_its_words(self, cut: CutText) -> Iterator[Candidate]:
        """Whatever their number, capitals and articles."""
        without_article = list(dropwhile(self._finder.language.articles.__contains__, cut.words))
        for words in (cut.words, without_article):
            for naming in self._finder.terms.meanings_of(words):
                likeness = self._likeness(cut, naming)
                yield self._named(naming, likeness, SCORES[likeness])

    def _likeness(self, cut: CutText, naming: Naming) -> Likeness:
        if _says_more(cut.text, naming):
            return Likeness.VARIANT
        return Likeness.EXACT if cut.words == self._finder.cutter.keys(naming.spelling) else Likeness.INFLECTED

    def _in_other_words(self, cut: CutText) -> Iterator[Candidate]:
        """Variants of the whole keyword, and the terms that it holds."""
        for match in self._finder.with_variants(cut, self._finder.find(cut), is_likely=bool):
            share = len(match.places) / len(cut.words)
            for naming in match.meanings:
                if share < 1:
                    yield self._named(naming, PART, SCORES[BEGINNING] + (SCORES[PART] - SCORES[BEGINNING]) * share)
                elif match.likeness:  # A feminine is one of these: la química is no químico.
                    likeness = Likeness.SLIP if match.likeness is Likeness.SLIP else Likeness.VARIANT
                    yield self._named(naming, likeness, SCORES[likeness])

    def _identified(self, text: str) -> Iterator[Candidate]:
        for concept in self._by_id.get(text.strip(), ()):
            if concept.id != concept.descriptor.text:
                yield self._candidate(concept, concept.descriptor.text, IDENTIFIER, SCORES[IDENTIFIER])

    def _beginning(self, text: str, limit: int, with_slip: bool) -> Iterator[Candidate]:
        for descriptor, term in self._completer.terms_starting(text, limit, with_slip).items():
            for concept in self._by_descriptor[descriptor]:
                yield self._candidate(concept, term, BEGINNING, SCORES[BEGINNING])


def _says_more(keyword: str, naming: Naming) -> bool:
    """Whether it has a sign or an accent that the term lacks: "educación -- física" is two subjects, papá no papa."""
    label = f"{naming.label} {naming.spelling}".lower()
    if any(sign not in label for sign in keyword if not sign.isalnum() and not sign.isspace()):
        return True
    unaccented = {word for word in words_of(naming.spelling.lower()) if word == fold(word)}
    unaccented |= {word.removesuffix("s") for word in unaccented} | {f"{word}s" for word in unaccented}
    is_spelt_out = naming.label != naming.label.upper()  # The accents of a term in capitals are only our guess.
    return is_spelt_out and any(word != fold(word) and fold(word) in unaccented for word in words_of(keyword.lower()))


def _best_of_each(candidates: Iterable[Candidate], sources: Collection[str]) -> list[Candidate]:
    best: dict[str, Candidate] = {}
    for candidate in sorted(candidates, key=lambda candidate: -candidate.score):
        if not sources or candidate.source in sources:
            best.setdefault(candidate.key, candidate)
    return list(best.values())


def _has_no_rival(ranked: list[Candidate]) -> bool:
    """The first has the keyword's own words, and no other concept has them.

    A thesaurus that has both Derecho and Derechos tells them apart by their number, and so does a keyword.
    """
    if not ranked or ranked[0].score < SAFE_SCORE:
        return False
    first, *others = ranked
    rivals = [other for other in others if other.match in (Likeness.EXACT, first.match)]
    return not rivals
