"""Lexicons with a word on each line: FreeLing entries, rasgos' own table of forms, and plain word lists."""

import re
from collections.abc import Iterator

from morphology.lexicons.forms import KnownForm
from morphology.model import INFLECTING, MorphologyError

EAGLES = re.compile(r"[ACDFINPRSVWZ][A-Za-z0-9]{0,8}")
EAGLES_CATEGORIES = {"NC": "noun", "NP": "proper", "A": "adjective", "V": "verb", "R": "adverb"}
EAGLES_GENDERS = {"M": "m", "F": "f", "C": "mf"}
EAGLES_NUMBERS = {"S": "sg", "P": "pl", "N": "inv"}


def text_format(text: str) -> str:
    """`tsv`, `freeling` or `list`."""
    if re.match(r"form\tlemma\tcategory\tgender\tnumber\b", text):
        return "tsv"
    rows = [line.split() for line in text[:5000].split("\n")[:20] if line.strip()]
    tagged = sum(len(row) > 2 and bool(EAGLES.fullmatch(row[2])) and row[2].isupper() for row in rows)
    return "freeling" if "<Entries>" in text or tagged * 2 >= len(rows) > 0 else "list"


def from_eagles(form: str, lemma: str, tag: str) -> KnownForm:
    category = EAGLES_CATEGORIES.get(tag[:2]) or EAGLES_CATEGORIES.get(tag[0], "other")
    if category not in INFLECTING:
        return KnownForm(form, lemma, category)
    features = tag[2 if category == "noun" else 3 :]
    return KnownForm(form, lemma, category, EAGLES_GENDERS.get(features[:1], ""), EAGLES_NUMBERS.get(features[1:2], ""))


def text_readings(text: str, path: str) -> Iterator[KnownForm]:
    match text_format(text):
        case "tsv":
            return _table_readings(text, path)
        case "freeling":
            return _freeling_readings(text, path)
        case _:
            return _listed_words(text)


def _listed_words(text: str) -> Iterator[KnownForm]:
    for line in text.split("\n"):
        if not line.startswith("#"):
            yield from map(KnownForm, line.split())


def _table_readings(text: str, path: str) -> Iterator[KnownForm]:
    _header, *rows = text.split("\n")
    for number, line in enumerate(rows, 2):
        if not line.strip():
            continue
        cells = line.split("\t")
        if len(cells) < 5:
            raise MorphologyError(f"{path}:{number}: expected form, lemma, category, gender and number")
        yield KnownForm(*cells[:5])


def _freeling_readings(text: str, path: str) -> Iterator[KnownForm]:
    """Lines such as `naves nave NCFP000`. In a file with sections, only those of <Entries> count."""
    in_entries = "<Entries>" not in text
    for number, line in enumerate(text.split("\n"), 1):
        cells = line.split()
        if len(cells) == 1 and line.startswith("<"):
            in_entries = cells[0] == "<Entries>"
        elif cells and in_entries:
            if len(cells) < 3 or len(cells) % 2 == 0:
                raise MorphologyError(f"{path}:{number}: expected a form, then pairs of lemma and tag")
            for lemma, tag in zip(cells[1::2], cells[2::2], strict=True):
                yield from_eagles(cells[0], lemma, tag)
