"""A Hunspell dictionary with one flat suffix rule for each change of ending."""

from collections import Counter
from os.path import commonprefix
from typing import NamedTuple

from dictionary.consulting.selection import Selection
from morphology.model import Entry


class _Suffix(NamedTuple):
    """From luz to luces, strip z and add ces."""

    strip: str
    add: str


def _suffixes(entry: Entry) -> list[_Suffix]:
    suffixes = []
    for form in entry.forms:
        if form.form != entry.lemma:
            stem_length = len(commonprefix([form.form, entry.lemma]))
            suffixes.append(_Suffix(entry.lemma[stem_length:], form.form[stem_length:]))
    return suffixes


def _word_line(entry: Entry, flags: set[int]) -> str:
    word = entry.lemma.replace("/", "\\/")
    if flags:
        word += "/" + ",".join(map(str, sorted(flags)))
    return f"{word} po:{entry.category}\n"


def _signs_in_words(entries: list[Entry]) -> str:
    characters = {character for entry in entries for form in entry.forms for character in form.form}
    return "".join(sorted(character for character in characters if not character.isalpha()))


def _affix_file(flags: dict[_Suffix, int], signs: str) -> str:
    lines = ["SET UTF-8", "FLAG num", "FULLSTRIP", "TRY aeosrnildctumpbgvqhfyzjxkwáéíóúüñ"]
    if signs:
        lines.append(f"WORDCHARS {signs}")
    for (strip, add), flag in flags.items():
        lines += [f"SFX {flag} N 1", f"SFX {flag} {strip or 0} {add or 0} {strip or '.'}"]
    return "\n".join(lines) + "\n"


def render(selection: Selection, skipped: Counter[str]) -> dict[str, str]:
    flags: dict[_Suffix, int] = {}
    lines = []
    for entry in selection.entries:
        suffixes = _suffixes(entry)
        for suffix in suffixes:
            flags.setdefault(suffix, len(flags) + 1)
        lines.append(_word_line(entry, {flags[suffix] for suffix in suffixes}))
    skipped["terms of several words, as Hunspell checks word by word"] = len(selection.phrases)
    return {
        "rasgos.dic": f"{len(lines)}\n{''.join(lines)}",
        "rasgos.aff": _affix_file(flags, _signs_in_words(selection.entries)),
    }
