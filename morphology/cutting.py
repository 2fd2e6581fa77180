"""Cutting text into words. Terms, queries, questions and a database's names are all cut here.

A word is a run of letters and digits, with any accents that are written apart from their letters. Any other character,
but for a space, is a sign that stands alone. Each job says only what else it wants in one piece.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from morphology.orthography import fold

WORD = r"[^\W_]+(?:[\u0300-\u036f]+[^\W_]*)*"
NUMBER_WITH_SEPARATORS = r"\d+(?:[.,]\d+)+"
"""Such as 3,14 or 1.000."""

_WORDS = re.compile(WORD)


class Piece(NamedTuple):
    """A word or a sign, with its place in the text. The two halves of a contraction share their place."""

    text: str
    start: int
    end: int


def words_of(text: str) -> list[str]:
    """The words alone, without the signs."""
    return _WORDS.findall(text)


def word_starts(text: str) -> list[int]:
    return [word.start() for word in _WORDS.finditer(text)]


class Cutter:
    def __init__(
        self,
        kept_whole: Sequence[str] = (),
        inner_signs: str = "",
        contractions: Mapping[str, str] | None = None,
        signs: str | None = None,
    ) -> None:
        """
        `kept_whole` has patterns, with no capturing groups, which are tried first.
        `inner_signs` hold a word together, as in físico-químico.
        `contractions` are taken apart: del is de and el. If `signs` are given, any other sign counts as a space.
        """
        word = WORD
        if inner_signs:
            word = f"{WORD}(?:[{re.escape(inner_signs)}]{WORD})*"
        sign_patterns = [r"\S"] if signs is None else map(re.escape, signs)
        self._piece = re.compile("|".join([*kept_whole, word, *sign_patterns]))
        self._contractions = {word: halves.split() for word, halves in (contractions or {}).items()}

    def pieces(self, text: str, start: int = 0, end: int | None = None) -> Iterator[Piece]:
        """Each as the text writes it."""
        for found in self._piece.finditer(text, start, len(text) if end is None else end):
            halves = self._contractions.get(as_key(found[0])) if self._contractions else None
            for part in halves or [found[0]]:
                yield Piece(part, *found.span())

    def folded(self, text: str) -> list[Piece]:
        """Each in lower case and without accents, as it is looked up."""
        pieces = []
        for found in self._piece.finditer(text):
            key = as_key(found[0])
            for part in self._contractions.get(key) or [key]:
                pieces.append(Piece(part, *found.span()))
        return pieces

    def keys(self, text: str) -> list[str]:
        """The texts of the `folded` pieces, for when their places do not matter."""
        keys: list[str] = self._piece.findall(as_key(text))
        if self._contractions.keys().isdisjoint(keys):
            return keys
        return [part for key in keys for part in self._contractions.get(key) or [key]]


def as_key(text: str) -> str:
    return fold(text).replace("’", "'")
