"""Reading one file: load it, tell its format, hand it to that format's module, and check the result."""

import importlib
from dataclasses import replace
from typing import Any

from thesaurus_parser import decoding, detection
from thesaurus_parser.accounting import account_for_text
from thesaurus_parser.choices import Choices
from thesaurus_parser.formats import BINARY, FORMATS, WORKBOOKS
from thesaurus_parser.mending import mend_file
from thesaurus_parser.only_spanish import ensure_spanish
from thesaurus_parser.records import Contents, ThesaurusError


def read(path: str, **choices: Any) -> Contents:
    """Malformed entries are listed in the result. A file with no Spanish term is an error."""
    name = name_of_file(path)
    return read_data(decoding.load(path, name), name, Choices(**choices))


def name_of_file(path: str) -> str:
    return "standard input" if path == "-" else path


def read_data(data: bytes, name: str, choices: Choices) -> Contents:
    contents = Contents(name, choices=choices)
    content = _recognise(data, contents)
    if choices.sheet and contents.format not in WORKBOOKS:
        raise ThesaurusError(name, f"--sheet is for workbooks, and this file is {contents.format}")
    importlib.import_module(f"thesaurus_parser.formats.{FORMATS[contents.format]}").read(content, contents)
    about_columns = replace(choices, input_format=None, encoding=None, sheet=None).as_options()
    if about_columns and not contents.has_columns:
        contents.warnings.append(f"{about_columns} had no effect, as this file is {contents.format} and has no columns")
    if contents.records:
        ensure_spanish(contents, may_refuse=not (choices.input_format or choices.names_the_terms))
    account_for_text(contents)
    contents.malformed.sort()
    contents.remarks = list(dict.fromkeys(contents.remarks))
    if not contents.records:
        raise _no_terms(contents)
    return contents


def _recognise(data: bytes, contents: Contents) -> bytes | str:
    """Set the format. Returns the file's text, or its bytes if the format is binary."""
    chosen = contents.choices.input_format
    if chosen and chosen not in FORMATS:
        raise ThesaurusError(contents.file, f"unknown format {chosen!r}; choose from {', '.join(FORMATS)}")
    contents.format = chosen if chosen in BINARY else detection.binary_format(data, contents)
    if contents.format:
        return data
    text = mend_file(decoding.decode(data, contents, contents.choices.encoding), contents.mended)
    contents.format = chosen or detection.text_format(text, contents)
    return text


def _no_terms(contents: Contents) -> ThesaurusError:
    if contents.malformed:
        line, cause = contents.malformed[0]
        return ThesaurusError(contents.file, f"no terms found: {cause}", line)
    left_out = "".join(f"; left out, {reason}: {number:,}" for reason, number in (+contents.left_out).items())
    unread = "".join(f"; {place} has Spanish text, such as {text[:40]!r}" for place, _, text in contents.unread[:2])
    return ThesaurusError(contents.file, f"no terms found{left_out}{unread}")
