"""What a language's files hold. The Spanish ones, in `languages/es`, explain each field."""

from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from typing import NamedTuple

from dictionary.storage.store import DictionaryError
from morphology.cutting import NUMBER_WITH_SEPARATORS, Cutter
from morphology.rules.records import Pattern, Words, WordSet, read_folder

LANGUAGES = ("es", "en")
SPANISH = "es"


class WordGroup(NamedTuple):
    tag: str
    words: Words
    lemma: str = ""
    gender: str = ""
    number: str = ""
    inflects_as: str = ""
    score: float = 1.0


class Conjugation(NamedTuple):
    tag: str
    endings: Words
    classes: Words = ()
    stem: str = ""
    only: str = ""
    unless: Words = ()
    score: float = 1.0


class Replacement(NamedTuple):
    find: Pattern
    put: str


class Guess(NamedTuple):
    tag: str
    if_: Pattern
    score: float
    gender: str = ""
    number: str = ""
    layer: str = "guessed"


class Enclitics(NamedTuple):
    pattern: Pattern
    hosts: Words
    tag: str


class UniversalException(NamedTuple):
    tag: str
    lemmas: Words
    upos: str
    before: WordSet = frozenset()


class ValueRule(NamedTuple):
    kind: str
    pattern: str
    value: str = ""


class ContextRule(NamedTuple):
    tag: Words
    score: float
    why: str
    after: WordSet = frozenset()
    before: WordSet = frozenset()
    when: WordSet = frozenset()


class Production(NamedTuple):
    make: str
    from_: str
    head: Words = ()
    agree: bool = False
    attach: bool = False


class Pass(NamedTuple):
    name: str
    productions: list[Production]


class RequestWords(NamedTuple):
    writings: Words
    frame_nouns: WordSet
    frame_fillers: WordSet
    about: WordSet
    framing: WordSet
    complement: WordSet
    except_: WordSet
    negation: WordSet
    or_: WordSet
    and_: WordSet


@dataclass(frozen=True, eq=False, repr=False)
class Language:
    # words.yaml
    code: str
    categories: dict[str, str]
    closed: WordSet
    words: list[WordGroup]
    inflections: dict[str, list[Replacement]]
    enclitics: Enclitics
    lemmas: dict[str, list[Replacement]]
    universal: dict[str, str]
    universal_exceptions: list[UniversalException]
    settled_tags: WordSet
    learnt_tags: dict[str, Words]
    guesses: list[Guess]

    # verbs.yaml
    conjugations: list[Conjugation]
    spelling_changes: dict[str, dict[str, str]]
    verbs: Words
    governed: dict[str, Words]
    adverbial_nouns: WordSet
    prepositions_of_nouns: WordSet

    # values.yaml
    whole_tokens: list[str]
    inner_signs: str
    whole_words: list[str]
    contractions: dict[str, str]
    months: list[Words]
    digit_groups: str
    decimal_sign: str
    value_openings: str
    values: list[ValueRule]
    value_tags: dict[str, str]
    sentence_openers: WordSet
    always_capitals: WordSet
    name_joiners: WordSet
    naming: WordSet
    requests: RequestWords
    coordinators: WordSet
    articles: WordSet

    # context.yaml
    finite: WordSet
    asking: WordSet
    clause_openers: WordSet
    context: list[ContextRule]

    # grammar.yaml
    sentence: str
    attach_to: WordSet
    no_modifiers: WordSet
    verb_groups: WordSet
    copulas: WordSet
    macros: dict[str, str]
    passes: list[Pass]

    @property
    def is_spanish(self) -> bool:
        """A dictionary's words are Spanish. Of another language it has only the labels of its concepts."""
        return self.code == SPANISH

    @cached_property
    def token_cutter(self) -> Cutter:
        """It cuts a text for tagging, where físico-químico is one adjective."""
        return Cutter(self.whole_tokens, self.inner_signs, self.contractions)

    def word_cutter(self, signs: str, also_whole: Words = ()) -> Cutter:
        """It cuts a text for looking up terms, where físico-químico is the same as físico químico."""
        kept_whole = [*self.whole_words, NUMBER_WITH_SEPARATORS, *also_whole]
        return Cutter(kept_whole, contractions=self.contractions, signs=signs)


def check_language(code: str) -> None:
    if code not in LANGUAGES:
        raise DictionaryError(f"the language cannot be {code!r}; choose from {', '.join(LANGUAGES)}")


@cache
def load_language(code: str) -> Language:
    check_language(code)
    return read_folder(Language, Path(__file__).parent / "languages" / code)


def first_replacement(rules: list[Replacement], word: str) -> str | None:
    """The word as the first rule that fits it would change it."""
    for rule in rules:
        changed, count = rule.find.subn(rule.put, word, count=1)
        if count:
            return changed
    return None
