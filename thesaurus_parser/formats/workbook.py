"""XLSX, XLS and ODS workbooks: the sheet that has the terms, and any others that are laid out like it."""

import io
import re
import zipfile
from typing import Any, NamedTuple

from python_calamine import CalamineWorkbook, SheetTypeEnum

from thesaurus_parser.decoding import unpacked_limit
from thesaurus_parser.records import Contents, ThesaurusError
from thesaurus_parser.tables.columns import Purpose
from thesaurus_parser.tables.layout import Layout
from thesaurus_parser.tables.rows import Row, read_rows

MAX_CELLS = 50_000_000
"""A sheet is held as a full grid, so one stray cell in its far corner would take all the memory."""


class _Sheet(NamedTuple):
    title: str
    contents: Contents
    layout: Layout

    @property
    def promise(self) -> tuple[bool, bool, int]:
        """A header that names a column of terms counts for more than size."""
        labels = self.layout.labels[0]
        return (
            bool(labels.stated_language) or labels.purpose == Purpose.LABEL,
            labels.has_name,
            len(self.contents.records),
        )


def _check_size(data: bytes, contents: Contents) -> None:
    limit = unpacked_limit(len(data))
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(member.file_size for member in archive.infolist()) > limit:
            raise ThesaurusError(contents.file, f"unpacks to more than the limit of {limit >> 20} MiB for its size")
        for name in (name for name in archive.namelist() if name.startswith("xl/worksheets/")):
            cells = re.findall(rb'c r="([A-Z]{1,3})(\d{1,7})"[^>]*(?<!/)>', archive.read(name))
            width = max((26 ** len(column) for column, _ in cells), default=0)
            if width * max((int(row) for _, row in cells), default=0) > 26 * MAX_CELLS:
                raise ThesaurusError(contents.file, f"{name} is too large; clear any stray cells far from the data")


def _text(cell: Any) -> str:
    return str(int(cell) if isinstance(cell, float) and cell.is_integer() else cell)


def _load(data: bytes, contents: Contents) -> dict[str, list[Row]]:
    try:
        if data.startswith(b"PK"):
            _check_size(data, contents)
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        sheets = {}
        for sheet in book.sheets_metadata:
            if sheet.typ == SheetTypeEnum.WorkSheet:
                rows = book.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False)
                sheets[sheet.name] = [Row(line, list(map(_text, row))) for line, row in enumerate(rows, 1)]
        return sheets
    except ThesaurusError:
        raise
    except Exception as error:  # The ZIP, XML and workbook layers each have errors of their own.
        raise ThesaurusError(contents.file, f"not a readable {contents.format.upper()} workbook: {error}") from None


def read(data: bytes, contents: Contents) -> None:
    tables = _load(data, contents)
    if contents.sheet and contents.sheet not in tables:
        raise ThesaurusError(contents.file, f"no sheet {contents.sheet!r}; there are: {', '.join(tables)}")
    sheets, refusals = [], {}
    for title in [contents.sheet] if contents.sheet else tables:
        own = Contents(f"{contents.file}, sheet {title}", columns=contents.columns)
        try:
            if (layout := read_rows(tables[title], own)) and own.records:
                sheets.append(_Sheet(title, own, layout))
        except ThesaurusError as error:
            refusals[title] = error
    best = max(sheets, key=lambda sheet: sheet.promise, default=None)
    # If the largest sheet could not be understood, a cover or a legend must not be taken in its place.
    largest = max(refusals, key=lambda title: len(tables[title]), default="")
    if largest and (not best or (not best.promise[0] and len(tables[largest]) > len(tables[best.title]))):
        raise refusals[largest]
    if not best:
        return
    taken = [sheet for sheet in sheets if sheet.contents.remarks == best.contents.remarks]
    for sheet in taken:
        contents.records += sheet.contents.records
        contents.malformed += sheet.contents.malformed
        contents.left_out += sheet.contents.left_out
        contents.mended += sheet.contents.mended
    titles = [sheet.title for sheet in taken]
    for title in () if contents.sheet else tables.keys() - titles:
        contents.left_out[f"rows of sheet {title}, which has other columns"] += len(tables[title])
    contents.is_tagged_spanish = best.contents.is_tagged_spanish
    contents.remarks += [f"sheet taken: {', '.join(titles)}; choose another with --sheet", *best.contents.remarks]
