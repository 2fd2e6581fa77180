"""A table, which is what CSV, workbooks, JSON, YAML and records of fields all come to."""

from dataclasses import dataclass, field
from typing import NamedTuple


class Row(NamedTuple):
    line: int
    cells: list[str]


@dataclass
class Table:
    names: list[str]
    """One for each column, or none at all if the table has no header."""
    rows: list[Row]
    noun: str = "column"
    """What the user calls a column in this format."""
    listed: set[str] = field(default_factory=set)
    """The columns whose cells were lists in the file. Their items are joined by bars, and a comma parts nothing."""
    as_written: dict[int, list[str]] = field(default_factory=dict)
    """The cells of each line of a grid, with any spaces that indent them."""
    is_nested: bool = False
    """Whether the file has placed the rows in a hierarchy already."""


def table_of_records(records: list[tuple[int, dict[str, str]]], noun: str) -> Table:
    """From the line and the named cells of each record."""
    names = list(dict.fromkeys(name for _, cells in records for name in cells))
    rows = [Row(line, [cells.get(name, "") for name in names]) for line, cells in records]
    return Table(names, rows, noun)
