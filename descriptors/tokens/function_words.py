"""Function words in their context: locutions, and the places where they are words like any other."""

from collections.abc import Iterable, Sequence
from itertools import pairwise

from descriptors.tokens.model import GOVERNING, Token, TokenType
from morphology.rules import spanish
from morphology.rules.ruleset import RuleSet

WORD, DET, EDGE = TokenType.WORD, TokenType.DET, TokenType.EDGE
OPENS_PHRASE = (WORD, TokenType.NUMBER, DET, TokenType.ADV, TokenType.LATIN, TokenType.QUOTE, *GOVERNING)


class Locutions:
    def __init__(self, phrases: Iterable[str]) -> None:
        """Of the folded `phrases`, those of several words are the locutions."""
        self._known = {tuple(phrase.split()) for phrase in phrases if " " in phrase}
        self._openings = {words[:2] for words in self._known}
        self._longest = max(map(len, self._known), default=0)

    def end(self, keys: Sequence[str], start: int) -> int:
        """Where the longest locution from `start` ends, or 0."""
        if tuple(keys[start : start + 2]) not in self._openings:
            return 0
        ends = range(min(start + self._longest, len(keys)), start + 1, -1)
        return next((end for end in ends if tuple(keys[start:end]) in self._known), 0)

    def find(self, keys: Sequence[str]) -> list[tuple[int, int]]:
        """The start and end of each, from the left."""
        found: list[tuple[int, int]] = []
        if self._openings.isdisjoint(pairwise(keys)):
            return found
        for start in range(len(keys) - 1):
            if not (found and start < found[-1][1]) and (end := self.end(keys, start)):
                found.append((start, end))
        return found


def locution_functions(rules: RuleSet) -> dict[str, str]:
    """A final de or a may be contracted: a través del."""
    functions = {" ".join(words.split()): kind for words, kind in rules.functions.items() if " " in words}
    prepositions = [words for words, kind in functions.items() if kind == "preposition"]
    contracted = [words + "l" for words in prepositions if words.split()[-1] in (spanish.OF, spanish.TO)]
    return functions | dict.fromkeys(contracted, "contraction")


def is_content_word(token: Token, traits: tuple[str, ...], previous: TokenType, following: TokenType) -> bool:
    """Whether a function word does no such work where it stands, as in VITAMINA A or AFRICA DEL ESTE."""
    is_letter = len(token.text) == 1
    if following == TokenType.HYPHEN:
        return True
    if following not in OPENS_PHRASE:
        # Unless it is a word too, it ends an inverted term: VITAMINA P (COMPLEJO DE LA).
        return is_letter or "also-content" in traits or previous == following == EDGE
    if is_letter and token.type == TokenType.PREP:
        return following in GOVERNING
    if is_letter:
        return previous in (EDGE, TokenType.PREP, DET, TokenType.CONJ)
    if "before-noun" in traits:  # MONTE BAJO DE ENCINA, DE BAJO COSTE
        return following in GOVERNING or (following == WORD and previous in (EDGE, DET, *GOVERNING))
    after_article = previous in (DET, TokenType.CONTRACTION)
    return token.type == DET and "also-content" in traits and (after_article or following in GOVERNING)
