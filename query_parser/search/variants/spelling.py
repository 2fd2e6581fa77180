"""Other ways to type the same words: with a slip, or joined, or apart."""

from collections.abc import Callable, Iterator

from query_parser.search.variants.rules import VariantRules, both_ways

LETTERS = "abcdefghijklmnñopqrstuvwxyz"
SHORTEST_WITH_SLIP, LONGEST_WORD = 5, 40
SHORTEST_PART = 2
PLURAL_ENDINGS = ("s", "es", "os", "as")
LAST_LETTERS = 2
"""A change there would be one of gender or number."""


def may_have_slip(word: str) -> bool:
    """A short word or a code is one letter away from too many others."""
    return SHORTEST_WITH_SLIP <= len(word) <= LONGEST_WORD and word.isalpha()


def one_slip_away(word: str, begins_a_word: Callable[[str], object]) -> set[str]:
    """With one letter more, fewer or changed, or two that changed places."""
    meant = set()
    for place in range(len(word) + 1):
        before, rest = word[:place], word[place:]
        if before and not begins_a_word(before):
            break  # The slip cannot come later.
        after = rest[1:]
        meant.add(before + after)
        meant.add(before + after[:1] + rest[:1] + after[1:])
        meant.update([before + letter + end for letter in LETTERS for end in (rest, after)])
    return meant - {word, word.removeprefix("a"), "a" + word}  # Asexual is no slip for sexual.


def joined(first: str, second: str) -> list[str]:
    """Anti and inflamatorio make antiinflamatorio, and anti and rábico make antirrábico."""
    if second in PLURAL_ENDINGS:
        return []  # "El personal es amable" has no personales.
    return [first + second, first + "r" + second] if second.startswith("r") else [first + second]


def halves(word: str) -> Iterator[tuple[str, str]]:
    if len(word) > LONGEST_WORD:
        return
    for cut in range(SHORTEST_PART, len(word) - SHORTEST_PART + 1):
        first, second = word[:cut], word[cut:]
        if second not in PLURAL_ENDINGS:
            yield first, second[1:] if second.startswith("rr") else second


def other_spellings(word: str, rules: VariantRules) -> Iterator[str]:
    """Each with one change. Few of them are words."""
    if not rules.shortest_with_two_spellings <= len(word) <= LONGEST_WORD:
        return
    for old, new in both_ways(rules.spelling_changes):
        place = word.find(old)
        while 0 <= place < len(word) - LAST_LETTERS:
            yield word[:place] + new + word[place + len(old) :]
            place = word.find(old, place + 1)
