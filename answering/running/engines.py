"""An SQLite file, and a PostgreSQL server."""

import re
import sqlite3
import time
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from answering import AnsweringError
from answering.running.database import MAX_SECONDS, Database, QueryFailed, TooSlow, Unreachable
from answering.running.secrets import SETTING, is_address, public_name, without_secrets
from dictionary.storage.addresses import sqlite_uri

POSTGRESQL_URL = re.compile(r"(?i)(jdbc:)?postgres(ql)?(\+\w+)?://")
STEPS_BETWEEN_CHECKS = 100_000
FAULTS_OF_THE_FILE = ("SQLITE_BUSY", "SQLITE_CANTOPEN", "SQLITE_CORRUPT", "SQLITE_IOERR", "SQLITE_NOTADB")


class SQLite(Database):
    marker = "?"
    row_id = "rowid"
    checks_types = False
    matches = "GLOB"
    TABLES = """SELECT m.name, CASE WHEN l.type IN ('table', 'view') THEN l.type ELSE 'internal' END
        FROM sqlite_master m JOIN pragma_table_list l ON l.name = m.name AND l.schema = 'main'
        WHERE m.type IN ('table', 'view') AND m.name NOT GLOB 'sqlite_*' ORDER BY m.rowid"""
    COLUMNS = "SELECT name, type FROM pragma_table_xinfo(?1) WHERE hidden <> 1"
    KEY = "SELECT name FROM pragma_table_info(?1) WHERE pk ORDER BY pk"
    REFERENCES = """SELECT id, "table", "from", "to" FROM pragma_foreign_key_list(?1) ORDER BY id, seq"""

    def __init__(self, path: str) -> None:
        self.name = path
        self._path = Path(path).absolute()
        self._file = self._identity()
        super().__init__()

    def _identity(self) -> tuple[int, int]:
        """An open connection would go on reading a file that has been deleted or replaced."""
        try:
            if not self._path.is_file():
                raise Unreachable(f"{self.name}: no such database")
            status = self._path.stat()
        except OSError as error:
            raise Unreachable(f"{self.name}: {error.strerror}") from None
        return status.st_dev, status.st_ino

    def _connect(self) -> sqlite3.Connection:
        try:
            connection = sqlite3.connect(sqlite_uri(self._path.resolve(), "ro"), uri=True, check_same_thread=False)
        except (OSError, sqlite3.Error) as error:
            raise Unreachable(f"{self.name}: {error}") from None
        connection.text_factory = _as_text
        return connection

    def pattern(self, letters: str, at_start: bool, at_end: bool) -> str:
        return ("" if at_start else "*") + letters + ("" if at_end else "*")

    def _fetch(self, sql: str, parameters: Sequence[Any]) -> list[Any]:
        if (file := self._identity()) != self._file:
            self._pool.close_all()
            self._file = file
        with self._pool.lent() as connection:
            deadline = time.monotonic() + MAX_SECONDS
            connection.set_progress_handler(lambda: time.monotonic() > deadline, STEPS_BETWEEN_CHECKS)
            try:
                return list(connection.execute(sql, parameters))
            except (sqlite3.Error, OverflowError) as error:
                if getattr(error, "sqlite_errorname", "").startswith(FAULTS_OF_THE_FILE):
                    raise Unreachable(f"{self.name}: {error}") from None
                if time.monotonic() > deadline:
                    raise TooSlow(self.name) from None
                raise QueryFailed(self.name, str(error)) from None


def _as_text(stored: bytes) -> str:
    """SQLite holds whatever it was given, and old programs gave it Latin-1."""
    try:
        return stored.decode()
    except UnicodeDecodeError:
        return stored.decode("latin-1")


class PostgreSQL(Database):
    marker = "$"
    row_id = "ctid"
    checks_types = True
    matches = "~"
    TABLES = """SELECT relname, CASE WHEN relispartition THEN 'internal' WHEN relkind IN ('v', 'm') THEN 'view'
            ELSE 'table' END
        FROM pg_class JOIN pg_namespace n ON n.oid = relnamespace
        WHERE relkind IN ('r', 'v', 'm', 'p') AND nspname = ANY (current_schemas(false))
        AND pg_table_is_visible(pg_class.oid) AND has_table_privilege(pg_class.oid, 'SELECT') ORDER BY pg_class.oid"""
    COLUMNS = """SELECT attname, format_type(atttypid, NULL) FROM pg_attribute
        WHERE attrelid = quote_ident($1)::regclass AND attnum > 0 AND NOT attisdropped ORDER BY attnum"""
    KEY = """SELECT attname FROM pg_constraint JOIN pg_attribute ON attrelid = conrelid AND attnum = ANY (conkey)
        WHERE conrelid = quote_ident($1)::regclass AND contype = 'p' ORDER BY array_position(conkey, attnum)"""
    REFERENCES = """SELECT conname, relname, a.attname, b.attname FROM pg_constraint
        JOIN pg_class c ON c.oid = confrelid
        CROSS JOIN unnest(conkey, confkey) WITH ORDINALITY AS pair (here, there, place)
        JOIN pg_attribute a ON a.attrelid = conrelid AND a.attnum = here
        JOIN pg_attribute b ON b.attrelid = confrelid AND b.attnum = there
        WHERE conrelid = quote_ident($1)::regclass AND contype = 'f' ORDER BY conname, place"""

    def __init__(self, address: str) -> None:
        """The address is a URL, or settings such as `host=localhost dbname=shop`."""
        self.name = public_name(address)
        self._address = address
        try:
            import psycopg
        except ImportError:
            raise AnsweringError(f"{self.name}: PostgreSQL needs `pip install 'rasgos[postgres]'`") from None
        self._psycopg = psycopg
        super().__init__()

    def pattern(self, letters: str, at_start: bool, at_end: bool) -> str:
        return ("^" if at_start else "") + letters + ("$" if at_end else "")

    def _connect(self) -> Any:
        psycopg = self._psycopg
        address = POSTGRESQL_URL.sub("postgresql://", self._address, count=1)
        if address.startswith("postgresql://") and address.partition("?")[0].count("@") > 1:
            raise AnsweringError(f"{self.name}: not a valid URL; write an @ in the password as %40")
        try:
            connection = psycopg.connect(
                address, autocommit=True, cursor_factory=psycopg.RawCursor, connect_timeout=MAX_SECONDS
            )
            connection.execute("SET default_transaction_read_only = on")
            connection.execute(f"SET statement_timeout = {int(MAX_SECONDS * 1000)}")
            connection.execute("SET datestyle = ISO")
        except (psycopg.ProgrammingError, UnicodeError):
            raise AnsweringError(f"{self.name}: not a valid URL") from None
        except psycopg.Error as error:
            raise Unreachable(f"{self.name}: {without_secrets(self._first_line(error), self._address)}") from None
        return connection

    def _first_line(self, error: Exception) -> str:
        return str(error).partition("\n")[0]

    def _fetch(self, sql: str, parameters: Sequence[Any]) -> list[Any]:
        with self._pool.lent() as connection:
            try:
                cursor = connection.execute(sql, parameters)
                return list(cursor.fetchall()) if cursor.description else []
            except self._psycopg.errors.QueryCanceled:
                raise TooSlow(self.name) from None
            except self._psycopg.Error as error:
                if connection.closed:
                    lost = "the connection was lost; the next question will try again"
                    raise Unreachable(f"{self.name}: {lost}") from None
                raise QueryFailed(self.name, self._first_line(error)) from None


def open_database(location: str) -> Database:
    if not is_address(location):
        return SQLite(location)
    if POSTGRESQL_URL.match(location) or SETTING.match(location):
        return PostgreSQL(location)
    raise AnsweringError(f"{public_name(location)}: it is neither an SQLite file that exists nor a PostgreSQL address")
