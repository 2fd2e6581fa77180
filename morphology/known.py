"""Lexicons that the user already has, as one more source of evidence."""

import hashlib
import re
import unicodedata
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

from morphology.model import INFLECTING, MorphologyError
from morphology.orthography import ACCENT, WRITTEN_ACCENT, fold

EAGLES = re.compile(r"[ACDFINPRSVWZ][A-Za-z0-9]{0,8}")
EAGLES_CATEGORIES = {"NC": "noun", "NP": "proper", "A": "adjective", "V": "verb", "R": "adverb"}
EAGLES_GENDERS = {"M": "m", "F": "f", "C": "mf"}
EAGLES_NUMBERS = {"S": "sg", "P": "pl", "N": "inv"}


class Known(NamedTuple):
    """One reading of a form. What the lexicon does not say is empty."""

    form: str
    lemma: str = ""
    category: str = ""
    gender: str = ""
    number: str = ""

    @property
    def kind(self) -> str:
        if self.category:
            return "common" if self.category in INFLECTING else self.category
        return "common" if self.form.islower() else "acronym" if self.form.isupper() else "proper"

    def is_plural_of(self, key: str) -> bool:
        return self.kind == "common" and self.number != "inv" and fold(self.lemma) == key


Lookup = Callable[[str], Sequence[Known]]


def read_bytes(path: str | Path) -> bytes:
    try:
        return Path(path).read_bytes()
    except OSError as error:
        raise MorphologyError(f"{path}: {error.strerror}") from None


def encoding_of(data: bytes) -> str:
    if data[:2] in (b"\xff\xfe", b"\xfe\xff"):
        return "utf-16"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        return "latin-1"
    return "utf-8"


def read_text(path: str | Path) -> str:
    data = read_bytes(path)
    text = data.decode(encoding_of(data), "replace").lstrip("\ufeff")
    if "\x00" in text:
        raise MorphologyError(f"{path}: binary data, not text")
    return unicodedata.normalize("NFC", text.replace("\r\n", "\n").replace("\r", "\n"))


def hunspell_files(path: str) -> tuple[Path, Path] | None:
    """The .dic and .aff that a path names, with either extension or none."""
    stem = re.sub(r"\.(dic|aff)$", "", path)
    if stem != path or not Path(path).exists() and Path(f"{stem}.dic").exists():
        return Path(f"{stem}.dic"), Path(f"{stem}.aff")
    return None


def digest(path: str) -> str:
    return hashlib.sha256(b"".join(map(read_bytes, hunspell_files(path) or [path]))).hexdigest()[:16]


def text_format(text: str) -> str:
    """`tsv`, `freeling` or `list`."""
    if re.match(r"form\tlemma\tcategory\tgender\tnumber\b", text):
        return "tsv"
    rows = [line.split() for line in text[:5000].split("\n")[:20] if line.strip()]
    tagged = sum(len(row) > 2 and bool(EAGLES.fullmatch(row[2])) and row[2].isupper() for row in rows)
    return "freeling" if "<Entries>" in text or tagged * 2 >= len(rows) > 0 else "list"


def from_eagles(form: str, lemma: str, tag: str) -> Known:
    category = EAGLES_CATEGORIES.get(tag[:2]) or EAGLES_CATEGORIES.get(tag[0], "other")
    if category not in INFLECTING:
        return Known(form, lemma, category)
    features = tag[2 if category == "noun" else 3 :]
    return Known(form, lemma, category, EAGLES_GENDERS.get(features[:1], ""), EAGLES_NUMBERS.get(features[1:2], ""))


def text_readings(text: str, path: str) -> Iterator[Known]:
    kind = text_format(text)
    inside = "<Entries>" not in text
    for number, line in enumerate(text.split("\n"), 1):
        cells = line.split("\t") if kind == "tsv" else line.split()
        if kind == "freeling" and len(cells) == 1 and line.startswith("<"):
            inside = cells[0] == "<Entries>"
        elif not line.strip() or not inside or kind == "tsv" and number == 1:
            continue
        elif kind == "list":
            yield from (Known(word) for word in cells if not line.startswith("#"))
        elif kind == "tsv":
            if len(cells) < 5:
                raise MorphologyError(f"{path}:{number}: expected form, lemma, category, gender and number")
            yield Known(*cells[:5])
        elif len(cells) < 3 or len(cells) % 2 == 0:
            raise MorphologyError(f"{path}:{number}: expected a form, then pairs of lemma and tag")
        else:
            yield from (from_eagles(cells[0], *pair) for pair in zip(cells[1::2], cells[2::2], strict=True))


def _hunspell(dic: Path, aff: Path) -> Lookup:
    from spylls.hunspell import Dictionary

    read_bytes(aff)
    if not re.match(rb"(\xef\xbb\xbf)?\s*\d", read_bytes(dic)):
        raise MorphologyError(f"{dic}:1: a Hunspell dictionary starts with its number of words")
    try:
        # An absolute path, as spylls takes some bare names for dictionaries of its own.
        speller = Dictionary.from_files(str(dic.absolute())[:-4])
    except Exception as error:  # spylls has no error class of its own.
        raise MorphologyError(f"{aff}: not a readable Hunspell dictionary: {error}") from None
    stems = defaultdict(list)
    for word in speller.dic.words:
        stems[fold(word.stem)].append(Known(word.stem, word.stem))

    suffixes = tuple({suffix.add for group in speller.aff.SFX.values() for suffix in group if not suffix.add.isascii()})

    def may_be_affixed(spelling: str) -> bool:
        """Asking spylls is slow. An accent must come from a suffix, or from a stem's first letters."""
        accent = WRITTEN_ACCENT.search(spelling)
        return (
            not accent
            or spelling.endswith(suffixes)
            or any(
                spelling[i : accent.end()] in heads
                for i in range(accent.start() + 1)
                if not i or spelling[:i] in prefixes
            )
        )

    heads = {word.stem[: accent.end()] for word in speller.dic.words if (accent := WRITTEN_ACCENT.search(word.stem))}
    prefixes = {prefix.add for group in speller.aff.PFX.values() for prefix in group}

    def lookup(key: str) -> list[Known]:
        found = list(stems.get(key, ()))
        spellings = [
            key,
            *(key[:i] + ACCENT[letter] + key[i + 1 :] for i, letter in enumerate(key) if letter in ACCENT),
        ]
        if "gue" in key or "gui" in key:
            spellings += [re.sub("gu(?=[eiéí])", "gü", spelling) for spelling in spellings]
        for spelling in spellings:
            if not may_be_affixed(spelling):
                continue
            for form in speller.lookuper.good_forms(spelling, capitalization=False, compound_forms=False):
                stem = form.in_dictionary.stem
                # Hunspell has no categories, but a form of a verb should not pass for a noun: número, numero.
                conjugated = stem.endswith(("ar", "er", "ir")) and form.suffix and not DERIVED.search(spelling)
                found.append(Known(spelling, stem, "verb" if conjugated and spelling != stem + "es" else ""))
        return found

    return lookup


DERIVED = re.compile("(ión|iones|ientos?|[aií]d[oa]s?|bles?|[dst]or(a|es|as)?|ajes?|ncias?|ntes?)$")


def open_lexicon(path: str) -> Lookup:
    if files := hunspell_files(path):
        return cache(_hunspell(*files))
    index = defaultdict(list)
    for reading in text_readings(read_text(path), path):
        index[fold(reading.form)].append(reading)
    if not index:
        raise MorphologyError(f"{path}: no words found")
    return lambda key: index.get(key, ())


class Lexicons:
    def __init__(self, paths: Sequence[str] = ()) -> None:
        self.paths = paths
        self._lookups = [open_lexicon(path) for path in paths]

    def lookup(self, key: str) -> tuple[Known, ...]:
        """Every reading of the forms that fold to `key`."""
        if not self._lookups:
            return ()
        return tuple(sorted({reading for lookup in self._lookups for reading in lookup(key)}))
