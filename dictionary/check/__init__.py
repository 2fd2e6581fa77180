"""Validating a thesaurus without building a dictionary."""

from collections.abc import Iterator

from dictionary.check.duplicates import duplicate_codes, duplicate_terms
from dictionary.check.findings import CODES, Fault, Finding
from dictionary.check.relations import hierarchy_cycles, relation_faults
from dictionary.check.wording import wording_faults
from thesaurus_parser.records import Contents, Record
from thesaurus_parser.thesaurus import Thesaurus

__all__ = ["CODES", "Finding", "check"]


def check(contents: Contents, thesaurus: Thesaurus) -> list[Finding]:
    record_of = _records_of_terms(contents)
    faults = [
        *_reading_faults(contents),
        *duplicate_codes(contents),
        *duplicate_terms(contents),
        *relation_faults(contents),
        *hierarchy_cycles(thesaurus, record_of),
        *wording_faults(thesaurus, record_of),
    ]
    findings = {
        Finding(contents.file, record.line, code, CODES[code], record.label, record.id, message)
        for code, record, message in faults
    }
    return sorted(findings)


def _records_of_terms(contents: Contents) -> dict[str, Record]:
    """Where to report each term: at its entry or, if it has none, at an entry that names it."""
    mentions = {link.target: record for record in contents.records for link in record.links}
    entries = {record.label: record for record in contents.records}
    return mentions | entries


def _reading_faults(contents: Contents) -> Iterator[Fault]:
    for line, cause in contents.malformed:
        yield Fault("malformed-entry", Record("", line), cause)
    for warning in contents.warnings:
        yield Fault("doubtful-reading", Record(""), warning)
