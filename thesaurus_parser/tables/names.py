"""What a column's name says: its purposes and its language. The words are in `column_names.yaml`."""

import re
import unicodedata
from enum import StrEnum, auto
from functools import lru_cache
from typing import NamedTuple

from thesaurus_parser.languages import code_of, codes
from thesaurus_parser.safe_yaml import load_data

NAMES = load_data("column_names.yaml")
LONGEST_NAME = 5
"""A cell of more words than this is data, not a name."""
TAG = re.compile(r"(?:@|\()([a-z]{2,3})(?:[-_][A-Za-z0-9]+)*\)?$|[a-z][_.:-]([a-z]{2})(?:[-_][A-Z]{2})?$")
HEXADECIMAL = re.compile(r"\d[a-f]+\d|\d[a-f]+$")
"""The ca of c_3dfe52ca is not Catalan."""


class Purpose(StrEnum):
    NONE = ""
    RETIRED = auto()
    ACTIVE = auto()
    STATUS = auto()
    LANGUAGE = auto()
    TYPE = auto()
    IGNORED = auto()
    PATH = auto()
    NOTE = auto()
    HIDDEN = auto()
    USED_FOR = "used-for"
    USE = auto()
    BROADER = auto()
    NARROWER = auto()
    RELATED = auto()
    ID = auto()
    AREA = auto()
    LEVEL = auto()
    LABEL = auto()
    TITLE = auto()
    DESCRIPTION = auto()


NAMING = (Purpose.LABEL, Purpose.TITLE, Purpose.DESCRIPTION)
"""The purposes of a column that says what a row is called."""
FILLERS = {*NAMES["fillers"].split(), *NAMES["negations"].split()}
OF_GROUPS = (Purpose.AREA, Purpose.LEVEL, Purpose.TYPE)
MAY_NAME_A_CONCEPT = (Purpose.NONE, *OF_GROUPS, *NAMING)
PURPOSE_OF_WORD = {word: Purpose(name) for name, words in NAMES["purposes"].items() for word in words.split()}


class Description(NamedTuple):
    purposes: tuple[Purpose, ...]
    language: str

    @property
    def purpose(self) -> Purpose:
        """The first, for when there is no content to go by."""
        return self.purposes[0] if self.purposes else Purpose.NONE


def cell_values(meaning: str) -> frozenset[str]:
    return frozenset(NAMES["values"][meaning].split())


def words_of(name: str) -> list[str]:
    """prefLabel_es has pref, label and es."""
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{3})", " ", name)
    return re.findall("[a-z]+", unicodedata.normalize("NFD", spaced).encode("ascii", "ignore").decode().lower())


def _purpose_of_word(word: str) -> Purpose:
    """The words for groups count in the plural too, and a subgrupo or a subtipo is a level."""
    if word in PURPOSE_OF_WORD:
        return PURPOSE_OF_WORD[word]
    base = word.removeprefix("sub").removeprefix("sub")
    for singular in (base, base.removesuffix("s"), base.removesuffix("es"), base.removesuffix("ies") + "y"):
        if PURPOSE_OF_WORD.get(singular) in OF_GROUPS:
            return Purpose.LEVEL if base != word else PURPOSE_OF_WORD[singular]
    return Purpose.NONE


def _purposes_of(words: list[str]) -> tuple[Purpose, ...]:
    purposes = set(map(_purpose_of_word, words))
    if Purpose.LABEL in purposes and set(NAMES["negations"].split()) & set(words[:-1]):
        purposes.add(Purpose.USED_FOR)
    return tuple(purpose for purpose in Purpose if purpose and purpose in purposes)


@lru_cache(maxsize=1 << 12)
def describe(name: str) -> Description:
    words = words_of(name)
    if len(words) > LONGEST_NAME:
        return Description((), "")
    for phrase, purpose in NAMES["phrases"].items():
        if f" {' '.join(words)}".endswith(f" {phrase}"):
            return Description((Purpose(purpose),), "")
    tag = TAG.search(name)
    if tag and (code := tag[1] or tag[2]) and ("@" in name or code in codes() or not _purpose_of_word(code)):
        return Description(_purposes_of(words_of(name[: tag.start(tag.lastindex or 0)])), code_of(code))
    return Description(_purposes_of(words), _language_among(words))


def _language_among(words: list[str]) -> str:
    """Between other words, en, de and no are Spanish: término en inglés."""
    for word in reversed(words):
        stands_out = len(word) > 3 or word == words[-1] or (word == words[0] and word != "no")
        if word in codes() and not _purpose_of_word(word) and stands_out:
            return code_of(word)
    return ""


def names_a_column(cell: str) -> bool:
    """Whether every word of a cell belongs in a header, so that a term such as "Nota musical" does not."""
    if not any(describe(cell)) or "://" in cell or HEXADECIMAL.search(cell):
        return False
    if " ".join(words_of(cell)) in NAMES["phrases"]:
        return True
    long_words = [word for word in words_of(cell) if len(word) > 3 and word not in FILLERS]
    return all(any(describe(word)) for word in long_words)


def names_a_kind_of_thing(cell: str) -> bool:
    """Such as Enfermedad or Producto."""
    return " ".join(words_of(cell)) in NAMES["things"].split()


def subject_of(name: str) -> str:
    """What is left of a name without its words for a code or a label: cod_clase and "Nombre clase" are of the clase."""
    words = [word for word in words_of(name) if _purpose_of_word(word) not in (Purpose.ID, *NAMING)]
    return " ".join([word for word in words if word not in ("de", "del", "la", "es")] + re.findall(r"\d+", name))
