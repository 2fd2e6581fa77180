"""What a sample of its values shows of a column."""

import re
from enum import Enum, auto
from functools import cached_property
from typing import Any

from answering import AnsweringError
from answering.running.database import Database, Unreachable, quoted

SAMPLE = 20_000
"""In rows."""
AWKWARD_TYPE = re.compile(r"(?i)blob|bytea|binary|json|xml|tsvector|geometry|geography|interval|money|\[\]")
DATE = re.compile(r"\d{4}-\d\d-\d\d([ T].*)?")
UUID = re.compile(r"(?i)[0-9a-f]{8}(-?[0-9a-f]{4}){3}-?[0-9a-f]{12}")
NUMERAL = re.compile(r"-?(0|[1-9]\d{0,11})([.,]\d{1,2})?")
"""With three decimals it might be thousands, and with a leading zero it is a code."""
FLAG_VALUES = [
    ("1", "0"),
    ("-1", "0"),
    ("True", "False"),
    ("true", "false"),
    ("S", "N"),
    ("s", "n"),
    ("SI", "NO"),
    ("Y", "N"),
]
FLAG_VALUES += [("Sí", "No"), ("sí", "no"), ("Si", "No"), ("si", "no"), ("t", "f")]


class Content(Enum):
    NUMBERS = auto()
    NUMERALS = auto()
    """Numbers that are stored as text."""
    DATES = auto()
    TEXT = auto()
    OTHER = auto()


class Sample:
    def __init__(self, database: Database, table: str, column: str) -> None:
        self._schema = database.tables[table]
        self._column = column
        self._is_readable = not AWKWARD_TYPE.search(self._schema.types[column])
        rows = self._read(database, table) if self._is_readable else []
        filled = [value for (value,) in rows if value not in (None, "")]
        self.values: list[Any] = list(dict.fromkeys(filled))
        self.is_unique = bool(rows) and len(self.values) == len(rows)

    def _read(self, database: Database, table: str) -> list[list[Any]]:
        column = quoted(self._column)
        value = f"substr({column}, 1, 200)" if self._schema.is_text(self._column) else column
        try:
            return database.rows(f"SELECT {value} FROM {quoted(table)} LIMIT {SAMPLE}")
        except Unreachable:
            raise
        except AnsweringError:
            self._is_readable = False
            return []

    def _all_match(self, pattern: re.Pattern[str]) -> bool:
        return all(isinstance(value, str) and pattern.fullmatch(value) for value in self.values)

    @cached_property
    def content(self) -> Content:
        if not self._is_readable:
            return Content.OTHER
        if not self.values:
            return self._by_type()
        if all(isinstance(value, int | float) for value in self.values):
            return Content.NUMBERS
        if self._all_match(DATE):
            return Content.DATES
        if self._all_match(NUMERAL):
            return Content.NUMERALS if self._schema.is_text(self._column) else Content.OTHER
        is_text = all(isinstance(value, str) and not value.startswith("b'") for value in self.values)
        return Content.TEXT if is_text and not self._all_match(UUID) else Content.OTHER

    def _by_type(self) -> Content:
        if re.search(r"(?i)date|timestamp", self._schema.types[self._column]):
            return Content.DATES
        if self._schema.is_number(self._column):
            return Content.NUMBERS
        return Content.TEXT if self._schema.is_text(self._column) else Content.OTHER

    @property
    def is_boolean(self) -> bool:
        return "bool" in self._schema.types[self._column].lower()

    def yes(self) -> str | None:
        """How it says yes, if its values could all be yes or no."""
        texts = set(map(str, self.values))
        return next((yes for yes, no in FLAG_VALUES if texts and texts <= {yes, no}), None)
