"""What every reader yields."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from typing import NamedTuple

from thesaurus_parser.choices import Choices
from thesaurus_parser.mending import mend_label

MAX_TERM_LENGTH = 10_000
"""The labels of a classification may list all that a class includes, in well over 1,000 characters."""
MAX_NESTING = 10
MAY_BE_DAMAGED = re.compile("[&<ÃÂâ√├]")
NEEDS_A_LOOK = re.compile("[&<ÃÂâ√├(]")
CONTROL = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


class ThesaurusError(Exception):
    """A file that cannot be read. The message names the file, the line where there is one, and the cause."""

    def __init__(self, file: str, cause: str, line: int | None = None) -> None:
        super().__init__(f"{file}:{line}: {cause}" if line else f"{file}: {cause}")


class PossibleReading(NamedTuple):
    choices: Choices
    result: str
    """What these choices would give."""


class UnclearLayout(ThesaurusError):
    """A file that can be read in several ways, of which the user must choose one."""

    def __init__(self, file: str, cause: str, readings: Sequence[PossibleReading], line: int | None = None) -> None:
        super().__init__(file, cause, line)
        self.readings = readings


class Relation(StrEnum):
    USE = "use"
    USED_FOR = "used-for"
    SEE = "see"
    SEEN_FROM = "seen-from"
    HIDDEN = "hidden"
    BROADER = "broader"
    NARROWER = "narrower"
    RELATED = "related"


class StatedLink(NamedTuple):
    relation: Relation
    target: str
    by_id: bool = False


class Record(NamedTuple):
    """One entry of a file: a descriptor, or a non-descriptor that points to descriptors."""

    label: str
    line: int = 0
    id: str = ""
    preferred: bool = True
    links: tuple[StatedLink, ...] = ()
    areas: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    equivalents: tuple[tuple[str, str], ...] = ()


class Problem(NamedTuple):
    line: int
    cause: str


class Part(NamedTuple):
    """A column, a key or a part of each line, with the role that it was given."""

    name: str
    role: str
    example: str = ""


class Unread(NamedTuple):
    """The distinct Spanish texts in one place of a file that did not become terms."""

    place: str
    texts: int
    example: str


@dataclass
class Contents:
    """The records of one file, with an account of what was left out."""

    file: str
    format: str = ""
    choices: Choices = Choices()
    is_tagged_spanish: bool = False
    """Whether the file itself says that its labels are Spanish."""
    records: list[Record] = field(default_factory=list)
    malformed: list[Problem] = field(default_factory=list)
    left_out: Counter[str] = field(default_factory=Counter)
    mended: Counter[str] = field(default_factory=Counter)
    remarks: list[str] = field(default_factory=list)
    has_columns: bool = False
    """Whether it was read as a table, so that the options for columns could count."""
    parts: list[Part] = field(default_factory=list)
    seen: dict[str, list[str]] = field(default_factory=dict)
    """The texts of the file by place, taken or not. `accounting` sets them against the records."""
    excused: set[str] = field(default_factory=set)
    """The places that are known to hold no terms, such as a column of authors."""
    ignored: set[str] = field(default_factory=set)
    """The places that the user said to leave out."""
    unread: list[Unread] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    def note_texts(self, place: str, texts: Iterable[str]) -> None:
        self.seen.setdefault(place, []).extend(texts)

    def add(self, record: Record) -> None:
        """Keep a record, unless one of its labels is no usable term."""
        text = record.label
        for link in record.links:
            if not link.by_id:
                text += link.target or "\n"  # An empty label must fail the test below.
        # Most records need no mending and no further check, and one test of all their labels shows it.
        if record.label and len(text) <= MAX_TERM_LENGTH and text.isprintable() and not NEEDS_A_LOOK.search(text):
            self.records.append(record)
            return
        if MAY_BE_DAMAGED.search(text):
            record = self._mended(record)
        if fault := _fault_in_record(record):
            self.malformed.append(Problem(record.line, fault))
        else:
            self.records.append(record)

    def _mended(self, record: Record) -> Record:
        links = [
            link if link.by_id else link._replace(target=mend_label(link.target, self.mended)) for link in record.links
        ]
        return record._replace(label=mend_label(record.label, self.mended), links=tuple(links))

    def no_spanish(self, languages: set[str]) -> ThesaurusError:
        return ThesaurusError(self.file, f"no Spanish labels; languages found: {', '.join(sorted(languages))}")


def _fault_in_record(record: Record) -> str | None:
    """The first that any of its labels has."""
    if fault := fault_in(record.label):
        return fault
    for link in record.links:
        if not link.by_id and (fault := fault_in(link.target)):
            return fault
    return None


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
