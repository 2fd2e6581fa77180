"""A database that is only read, and what its schema says."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from decimal import Decimal
from functools import cached_property
from typing import Any, NamedTuple

from answering import AnsweringError
from answering.running.pool import Pool

MAX_SECONDS = 10
ROW_ID = "rowid"
"""A domain file may give this as the key of a table that has none."""
TEXT_TYPE = re.compile(r"(?i)char|text|clob")
NUMBER_TYPE = re.compile(r"(?i)\b(tiny|small|medium|big)?int(eger|\d)?\b|real|floa|doub|num|dec")
Row = list[Any]


class Unreachable(AnsweringError):
    """The database cannot be reached. No other question would fare better."""


class QueryFailed(AnsweringError):
    """One query cannot be run. Others may be."""

    def __init__(self, database: str, cause: str) -> None:
        super().__init__(f"{database}: {cause}")
        self.cause = cause


class TooSlow(QueryFailed):
    def __init__(self, database: str) -> None:
        super().__init__(database, f"the query took over {MAX_SECONDS} seconds")


class Reference(NamedTuple):
    """A foreign key. `targets` is empty where they are the other table's primary key."""

    columns: tuple[str, ...]
    table: str
    targets: tuple[str, ...] = ()


def columns_of(references: Iterable[Reference]) -> set[str]:
    return {column for reference in references for column in reference.columns}


class TableSchema(NamedTuple):
    types: dict[str, str]
    """Each column, with its type as it was declared."""
    key: tuple[str, ...]
    references: tuple[Reference, ...]
    kind: str
    """table, view, or internal for the parts of a full-text index."""

    @property
    def columns(self) -> tuple[str, ...]:
        return tuple(self.types)

    def is_text(self, column: str) -> bool:
        return bool(TEXT_TYPE.search(self.types.get(column, "")))

    def is_number(self, column: str) -> bool:
        return bool(NUMBER_TYPE.search(self.types.get(column, "")))


def quoted(identifier: str) -> str:
    return '"' + identifier.replace('"', '""') + '"'


def _plain(value: Any) -> Any:
    """The value as JSON can hold it."""
    if isinstance(value, Decimal):
        return int(value) if value.is_finite() and value == int(value) else float(value)
    return value if value is None or isinstance(value, str | int | float) else str(value)


class Dialect:
    """What the two engines write differently."""

    marker: str
    """What comes before the number of a bound parameter."""
    row_id: str
    checks_types: bool
    matches: str
    """The operator that tests a text against a pattern."""

    def pattern(self, letters: str, at_start: bool, at_end: bool) -> str:
        """`letters` has, for each character, the ones that may stand in its place, in square brackets."""
        raise NotImplementedError


class Database(Dialect):
    """Threads may share one. Each query has a connection to itself, so a slow one holds up no other."""

    name: str
    TABLES: str
    COLUMNS: str
    KEY: str
    REFERENCES: str

    def __init__(self) -> None:
        """It connects at once, so that a wrong address is an error at once."""
        self._is_closed = False
        self._pool = Pool(self._connect)
        with self._pool.lent():
            pass

    def _connect(self) -> Any:
        raise NotImplementedError

    def _fetch(self, sql: str, parameters: Sequence[Any]) -> list[Any]:
        raise NotImplementedError

    def close(self) -> None:
        self._is_closed = True
        self._pool.close_all()

    def rows(self, sql: str, parameters: Sequence[Any] = ()) -> list[Row]:
        if self._is_closed:
            raise Unreachable(f"{self.name}: it has been closed")
        try:
            fetched = self._fetch(sql, parameters)
        except Unreachable:
            self._pool.close_all()  # The others will have been lost too.
            raise
        return [list(map(_plain, row)) for row in fetched]

    def has_more_rows(self, table: str, than: int) -> bool:
        return bool(self.rows(f"SELECT 1 FROM {quoted(table)} LIMIT 1 OFFSET {than}"))

    @cached_property
    def tables(self) -> dict[str, TableSchema]:
        """A view that no longer works is given with no columns."""
        tables = {}
        for name, kind in self.rows(self.TABLES):
            try:
                types = dict(map(tuple, self.rows(self.COLUMNS, [name])))
                key = tuple(column for (column,) in self.rows(self.KEY, [name]))
                tables[name] = TableSchema(types, key, self._references(name), kind)
            except Unreachable:
                raise
            except AnsweringError:
                tables[name] = TableSchema({}, (), (), kind)
        return tables

    def _references(self, table: str) -> tuple[Reference, ...]:
        pairs = defaultdict(list)
        for number, other, column, target in self.rows(self.REFERENCES, [table]):
            pairs[number, other].append((column, target))
        references = []
        for (_, other), columns_and_targets in pairs.items():
            columns, targets = zip(*columns_and_targets, strict=True)
            references.append(Reference(columns, other, targets if all(targets) else ()))
        return tuple(references)
