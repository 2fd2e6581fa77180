"""Function words in their context: locutions, and the places where they are words like any other."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from morphology.ruleset import RuleSet

GOVERNING = ("PREP", "CONTRACTION")
OPENS_PHRASE = ("WORD", "NUMBER", "DET", "ADV", "LATIN", "QUOTE", *GOVERNING)


class Locution(NamedTuple):
    start: int
    end: int
    function: str


class Locutions:
    def __init__(self, rules: RuleSet) -> None:
        self._functions = {tuple(words.split()): kind for words, kind in rules.functions.items() if " " in words}
        # A final de or a may be contracted: a través del.
        for words, kind in list(self._functions.items()):
            if words[-1] in ("de", "a") and kind == "preposition":
                self._functions[*words[:-1], words[-1] + "l"] = "contraction"
        self._openings = {words[:2] for words in self._functions}
        self._longest = max(map(len, self._functions), default=0)

    def find(self, keys: Sequence[str]) -> list[Locution]:
        found: list[Locution] = []
        if self._openings.isdisjoint(pairwise(keys)):
            return found
        for start in range(len(keys) - 1):
            if (keys[start], keys[start + 1]) in self._openings and not (found and start < found[-1].end):
                ends = range(min(start + self._longest, len(keys)), start + 1, -1)
                if end := next((end for end in ends if tuple(keys[start:end]) in self._functions), 0):
                    found.append(Locution(start, end, self._functions[tuple(keys[start:end])]))
        return found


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
