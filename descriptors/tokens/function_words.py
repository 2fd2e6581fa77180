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
    if following == TokenType.HYPHEN:
        return True
    if len(token.text) == 1:
        return _is_a_letter(token, previous, following)
    if following not in OPENS_PHRASE:
        # Unless it is a word too, it ends an inverted term: VITAMINA P (COMPLEJO DE LA).
        return "also-content" in traits or previous == following == EDGE
    if "before-noun" in traits:
        return _is_an_adjective(previous, following)
    if token.type != DET or "also-content" not in traits:
        return False
    return previous in (DET, TokenType.CONTRACTION) or following in GOVERNING


def _is_a_letter(token: Token, previous: TokenType, following: TokenType) -> bool:
    """VITAMINA A, GRUPO A DE RIESGO, DEFICIT DE E COLI."""
    if following not in OPENS_PHRASE:
        return True
    if token.type == TokenType.PREP:
        return following in GOVERNING
    return previous in (EDGE, TokenType.PREP, DET, TokenType.CONJ)


def _is_an_adjective(previous: TokenType, following: TokenType) -> bool:
    """MONTE BAJO DE ENCINA, DE BAJO COSTE."""
    if following in GOVERNING:
        return True
    return following == WORD and previous in (EDGE, DET, *GOVERNING)
