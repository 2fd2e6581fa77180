"""The words that are derived from one another: atmósfera and atmosférica, monitoreo and monitorización."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from enum import Enum, IntEnum, auto
from functools import cache
from typing import NamedTuple

from query_parser.search.variants.rules import BARE_STEM, VariantRules, both_numbers, both_ways, forms_of

STRONG_VOWELS = ("a", "e", "o")
WordsStarting = Callable[[str], Iterable[str]]
"""It gives the folded words of a thesaurus that begin with some letters."""


class Kinship(IntEnum):
    """How a word of a text stands to a word of a term, the closest first."""

    SAME = auto()
    """In either number."""
    SPELLING = auto()
    """Radioactivo, for radiactivo."""
    FEMININE = auto()
    """Niñas, for niños."""
    GENDER = auto()
    """Pública, for público. It counts only where the word is an adjective."""
    SAME_ACTION = auto()
    """Monitoreo, for monitorización."""
    DERIVED = auto()
    """Atmósfera, for atmosférica, or the reverse. One of the two must stand as an adjective."""
    SLIP = auto()

    @property
    def is_inflection(self) -> bool:
        return self <= Kinship.GENDER


class Role(Enum):
    NOUN = auto()
    ACTION = auto()
    ADJECTIVE = auto()


class Suffix(NamedTuple):
    set_id: str
    role: Role


class Derivation:
    def __init__(self, rules: VariantRules) -> None:
        self._rules = rules
        self._suffixes: dict[str, list[Suffix]] = defaultdict(list)
        for suffixes in rules.suffix_sets:
            self._add(suffixes.nouns, both_numbers, Suffix(suffixes.id, Role.NOUN))
            self._add(suffixes.actions, both_numbers, Suffix(suffixes.id, Role.ACTION))
            self._add(suffixes.adjectives, forms_of, Suffix(suffixes.id, Role.ADJECTIVE))
        self._plain = {form for ending in rules.plain_endings for form in both_numbers(ending.strip(BARE_STEM))}
        self._learned: dict[str, list[str]] = defaultdict(list)
        for noun, adjectives in rules.learned_adjectives.items():
            self._add_learned(both_numbers(noun), [form for word in adjectives for form in forms_of(word)])
        self._stem_changes = [(_at_end_of_stem(old), new) for old, new in both_ways(rules.stem_changes)]
        self._kinship_of_endings = cache(self._by_endings)

    def _add(self, endings: Iterable[str], inflect: Callable[[str], list[str]], suffix: Suffix) -> None:
        for ending in endings:
            for form in inflect(ending.strip(BARE_STEM)):
                self._suffixes[form].append(suffix)

    def _add_learned(self, nouns: list[str], adjectives: list[str]) -> None:
        for noun in nouns:
            self._learned[noun] += adjectives
        for adjective in adjectives:
            self._learned[adjective] += nouns

    def relatives(self, word: str, words_starting: WordsStarting) -> Iterator[tuple[str, Kinship]]:
        """A word may come more than once."""
        for other in self._learned.get(word, ()):
            if other in words_starting(other):
                yield other, Kinship.DERIVED
        for cut in range(self._rules.shortest_stem, len(word) + 1):
            ending = word[cut:]
            if ending not in self._suffixes:
                continue
            for stem in self._spellings(word[:cut]):
                for other in words_starting(stem):
                    kinship = self._kinship(stem, ending, other[len(stem) :])
                    if kinship:
                        # Nouns with two forms of a stem, as pueblo and población, are no synonyms.
                        yield other, kinship if word.startswith(stem) else Kinship.DERIVED

    def _spellings(self, stem: str) -> Iterator[str]:
        yield stem
        for change, new in self._stem_changes:
            if found := change.search(stem):
                changed = stem[: found.start()] + new + stem[found.end() :]
                if len(changed) >= self._rules.shortest_stem:
                    yield changed

    def _kinship(self, stem: str, ending: str, other_ending: str) -> Kinship | None:
        if other_ending not in self._suffixes:
            return None
        is_technical = len(stem) >= self._rules.shortest_technical_stem
        if is_technical and ending in self._plain and other_ending in self._plain:
            return Kinship.SAME_ACTION
        return self._kinship_of_endings(ending, other_ending)

    def _by_endings(self, ending: str, other_ending: str) -> Kinship | None:
        pairs = [
            {one.role, other.role}
            for one in self._suffixes[ending]
            for other in self._suffixes[other_ending]
            if one.set_id == other.set_id
        ]
        if any(Role.ACTION in roles and Role.ADJECTIVE not in roles for roles in pairs):
            return Kinship.SAME_ACTION
        if any(Role.ADJECTIVE in roles for roles in pairs):
            return Kinship.DERIVED
        return None


def _at_end_of_stem(letters: str) -> re.Pattern[str]:
    """A vowel changes in the last syllable, and a consonant at the very end."""
    return re.compile(f"{letters}(?=[^aeiou]+$)" if letters.endswith(STRONG_VOWELS) else f"{letters}$")


def masculines_of(word: str, rules: VariantRules) -> Iterator[tuple[str, str]]:
    """The singular of a word that may be a feminine, with each masculine that it could have."""
    feminine = word.replace("trices", "triz").removesuffix("s")
    for ending, masculine_ending in rules.feminines:
        if feminine.endswith(ending) and len(feminine) > len(ending) + 1:
            yield feminine, feminine.removesuffix(ending) + masculine_ending


@cache
def derivation_by(rules: VariantRules) -> Derivation:
    return Derivation(rules)
