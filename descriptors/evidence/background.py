"""A term's background: what its source and its concept say about it, beyond its own words."""

import re
from collections.abc import Iterable, Sequence
from enum import IntFlag

from morphology.cues import Cue
from morphology.orthography import fold
from morphology.rules import spanish
from morphology.rules.ruleset import RuleSet


class Background(IntFlag):
    """The database holds these numbers, so they must not change."""

    NONE = 0
    # How the whole source is written.
    UNACCENTED = 1
    TITLE_CASE = 2
    UPPER_CASE = 4
    LOWER_CASE = 256
    TAXONOMIC = 8
    """The source is full of Latin names."""
    # Where the concept stands, and what other languages call it.
    UNDER_PLACES = 16
    UNDER_BODIES = 32
    SAME_ABROAD = 64
    TRANSLATED = 128


CUES = {
    Background.UNACCENTED: Cue.UNACCENTED,
    Background.UNDER_PLACES: Cue.UNDER_PLACES,
    Background.UNDER_BODIES: Cue.UNDER_BODIES,
    Background.SAME_ABROAD: Cue.SAME_ABROAD,
    Background.TRANSLATED: Cue.TRANSLATED,
}
"""These parts of the background are cues for every word of the term."""

TELLING_LANGUAGES = ("en", "fr", "de")
"""Portuguese or Catalan would often have the same word as Spanish."""
LONGEST_ACRONYM = 7
SAMPLE = 5000
FEWEST_FOR_A_HABIT = 11


def _mostly(count: int, total: int) -> bool:
    """Whether more than two thirds do something, of enough to call it the source's habit."""
    return total >= FEWEST_FOR_A_HABIT and count * 3 > total * 2


def style_of(terms: Sequence[str]) -> Background:
    """How a source writes: with or without accents, with capitals that mean something, with many Latin names."""
    style = Background.NONE
    text = "\n".join([*terms, ""]).lower()
    accents = sum(map(text.count, "áéíóú"))
    # A few stray accents do not make an accented source, and a short list may happen to need none.
    if accents * 10 < len(terms) and accents * 2 <= len(spanish.NEEDS_ACCENT.findall(text)):
        style |= Background.UNACCENTED
    inner_initials = re.findall(r" ([^\W\d_])\w{3}", "\n".join(terms[:: len(terms) // SAMPLE + 1]))
    if sum(map(str.isupper, terms)) * 2 > len(terms):
        style |= Background.UPPER_CASE
    elif _mostly(sum(map(str.isupper, inner_initials)), len(inner_initials)):
        style |= Background.TITLE_CASE
    if _mostly(sum(term[:1].islower() for term in terms), len(terms)):
        style |= Background.LOWER_CASE
    latin = sum(text.count(f"{ending}\n") for ending in spanish.LATIN_ENDINGS)
    latin -= sum(text.count(f"{word}\n") for word in spanish.NOT_LATIN)
    if latin > 4 + len(terms) / 25:
        style |= Background.TAXONOMIC
    return style


def from_concept(
    text: str, parents: Iterable[str], equivalents: Iterable[tuple[str, str]], rules: RuleSet
) -> Background:
    same = [fold(label) == fold(text) for language, label in equivalents if language in TELLING_LANGUAGES]
    background = Background.SAME_ABROAD if same and all(same) else Background.NONE
    if " " in text:
        return background
    if same and not any(same):
        background |= Background.TRANSLATED
    for parent in parents:
        first = fold(parent.partition(" ")[0])
        traits, listed = rules.traits.get(first, ()), rules.kind.words.get(first)
        if "group-of-places" in traits or (listed and listed.value == "proper"):
            background |= Background.UNDER_PLACES
        if "group-of-bodies" in traits and not text.endswith(("s", "S")) and len(text) <= LONGEST_ACRONYM:
            background |= Background.UNDER_BODIES
    return background
