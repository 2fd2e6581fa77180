"""MARC 21 records in binary (ISO 2709), in UTF-8 or MARC-8."""

from collections.abc import Iterator

from pymarc import MARCReader

from thesaurus_parser.formats.marc import Field, MarcRecord, read_records
from thesaurus_parser.records import Contents, Problem

END_OF_RECORD = b"\x1d"


def _is_utf8(data: bytes) -> bool:
    """Many files are in UTF-8 although their leaders say MARC-8."""
    return data.decode("utf-8", "ignore").encode() == data


def _records(data: bytes, contents: Contents) -> Iterator[MarcRecord]:
    # Each record gets a reader of its own, so that a damaged one costs only itself.
    for number, raw in enumerate(filter(bytes.strip, data.split(END_OF_RECORD)), 1):
        reader = MARCReader(raw.lstrip() + END_OF_RECORD, force_utf8=_is_utf8(raw), hide_utf8_warnings=True)
        record = next(reader, None)
        if record is None:
            contents.malformed.append(Problem(0, f"record {number} is damaged: {reader.current_exception}"))
            continue
        control = {field.tag: field.data or "" for field in record.fields if field.is_control_field()}
        fields = [
            Field(field.tag, field.indicator2, [(part.code, part.value) for part in field.subfields])
            for field in record.fields
            if not field.is_control_field()
        ]
        yield MarcRecord(0, str(record.leader), control, fields)


def read(data: bytes, contents: Contents) -> None:
    read_records(_records(data, contents), contents)
