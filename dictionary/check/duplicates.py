"""Codes and terms that a file has twice."""

from collections.abc import Iterator

from dictionary.check.findings import Fault
from thesaurus_parser.records import Contents, Record


def duplicate_codes(contents: Contents) -> Iterator[Fault]:
    first_with_code: dict[str, Record] = {}
    for record in contents.records:
        if not record.preferred or not record.id:
            continue
        first = first_with_code.setdefault(record.id, record)
        if first.label != record.label:
            yield Fault("duplicate-code", record, f"{record.id} is the code of both {first.label} and {record.label}")


def duplicate_terms(contents: Contents) -> Iterator[Fault]:
    is_table = contents.format in ("csv", "xlsx")
    first_with_label: dict[str, Record] = {}
    for record in contents.records:
        first = first_with_label.setdefault(record.label, record)
        if first is record:
            continue
        if is_table and record.id and record.id == first.id:
            continue  # A table repeats a row for each of a concept's parents.
        yield Fault("duplicate-term", record, f"{record.label} is also at {_place_of(first)}")


def _place_of(record: Record) -> str:
    if record.line:
        return f"line {record.line}"
    return record.id or "another place"
