"""What a language's files hold for database questions. How it cuts and inflects words is the query parser's affair."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property
from pathlib import Path
from typing import NamedTuple

from answering.domain.kinds import Kinds
from answering.domain.model import Trait
from answering.figures import Operator
from answering.reading.meanings import Role
from morphology.cutting import Cutter
from morphology.orthography import plain
from morphology.rules.records import Pattern, Words, WordSet, read_folder
from query_parser.inflectors import Inflector, inflector_for
from query_parser.language import Language, check_language, load_language

FOLDER = Path(__file__).parent / "languages"
SIGNS = ",<>=≤≥≠%$€£+"
"""These could change an answer, so they are never passed over. Other signs count as spaces."""
NEGATIVE_NUMBER = r"(?<!\w)-\d+"


class Drafting(NamedTuple):
    names: Words
    titles: Words
    not_names: Words
    keys: Words
    counts: Words
    years: Words
    kinds: Words
    animals: Words
    superiors: Words
    others: Words
    discounts: Words
    secrets: Words
    maybe_secrets: Words
    prefixes: Words
    abbreviations: dict[str, str]
    glued_openings: Words
    not_glued: Words
    flag_openings: Words
    adjective: Pattern
    infinitive_endings: Words
    verb_endings: dict[str, str]
    verbs_of_any_event: Words
    joint: str
    before_unit: str
    head: int
    whole: Words
    light_verbs: Words
    year_nouns: Words
    month_nouns: Words
    prepositions: dict[Trait, Words]
    other_prepositions: Words

    def prepositions_for(self, traits: Sequence[Trait]) -> Words:
        """Those that lead to an entity with these traits."""
        by_trait = [self.prepositions[trait] for trait in traits if trait in self.prepositions]
        return by_trait[0] if by_trait else self.other_prepositions


class Clash(NamedTuple):
    after: Pattern
    word: Pattern


class Country(NamedTuple):
    names: Words
    adjectives: Words


@dataclass(frozen=True, eq=False, repr=False)
class QuestionLanguage:
    # words.yaml
    code: str
    articles: WordSet
    idle: Words
    words: dict[str, dict[str, Words]]
    prepositions: dict[Role, Words]
    verbs: dict[str, Words]
    irregular_forms: dict[str, Words]
    pronouns: dict[str, Words]
    adjectives: dict[str, Words]
    irregular_degrees: dict[str, Words]
    superlatives: WordSet
    cardinals: dict[str, int]
    other_numbers: dict[int, Words]
    ordinals: dict[int, Words]
    number_words: Words
    date_fillers: Words
    multipliers: dict[int, Words]
    plain_participle: Pattern
    clashes: list[Clash]

    # grammar.yaml
    productions: list[str]

    # messages.yaml
    paraphrase: dict[str, str]
    operators: dict[Operator, str]
    reasons: dict[str, str]
    lessons: dict[str, str]

    # drafting.yaml
    drafting: Drafting

    # kinds.yaml
    kinds: Kinds

    # countries.yaml
    country_nouns: Words = ()
    countries: list[Country] = field(default_factory=list)

    @property
    def parsing(self) -> Language:
        return load_language(self.code)

    @property
    def inflector(self) -> Inflector:
        return inflector_for(self.parsing)

    @cached_property
    def all_prepositions(self) -> Words:
        return tuple(word for words in self.prepositions.values() for word in words)

    def is_content_word(self, word: str) -> bool:
        return word not in self.articles and word not in self.all_prepositions

    @cached_property
    def question_cutter(self) -> Cutter:
        return self.parsing.word_cutter(SIGNS, also_whole=(NEGATIVE_NUMBER,))

    @cached_property
    def _name_cutter(self) -> Cutter:
        return self.parsing.word_cutter(SIGNS.replace(",", ""))

    def key(self, text: str) -> tuple[str, ...]:
        """The words of a name or a locution, as people type them in a hurry."""
        return tuple(self._name_cutter.keys(plain(text)))

    def plurals(self, noun: str) -> list[str]:
        """Of a noun of several words, the head alone may change (bases de datos), or its adjectives too."""
        words = noun.split()
        if not words:
            return []
        head = self.drafting.head % len(words)
        plurals = [[*words[:head], plural, *words[head + 1 :]] for plural in self.inflector.plurals(words[head])]
        if len(words) > 1:
            plurals.append([self._plural_of_content_word(word) for word in words])
        return [" ".join(plural) for plural in plurals if plural != words]

    def plural(self, noun: str) -> str:
        """The likeliest, or the noun itself if it does not change."""
        return next(iter(self.plurals(noun)), noun)

    def _plural_of_content_word(self, word: str) -> str:
        if not self.is_content_word(word):
            return word
        return next(iter(self.inflector.plurals(word)), word)


@cache
def load_question_language(code: str) -> QuestionLanguage:
    check_language(code)
    return read_folder(QuestionLanguage, FOLDER / code)
