"""XLSX, XLS and ODS workbooks: the sheet that has the terms, and any others that are laid out like it."""

import io
import re
import zipfile
from collections import defaultdict
from typing import Any, NamedTuple

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from thesaurus_parser.decoding import unpacked_limit
from thesaurus_parser.hierarchies.codes import parents_by_code
from thesaurus_parser.hierarchies.outline import Outline
from thesaurus_parser.records import Contents, Record, Relation, ThesaurusError
from thesaurus_parser.tables.layout import Layout
from thesaurus_parser.tables.names import Purpose
from thesaurus_parser.tables.rows import read_grid
from thesaurus_parser.tables.table import Row

MAX_CELLS = 50_000_000
"""A sheet is held as a full grid, so one stray cell in its far corner would take all the memory."""


class _Sheet(NamedTuple):
    title: str
    contents: Contents
    layout: Layout

    @property
    def promise(self) -> tuple[bool, bool, int]:
        """A header that names a column of terms counts for more than size."""
        terms = self.layout.lowest_terms
        is_named = bool(terms.stated_language) or terms.purpose is Purpose.LABEL or bool(self.layout.levels)
        return is_named, bool(terms.heading), len(self.contents.records)

    def is_laid_out_like(self, other: "_Sheet") -> bool:
        terms, others = self.layout.lowest_terms, other.layout.lowest_terms
        return terms.name.lower() == others.name.lower() and bool(self.layout.levels) == bool(other.layout.levels)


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


def _load(data: bytes, contents: Contents) -> tuple[dict[str, list[Row]], set[str]]:
    """The rows of each sheet, and the names of the hidden ones."""
    try:
        if data.startswith(b"PK"):
            _check_size(data, contents)
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        sheets = {}
        for sheet in book.sheets_metadata:
            if sheet.typ == SheetTypeEnum.WorkSheet:
                rows = book.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False)
                sheets[sheet.name] = [Row(line, list(map(_text, row))) for line, row in enumerate(rows, 1)]
        return sheets, {sheet.name for sheet in book.sheets_metadata if sheet.visible != SheetVisibleEnum.Visible}
    except ThesaurusError:
        raise
    except Exception as error:  # The ZIP, XML and workbook layers each have errors of their own.
        raise ThesaurusError(contents.file, f"not a readable {contents.format.upper()} workbook: {error}") from None


def read(data: bytes, contents: Contents) -> None:
    grids, hidden = _load(data, contents)
    taken = _sheets_with_terms(_sheets_to_try(grids, hidden, contents), contents)
    if not taken:
        return
    taken_titles = [sheet.title for sheet in taken]
    contents.remarks.append(f"sheet taken: {', '.join(taken_titles)}; choose another with --sheet")
    _keep_ids_apart(taken)
    for sheet in taken:
        _merge(sheet.contents, contents)
    if len(taken) > 1:
        _link_across_sheets(contents)
    for title, rows in grids.items():
        if not contents.choices.sheet and title not in taken_titles:
            _leave_out(title, rows, title in hidden, contents)
    contents.excused |= {f"sheet {title}" for title in hidden}


def _sheets_to_try(grids: dict[str, list[Row]], hidden: set[str], contents: Contents) -> dict[str, list[Row]]:
    """The one that the user chose, or else those that are shown. Hidden ones are the last resort."""
    chosen = contents.choices.sheet
    if not chosen:
        shown = {title: rows for title, rows in grids.items() if rows and title not in hidden}
        return shown or grids
    if chosen not in grids:
        raise ThesaurusError(contents.file, f"no sheet {chosen!r}; there are: {', '.join(grids)}")
    return {chosen: grids[chosen]}


def _leave_out(title: str, rows: list[Row], is_hidden: bool, contents: Contents) -> None:
    why = "is hidden" if is_hidden else "has other columns"
    contents.left_out[f"rows of sheet {title}, which {why}"] += len(rows)
    contents.note_texts(f"sheet {title}", [cell for row in rows for cell in row.cells if cell])


def _sheets_with_terms(grids: dict[str, list[Row]], contents: Contents) -> list[_Sheet]:
    """The most promising sheet, and any others that are laid out like it."""
    sheets, refusals = [], {}
    for title, rows in grids.items():
        of_sheet = Contents(f"{contents.file}, sheet {title}", choices=contents.choices)
        try:
            if (layout := read_grid(rows, of_sheet)) and of_sheet.records:
                sheets.append(_Sheet(title, of_sheet, layout))
        except ThesaurusError as error:
            refusals[title] = error
    best = max(sheets, key=lambda sheet: sheet.promise, default=None)
    # If the largest sheet could not be understood, a cover or a legend must not be taken in its place.
    largest = max(refusals, key=lambda title: len(grids[title]), default="")
    if largest and (not best or (not best.promise[0] and len(grids[largest]) > len(grids[best.title]))):
        raise refusals[largest]
    return [sheet for sheet in sheets if best and sheet.is_laid_out_like(best)]


def _keep_ids_apart(sheets: list[_Sheet]) -> None:
    """Where each sheet numbers its rows from 1, the ids get their sheet's name."""
    labels_of_id = defaultdict(set)
    for sheet in sheets:
        for code, label in {record.id: record.label for record in sheet.contents.records if record.id}.items():
            labels_of_id[code].add(label)
    if all(len(labels) == 1 for labels in labels_of_id.values()):
        return
    for sheet in sheets:
        sheet.contents.records = [_with_ids_under(sheet.title, record) for record in sheet.contents.records]


def _with_ids_under(title: str, record: Record) -> Record:
    links = [link._replace(target=f"{title} {link.target}") if link.by_id else link for link in record.links]
    return record._replace(id=f"{title} {record.id}" if record.id else "", links=tuple(links))


def _link_across_sheets(contents: Contents) -> None:
    """A workbook may have a sheet for each level, whose codes show the hierarchy only when they are put together."""
    records = sorted(contents.records, key=lambda record: record.id)
    has_hierarchy = any(link.relation is Relation.BROADER for record in records for link in record.links)
    if has_hierarchy or not all(record.id for record in records):
        return
    if parents := parents_by_code([record.id for record in records], [record.label for record in records]):
        contents.records = []
        contents.remarks.append("hierarchy from the codes of all the sheets; to have none, --ignore their column")
        Outline(records, parents).finish(contents)


def _merge(sheet: Contents, contents: Contents) -> None:
    contents.records += sheet.records
    contents.malformed += sheet.malformed
    contents.left_out += sheet.left_out
    contents.mended += sheet.mended
    contents.excused |= sheet.excused
    contents.ignored |= sheet.ignored
    contents.warnings += sheet.warnings
    contents.has_columns = True
    contents.is_tagged_spanish |= sheet.is_tagged_spanish
    contents.remarks += [remark for remark in sheet.remarks if remark not in contents.remarks]
    described = {(part.name, part.role) for part in contents.parts}
    contents.parts += [part for part in sheet.parts if (part.name, part.role) not in described]
    for place, texts in sheet.seen.items():
        contents.note_texts(place, texts)
