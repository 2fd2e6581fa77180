"""What a check can find. Each code is stable, and has one severity."""

from dataclasses import dataclass
from typing import NamedTuple

from thesaurus_parser.records import Record

CODES = {
    "malformed-entry": "error",
    "duplicate-code": "error",
    "duplicate-term": "warning",
    "missing-term": "error",
    "missing-reciprocal": "warning",
    "hierarchy-cycle": "error",
    "leads-nowhere": "error",
    "near-duplicate": "warning",
    "no-agreement": "warning",
    "misspelling": "warning",
    "unparsed-term": "warning",
    "doubtful-reading": "warning",
}


class Fault(NamedTuple):
    """What one check has to say of a record. With its file and severity, it becomes a finding."""

    code: str
    record: Record
    message: str


@dataclass(frozen=True, order=True)
class Finding:
    """`line` is 0 in formats that have no lines to speak of; `concept` then locates it."""

    file: str
    line: int
    code: str
    severity: str
    term: str
    concept: str
    message: str

    def __str__(self) -> str:
        return f"{self._place()}: {self.severity} {self.code}: {self.message}"

    def _place(self) -> str:
        if self.line:
            return f"{self.file}:{self.line}"
        if self.concept:
            return f"{self.file}: {self.concept}"
        return self.file
