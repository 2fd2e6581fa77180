"""Function words in their context: locutions, and the places where they are words like any other."""

from collections.abc import Iterable, Sequence
from itertools import pairwise

from morphology.ruleset import RuleSet

GOVERNING = ("PREP", "CONTRACTION")
OPENS_PHRASE = ("WORD", "NUMBER", "DET", "ADV", "LATIN", "QUOTE", *GOVERNING)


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
    contractible = [
        words for words, kind in functions.items() if kind == "preposition" and words.endswith((" de", " a"))
    ]
    return functions | {words + "l": "contraction" for words in contractible}


def is_content(kind: str, letter: bool, traits: tuple[str, ...], after: str, before: str) -> bool:
    """Whether a function word does no such work between two types of token: VITAMINA A, AFRICA DEL ESTE."""
    if before == "HYPHEN":
        return True
    if before not in OPENS_PHRASE:
        # Unless it is a word too, it ends an inverted term: VITAMINA P (COMPLEJO DE LA).
        return letter or "also-content" in traits or not (after or before)
    if letter:
        return before in GOVERNING if kind == "PREP" else after in ("", "PREP", "DET", "CONJ")
    if "before-noun" in traits:  # DE BAJO COSTE, MONTE BAJO DE ENCINA
        return before in GOVERNING or before == "WORD" and after in ("", "DET", *GOVERNING)
    return kind == "DET" and "also-content" in traits and (after in ("DET", "CONTRACTION") or before in GOVERNING)
