"""What a database's tables show of themselves: the column that names their rows, and those that lead to others."""

import re
from functools import cached_property
from typing import Any

from answering.language import Drafting
from answering.running.database import Database, Reference, quoted
from morphology.cutting import words_of
from morphology.orthography import family, plain
from morphology.rules.records import Words

SAMPLE = 20_000
MOST = 0.8
CAMEL_JOINT = re.compile(r"(?<=[a-z])(?=[A-Z])")


def parts_of(identifier: str) -> list[str]:
    """The words of fecha_alta or fechaAlta."""
    return words_of(CAMEL_JOINT.sub(" ", identifier).lower())


def is_hinted(identifier: str, hints: Words) -> bool:
    return not set(map(plain, parts_of(identifier))).isdisjoint(map(plain, hints))


class Schema:
    def __init__(self, database: Database, hints: Drafting) -> None:
        self.database = database
        self.tables = database.tables
        self.hints = hints
        self.values: dict[tuple[str, str], list[Any]] = {}
        """A sample of each column's distinct values, by table and column."""
        self.names: dict[str, str] = {}
        """The column that names each table's rows, for those that have one."""
        for table, schema in self.tables.items():
            for column in schema.columns:
                self.values[table, column] = database.distinct(table, column, SAMPLE)
            if name := self._name_column(table):
                self.names[table] = name
        self.references = {table: self._references_of(table) for table in self.tables}

    def holds(self, table: str, column: str, kind: Any) -> bool:
        values = self.values[table, column]
        return bool(values) and all(isinstance(value, kind) for value in values)

    def is_link(self, table: str) -> bool:
        """Whether it only pairs the rows of two other tables."""
        columns = [reference.column for reference in self.references[table]]
        return len(columns) == 2 and self.names.get(table) in (None, *columns)

    def _name_column(self, table: str) -> str | None:
        texts = [column for column in self.tables[table].columns if self.holds(table, column, str)]
        hinted = [column for column in texts if is_hinted(column, self.hints.names)]
        return next(iter(hinted + texts), None)

    def _has_unique_rows(self, table: str) -> bool:
        if len(self.tables[table].key) == 1:
            return True
        [[rows]] = self.database.rows(f"SELECT count(*) FROM {quoted(table)}")
        return bool(rows == len(self.values[table, self.names[table]]))

    @cached_property
    def _referable(self) -> list[str]:
        """The tables that another could refer to. Those with more columns come first."""
        return sorted(filter(self._has_unique_rows, self.names), key=lambda table: -len(self.tables[table].columns))

    def _references_of(self, table: str) -> list[Reference]:
        by_lower_case = {name.lower(): name for name in self.tables}
        declared = {}
        for reference in self.tables[table].references:
            if other := by_lower_case.get(reference.table.lower()):
                declared[reference.column] = Reference(reference.column, other, reference.target)
        references = [declared.get(column) or self._by_values(table, column) for column in self.tables[table].columns]
        return [reference for reference in references if reference]

    def _by_values(self, table: str, column: str) -> Reference | None:
        """A column with no declared key refers to a table that has most of its values."""
        values = set(self.values[table, column])
        if len(values) < 2:
            return None
        for other in self._referable:
            target = self._likely_target(table, column, other)
            if target and len(values.intersection(self.values[other, target])) >= MOST * len(values):
                return Reference(column, other, target)
        return None

    def _likely_target(self, table: str, column: str, other: str) -> str | None:
        """Autor_id would hold the key of autores, and autor its names."""
        parts = parts_of(column)
        is_called_after_it = bool(parts) and family(parts[0]) in map(family, parts_of(other))
        if other == table or (column == self.names.get(table) and not is_called_after_it):
            return None
        key = self.tables[other].key
        if is_called_after_it and len(key) == 1 and is_hinted(column, self.hints.keys):
            return key[0]
        return self.names[other]
