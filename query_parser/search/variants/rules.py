"""The rules in spanish.yaml, as typed records."""

from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path

from morphology.rules import spanish
from morphology.rules.records import Pattern, Words, WordSet, read_record
from morphology.yaml_files import read_yaml

BARE_STEM = "-"


@dataclass(frozen=True, eq=False)
class SuffixSet:
    id: str
    why: str
    examples: Words
    nouns: Words = ()
    actions: Words = ()
    adjectives: Words = ()


@dataclass(frozen=True, eq=False)
class VariantRules:
    suffix_sets: list[SuffixSet]
    shortest_stem: int
    shortest_technical_stem: int
    plain_endings: Words
    stem_changes: list[list[str]]
    spelling_changes: list[list[str]]
    shortest_with_two_spellings: int
    learned_adjectives: dict[str, Words]
    feminines: list[list[str]]
    feminines_of_people: Words
    articles: WordSet
    prepositions: WordSet
    contractions: WordSet
    coordinators: WordSet
    copulatives: WordSet
    negations: WordSet
    neutral_preposition: str
    weak_prepositions: WordSet
    meant_when_typed: WordSet
    topics: WordSet
    directions: WordSet
    greek_letters: WordSet
    roman_numerals: WordSet
    classifiers: WordSet
    chemical_head: Pattern
    plurals_with_own_sense: WordSet
    governing_adjectives: WordSet
    participle_endings: Words
    adjective_endings: Words

    @cached_property
    def linking_words(self) -> WordSet:
        return self.articles | self.prepositions | self.coordinators | self.negations

    @cached_property
    def _adjective_forms(self) -> Words:
        return tuple(form for ending in self.adjective_endings for form in forms_of(ending))

    def ends_like_adjective(self, word: str) -> bool:
        return word.endswith(self._adjective_forms) and not word.endswith(spanish.ADVERB_SUFFIX)

    def is_code(self, word: str) -> bool:
        """A number or a letter, which tells one variety from another."""
        return len(word) == 1 or not word[0].isalpha() or word in self.greek_letters or word in self.roman_numerals


@cache
def variant_rules() -> VariantRules:
    return read_record(VariantRules, read_yaml(Path(__file__).with_name("spanish.yaml")))


def forms_of(word: str) -> list[str]:
    """Every form that a noun, an adjective or a suffix could have. A few are no Spanish, which does no harm."""
    singulars = [word]
    if word.endswith("o"):
        singulars.append(word[:-1] + "a")
    elif word.endswith(("or", "es")):
        singulars.append(word + "a")
    return [form for singular in singulars for form in both_numbers(singular)]


def both_numbers(word: str) -> list[str]:
    if not word:
        return ["", "es"]
    return [word, word + ("s" if word[-1] in "aeiou" else "es")]


def both_ways(changes: list[list[str]]) -> list[tuple[str, str]]:
    return [pair for one, other in changes for pair in ((one, other), (other, one))]
