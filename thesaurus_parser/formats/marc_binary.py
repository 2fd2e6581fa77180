"""MARC 21 records in binary (ISO 2709), in UTF-8, MARC-8 or a code page."""

import codecs
import re
from collections.abc import Callable, Iterator
from typing import Any

from pymarc import MARCReader
from pymarc.marc8 import marc8_to_unicode

from thesaurus_parser.decoding import is_utf8, likeliest_code_page
from thesaurus_parser.formats.marc import Field, MarcRecord, read_records
from thesaurus_parser.records import Contents, Problem, ThesaurusError

END_OF_RECORD = b"\x1d"
MARC8_ACCENT = re.compile(rb"[\xe1-\xe3\xe8][aeiouAEIOU]|\xe4[nNaoAO]|\xf0[cC]")
"""MARC-8 writes an accent before its letter."""
CODE_PAGE_LETTER = re.compile(rb"[\xe1\xe9\xed\xf1\xf3\xfa\xc1\xc9\xcd\xd1\xd3\xda\x82\xa0-\xa4]")

Decoder = Callable[[bytes], str]


def _from_marc8(data: bytes) -> str:
    return str(marc8_to_unicode(data, hide_utf8_warnings=True))


def _decoder_named(encoding: str, contents: Contents) -> Decoder:
    if encoding.lower().replace("-", "") == "marc8":
        return _from_marc8
    try:
        codecs.lookup(encoding)
    except LookupError:
        raise ThesaurusError(contents.file, f"unknown encoding {encoding!r}") from None
    return lambda data: data.decode(encoding)


def _legacy_decoder(records: list[bytes], contents: Contents) -> Decoder:
    """The leader has no value for Latin-1, which many older systems write."""
    data = b"".join(raw for raw in records if not is_utf8(raw))
    if len(MARC8_ACCENT.findall(data)) >= len(CODE_PAGE_LETTER.findall(MARC8_ACCENT.sub(b"", data))):
        return _from_marc8
    code_page = likeliest_code_page(data, contents)
    contents.remarks.append(f"read as {code_page}, not as MARC-8; name another encoding with --encoding")
    return lambda text: text.decode(code_page, "replace")


def _records(data: bytes, contents: Contents) -> Iterator[MarcRecord]:
    records = [raw.lstrip() for raw in data.split(END_OF_RECORD) if raw.strip()]
    encoding = contents.choices.encoding
    legacy = _decoder_named(encoding, contents) if encoding else _legacy_decoder(records, contents)
    for number, raw in enumerate(records, 1):
        # Each record gets a reader of its own, so that a damaged one costs only itself.
        reader = MARCReader(raw + END_OF_RECORD, to_unicode=False)
        record = next(reader, None)
        if record is None:
            contents.malformed.append(Problem(0, f"record {number} is damaged: {reader.current_exception}"))
            continue
        # Many files are in UTF-8 although their leaders say MARC-8.
        decode = bytes.decode if is_utf8(raw) and b"\x1b" not in raw else legacy
        try:
            decoded = _decoded(record, decode)
        except UnicodeDecodeError:
            contents.malformed.append(Problem(0, f"record {number} is not valid {encoding or 'MARC-8'}"))
            continue
        yield decoded


def _decoded(record: Any, decode: Decoder) -> MarcRecord:
    control, fields = {}, []
    for field in record.fields:
        if field.is_control_field():
            control[field.tag] = field.data.decode("latin-1")
        else:
            subfields = [(subfield.code, decode(subfield.value)) for subfield in field.subfields]
            fields.append(Field(field.tag, field.indicator2, subfields))
    return MarcRecord(0, str(record.leader), control, fields)


def read(data: bytes, contents: Contents) -> None:
    read_records(_records(data, contents), contents)
