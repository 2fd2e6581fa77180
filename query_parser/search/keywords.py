"""The concepts that a whole keyword may stand for, and whether one of them is safe to accept unseen."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, replace
from enum import StrEnum, auto
from itertools import dropwhile

from dictionary.consulting.concepts import qualified_id
from dictionary.consulting.terms import NamedConcept
from query_parser.search.completion import Completer
from query_parser.search.concepts import ConceptFinder, CutText, Naming
from query_parser.search.doubts import Doubts, has_accent
from query_parser.search.term_index import Likeness


class Way(StrEnum):
    """How a keyword matches a term."""

    EXACT = auto()
    INFLECTED = auto()
    """In the other number, or with other articles."""
    IDENTIFIER = auto()
    VARIANT = auto()
    SLIP = auto()
    PART = auto()
    """The term is a part of the keyword."""
    BEGINNING = auto()
    """The keyword is the beginning of the term, or of a later word of it."""


SCORES = {Way.EXACT: 100, Way.INFLECTED: 95, Way.IDENTIFIER: 90, Way.VARIANT: 80, Way.SLIP: 70, Way.BEGINNING: 30}
SCORE_IN_DOUBT = 85
"""For a lone word that could be another."""
LEAST_FOR_A_PART, MOST_FOR_A_PART = 30, 60
"""It goes by the share of the keyword's words that the term covers."""
NOT_THE_DESCRIPTOR = 2
NOT_THE_SAME = 15
"""What is lost by a label that lacks its qualifier, or that only refers to the concept among others."""
SAFE_SCORE = SCORES[Way.INFLECTED] - NOT_THE_DESCRIPTOR
DOTTED_ACRONYM = re.compile(r"(\w{1,2}\. ?)+\w{1,2}")
PLURAL_OF_ACRONYM = re.compile(r"(?<=[A-Z]{2})'?s\b")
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
    match: Way
    score: float
    is_safe: bool = False


class KeywordMatcher:
    def __init__(self, finder: ConceptFinder, concepts: list[NamedConcept], completer: Completer) -> None:
        """Of the concepts that share an id, the first keeps it as its key."""
        self._finder = finder
        self._completer = completer
        self._with_id: dict[str, list[NamedConcept]] = defaultdict(list)
        self._with_descriptor: dict[str, list[NamedConcept]] = defaultdict(list)
        self._doubts = Doubts(concepts)
        for concept in concepts:
            self._with_id[concept.id].append(concept)
            self._with_descriptor[concept.descriptor.text].append(concept)

    def matches(self, keyword: str, limit: int, sources: Collection[str]) -> list[Candidate]:
        keyword = unicodedata.normalize("NFC", keyword)
        cut = self._finder.cut(keyword.strip(AROUND_A_KEYWORD))
        candidates = [*self._by_own_words(cut), *self._by_identifier(keyword)]
        candidates += [*self._by_other_spelling(cut), *self._by_other_words(cut)]
        candidates += self._by_beginning(cut.text, limit, sources, with_slip=False)
        ranked = _best_of_each(candidates, sources)
        if _has_no_rival(ranked):
            ranked[0] = replace(ranked[0], is_safe=True)
        return ranked[:limit]

    def suggestions(self, prefix: str, limit: int, sources: Collection[str]) -> list[Candidate]:
        cut = self._finder.cut(unicodedata.normalize("NFC", prefix))
        candidates = [*self._by_own_words(cut), *self._by_identifier(prefix)]
        candidates += self._by_beginning(cut.text, limit, sources, with_slip=True)
        return _best_of_each(candidates, sources)[:limit]

    def _candidate(self, concept: NamedConcept, term: str, way: Way, score: float) -> Candidate:
        has_the_id = self._with_id[concept.id][0] is concept
        key = concept.id if has_the_id else qualified_id(concept.source, concept.id)
        return Candidate(concept.descriptor.text, concept.id, concept.source, key, term, way, round(score, 1))

    def _candidate_for(self, naming: Naming, way: Way, score: float) -> Candidate:
        if naming.label != naming.concept.descriptor.text:
            score -= NOT_THE_DESCRIPTOR
        if not naming.is_whole or not naming.is_synonym:
            score -= NOT_THE_SAME
        return self._candidate(naming.concept, naming.label, way, score)

    def _by_own_words(self, cut: CutText) -> Iterator[Candidate]:
        """Whatever their number, capitals and inner articles. Papa comes before papá if it has no accent."""
        namings = self._finder.terms.meanings_of(cut.words)
        for naming in sorted(namings, key=lambda naming: has_accent(naming.label) != has_accent(cut.text)):
            way = self._way_of_own_words(cut, naming)
            is_in_doubt = way is not Way.VARIANT and self._doubts.may_be_another_word(cut, naming)
            yield self._candidate_for(naming, way, SCORE_IN_DOUBT if is_in_doubt else SCORES[way])

    def _way_of_own_words(self, cut: CutText, naming: Naming) -> Way:
        if self._doubts.says_more(cut.text, naming):
            return Way.VARIANT
        return Way.EXACT if cut.words == self._finder.cutter.keys(naming.spelling) else Way.INFLECTED

    def _by_other_spelling(self, cut: CutText) -> Iterator[Candidate]:
        """An opening article may be idle, but La Paz is not Paz."""
        spellings = [list(dropwhile(self._finder.language.articles.__contains__, cut.words))]
        spellings += map(self._finder.cutter.keys, sorted(_respelt(cut.text)))
        for words in spellings:
            for naming in self._finder.terms.meanings_of(words):
                yield self._candidate_for(naming, Way.VARIANT, SCORES[Way.VARIANT])

    def _by_other_words(self, cut: CutText) -> Iterator[Candidate]:
        """The terms that the keyword holds, and its variants. A feminine counts as one: la química is no químico."""
        for match in self._finder.with_variants(cut, self._finder.find(cut), is_likely=lambda match: True):
            share = len(match.places) / len(cut.words)
            if share < 1:
                way, score = Way.PART, LEAST_FOR_A_PART + (MOST_FOR_A_PART - LEAST_FOR_A_PART) * share
            elif match.likeness is None:
                continue  # It is in the term's own words.
            else:
                way = Way.SLIP if match.likeness is Likeness.SLIP else Way.VARIANT
                score = SCORES[way]
            for naming in match.meanings:
                yield self._candidate_for(naming, way, score)

    def _by_identifier(self, text: str) -> Iterator[Candidate]:
        """It is a concept's id, or its key."""
        text = text.strip()
        for concept in (*self._with_id.get(text, ()), *self._with_id.get(text.partition(":")[2], ())):
            candidate = self._candidate(concept, concept.descriptor.text, Way.IDENTIFIER, SCORES[Way.IDENTIFIER])
            if text in (concept.id, candidate.key) and text != concept.descriptor.text:
                yield candidate

    def _by_beginning(self, text: str, limit: int, sources: Collection[str], with_slip: bool) -> list[Candidate]:
        found: dict[str, Candidate] = {}
        for descriptor, term in self._completer.terms_starting(text, with_slip):
            for concept in self._with_descriptor[descriptor]:
                if not sources or concept.source in sources:
                    candidate = self._candidate(concept, term, Way.BEGINNING, SCORES[Way.BEGINNING])
                    found.setdefault(candidate.key, candidate)
            if len(found) >= limit:
                break
        return list(found.values())


def _respelt(keyword: str) -> set[str]:
    """As a thesaurus may have it: ONU for O.N.U., ONG for ONGs, and carbono 14 for carbono-14."""
    spellings = {keyword.replace("-", " "), PLURAL_OF_ACRONYM.sub("", keyword)}
    if DOTTED_ACRONYM.fullmatch(keyword):
        spellings.add(keyword.replace(".", "").replace(" ", ""))
    return spellings - {keyword}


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
    rivals = [other for other in others if other.match in (Way.EXACT, first.match)]
    return not rivals
