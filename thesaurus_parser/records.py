"""What every reader yields."""

import re
from collections import Counter
from dataclasses import dataclass, field
from enum import StrEnum
from typing import NamedTuple

MAX_TERM_LENGTH = 1000
MAX_NESTING = 10
CONTROL = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
INVISIBLE = re.compile("[\u00ad\u200b-\u200f\u2060\ufeff]")


class ThesaurusError(Exception):
    """A file that cannot be read. The message names the file, the line where there is one, and the cause."""

    def __init__(self, file: str, cause: str, line: int | None = None) -> None:
        super().__init__(f"{file}:{line}: {cause}" if line else f"{file}: {cause}")


class Relation(StrEnum):
    USE = "use"
    USED_FOR = "used-for"
    SEE = "see"
    SEEN_FROM = "seen-from"
    HIDDEN = "hidden"
    BROADER = "broader"
    NARROWER = "narrower"
    RELATED = "related"


class Link(NamedTuple):
    relation: Relation
    target: str
    by_id: bool = False


class Record(NamedTuple):
    """One entry of a file: a descriptor, or a non-descriptor that points to descriptors."""

    label: str
    line: int = 0
    id: str = ""
    preferred: bool = True
    links: tuple[Link, ...] = ()
    areas: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    equivalents: tuple[tuple[str, str], ...] = ()


class Problem(NamedTuple):
    line: int
    cause: str


@dataclass
class Contents:
    """The records of one file, with an account of what was left out."""

    file: str
    format: str = ""
    columns: tuple[str, ...] = ()
    records: list[Record] = field(default_factory=list)
    malformed: list[Problem] = field(default_factory=list)
    left_out: Counter[str] = field(default_factory=Counter)
    remarks: list[str] = field(default_factory=list)

    def add(self, record: Record) -> None:
        """Keep a record, unless one of its labels is no usable term."""
        fault = fault_in(record.label)
        for link in record.links:
            fault = fault or (None if link.by_id else fault_in(link.target))
        if fault:
            self.malformed.append(Problem(record.line, fault))
        else:
            self.records.append(record)

    def no_spanish(self, languages: set[str]) -> ThesaurusError:
        return ThesaurusError(self.file, f"no Spanish labels; languages found: {', '.join(sorted(languages))}")


def fault_in(label: str) -> str | None:
    if not label:
        return "empty term"
    if len(label) > MAX_TERM_LENGTH:
        return f"term longer than {MAX_TERM_LENGTH} characters: {label[:30]}..."
    if not label.isprintable() and CONTROL.search(label):
        return f"control character in term {label!r}"
    if label.count("(") > MAX_NESTING:
        depth = 0
        for character in label:
            depth += (character == "(") - (character == ")")
            if depth > MAX_NESTING:
                return f"parentheses nested more than {MAX_NESTING} deep: {label[:30]}..."
    return None


def language(tag: str) -> str:
    """The bare language of a tag: es-MX, ES and spa are all es."""
    code = re.split("[-_]", tag.lower())[0]
    return {"spa": "es", "eng": "en", "fre": "fr", "fra": "fr", "por": "pt", "ger": "de"}.get(code, code)
