"""The terms that a text says in other words."""

from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import chain
from typing import Generic, NamedTuple

from morphology.cutting import Cutter
from morphology.model import Entry
from query_parser.search.term_index import Likeness, Match, Meaning
from query_parser.search.variants.alignment import Aligner, Pair
from query_parser.search.variants.derivation import Kinship
from query_parser.search.variants.members import BARE, Member, members_of, parts_of, straightened
from query_parser.search.variants.rules import variant_rules
from query_parser.search.variants.spelling import joined
from query_parser.search.variants.vocabulary import Vocabulary

TERMS_REMEMBERED = 1 << 11


class _Term(NamedTuple, Generic[Meaning]):
    content: tuple[str, ...]
    """Its words, but for those that link them."""
    spelling: str
    meaning: Meaning


class _Distance(NamedTuple):
    """How far some words are from a term's. Of two, the first field that differs tells the closer."""

    has_slip: bool
    kinship: int
    is_reordered: bool
    is_relinked: bool


class _Found(NamedTuple, Generic[Meaning]):
    distance: _Distance
    likeness: Likeness
    meaning: Meaning


class VariantFinder(Generic[Meaning]):
    """A term is filed under its rarest word, and is tried only on a text that has a relative of each of its words."""

    def __init__(
        self,
        terms: Iterable[tuple[str, Meaning]],
        entries: Iterable[Entry],
        singular: Callable[[str], str],
        equivalents: Mapping[str, Collection[str]],
        cutter: Cutter,
    ) -> None:
        self._rules = variant_rules()
        self._cutter = cutter
        known = [_Term(self._content(spelling), spelling, meaning) for spelling, meaning in terms]
        counts = Counter(chain.from_iterable(term.content for term in known))
        self._by_rarest_word: dict[str, list[_Term[Meaning]]] = defaultdict(list)
        for term in known:
            if term.content:
                self._by_rarest_word[min(term.content, key=counts.__getitem__)].append(term)
        # A letter that is spelt like a linking word, as in vitamina A, is in no term's content.
        letters = {word for word in self._rules.linking_words if len(word) == 1}
        self._vocabulary = Vocabulary({*counts, *letters}, entries, singular, equivalents, self._rules)
        self._aligner = Aligner(self._vocabulary, self._rules)
        self._orders = lru_cache(TERMS_REMEMBERED)(self._members_of_term)

    def _content(self, spelling: str) -> tuple[str, ...]:
        words = [word for word in self._cutter.keys(spelling) if word not in self._rules.linking_words and word != ","]
        return tuple([part for word in words for part in parts_of(word)])

    def _members_of_term(self, spelling: str) -> list[list[Member]]:
        """One row for each order that it may be said in."""
        pieces = self._cutter.folded(spelling)
        rows = []
        for order in straightened([piece.text for piece in pieces], self._rules):
            words = [pieces[place].text for place in order]
            names = {at for at, place in enumerate(order) if spelling[pieces[place].start].isupper()}
            opens_with_link = words[0] in self._rules.linking_words and words[0] not in self._rules.articles
            if not opens_with_link:
                rows.append(members_of(words, names, self._rules))
        return rows

    def find(self, words: Sequence[str], names: Collection[int]) -> list[Match[Meaning]]:
        """For each stretch of the folded words, the closest terms. `names` are the places of those with a capital."""
        found: dict[tuple[int, ...], list[_Found[Meaning]]] = defaultdict(list)
        for text in self._spellings(members_of(words, names, self._rules)):
            for pairs, meaning in self._alignments(text):
                distance = _distance(pairs)
                found[_places_of(pairs)].append(_Found(distance, _likeness(pairs, distance), meaning))
        return [_closest(places, candidates) for places, candidates in found.items()]

    def _spellings(self, text: list[Member]) -> Iterator[list[Member]]:
        """The text as it is, and with any one word joined to the next or cut in two, as the thesaurus may have it."""
        yield text
        for at, member in enumerate(text):
            if parts := self._vocabulary.parts(member.word):
                first = member._replace(word=parts[0], is_respelt=True)
                second = first._replace(word=parts[1], link=BARE, is_negated=False, is_tied=True)
                yield [*text[:at], first, second, *text[at + 1 :]]
            if at > 0 and member.link == BARE and not member.is_negated:
                for word in filter(self._vocabulary.has, joined(text[at - 1].word, member.word)):
                    whole = text[at - 1]._replace(word=word, last=member.last, is_respelt=True)
                    yield [*text[: at - 1], whole, *text[at + 1 :]]

    def _alignments(self, text: list[Member]) -> Iterator[tuple[list[Pair], Meaning]]:
        places_of: dict[str, list[int]] = defaultdict(list)
        for at, member in enumerate(text):
            for relative in self._vocabulary.relatives(member.word):
                places_of[relative].append(at)
        reachable = set(places_of)
        for word in places_of:
            for term in self._by_rarest_word.get(word, ()):
                if reachable.issuperset(term.content):
                    starts = {at for content_word in term.content for at in places_of[content_word]}
                    for pairs in self._aligned(text, starts, term.spelling):
                        yield pairs, term.meaning

    def _aligned(self, text: list[Member], starts: set[int], spelling: str) -> Iterator[list[Pair]]:
        for members in self._orders(spelling):
            for start in sorted(starts):
                if pairs := self._aligner.align(text, start, members):
                    yield pairs


def _places_of(pairs: list[Pair]) -> tuple[int, ...]:
    """With the words that link them, and without an adjective that was skipped."""
    skipped = {pair.skipped.first for pair in pairs if pair.skipped}
    return tuple([place for place in range(pairs[0].said.first, pairs[-1].said.last + 1) if place not in skipped])


def _distance(pairs: list[Pair]) -> _Distance:
    return _Distance(
        has_slip=any(pair.kinship == Kinship.SLIP for pair in pairs),
        kinship=sum(pair.kinship for pair in pairs) - len(pairs) * Kinship.SAME,
        is_reordered=any(pair.place != at for at, pair in enumerate(pairs)),
        is_relinked=any(pair.said.link != pair.meant.link for pair in pairs[1:]),
    )


def _likeness(pairs: list[Pair], distance: _Distance) -> Likeness:
    if distance.has_slip:
        return Likeness.SLIP
    has_feminine = any(pair.kinship == Kinship.FEMININE for pair in pairs)
    is_only_inflected = all(pair.kinship.is_inflection and not pair.skipped for pair in pairs)
    if has_feminine and is_only_inflected and not distance.is_reordered and not distance.is_relinked:
        return Likeness.INFLECTED
    return Likeness.VARIANT


def _closest(places: tuple[int, ...], candidates: list[_Found[Meaning]]) -> Match[Meaning]:
    least = min(found.distance for found in candidates)
    closest = [found for found in candidates if found.distance == least]
    meanings = list({id(found.meaning): found.meaning for found in closest}.values())
    return Match(places, meanings, likeness=closest[0].likeness)
