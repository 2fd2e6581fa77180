"""What a source and a concept add to a term's text. Hints are bits, stored with the term."""

import re
from collections.abc import Iterable, Sequence

from morphology.orthography import fold
from morphology.ruleset import RuleSet

UNACCENTED = 1
TITLE_CASE = 2
UPPER_CASE = 4
TAXONOMIC = 8
UNDER_PLACES = 16
UNDER_BODIES = 32
SAME_ABROAD = 64
TRANSLATED = 128
LOWER_CASE = 256

CUES = {
    UNACCENTED: "unaccented",
    UNDER_PLACES: "under-places",
    UNDER_BODIES: "under-bodies",
    SAME_ABROAD: "same-abroad",
    TRANSLATED: "translated",
}
"""The hints that are cues for every word of the term."""

NEEDS_ACCENT = re.compile(r"([cs]ion|logia|grafia|[ltm]ic[oa]s?)\b")
LATIN_ENDINGS = ("us\n", "um\n", "ae\n", "ii\n", "ensis\n")


def style_of(terms: Sequence[str]) -> int:
    """How a source writes: with or without accents, with capitals that mean something, with many Latin names."""
    text = "\n".join([*terms, ""])
    lower = text.lower()
    accents = sum(map(lower.count, "áéíóú"))
    # A few stray accents do not make an accented source; a short list may happen to need none.
    lacking = accents * 10 < len(terms) and accents * 2 <= len(NEEDS_ACCENT.findall(lower))
    upper = sum(map(str.isupper, terms)) * 2 > len(terms)
    initials = [] if upper else re.findall(r" ([^\W\d_])\w{3}", "\n".join(terms[:: len(terms) // 5000 + 1]))
    titled = sum(map(str.isupper, initials)) * 3 > 2 * len(initials) > 20
    latin = (sum(map(lower.count, LATIN_ENDINGS)) - lower.count("virus\n")) * 25 > len(terms) + 100
    small = sum(term[:1].islower() for term in terms) * 3 > 2 * len(terms) > 20
    return UNACCENTED * lacking + TITLE_CASE * titled + UPPER_CASE * upper + LOWER_CASE * small + TAXONOMIC * latin


def concept_hints(text: str, parents: Iterable[str], equivalents: Iterable[tuple[str, str]], rules: RuleSet) -> int:
    same = [fold(label) == fold(text) for tongue, label in equivalents if tongue in ("en", "fr", "de")]
    hints = SAME_ABROAD if same and all(same) else 0
    if " " in text:
        return hints
    if same and not any(same):
        hints |= TRANSLATED
    for parent in parents:
        first = fold(parent.partition(" ")[0])
        traits, listed = rules.traits.get(first, ()), rules.kind.words.get(first)
        if "group-of-places" in traits or listed and listed.value == "proper":
            hints |= UNDER_PLACES
        if "group-of-bodies" in traits and not text.endswith(("s", "S")) and len(text) < 8:
            hints |= UNDER_BODIES
    return hints
