"""Nested data that is only a table, written out by rows or by columns."""

from typing import Any

from thesaurus_parser.choices import Choices
from thesaurus_parser.tables.names import NAMING, Purpose, describe, names_a_column
from thesaurus_parser.tables.table import Row, Table
from thesaurus_parser.texts import is_wordy, share, spread_sample
from thesaurus_parser.trees.shapes import is_about_the_file, is_container


def as_grid(data: Any, choices: Choices) -> list[Row]:
    """A list of rows, [["01", "Pesca"], ...], perhaps under "data" with its header under "columns"."""
    header, content = _header_and_content(data)
    if not _is_a_list_of_rows(content) or not _have_plain_cells(header + content):
        return []
    rows = [Row(line, list(map(_text, cells))) for line, cells in enumerate(header + content, 1)]
    is_said_to_be_a_table = header or choices.header_row is not None or choices.named_columns
    return rows if is_said_to_be_a_table or _look_like_a_table(rows) else []


def _header_and_content(data: Any) -> tuple[list[Any], Any]:
    """What is inside the maps that wrap the data, with the rows of column names that stand beside it."""
    header = []
    while isinstance(data, dict):
        lists = [value for key, value in data.items() if is_container(value) and not is_about_the_file(key)]
        header = [data[key] for key in ("columns", "columnas", "fields") if isinstance(data.get(key), list)]
        data = lists[0] if len(lists) == 1 else None
    return header, data


def _is_a_list_of_rows(data: Any) -> bool:
    return isinstance(data, list) and len(data) > 1 and all(isinstance(row, list) and len(row) > 1 for row in data)


def _look_like_a_table(rows: list[Row]) -> bool:
    """They have codes or a header. Rows of bare words, [["coche", "auto"], ...], are groups of synonyms."""
    has_codes = share([not all(map(is_wordy, row.cells)) for row in spread_sample(rows[1:], 50)]) > 0.7
    return has_codes or all(map(names_a_column, rows[0].cells))


def as_columns(data: Any) -> Table | None:
    """A list or a map for each column: {"codigo": ["01", "02"], "nombre": ["Pesca", "Caza"]}."""
    if not isinstance(data, dict) or len(data) < 2 or not all(map(_is_a_column, data.values())):
        return None
    columns = list(map(_cells_of, data.values()))
    are_of_one_length = len(set(map(len, columns))) == 1
    if not (are_of_one_length and _have_plain_cells(columns) and _are_column_names(list(data))):
        return None
    rows = [Row(0, [_text(cell).strip() for cell in cells]) for cells in zip(*columns, strict=True)]
    return Table(list(data), rows, "key")


def _is_a_column(value: Any) -> bool:
    """A list, or a map from the numbers of the rows, as pandas writes it: {"0": "Pesca", "1": "Caza"}."""
    if isinstance(value, dict):
        return all(map(str.isdecimal, value))
    return isinstance(value, list)


def _cells_of(column: list[Any] | dict[str, Any]) -> list[Any]:
    return list(column.values()) if isinstance(column, dict) else column


def _are_column_names(keys: list[str]) -> bool:
    purposes = [describe(key).purpose for key in keys]
    return Purpose.ID in purposes or (share(purposes) > 0.5 and not set(NAMING).isdisjoint(purposes))


def _have_plain_cells(rows_or_columns: list[list[Any]]) -> bool:
    return not any(is_container(cell) for cells in rows_or_columns for cell in cells)


def _text(cell: Any) -> str:
    return "" if cell is None else str(cell)
