"""Reading an entity's names from the database: all at the start or, from a large table, as they are asked for."""

import re
from collections.abc import Sequence
from typing import Any

from answering.domain.model import Entity
from answering.language import QuestionLanguage
from answering.running.database import Database, Row, quoted
from answering.running.values import any_spelling, value_of
from morphology.cutting import words_of
from morphology.orthography import plain, shared_beginning

MANY_ROWS = 50_000
MOST_FOUND = 5_000
SHORTEST_STEM = 3
SHORT_NAME = 16
"""In letters. Such a name may be made of little words alone."""


def _stem(word: str) -> str:
    """What both its numbers have."""
    stem = shared_beginning(word)
    return stem if len(stem) >= SHORTEST_STEM else word[:SHORTEST_STEM]


def reachable_by(words: Sequence[str], rows: list[Row], language: QuestionLanguage) -> list[Row]:
    """The rows that these words could name. It is much quicker to drop the others than to index them."""
    stems = [re.escape(_stem(word)) for word in words if language.is_content_word(word)]
    has_a_word = re.compile("|".join(stems)).search
    reachable = []
    for row in rows:
        text = plain(" ".join(map(str, row)))
        if has_a_word(text) or (len(text) < SHORT_NAME and _has_only_little_words(text, language)):
            reachable.append(row)
    return reachable


def _has_only_little_words(name: str, language: QuestionLanguage) -> bool:
    return not any(map(language.is_content_word, words_of(name)))


class StoredNames:
    """A row has a name, and for a person also each surname and each column of the key."""

    def __init__(self, database: Database, entities: Sequence[Entity]) -> None:
        self._database = database
        tables = {entity.table for entity in entities}
        self.large_tables = {table for table in tables if database.has_more_rows(table, MANY_ROWS)}

    def all_of(self, entity: Entity) -> list[Row]:
        return self._rows(entity, f"{self._name(entity)} IS NOT NULL", [], limit=None)

    def with_words(self, entity: Entity, words: Sequence[str]) -> list[Row] | None:
        """Those that have any of these words, or else all of them. Nothing, if even those are too many to hold."""
        database = self._database
        columns = [self._name(entity), *(f"t.{quoted(column)}" for column in entity.surnames)]
        patterns = [database.pattern(any_spelling(_stem(word), n_for_enye=True), False, False) for word in words]
        tests = []
        for number in range(1, len(words) + 1):
            in_any_column = [
                f"CAST({column} AS TEXT) {database.matches} {database.marker}{number}" for column in columns
            ]
            tests.append(f"({' OR '.join(in_any_column)})")
        for operator in (" OR ", " AND "):
            rows = self._rows(entity, operator.join(tests), patterns, MOST_FOUND + 1)
            if len(rows) <= MOST_FOUND:
                return rows
        return None

    def _name(self, entity: Entity) -> str:
        return value_of(entity.name, "t", self._database)

    def _rows(self, entity: Entity, test: str, parameters: list[Any], limit: int | None) -> list[Row]:
        columns = [entity.name, *entity.surnames, *entity.key] if entity.surnames else [entity.name]
        values = ", ".join(value_of(column, "t", self._database) for column in columns)
        sql = f"SELECT DISTINCT {values} FROM {quoted(entity.table)} AS t WHERE {test}"
        rows = self._database.rows(f"{sql} LIMIT {limit}" if limit else f"{sql} ORDER BY 1", parameters)
        return [row for row in rows if row[0] is not None]
