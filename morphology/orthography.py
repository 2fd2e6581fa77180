"""Spelling: folding, stress and the written accent."""

import re
import unicodedata
from functools import lru_cache

UNACCENT = str.maketrans("áéíóú", "aeiou")
ACCENT = dict(zip("aeiou", "áéíóú", strict=True))
NUCLEUS = re.compile("[iuü]*([aeoáéó])(?:[iu](?![aeoáéóiu]))?|(?:[iuü](?=[iuíú]))?([iuíú])")
WRITTEN_ACCENT = re.compile("[áéíóú]")
HIATUS = re.compile("[aeo]h?[íú]|[íú]h?[aeo]")
STRESSED_ON_PENULT = re.compile("[aeiou][ns]?$")


class _Folding(dict[int, str]):
    def __missing__(self, code: int) -> str:
        letter = chr(code)
        bare = "".join(part for part in unicodedata.normalize("NFD", letter) if not unicodedata.combining(part))
        self[code] = letter if letter == "ñ" else bare
        return self[code]


_FOLDING = _Folding()


def fold(text: str) -> str:
    """Lower case without accents. Ñ is a letter of its own."""
    return text.lower() if text.isascii() else _fold_accents(text)


@lru_cache(maxsize=1 << 14)
def _fold_accents(text: str) -> str:
    return unicodedata.normalize("NFC", text.lower()).translate(_FOLDING)


def plain(text: str) -> str:
    """As people type it in a hurry: folded, and with n for ñ."""
    return fold(text).replace("ñ", "n")


def family(word: str) -> str:
    """A key that every inflected form of a word shares: nav, for nave and naves. Other words may share it too."""
    stem = (word.lower() if word.isascii() else _fold_accents(word)).rstrip("aeosd")
    return stem[:-1] + "c" if stem[-1:] == "z" else stem


def shared_beginning(word: str) -> str:
    """The letters that all its forms begin with: its family, less a last c, which may stand for the z of luz."""
    return family(word).removesuffix("c")


def nuclei(word: str) -> list[int]:
    """For each syllable, the place of the vowel that would bear its accent."""
    return [match.start(match.lastindex or 0) for match in NUCLEUS.finditer(word)]


@lru_cache(maxsize=1 << 14)
def stress(word: str) -> int:
    """The place of the stressed vowel, or -1 if there is no vowel."""
    if written := WRITTEN_ACCENT.search(word):
        return written.start()
    places = nuclei(word)
    if len(places) > 1 and STRESSED_ON_PENULT.search(word):
        return places[-2]
    return places[-1] if places else -1


def stressed_at(word: str, place: int) -> str:
    """The word with the accent, if any, that a stress at `place` calls for."""
    if HIATUS.search(word):
        return word
    bare = word.translate(UNACCENT)
    if not 0 <= place < len(bare) or bare[place] not in ACCENT or stress(bare) == place:
        return bare
    return bare[:place] + ACCENT[bare[place]] + bare[place + 1 :]


def change_ending(word: str, drop: int, add: str) -> str:
    """Swap an ending while the stress stays put: examen, exámenes; aviones, avión."""
    stem = word[: len(word) - drop]
    if word[-1] not in "nsaá" and stem.isascii() and not drop:
        return stem + add
    prefix, hyphen, last = stem.rpartition("-")
    return prefix + hyphen + stressed_at(last + add, stress(word[len(prefix + hyphen) :]))


def shift_stress(word: str, drop: int, add: str, syllables: int) -> str:
    """Swap an ending and move the stress: régimen, regímenes."""
    changed = word[: len(word) - drop] + add
    places = nuclei(changed)
    here = places.index(stress(word)) + syllables if stress(word) in places else 0
    return stressed_at(changed, places[max(0, min(here, len(places) - 1))]) if places else changed
