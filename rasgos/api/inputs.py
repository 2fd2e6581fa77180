"""Contents the files of a build or an update into named sources."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from rasgos.errors import RasgosError
from thesaurus_parser.reader import read
from thesaurus_parser.records import Contents, Record
from thesaurus_parser.thesaurus import Thesaurus


@dataclass(frozen=True)
class SourceSummary:
    name: str
    formats: tuple[str, ...]
    descriptors: int
    non_descriptors: int
    terms: int
    skipped: tuple[str, ...]
    """Each malformed entry, with its file, line and cause."""
    left_out: dict[str, int]
    remarks: tuple[str, ...]


def source_name(path: str) -> str:
    """A file's name without its extensions."""
    return "stdin" if path == "-" else re.sub(r"(?<=.)(\.[A-Za-z][A-Za-z0-9]*)+$", "", Path(path).name)


def read_sources(
    files: Sequence[str],
    source: str | None,
    input_format: str | None,
    encoding: str | None,
    columns: Sequence[str],
    sheet: str | None,
    strict: bool,
) -> dict[str, list[Contents]]:
    if not files:
        raise RasgosError("no file to read")
    found: dict[str, list[Contents]] = {}
    for path in files:
        contents = read(path, input_format, encoding, columns, sheet)
        if strict and contents.malformed:
            raise RasgosError(_skipped([contents])[0])
        found.setdefault(source or source_name(path), []).append(contents)
    return found


def records_of(files_read: list[Contents]) -> list[Record]:
    return [record for contents in files_read for record in contents.records]


def _skipped(files_read: list[Contents]) -> tuple[str, ...]:
    return tuple(f"{r.file}{f':{line}' if line else ''}: {cause}" for r in files_read for line, cause in r.malformed)


def summarise(name: str, files_read: list[Contents], thesaurus: Thesaurus) -> SourceSummary:
    records = records_of(files_read)
    left_out = sum((contents.left_out for contents in files_read), Counter())
    dangling = sum(link.by_id and link.target not in thesaurus.concepts for record in records for link in record.links)
    left_out["relations to concepts that are not in the file"] = dangling
    implied = sum(concept.implied for concept in thesaurus.concepts.values())
    remarks = [remark for contents in files_read for remark in contents.remarks]
    mended = sum((contents.mended for contents in files_read), Counter())
    remarks += [f"mended, {what}: {number:,}" for what, number in mended.items()]
    if implied:
        remarks.append(f"terms named in relations, with no entry of their own: {implied:,}")
    terms, shown = len(thesaurus.terms()), len(thesaurus.terms(hidden=False))
    if terms > shown:
        remarks.append(f"{shown:,} preferred and alternative labels, and {terms - shown:,} hidden ones")
    return SourceSummary(
        name,
        tuple(dict.fromkeys(contents.format for contents in files_read)),
        len(thesaurus.concepts) - implied,
        len({label.text for label in thesaurus.labels}),
        terms,
        _skipped(files_read),
        dict(+left_out),
        tuple(remarks),
    )
