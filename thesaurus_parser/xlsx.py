"""Excel workbooks: every sheet that holds Spanish labels."""

import io
import warnings
import zipfile

import openpyxl

from thesaurus_parser.decoding import unpacked_limit
from thesaurus_parser.records import Contents, ThesaurusError
from thesaurus_parser.table import Row, read_rows


def _sheets(data: bytes, contents: Contents) -> dict[str, list[Row]]:
    limit = unpacked_limit(len(data))
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            size = sum(member.file_size for member in archive.infolist())
        if size <= limit:
            with warnings.catch_warnings(action="ignore"):
                sheets = {}
                for sheet in openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True).worksheets:
                    sheet.reset_dimensions()
                    rows = enumerate(sheet.iter_rows(values_only=True), 1)
                    sheets[sheet.title] = [(n, ["" if cell is None else str(cell) for cell in row]) for n, row in rows]
                return sheets
    except Exception as error:  # openpyxl lets through whatever its zip and XML layers raise.
        raise ThesaurusError(contents.file, f"not a readable XLSX workbook: {error}") from None
    raise ThesaurusError(contents.file, f"unpacks to more than the limit of {limit >> 20} MiB for its size")


def read(data: bytes, contents: Contents) -> None:
    refusals = []
    sheets = sorted(_sheets(data, contents).items(), key=lambda sheet: -len(sheet[1]))
    for title, rows in sheets:
        part = Contents(f"{contents.file}, sheet {title}", columns=contents.columns)
        try:
            read_rows(rows, part)
        except ThesaurusError as error:
            if title == sheets[0][0] and not contents.columns:
                raise
            refusals.append(error)
        # A sheet that is laid out unlike the largest is a cover or a legend.
        if part.records and (not contents.records or part.remarks == contents.remarks):
            contents.records += part.records
            contents.malformed += part.malformed
            contents.left_out += part.left_out
            contents.remarks = part.remarks
        elif rows:
            contents.left_out[f"rows of sheet {title}, which has other columns"] += len(rows)
    if refusals and not contents.records:
        raise refusals[0]
