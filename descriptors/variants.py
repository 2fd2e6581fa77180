"""Labels that stand for other terms: enfermero/a for enfermero and enfermera, and dinamo (s.f.) for dinamo."""

import re
from typing import NamedTuple

from descriptors.evidence.background import Background
from morphology.orthography import change_ending, fold
from morphology.rules import spanish

MAY_HAVE_VARIANTS = re.compile(r"[/(@\[]")
NOTE = re.compile(r"\s*[(\[]([a-z. /]+)[)\]]", re.IGNORECASE)
NOTES = {
    "m": Background.NOTED_M,
    "f": Background.NOTED_F,
    "mf": Background.NOTED_MF,
    "adjective": Background.NOTED_ADJECTIVE,
}
LETTERS = r"[^\W\d_]+"
WITH_FEMININE = re.compile(rf"({LETTERS})(?:/-?({LETTERS})|\(-?({LETTERS})\)(?![^\W\d_]{{4}})| \(-({LETTERS})\))")
WITH_AT_SIGN = re.compile(r"(?<=[^\W\d_])@(?=s?(?![\w.]))", re.IGNORECASE)


class Variant(NamedTuple):
    text: str
    background: Background = Background.NONE


def variants_of(label: str) -> list[Variant]:
    """There are none for a label that is a plain term already."""
    if not MAY_HAVE_VARIANTS.search(label):
        return []
    text, noted = _without_note(label)
    masculine, feminine = _as_whole_doublet(text) or _with_both_endings(text)
    if masculine != feminine:
        return [Variant(masculine, Background.NOTED_M), Variant(feminine, Background.NOTED_F | Background.DOUBLET)]
    return [Variant(text, noted)] if text != label else []


def _without_note(label: str) -> tuple[str, Background]:
    for match in NOTE.finditer(label):
        note = match[1].lower().replace(" ", "")
        for name, pattern in spanish.GRAMMAR_NOTES.items():
            if match.start() and pattern.fullmatch(note):
                return label[: match.start()] + label[match.end() :], NOTES[name]
    return label, Background.NONE


def _feminines(word: str) -> list[str]:
    """What a lower-case word would be in the feminine, if it is a masculine."""
    feminines = []
    for masculine, feminine in spanish.FEMININE_ENDINGS:
        if fold(word).endswith(masculine) and len(word) > len(masculine):
            feminines.append(change_ending(word, len(masculine), feminine))
    return feminines


def _is_pair(masculine: str, feminine: str) -> bool:
    return fold(feminine) in map(fold, _feminines(masculine.lower()))


def _as_whole_doublet(text: str) -> tuple[str, str] | None:
    """Técnico de sonido/técnica de sonido. The halves may come in either order."""
    halves = [half.split() for half in text.split("/")]
    if len(halves) != 2 or len(halves[0]) != len(halves[1]):
        return None
    for masculine, feminine in (halves, halves[::-1]):
        differing = [(one, other) for one, other in zip(masculine, feminine, strict=True) if fold(one) != fold(other)]
        if differing and all(_is_pair(*pair) for pair in differing):
            return " ".join(masculine), " ".join(feminine)
    return None


def _with_both_endings(text: str) -> tuple[str, str]:
    """Niños/as, profesor(a), alumn@s, and director/directora de cine."""

    def in_gender(gender: str, match: re.Match[str]) -> str:
        word, ending = match[1], next(part for part in match.groups()[1:] if part)
        feminine = next((form for form in _feminines(word.lower()) if fold(form).endswith(fold(ending))), "")
        if not feminine or word.isupper() != ending.isupper():
            return match[0]
        if gender == "m":
            return word
        return feminine.upper() if word.isupper() else word[0] + feminine[1:]

    def written(gender: str, vowel: str) -> str:
        spelt_out = WITH_AT_SIGN.sub(vowel.upper() if text.isupper() else vowel, text)
        return WITH_FEMININE.sub(lambda match: in_gender(gender, match), spelt_out)

    return written("m", "o"), written("f", "a")
