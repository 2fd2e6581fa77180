"""Finding the forms of a Hunspell dictionary without regard to their accents.

A spell checker answers for one spelling at a time, so it would have to be asked once for every place where an accent
could go. Here stems and affixes are indexed without accents, and one search finds every spelling. A word may have a
prefix and two suffixes. Compounding is not read, since Spanish dictionaries do not use it.
"""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from morphology.lexicons.forms import KnownForm
from morphology.model import MorphologyError
from morphology.orthography import fold
from morphology.rules import spanish
from morphology.text_files import read_bytes

STEM_LINE = re.compile(r"^(?![\t#])((?:\\/|[^/\s]| (?!\w\w:))+)(?:/(\S*))?", re.MULTILINE)
Flags = frozenset[str]


def hunspell_files(path: str) -> tuple[Path, Path] | None:
    """The .dic and .aff that a path names, with either extension or none."""
    stem = re.sub(r"\.(dic|aff)$", "", path)
    if stem != path or (not Path(path).exists() and Path(f"{stem}.dic").exists()):
        return Path(f"{stem}.dic"), Path(f"{stem}.aff")
    return None


def declared_encoding(affixes: bytes) -> str:
    declared = re.search(rb"^(?:\xef\xbb\xbf)?[ \t]*SET[ \t]+(?:microsoft-)?([\w-]+)", affixes, re.MULTILINE)
    return declared[1].decode() if declared else "latin-1"


@dataclass(frozen=True, slots=True)
class _Affix:
    flag: str
    strip: str
    add: str
    condition: str
    combines: bool
    """Whether a prefix and a suffix may be used together."""
    allows: Flags
    """The flags of the affixes that may be added after this one."""


class _Derived(NamedTuple):
    """A stem with the affixes that it has taken so far."""

    text: str
    stem: str
    flags: Flags
    suffixes: tuple[_Affix, ...] = ()
    prefix: _Affix | None = None

    def takes(self, prefix: _Affix) -> bool:
        """Whether its stem or one of its suffixes allows a prefix, and none of its suffixes rules it out."""
        allowed = prefix.flag in self.flags or any(prefix.flag in suffix.allows for suffix in self.suffixes)
        combines = all(prefix.combines and suffix.combines for suffix in self.suffixes)
        return allowed and combines and self.text.startswith(prefix.strip)


class _AffixFile:
    def __init__(self, text: str, path: Path) -> None:
        self.settings: dict[str, str] = {}
        self.affixes: dict[str, list[_Affix]] = {"PFX": [], "SFX": []}
        self._aliases: list[str] = []
        self._flags: dict[str, Flags] = {}
        self._combines: dict[tuple[str, str], bool] = {}
        for number, line in enumerate(text.split("\n"), 1):
            name, *fields = line.split() or [""]
            if name == "AF" and fields:
                self._aliases.append(fields[0])  # The first is their count, so they are numbered from 1.
            elif name not in self.affixes:
                self.settings[name] = fields[0] if fields else ""
            elif len(fields) < 3:
                raise MorphologyError(f"{path}:{number}: an affix needs a flag, what it strips and what it adds")
            else:
                self._read_affix(name, fields)

    def _read_affix(self, side: str, fields: list[str]) -> None:
        """A line is the header of a class, such as `SFX S Y 2`, or one of its affixes, such as `SFX S z ces z`."""
        flag = fields[0]
        is_header = fields[1] in ("Y", "N") and fields[2].isdecimal() and (side, flag) not in self._combines
        if is_header:
            self._combines[side, flag] = fields[1] == "Y"
            return
        add, _, allows = fields[2].partition("/")
        affix = _Affix(
            flag=flag,
            strip="" if fields[1] == "0" else fields[1],
            add="" if add == "0" else add,
            condition=fields[3] if len(fields) > 3 else ".",
            combines=self._combines.get((side, flag), False),
            allows=self.flags(allows),
        )
        self.affixes[side].append(affix)

    def flags(self, written: str) -> Flags:
        if written not in self._flags:
            is_alias = written.isdecimal() and int(written) < len(self._aliases)
            text = self._aliases[int(written)] if is_alias else written
            pattern = {"long": "..", "num": r"\d+"}.get(self.settings.get("FLAG", ""), ".")
            self._flags[written] = frozenset(re.findall(pattern, text))
        return self._flags[written]


class HunspellLexicon:
    def __init__(self, dic: Path, aff: Path) -> None:
        affix_bytes, stem_bytes = read_bytes(aff), read_bytes(dic)
        if not re.match(rb"(\xef\xbb\xbf)?\s*\d", stem_bytes):
            raise MorphologyError(f"{dic}:1: a Hunspell dictionary starts with its number of words")
        encoding = declared_encoding(affix_bytes)
        try:
            file = _AffixFile(affix_bytes.decode(encoding, "replace").lstrip("\ufeff"), aff)
        except LookupError:
            raise MorphologyError(f"{aff}: unknown encoding {encoding}") from None
        self._conditions: dict[str, re.Pattern[str]] = {}
        self._forbidden = file.settings.get("FORBIDDENWORD")
        self._only_in_compounds = file.settings.get("ONLYINCOMPOUND")
        self._needs_affix = file.settings.get("NEEDAFFIX") or file.settings.get("PSEUDOROOT")
        self._circumfix = file.settings.get("CIRCUMFIX")

        self._stems: dict[str, list[tuple[str, Flags]]] = defaultdict(list)
        for written, flags in STEM_LINE.findall(stem_bytes.decode(encoding, "replace").partition("\n")[2]):
            stem = written.strip().replace("\\/", "/")
            self._stems[fold(stem)].append((stem, file.flags(flags)))
        self._prefixes: dict[str, list[_Affix]] = defaultdict(list)
        for prefix in file.affixes["PFX"]:
            self._prefixes[fold(prefix.add)].append(prefix)
        self._prefix_lengths = sorted(set(map(len, self._prefixes)))
        self._suffixes = _by_ending(file.affixes["SFX"])
        continuing = {flag for suffix in file.affixes["SFX"] for flag in suffix.allows}
        self._second_suffixes = _by_ending([suffix for suffix in file.affixes["SFX"] if suffix.flag in continuing])

    def find(self, key: str) -> list[KnownForm]:
        stems = self._bare_stems(key)
        derived = [word for word in (*self._with_suffixes(key), *self._with_prefix(key)) if word.text.islower()]
        words = [word for word in stems + derived if self._stands_alone(word)]
        allowed = self._without_forbidden(words, stems)
        return [KnownForm(word.text, word.stem, "verb" if _is_conjugated(word) else "") for word in allowed]

    def _bare_stems(self, key: str) -> list[_Derived]:
        return [_Derived(stem, stem, flags) for stem, flags in self._stems.get(key, ())]

    def _without_forbidden(self, words: list[_Derived], stems: list[_Derived]) -> list[_Derived]:
        """A forbidden word is so however else it could be made. That is how a dictionary takes back a regular form."""
        listed = {word.text for word in stems if self._forbidden not in word.flags}
        forbidden = {word.text for word in words if self._forbidden in word.flags} - listed
        return [word for word in words if word.text not in forbidden and self._forbidden not in word.flags]

    def _stands_alone(self, word: _Derived) -> bool:
        """Whether it is a whole word, and not a part that still needs an affix or a compound."""
        affixes = [*word.suffixes, word.prefix] if word.prefix else list(word.suffixes)
        if self._only_in_compounds in word.flags or any(self._only_in_compounds in affix.allows for affix in affixes):
            return False
        if not affixes:
            return self._needs_affix not in word.flags
        if all(self._needs_affix in affix.allows for affix in affixes):
            return False
        opens_circumfix = word.prefix is not None and self._circumfix in word.prefix.allows
        closes_circumfix = any(self._circumfix in suffix.allows for suffix in word.suffixes)
        return opens_circumfix == closes_circumfix

    def _fits(self, condition: str, text: str) -> bool:
        if condition not in self._conditions:
            escaped = re.sub(r"[-\\()*+?{}|]", r"\\\g<0>", condition)
            try:
                self._conditions[condition] = re.compile(escaped)
            except re.error:
                self._conditions[condition] = re.compile("(?!)")  # Hunspell, too, never applies such a rule.
        return bool(self._conditions[condition].search(text))

    def _suffixed(self, word: _Derived, suffix: _Affix) -> _Derived | None:
        if not (word.text.endswith(suffix.strip) and self._fits(suffix.condition + "$", word.text)):
            return None
        text = word.text.removesuffix(suffix.strip) + suffix.add
        return _Derived(text, word.stem, word.flags, (*word.suffixes, suffix))

    def _with_one_suffix(self, key: str) -> Iterator[_Derived]:
        for bare, by_flag in _without_ending(key, self._suffixes):
            for stem, flags in self._stems.get(bare, ()):
                for flag in by_flag.keys() & flags:
                    for suffix in by_flag[flag]:
                        if word := self._suffixed(_Derived(stem, stem, flags), suffix):
                            yield word

    def _with_suffixes(self, key: str) -> Iterator[_Derived]:
        yield from self._with_one_suffix(key)
        for bare, by_flag in _without_ending(key, self._second_suffixes):
            for first in self._with_one_suffix(bare):
                for flag in by_flag.keys() & first.suffixes[0].allows:
                    yield from filter(None, (self._suffixed(first, suffix) for suffix in by_flag[flag]))

    def _with_prefix(self, key: str) -> Iterator[_Derived]:
        for length in self._prefix_lengths:
            for prefix in self._prefixes.get(key[:length], ()):
                bare = fold(prefix.strip) + key[length:]
                if not self._fits("^" + fold(prefix.condition), bare):
                    continue
                for word in (*self._bare_stems(bare), *self._with_suffixes(bare)):
                    if word.takes(prefix):
                        yield word._replace(text=prefix.add + word.text.removeprefix(prefix.strip), prefix=prefix)


_Suffixes = dict[str, dict[str, dict[str, list[_Affix]]]]
"""Suffixes by what they add, what they strip and their flag. The first two are folded."""


def _by_ending(suffixes: list[_Affix]) -> _Suffixes:
    index: _Suffixes = {}
    for suffix in suffixes:
        by_flag = index.setdefault(fold(suffix.add), {}).setdefault(fold(suffix.strip), {})
        by_flag.setdefault(suffix.flag, []).append(suffix)
    return index


def _without_ending(key: str, suffixes: _Suffixes) -> list[tuple[str, dict[str, list[_Affix]]]]:
    """What the key could have been before a suffix was added, each with the suffixes that could have done it."""
    return [
        (key[:cut] + strip, by_flag)
        for cut in range(len(key) + 1)
        if key[cut:] in suffixes
        for strip, by_flag in suffixes[key[cut:]].items()
    ]


def _is_conjugated(word: _Derived) -> bool:
    """Hunspell has no categories, but a form of a verb should not pass for a noun: numero beside número."""
    of_a_verb = bool(word.suffixes) and word.stem.endswith(spanish.INFINITIVE_ENDINGS)
    return of_a_verb and not spanish.DEVERBAL.search(word.text) and word.text != word.stem + "es"
