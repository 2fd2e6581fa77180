"""The concept finder: which concepts of a thesaurus the words of a text name."""

import re
from collections.abc import Callable, Iterable, Iterator
from functools import cached_property
from typing import NamedTuple

from dictionary.consulting.selection import Selection
from dictionary.consulting.terms import NamedConcept
from morphology.cutting import Piece
from morphology.model import Entry
from morphology.orthography import fold
from query_parser.inflectors import inflector_for
from query_parser.language import Language
from query_parser.search.term_index import Likeness, Match, TermIndex
from query_parser.search.variants.equivalents import equivalents_in
from query_parser.search.variants.finder import VariantFinder

SIGNS = "+&,;?!"
"""These are part of a term, or else they end it. Other signs count as spaces."""
STOP = re.compile(r":|[.…][^\w\s]*\s")
"""No term runs across one, unless its label does."""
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


class CutText(NamedTuple):
    """A text, cut into words as terms are."""

    text: str
    pieces: list[Piece]
    words: list[str]
    """Folded."""
    stops: set[int]
    """The places of the words that follow a full stop or a colon."""

    def as_typed(self, match: ConceptMatch) -> str:
        return self.text[self.pieces[match.places[0]].start : self.pieces[match.places[-1]].end]


class ConceptFinder:
    def __init__(self, language: Language, dictionary: Selection) -> None:
        """The entries give the number of Spanish words. A word that has none, such as a name, has only one form."""
        self.language = language
        self.cutter = language.word_cutter(SIGNS)
        self._entries = dictionary.entries if language.is_spanish else []
        self._synonyms = dictionary.synonyms if language.is_spanish else []
        self._singulars = _singulars(self._entries, language)
        numberless = self._singular if language.is_spanish else inflector_for(language).numberless
        self.terms: TermIndex[Naming] = TermIndex(numberless, language.articles, is_strict=True)
        self.namings: list[Naming] = []
        for concept in dictionary.concepts:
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

    @cached_property
    def _variants(self) -> VariantFinder[Naming]:
        terms = [(naming.spelling, naming) for naming in self.namings]
        equivalents = equivalents_in(self._synonyms, self.cutter)
        return VariantFinder(terms, self._entries, self._singular, equivalents, self.cutter)

    def cut(self, text: str) -> CutText:
        pieces = self.cutter.folded(text)
        stops = set()
        if STOP.search(text):
            stops = {place for place in range(1, len(pieces)) if _follows_stop(text, pieces, place)}
        return CutText(text, pieces, [piece.text for piece in pieces], stops)

    def likeness(self, text: CutText, match: ConceptMatch, naming: Naming) -> Likeness:
        if match.likeness:
            return match.likeness
        typed, label = [text.words[place] for place in match.places], self.cutter.keys(naming.spelling)
        if typed == label:
            return Likeness.EXACT
        return Likeness.INFLECTED if len(typed) == len(label) else Likeness.VARIANT

    def candidates(self, text: CutText) -> list[ConceptMatch]:
        """Every term that the text holds, even inside another, for a grammar to choose among.

        A coordination is not left to the grammar. In "pesca artesanal y de altura" the terms are those that `find`
        gives, and neither pesca nor altura is one.
        """
        matches = [match for start in range(len(text.words)) for match in self._starting_at(text, start)]
        in_own_words = {match.places for match in matches}
        for match in self._in_other_words(text):
            is_unbroken = len(match.places) == match.places[-1] - match.places[0] + 1
            if is_unbroken and match.places not in in_own_words:
                matches.append(match)
        if self.language.coordinators.isdisjoint(text.words):
            return matches
        chosen = self.find(text)
        for conjunct in chosen:
            partner = _partner_of(conjunct, chosen)
            if partner:
                taken = {*conjunct.places, *partner.places}
                matches = [match for match in matches if match.shared or not taken.issuperset(match.places)]
                matches += [partner, conjunct]
        return matches

    def find(self, text: CutText) -> list[ConceptMatch]:
        """The terms that the text most likely means and has in their own words, in the order of the text."""
        chosen = _without_overlaps(self._longest_at_each_place(text))
        for match in _within_stops(self.terms.coordinated(text.words, self.language.coordinators), text):
            if not any(_repeats(match, other) for other in chosen):
                chosen = _hiding_shorter(match, chosen)
        return sorted(chosen, key=lambda match: match.places)

    def with_variants(
        self, text: CutText, found: list[ConceptMatch], is_likely: Callable[[ConceptMatch], bool]
    ) -> list[ConceptMatch]:
        """What `find` gave, with the terms that overlap those or are said in other words. The longer hides the shorter.

        `is_likely` may reject one of the added terms, by what else it knows of the text.
        """
        # A term of one word hides none that overlaps it.
        has_long_term = any(len(match.places) > 1 for match in found)
        added = [match for match in self._longest_at_each_place(text) if len(match.places) > 1] if has_long_term else []
        for match in self._in_other_words(text):
            if not any(_ends_inside(match, other) for other in found):
                added.append(match)
        chosen = list(found)
        for match in sorted(added, key=lambda match: -len(match.places)):
            places = set(match.places)
            if not any(places.issubset(other.places) for other in chosen) and is_likely(match):
                chosen = _hiding_shorter(match, chosen)
        return sorted(chosen, key=lambda match: match.places)

    def _in_other_words(self, text: CutText) -> list[ConceptMatch]:
        if not self.language.is_spanish or not self.namings:
            return []
        return _within_stops(self._variants.find(text.words, _names_in(text)), text)

    def _starting_at(self, text: CutText, start: int) -> list[ConceptMatch]:
        matches = self.terms.starting_at(text.words, start)
        return _within_stops(matches, text) if text.stops else matches

    def _longest_at_each_place(self, text: CutText) -> list[ConceptMatch]:
        return [match for start in range(len(text.words)) for match in self._starting_at(text, start)[-1:]]


def _follows_stop(text: str, pieces: list[Piece], place: int) -> bool:
    before, piece = pieces[place - 1], pieces[place]
    is_initial = len(before.text) == 1 and text[piece.start].islower()  # E. coli
    return not is_initial and STOP.search(text, before.end, piece.start) is not None


def _names_in(text: CutText) -> set[int]:
    """The places of the words whose capital marks a name, as that of a first word alone does not."""
    has_capital = [text.text[piece.start : piece.end].istitle() for piece in text.pieces]
    names = {place for place in range(1, len(has_capital)) if has_capital[place] and place not in text.stops}
    return {0, *names} if 1 in names and has_capital[0] else names


def _within_stops(matches: Iterable[ConceptMatch], text: CutText) -> list[ConceptMatch]:
    """ "La pobreza. Rural o urbana" has no pobreza rural, but a label may itself have a stop: EE. UU."""
    kept = []
    for match in matches:
        if text.stops.isdisjoint(range(match.places[0] + 1, match.places[-1] + 1)):
            kept.append(match)
        elif namings := [naming for naming in match.meanings if "." in naming.label or ":" in naming.label]:
            kept.append(match._replace(meanings=namings))
    return kept


def _without_overlaps(matches: list[ConceptMatch]) -> list[ConceptMatch]:
    """Of two terms that overlap, the longer one."""
    chosen = []
    taken: set[int] = set()
    for match in sorted(matches, key=lambda match: -len(match.places)):
        if taken.isdisjoint(match.places):
            chosen.append(match)
            taken.update(match.places)
    return chosen


def _hiding_shorter(match: ConceptMatch, chosen: list[ConceptMatch]) -> list[ConceptMatch]:
    """The match, with those of the chosen that are not inside it."""
    places = set(match.places)
    return [*(other for other in chosen if not places.issuperset(other.places)), match]


def _ends_inside(match: ConceptMatch, other: ConceptMatch) -> bool:
    """As "programas de educación" does in "programas de educación física"."""
    return match.places[-1] in other.unshared[:-1]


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
