"""The subjects that a question names: the concepts that the query parser finds in it, as the database calls them."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import Any, NamedTuple

from answering import costs
from answering.domain.model import Entity
from answering.language import QuestionLanguage
from answering.reading.chart import Span
from answering.reading.values import FoundValue, NameIndex, Value, spelt_as_typed
from dictionary.consulting.selection import Selection
from morphology.cutting import Piece
from morphology.orthography import plain
from query_parser.language import SPANISH, load_language
from query_parser.search.concepts import ConceptFinder, Naming
from query_parser.search.term_index import Key, Likeness
from query_parser.search.variants.vocabulary import is_in_general_use


class Mention(NamedTuple):
    span: Span
    namings: list[Naming]
    is_coordinated: bool
    """Whether the term has more words, on the other side of a conjunction."""
    likeness: Likeness | None
    """How it matches, if it is in other words than the term's."""


def _is_inside(span: Span, other: Span) -> bool:
    return other[0] <= span[0] and span[1] <= other[1]


def _adjoins(span: Span, others: Iterable[Span]) -> bool:
    """Whether only a conjunction stands between it and one of the others."""
    return any(span[1] + 1 == start or end + 1 == span[0] for start, end in others)


class Concepts:
    """A dictionary's concepts. Records are catalogued under Spanish terms, so a question may have those in any case."""

    def __init__(self, dictionary: Selection, code: str) -> None:
        self.spanish = ConceptFinder(load_language(SPANISH), dictionary)
        self.finders = [self.spanish]
        if code != SPANISH:
            self.finders.append(ConceptFinder(load_language(code), dictionary))
        words = self.spanish.terms.vocabulary()
        self._with_enye = {plain(word): word for word in words if "ñ" in word and plain(word) not in words}

    def _respelt(self, words: Iterable[str]) -> list[str]:
        """Ensenanza is enseñanza, since the thesaurus has no such word without its ñ."""
        return [self._with_enye.get(word, word) for word in words]

    def _respelt_if_no_word(self, words: list[str]) -> list[str]:
        """In a question, penas is not peñas."""
        pairs = zip(words, self._respelt(words), strict=True)
        return [word if word != respelt and is_in_general_use(word) else respelt for word, respelt in pairs]

    def called(self, name: str) -> list[Naming]:
        """The concepts that a name in the database is a whole synonym of."""
        namings = self.spanish.terms.meanings_of(self._respelt(self.spanish.cutter.keys(name)))
        return [naming for naming in namings if naming.is_synonym and naming.is_whole]

    def mentions(self, text: str, words: Sequence[Piece]) -> Iterator[Mention]:
        """`words` are those of the question, which has other signs than the finder's."""
        places = {(word.end, word.text): place for place, word in enumerate(words)}
        for finder in self.finders:
            cut = finder.cut(text)
            cut = cut._replace(words=self._respelt_if_no_word(cut.words))
            for match in finder.candidates(cut):
                ends = cut.pieces[match.unshared[0]], cut.pieces[match.unshared[-1]]
                first, last = (places.get((piece.end, plain(piece.text))) for piece in ends)
                namings = [naming for naming in match.meanings if naming.is_synonym]
                if namings and first is not None and last is not None:
                    yield Mention((first, last + 1), namings, bool(match.shared), match.likeness)

    def overlaps(self, text: str, words: Sequence[Piece]) -> Iterator[tuple[Span, list[Naming], list[Naming]]]:
        starts = {word.start: place for place, word in reversed(list(enumerate(words)))}
        ends = {word.end: place + 1 for place, word in enumerate(words)}
        cut = self.spanish.cut(text)
        matches = self.spanish.with_variants(cut, self.spanish.find(cut), is_likely=bool)
        for one, other in pairwise(match for match in matches if not match.shared):
            start = starts.get(cut.pieces[one.places[0]].start)
            end = ends.get(cut.pieces[max(*one.places, *other.places)].end)
            if set(one.places) & set(other.places) and start is not None and end is not None:
                yield (start, end), one.meanings, other.meanings


class Subjects:
    """The names of one entity. Any term of a concept stands for all the names that are terms of that concept."""

    def __init__(self, entity: Entity, names: Sequence[Any], concepts: Concepts, language: QuestionLanguage) -> None:
        self._entity = entity
        self._names = names
        self._language = language
        self._concepts = concepts
        self._held: NameIndex[Any] = NameIndex(language)
        self._by_concept: dict[tuple[str, str], list[Any]] = defaultdict(list)
        for name in names:
            self._held.add(language.key(str(name)), name)
            for naming in concepts.called(str(name)):
                self._by_concept[naming.concept.source, naming.concept.id].append(name)

    def _names_for(self, naming: Naming) -> list[Any]:
        return self._by_concept.get((naming.concept.source, naming.concept.id), [])

    def _value(self, held: list[Any], namings: list[Naming]) -> Value:
        """For some words, given the database's names and the thesaurus' terms that they match.

        "Barcos" may match no name, and a synonym of BUQUES, which the database has. Where they match several concepts,
        the value has the names of all, and is shown as one of them.
        """
        if held:
            namings = [naming for naming in namings if naming.is_whole]
        names = {*held, *(name for naming in namings for name in self._names_for(naming))}
        in_order = tuple(sorted(names, key=str))
        if not namings:
            text = str(held[0])
            return Value(self._entity, in_order, text.lower() if text.isupper() else text)
        cost = 0 if names else costs.NO_RECORDS
        return Value(self._entity, in_order, namings[-1].spelling, cost, namings[-1].concept.descriptor.text)

    def overlapping_in(self, text: str, words: Sequence[Piece]) -> Iterator[tuple[Span, Value, Value]]:
        """Two subjects that share words, as in "desarrollo económico sostenible"."""
        for span, first, second in self._concepts.overlaps(text, words):
            yield span, self._value([], first), self._value([], second)

    def _in_other_words(self, mention: Mention) -> Iterator[FoundValue]:
        """A guess, so each concept is a reading of its own, and a paraphrase says which was taken."""
        by_concept = {(naming.concept.source, naming.concept.id): naming for naming in mention.namings}
        cost = costs.SLIP if mention.likeness == Likeness.SLIP else costs.OTHER_WORDS
        for naming in by_concept.values():
            value = self._value([], [naming])
            yield FoundValue(*mention.span, value._replace(cost=value.cost + cost, is_guessed=True))

    def found_in(self, text: str, words: Sequence[Piece]) -> Iterator[FoundValue]:
        matches = self._held.matches([word.text for word in words])
        held = {}
        for match in matches:
            typed = text[words[match.places[0]].start : words[match.places[-1]].end]
            held[match.places[0], match.places[-1] + 1] = spelt_as_typed(typed, match.meanings, str)
        namings: dict[Span, list[Naming]] = defaultdict(list)
        coordinated: dict[Span, list[Naming]] = {}
        for mention in self._concepts.mentions(text, words):
            if mention.likeness:
                if mention.span not in held:
                    yield from self._in_other_words(mention)
            elif mention.is_coordinated:
                coordinated[mention.span] = mention.namings
            else:
                namings[mention.span] += mention.namings
        in_coordination = [*coordinated, *(span for span in namings if _adjoins(span, coordinated))]
        for span in sorted({*held, *namings}):
            # A name that is only a piece of a coordinated term is not meant, as the finder has seen for concepts.
            if namings[span] or not any(_is_inside(span, other) for other in in_coordination):
                yield FoundValue(*span, self._value(held.get(span, []), namings[span]))
        for span, whole_terms in coordinated.items():
            yield FoundValue(*span, self._value([], whole_terms))

    def with_records(self) -> list[Value]:
        """One value for each way to name a subject that some record has: buques, barcos and navíos make three."""
        names = [self._language.key(str(name)) for name in self._names]
        ways: dict[Key, tuple[Key, list[Naming]]] = {self._held.loose_key(name): (name, []) for name in names}
        for finder in self._concepts.finders:
            for naming in finder.namings:
                if naming.is_synonym and self._names_for(naming):
                    term = self._language.key(naming.spelling)
                    _, namings = ways.setdefault(self._held.loose_key(term), (term, []))
                    namings.append(naming)
        return [self._value(self._held.meanings_of(words), namings) for key, (words, namings) in ways.items() if key]
