"""The forms of a word that no dictionary has, such as those of the base lexicon, of a domain file or of a database."""

from collections.abc import Callable
from functools import cache, lru_cache, partial
from typing import Protocol

from morphology import inflection
from morphology.model import Form
from morphology.rules.ruleset import load_rules
from query_parser.language import Language, first_replacement


class Inflector(Protocol):
    def plurals(self, noun: str) -> list[str]:
        """The list is empty if the word is a plural already or does not change."""

    def adjective_forms(self, adjective: str) -> list[Form]:
        """In each gender and number."""

    def degrees(self, adjective: str) -> tuple[str, str] | None:
        """Its comparative and its superlative, if they are single words."""

    @property
    def numberless(self) -> Callable[[str], str]:
        """It gives what both numbers of a folded word share."""


class SpanishInflector:
    """By the same rules as a dictionary's entries."""

    def __init__(self) -> None:
        self._rules = load_rules()
        self.numberless: Callable[[str], str] = lru_cache(1 << 16)(partial(inflection.numberless, rules=self._rules))

    def plurals(self, noun: str) -> list[str]:
        return [plural for plural in inflection.plurals_of(noun, self._rules) if plural != noun]

    def adjective_forms(self, adjective: str) -> list[Form]:
        return inflection.forms_as_adjective(adjective, self._rules)

    def degrees(self, adjective: str) -> tuple[str, str] | None:
        return None


class EnglishInflector:
    """By the `inflections` of the language's files."""

    def __init__(self, language: Language) -> None:
        self._rules = language.inflections
        self.numberless: Callable[[str], str] = lru_cache(1 << 16)(partial(self._inflected, name="plural"))

    def _inflected(self, word: str, name: str) -> str:
        return first_replacement(self._rules[name], word) or word

    def plurals(self, noun: str) -> list[str]:
        plural = self._inflected(noun, "plural")
        return [] if plural == noun else [plural]

    def adjective_forms(self, adjective: str) -> list[Form]:
        return [Form(adjective, "", "")]

    def degrees(self, adjective: str) -> tuple[str, str] | None:
        return self._inflected(adjective, "comparative"), self._inflected(adjective, "superlative")


@cache
def inflector_for(language: Language) -> Inflector:
    return SpanishInflector() if language.is_spanish else EnglishInflector(language)
