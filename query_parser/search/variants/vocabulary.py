"""The words of a thesaurus' terms, and which of them a word of a text may stand for."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from functools import lru_cache

from morphology.lexicons.word_list import Listed, word_list
from morphology.model import Category, Entry
from morphology.orthography import family, fold
from query_parser.search.beginnings import LAST_LETTER
from query_parser.search.variants.derivation import Kinship, derivation_by, masculines_of
from query_parser.search.variants.rules import VariantRules
from query_parser.search.variants.spelling import halves, may_have_slip, one_slip_away, other_spellings

WORDS_REMEMBERED = 1 << 12
Relatives = dict[str, Kinship]


class Vocabulary:
    """All its words are folded."""

    def __init__(
        self,
        words: Collection[str],
        entries: Iterable[Entry],
        singular: Callable[[str], str],
        equivalents: Mapping[str, Collection[str]],
        rules: VariantRules,
    ) -> None:
        """`equivalents` has, for a family of words, those that the thesaurus' synonyms use in its place."""
        self._words = words
        self._families: dict[str, list[str]] = defaultdict(list)
        for word in sorted(words):
            self._families[family(word)].append(word)
        self._singular = singular
        self._equivalents = equivalents
        self._rules = rules
        self._derivation = derivation_by(rules)
        self._adjectives: set[str] = set()
        self._others: set[str] = set()
        for entry in entries:
            forms = self._adjectives if entry.category == Category.ADJECTIVE else self._others
            forms.update([fold(form.form) for form in entry.forms])
        self._all_forms = {*words, *self._adjectives, *self._others}
        self._in_order = sorted(self._all_forms)
        self.relatives = lru_cache(WORDS_REMEMBERED)(self._relatives)
        self.parts = lru_cache(WORDS_REMEMBERED)(self._parts)

    def starting(self, letters: str) -> list[str]:
        low = bisect_left(self._in_order, letters)
        high = bisect_left(self._in_order, letters + LAST_LETTER, low)
        return [word for word in self._in_order[low:high] if word in self._words]

    def has(self, word: str) -> bool:
        """In some form."""
        return word in self._all_forms

    def is_adjective(self, word: str) -> bool:
        if word in self._adjectives:
            return True
        return word not in self._others and self._rules.ends_like_adjective(word)

    def is_only_adjective(self, word: str) -> bool:
        """By its entries."""
        return word in self._adjectives and word not in self._others

    def _parts(self, word: str) -> tuple[str, str] | None:
        """Medio and ambiente, for medioambiente."""
        for first, second in halves(word):
            if first in self._words and self.has(second) and first not in self._rules.linking_words:
                return first, second
        return None

    def _relatives(self, word: str) -> Relatives:
        """The words of terms that it may stand for, each with its closest kinship."""
        if self._rules.is_code(word):
            return {word: Kinship.SAME} if word in self._words else {}
        found = [
            *self._inflected(word),
            *self._spelt_otherwise(word),
            *self._masculine(word),
            *self._derivation.relatives(word, self.starting),
            *self._by_synonyms(word),
            *self._by_slip(word),
        ]
        relatives: Relatives = {}
        for other, kinship in found:
            relatives[other] = min(kinship, relatives.get(other, kinship))
        return relatives

    def _inflected(self, word: str) -> Iterator[tuple[str, Kinship]]:
        singular = self._singular(word)
        for other in self._families.get(family(word), ()):
            if self._singular(other) == singular:
                yield other, Kinship.SAME
            elif _ungendered(self._singular(other)) == _ungendered(singular):
                yield other, Kinship.GENDER

    def _masculine(self, word: str) -> Iterator[tuple[str, Kinship]]:
        for feminine, masculine in masculines_of(word, self._rules):
            forms = [other for other in self.starting(masculine) if self._singular(other) == masculine]
            if forms and self._is_for_a_person(feminine, masculine):
                yield from ((other, Kinship.FEMININE) for other in forms)

    def _is_for_a_person(self, feminine: str, masculine: str) -> bool:
        """The word list has niñas under niño, and puertas under puerta."""
        if feminine.endswith(self._rules.feminines_of_people):
            return True
        general = word_list()
        return general is not None and general.lookup(feminine + "s").lemma == masculine

    def _by_synonyms(self, word: str) -> Iterator[tuple[str, Kinship]]:
        for name in self._equivalents.get(family(word), ()):
            for other in self._families.get(name, ()):
                yield other, Kinship.DERIVED

    def _by_slip(self, word: str) -> list[tuple[str, Kinship]]:
        if not may_have_slip(word) or self.has(word):
            return []
        meant = sorted(one_slip_away(word, self._begins_a_word) & self._all_forms)
        if not meant or is_in_general_use(word):
            return []
        return [(form, Kinship.SLIP) for other in meant for form in self._in_either_number(other)]

    def _spelt_otherwise(self, word: str) -> Iterator[tuple[str, Kinship]]:
        for other in filter(self.has, other_spellings(word, self._rules)):
            for form, kinship in self._inflected(other):
                yield form, max(kinship, Kinship.SPELLING)

    def _in_either_number(self, word: str) -> list[str]:
        return [other for other, kinship in self._inflected(word) if kinship == Kinship.SAME]

    def _begins_a_word(self, letters: str) -> bool:
        place = bisect_left(self._in_order, letters)
        return place < len(self._in_order) and self._in_order[place].startswith(letters)


def is_in_general_use(word: str) -> bool:
    """Progreso is a word, and so no slip for proceso, though the thesaurus lacks it. With no list, any may be."""
    general = word_list()
    return general is None or general.lookup(word).listed != Listed.NOT


def _ungendered(singular: str) -> str:
    return singular[:-1] if singular[-1] in "ao" else singular
