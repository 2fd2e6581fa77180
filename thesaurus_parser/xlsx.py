"""Excel workbooks: every sheet that holds Spanish labels."""

import io
import warnings
import zipfile

import openpyxl

from thesaurus_parser.decoding import unpacked_limit
from thesaurus_parser.records import Reading, ThesaurusError
from thesaurus_parser.table import Row, read_rows


def _sheets(data: bytes, reading: Reading) -> dict[str, list[Row]]:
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
        raise ThesaurusError(reading.file, f"not a readable XLSX workbook: {error}") from None
    raise ThesaurusError(reading.file, f"unpacks to more than the limit of {limit >> 20} MiB for its size")


def read(data: bytes, reading: Reading) -> None:
    refusals = []
    sheets = sorted(_sheets(data, reading).items(), key=lambda sheet: -len(sheet[1]))
    for title, rows in sheets:
        part = Reading(f"{reading.file}, sheet {title}", columns=reading.columns)
        try:
            read_rows(rows, part)
        except ThesaurusError as error:
            if title == sheets[0][0] and not reading.columns:
                raise
            refusals.append(error)
        # A sheet that is laid out unlike the largest is a cover or a legend.
        if part.records and (not reading.records or part.remarks == reading.remarks):
            reading.records += part.records
            reading.malformed += part.malformed
            reading.left_out += part.left_out
            reading.remarks = part.remarks
        elif rows:
            reading.left_out[f"rows of sheet {title}, which has other columns"] += len(rows)
    if refusals and not reading.records:
        raise refusals[0]
