"""Finding terms by their first letters, while they are being typed."""

import re
from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator

from morphology.cutting import word_starts, words_of
from morphology.orthography import plain
from query_parser.search.variants.rules import variant_rules

LAST_LETTER = "\U0010ffff"
LONGEST_TERM = 16
"""In words."""
SHORTEST_WITH_SLIP, FIRST_LETTERS = 4, 6
SHORTEST_INSIDE = 3
"""It takes this many letters to find a word inside a term."""
MANY = 200
"""A beginning that more terms than this share has its answer kept."""


def key_of(text: str) -> str:
    """Case, accents and signs do not matter. A last sign or space stays, as a space: it says that a word has ended."""
    folded = plain(text)
    key = " ".join(words_of(folded))
    return f"{key} " if key and not folded[-1].isalnum() else key


def tails(text: str) -> list[tuple[int, str]]:
    """Each place where the last term may begin, with the key of what was typed from there. The longest is first."""
    return [(start, key_of(text[start:])) for start in word_starts(text)[-LONGEST_TERM:]]


def whole_key(text: str) -> list[str]:
    return [key_of(text).rstrip()]


def inner_keys(text: str) -> list[str]:
    """A key from each later word on that is no article or preposition: altura, for pesca de altura."""
    words = key_of(text).split()[:LONGEST_TERM]
    linking_words = variant_rules().linking_words | variant_rules().contractions
    return [" ".join(words[place:]) for place in range(1, len(words)) if words[place] not in linking_words]


class Beginnings:
    """It is given texts in order of preference, and answers with their ranks, the best first."""

    def __init__(self, texts: Iterable[str], keys_of: Callable[[str], list[str]] = whole_key) -> None:
        ranked = sorted((key, rank) for rank, text in enumerate(texts) for key in keys_of(text))
        self._keys = [key for key, _ in ranked]
        self._ranks = [rank for _, rank in ranked]
        self._crowded: dict[tuple[int, int], list[int]] = {}

    def exactly(self, beginning: str) -> list[int]:
        low = bisect_left(self._keys, beginning)
        if low == len(self._keys) or not self._keys[low].startswith(beginning):
            return []
        high = bisect_left(self._keys, beginning + LAST_LETTER, low)
        ranks = self._crowded.get((low, high)) or sorted(self._ranks[low:high])
        if len(ranks) > MANY:
            self._crowded[low, high] = ranks
        return ranks

    def with_slip(self, typed: str) -> list[int]:
        """One letter too many, too few or wrong, or two that changed places."""
        if len(typed) < SHORTEST_WITH_SLIP:
            return []
        meant = set()
        for place, letter in enumerate(typed):
            before, after = typed[:place], typed[place + 1 :]
            meant.add(before + after)
            meant.add(before + after[:1] + letter + after[1:])
            possible = list(self._next_letters(before))
            for other in possible:
                meant.add(before + other + after)
                meant.add(before + other + letter + after)
            if letter not in possible:
                break  # The slip cannot come later.
        return sorted({rank for beginning in meant for rank in self.exactly(beginning)})

    def _next_letters(self, beginning: str) -> Iterator[str]:
        place = bisect_left(self._keys, beginning + " ")
        while place < len(self._keys) and self._keys[place].startswith(beginning):
            letter = self._keys[place][len(beginning)]
            yield letter
            place = bisect_left(self._keys, beginning + letter + LAST_LETTER, place + 1)


def could_complete(text: str, with_slip: bool) -> Callable[[str], object]:
    """A quick test by first letters, which every term passes that could be suggested for this text."""
    accented: dict[str, str] = {}
    for letter in map(chr, range(0xC0, 0x250)):
        accented[key_of(letter)] = accented.get(key_of(letter), "") + letter
    patterns = set()
    for _, tail in tails(text):
        first_letters = tail.replace(" ", "")[:FIRST_LETTERS]
        letters = [rf"[{re.escape(letter + accented.get(letter, ''))}]\W*" for letter in first_letters]
        may_slip = with_slip and len(tail) >= SHORTEST_WITH_SLIP
        patterns.add(_with_one_slip(letters) if may_slip else "".join(letters))
    any_of_them = "|".join(sorted(patterns)) or "(?!)"
    if with_slip:
        return re.compile(rf"\W*(?:{any_of_them})", re.IGNORECASE).match
    return re.compile(rf"(?<![^\W_])(?:{any_of_them})", re.IGNORECASE).search


def _with_one_slip(letters: list[str]) -> str:
    """A pattern in which the first letter is right and the slip comes later, or else the slip is at that letter."""
    if not letters:
        return ""
    first, *rest = letters
    swapped = "".join([*rest[:1], first, *rest[1:]])
    return rf"(?:{first}{_with_one_slip(rest)}|(?:\w\W*)?(?:{first})?{''.join(rest)}|{swapped})"
