"""A database that is only read: an SQLite file, or a PostgreSQL URL."""

import re
import sqlite3
import time
from collections.abc import Sequence
from decimal import Decimal
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

from answering import AnsweringError
from dictionary.storage.addresses import sqlite_uri

MAX_SECONDS = 10
Row = list[Any]


class Reference(NamedTuple):
    """A foreign key of one column. `target` is empty where it is the other table's primary key."""

    column: str
    table: str
    target: str


class TableSchema(NamedTuple):
    columns: tuple[str, ...]
    key: tuple[str, ...]
    references: tuple[Reference, ...]


def quoted(identifier: str) -> str:
    return '"' + identifier.replace('"', '""') + '"'


def _plain(value: Any) -> Any:
    """The value as JSON can hold it."""
    if isinstance(value, Decimal):
        return int(value) if value.is_finite() and value == int(value) else float(value)
    return value if value is None or isinstance(value, str | int | float) else str(value)


class Database:
    name: str
    marker: str
    """What comes before the number of a bound parameter."""
    TABLES: str
    COLUMNS: str
    KEY: str
    REFERENCES: str

    def _fetch(self, sql: str, parameters: Sequence[Any]) -> list[Any]:
        raise NotImplementedError

    def close(self) -> None:
        raise NotImplementedError

    def rows(self, sql: str, parameters: Sequence[Any] = ()) -> list[Row]:
        return [list(map(_plain, row)) for row in self._fetch(sql, parameters)]

    def distinct(self, table: str, column: str, limit: int) -> list[Any]:
        sql = f"SELECT DISTINCT {quoted(column)} FROM {quoted(table)} WHERE {quoted(column)} IS NOT NULL"
        return [value for (value,) in self.rows(f"{sql} ORDER BY 1 LIMIT {limit}")]

    @cached_property
    def tables(self) -> dict[str, TableSchema]:
        return {
            name: TableSchema(
                tuple(column for (column,) in self.rows(self.COLUMNS, [name])),
                tuple(column for (column,) in self.rows(self.KEY, [name])),
                tuple(Reference(*row) for row in self.rows(self.REFERENCES, [name])),
            )
            for (name,) in self.rows(self.TABLES)
        }


class SQLite(Database):
    marker = "?"
    TABLES = "SELECT name FROM sqlite_master WHERE type IN ('table', 'view') AND name NOT GLOB 'sqlite_*'"
    COLUMNS = "SELECT name FROM pragma_table_info(?1)"
    KEY = "SELECT name FROM pragma_table_info(?1) WHERE pk ORDER BY pk"
    REFERENCES = """SELECT "from", "table", coalesce("to", '') FROM pragma_foreign_key_list(?1)
        GROUP BY id HAVING count(*) = 1"""

    def __init__(self, path: str) -> None:
        self.name = path
        if not Path(path).is_file():
            raise AnsweringError(f"{path}: no such database")
        try:
            uri = sqlite_uri(Path(path).resolve(), "ro")
            self._connection = sqlite3.connect(uri, uri=True, check_same_thread=False)
        except sqlite3.Error as error:
            raise AnsweringError(f"{path}: {error}") from None

    def _fetch(self, sql: str, parameters: Sequence[Any]) -> list[Any]:
        deadline = time.monotonic() + MAX_SECONDS
        self._connection.set_progress_handler(lambda: time.monotonic() > deadline, 10_000)
        try:
            return self._connection.execute(sql, parameters).fetchall()
        except sqlite3.Error as error:
            cause = f"the query took over {MAX_SECONDS} seconds" if time.monotonic() > deadline else error
            raise AnsweringError(f"{self.name}: {cause}") from None

    def close(self) -> None:
        self._connection.close()


class PostgreSQL(Database):
    marker = "$"
    TABLES = """SELECT relname FROM pg_class JOIN pg_namespace n ON n.oid = relnamespace
        WHERE relkind IN ('r', 'v', 'm', 'p') AND nspname = ANY (current_schemas(false))
        AND pg_table_is_visible(pg_class.oid) AND has_table_privilege(pg_class.oid, 'SELECT') ORDER BY pg_class.oid"""
    COLUMNS = """SELECT attname FROM pg_attribute WHERE attrelid = quote_ident($1)::regclass
        AND attnum > 0 AND NOT attisdropped ORDER BY attnum"""
    KEY = """SELECT attname FROM pg_constraint JOIN pg_attribute ON attrelid = conrelid AND attnum = ANY (conkey)
        WHERE conrelid = quote_ident($1)::regclass AND contype = 'p' ORDER BY attnum"""
    REFERENCES = """SELECT a.attname, relname, b.attname FROM pg_constraint JOIN pg_class c ON c.oid = confrelid
        JOIN pg_attribute a ON a.attrelid = conrelid AND ARRAY[a.attnum] = conkey
        JOIN pg_attribute b ON b.attrelid = confrelid AND ARRAY[b.attnum] = confkey
        WHERE conrelid = quote_ident($1)::regclass AND contype = 'f'"""

    def __init__(self, url: str) -> None:
        self.name = re.sub(r"//.*@", "//", url).partition("?")[0]  # A message must not show the password.
        try:
            import psycopg
        except ImportError:
            raise AnsweringError(f"{self.name}: PostgreSQL needs `pip install 'rasgos[postgres]'`") from None
        self._error = psycopg.Error
        try:
            self._connection = psycopg.connect(
                url, autocommit=True, cursor_factory=psycopg.RawCursor, connect_timeout=MAX_SECONDS
            )
        except psycopg.ProgrammingError:
            raise AnsweringError(f"{self.name}: not a valid URL") from None
        except psycopg.Error as error:
            raise AnsweringError(f"{self.name}: {str(error).splitlines()[0]}") from None
        self._fetch("SET default_transaction_read_only = on", ())
        self._fetch(f"SET statement_timeout = {int(MAX_SECONDS * 1000)}", ())

    def _fetch(self, sql: str, parameters: Sequence[Any]) -> list[Any]:
        try:
            cursor = self._connection.execute(sql, parameters)
            return cursor.fetchall() if cursor.description else []
        except self._error as error:
            raise AnsweringError(f"{self.name}: {str(error).splitlines()[0]}") from None

    def close(self) -> None:
        self._connection.close()


def open_database(location: str) -> Database:
    return PostgreSQL(location) if location.startswith(("postgresql://", "postgres://")) else SQLite(location)
