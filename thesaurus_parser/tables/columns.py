"""What a table's column is for, and in which language, judged by its name and by its content."""

import re
import unicodedata
from dataclasses import dataclass
from enum import StrEnum, auto
from functools import cache, cached_property
from typing import NamedTuple

from thesaurus_parser.languages import SPANISH, code_of, codes, foreign_language, load_data

NAMES = load_data("column_names.yaml")
LONGEST_NAME = 5
"""A cell of more words than this is data, not a name."""
TAG = re.compile(r"(?:@|\()([a-z]{2,3})(?:[-_][A-Za-z0-9]+)*\)?$|[a-z][_.:-]([a-z]{2})(?:[-_][A-Z]{2})?$")
WORDY = re.compile(r"[^\d]*?[^\W\d_]{3}|.*[^\W\d_]{3} |[\u3040-\ud7af]")
CODE = re.compile(r"\w+:[/\w]|\S*[\d_]\S*$")


class Purpose(StrEnum):
    NONE = ""
    RETIRED = auto()
    ACTIVE = auto()
    STATUS = auto()
    LANGUAGE = auto()
    TYPE = auto()
    IGNORED = auto()
    NOTE = auto()
    HIDDEN = auto()
    USED_FOR = "used-for"
    USE = auto()
    BROADER = auto()
    NARROWER = auto()
    RELATED = auto()
    ID = auto()
    AREA = auto()
    LABEL = auto()
    DESCRIPTION = auto()


class Description(NamedTuple):
    purpose: Purpose
    language: str


def _words(name: str) -> list[str]:
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{3})", " ", name)
    return re.findall("[a-z]+", unicodedata.normalize("NFD", spaced).encode("ascii", "ignore").decode().lower())


def _purpose_of(words: list[str]) -> Purpose:
    return Purpose(next((name for name, own in NAMES["purposes"].items() if set(own.split()) & set(words)), ""))


@cache
def describe(name: str) -> Description:
    """The purpose and language that a column's name states."""
    words = _words(name)
    if len(words) > LONGEST_NAME:
        return Description(Purpose.NONE, "")
    tag = TAG.search(name)
    if tag and (code := tag[1] or tag[2]) and ("@" in name or code in codes() or not _purpose_of([code])):
        return Description(_purpose_of(_words(name[: tag.start(tag.lastindex or 0)])), code_of(code))
    purpose = _purpose_of(words)
    if purpose == Purpose.LABEL and set(NAMES["negations"].split()) & set(words[:-1]):
        purpose = Purpose.USED_FOR
    # Between other words, en, de and no are Spanish: término en inglés.
    languages = [word for word in words if word in codes() and not _purpose_of([word])]
    languages = [
        word for word in languages if len(word) > 3 or word == words[-1] or (word == words[0] and word != "no")
    ]
    return Description(purpose, code_of(languages[-1]) if languages else "")


def names_a_column(cell: str) -> bool:
    """Whether every word of a cell belongs in a header, so that a term such as "Nota musical" does not."""
    long_words = [word for word in _words(cell) if len(word) > 3 and word not in NAMES["fillers"].split()]
    return any(describe(cell)) and "://" not in cell and all(any(describe(word)) for word in long_words)


@dataclass(eq=False)
class Column:
    index: int
    name: str
    values: list[str]
    """A sample of its cells that are not empty."""
    has_name: bool

    @cached_property
    def purpose(self) -> Purpose:
        named = describe(self.name).purpose if self.has_name else Purpose.NONE
        if named in (Purpose.NONE, Purpose.LANGUAGE):
            is_tags = self.values and all(code_of(re.sub(":.*", "", value)) in codes() for value in self.values)
            if is_tags or named:
                return Purpose.LANGUAGE
        return named

    @cached_property
    def is_textual(self) -> bool:
        wordy = sum(bool(WORDY.match(value)) and not CODE.match(value) for value in self.values)
        return wordy > len(self.values) / 2

    @cached_property
    def stated_language(self) -> str:
        """A column of numbers headed No. is not Norwegian."""
        return describe(self.name).language if self.has_name and self.is_textual else ""

    @cached_property
    def language(self) -> str:
        """Empty if neither its name nor its content tells."""
        seeming = foreign_language(self.values) if self.is_textual else ""
        if self.stated_language == SPANISH and len(self.values) < 10:
            return SPANISH
        return seeming if self.stated_language == SPANISH and seeming else self.stated_language or seeming

    @property
    def is_foreign(self) -> bool:
        return self.language not in ("", SPANISH)
