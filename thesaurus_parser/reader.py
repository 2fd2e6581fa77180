"""Reading one file: load it, tell its format, hand it to that format's module, and check the result."""

import importlib
from collections.abc import Sequence

from thesaurus_parser import decoding, detection
from thesaurus_parser.formats import BINARY, FORMATS
from thesaurus_parser.mending import mend_file
from thesaurus_parser.only_spanish import ensure_spanish
from thesaurus_parser.records import Contents, ThesaurusError

WORKBOOKS = ("xlsx", "xls", "ods")


def read(
    path: str,
    input_format: str | None = None,
    encoding: str | None = None,
    columns: Sequence[str] = (),
    sheet: str | None = None,
) -> Contents:
    """Malformed entries are listed in the result. A file with no Spanish term is an error."""
    contents = Contents("standard input" if path == "-" else path, columns=tuple(columns), sheet=sheet or "")
    if input_format and input_format not in FORMATS:
        raise ThesaurusError(contents.file, f"unknown format {input_format!r}; choose from {', '.join(FORMATS)}")
    data = decoding.load(path, contents.file)
    contents.format = input_format if input_format in BINARY else detection.binary_format(data, contents)
    content: bytes | str = data
    if not contents.format:
        content = mend_file(decoding.decode(data, contents, encoding), contents.mended)
        contents.format = input_format or detection.text_format(content, contents)
    if sheet and contents.format not in WORKBOOKS:
        raise ThesaurusError(contents.file, f"--sheet is for workbooks, and this file is {contents.format}")
    importlib.import_module(f"thesaurus_parser.formats.{FORMATS[contents.format]}").read(content, contents)
    if contents.records:
        ensure_spanish(contents, may_refuse=not (input_format or columns))
    contents.malformed.sort()
    if contents.records:
        return contents
    if contents.malformed:
        line, cause = contents.malformed[0]
        raise ThesaurusError(contents.file, f"no terms found: {cause}", line)
    left_out = "".join(f"; left out, {reason}: {number:,}" for reason, number in (+contents.left_out).items())
    raise ThesaurusError(contents.file, f"no terms found{left_out}")
