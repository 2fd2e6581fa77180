"""What a database's tables show of themselves: their keys, the columns that name their rows, and their references."""

from answering import AnsweringError
from answering.domain.identifiers import Identifiers, has_any, kind_among, share_a_word
from answering.domain.samples import Content, Sample
from answering.language import QuestionLanguage
from answering.running.database import ROW_ID, Database, Reference, Unreachable, columns_of, quoted

MOST = 0.8
VALUES_TRIED = 200


class Schema:
    def __init__(self, database: Database, language: QuestionLanguage) -> None:
        self.database = database
        self.hints, self.kinds = language.drafting, language.kinds
        self._identifiers = Identifiers(self.hints)
        usable = [(name, table) for name, table in database.tables.items() if table.kind != "internal" and table.types]
        self.tables = dict(sorted(usable, key=lambda pair: pair[1].kind == "view"))
        self._table_prefix = self._identifiers.shared_prefix(list(self.tables))
        self._prefixes = {name: self._identifiers.shared_prefix(table.columns) for name, table in self.tables.items()}
        self.samples = {
            (name, column): Sample(database, name, column) for name, table in usable for column in table.columns
        }
        self.keys = {table: self._key(table) for table in self.tables}
        """It is empty for a view whose rows nothing tells apart."""
        self.references = {table: self._references_of(table) for table in self.tables}

    def table_parts(self, table: str) -> list[str]:
        return self._identifiers.parts(table, self._table_prefix)

    def parts(self, table: str, column: str) -> list[str]:
        return self._identifiers.parts(column, self._prefixes[table])

    def role_parts(self, table: str, reference: Reference) -> list[str]:
        """What the name of a column that refers to a table says besides that: visitante, in eq_visitante_id."""
        key = self._identifiers.parts(self.keys[reference.table][-1]) if reference.table != table else []
        return [part for part in self.parts(table, reference.columns[-1]) if part not in key]

    def is_hinted_key(self, table: str, column: str) -> bool:
        parts = self.parts(table, column)
        return has_any(parts, self.hints.keys) and not kind_among(self.kinds.details, parts)

    def is_usable(self, table: str, column: str) -> bool:
        """Whether an answer may show it. A password may not."""
        parts = self.parts(table, column)
        may_be_secret = has_any(parts, self.hints.maybe_secrets) and column not in self.tables[table].key
        is_secret = may_be_secret or has_any(parts, self.hints.secrets)
        return bool(parts) and not is_secret and self.samples[table, column].content is not Content.OTHER

    def dates_of(self, table: str) -> list[str]:
        return [column for column in self.tables[table].columns if self.samples[table, column].content is Content.DATES]

    def referring(self, table: str) -> set[str]:
        return columns_of(self.references[table])

    def _key(self, table: str) -> tuple[str, ...]:
        schema = self.tables[table]
        if schema.key:
            return schema.key
        unique = [column for column in schema.columns if self.samples[table, column].is_unique]
        for column in unique:
            if self._is_own_key(table, column) and self._is_unique_throughout(table, column):
                return (column,)
        for column in unique:
            if self._is_hinted_name(table, column) and self._is_unique_throughout(table, column):
                return (column,)
        return (ROW_ID,) if schema.kind == "table" and ROW_ID not in map(str.lower, schema.columns) else ()

    def _is_own_key(self, table: str, column: str) -> bool:
        """Id or id_cliente is, in the table clientes."""
        others = [part for part in self.parts(table, column) if not has_any([part], self.hints.keys)]
        return self.is_hinted_key(table, column) and (not others or share_a_word(others, self.table_parts(table)))

    def _is_unique_throughout(self, table: str, column: str) -> bool:
        sql = f"SELECT count(*) = count(DISTINCT {quoted(column)}) FROM {quoted(table)}"
        return bool(self.database.rows(sql)[0][0])

    def _is_hinted_name(self, table: str, column: str) -> bool:
        parts = self.parts(table, column)
        is_called_so = has_any(parts, self.hints.names) or (len(parts) == 1 and self._is_like_table(table, parts))
        return is_called_so and self.samples[table, column].content is Content.TEXT

    def _is_like_table(self, table: str, parts: list[str]) -> bool:
        return share_a_word(parts, self.table_parts(table)[:1])

    def name_of(self, table: str) -> str | None:
        """The column that names a table's rows, if one does."""
        usable = [column for column in self.tables[table].columns if self.is_usable(table, column)]
        columns = [column for column in usable if column not in self.referring(table)]
        return self._hinted_name(table, columns) or self._unique_text(table, columns)

    def _hinted_name(self, table: str, columns: list[str]) -> str | None:
        """Nombre or nombre_cliente comes before nombre_contacto."""
        hinted = [column for column in columns if self._is_hinted_name(table, column)]
        for column in hinted:
            parts = self.parts(table, column)
            if len(parts) == 1 or self._is_like_table(table, parts):
                return column
        return next(iter(hinted), None)

    def _unique_text(self, table: str, columns: list[str]) -> str | None:
        """A code that is the key comes before the other columns, and a city or a comment is never a name."""
        key = self.keys[table]
        if len(key) == 1 and key != (ROW_ID,) and self.samples[table, key[0]].content is Content.TEXT:
            return None
        for column in columns:
            sample, parts = self.samples[table, column], self.parts(table, column)
            is_other = kind_among(self.kinds.details, parts) or has_any(parts, self.hints.not_names)
            if sample.content is Content.TEXT and sample.is_unique and not is_other:
                return column
        return None

    def _references_of(self, table: str) -> list[Reference]:
        """In the order of their columns. Each has the columns of the other table's key, in that key's order."""
        declared = list(filter(None, map(self._to_key, self.tables[table].references)))
        taken = columns_of(declared)
        free = [column for column in self.tables[table].columns if column not in taken]
        references = declared + list(filter(None, (self._undeclared(table, column) for column in free)))
        lower = [column.lower() for column in self.tables[table].columns]
        return sorted(references, key=lambda reference: lower.index(reference.columns[-1].lower()))

    def _to_key(self, declared: Reference) -> Reference | None:
        other = next((name for name in self.tables if name.lower() == declared.table.lower()), None)
        if not other:
            return None
        key = [column.lower() for column in self.keys[other]]
        targets = [column.lower() for column in declared.targets] or key
        if sorted(targets) != sorted(key) or len(targets) != len(declared.columns):
            return Reference(declared.columns, other, declared.targets) if declared.targets else None
        return Reference(tuple(declared.columns[targets.index(column)] for column in key), other)

    def _undeclared(self, table: str, column: str) -> Reference | None:
        """A column refers to a table that its name points to and that has most of its values."""
        sample = self.samples[table, column]
        if not sample.values or self.keys[table] == (column,) or sample.content is Content.DATES:
            return None
        others = [other for other, key in self.keys.items() if len(key) == 1 and self.tables[other].kind == "table"]
        for test in (self._has_name_of_key, self._has_name_of_table, self._may_hold_names):
            for other in others:
                if self.keys[other] != (ROW_ID,) and test(table, column, other) and self._is_in(sample, other):
                    return Reference((column,), other)
        return None

    def _has_name_of_key(self, table: str, column: str, other: str) -> bool:
        """IdCliente in both tables; or jefe, which leads to the same table."""
        parts = self.parts(table, column)
        if other == table:
            return has_any(parts, self.hints.superiors)
        written, key = self._identifiers.parts(column), self._identifiers.parts(self.keys[other][0])
        is_telling = not all(has_any([part], self.hints.keys + self.hints.names) for part in key)
        # Eq_visitante_id holds an eq_id.
        return is_telling and set(key) <= set(written) and (written == key or self.is_hinted_key(table, column))

    def _has_name_of_table(self, table: str, column: str, other: str) -> bool:
        """Cliente_id or cliente, for clientes. But unidades_en_pedido is an amount, and no order."""
        parts = self.parts(table, column)
        is_amount = kind_among(self.kinds.amounts, parts) or has_any(parts, self.hints.counts)
        return other != table and not is_amount and share_a_word(parts, self.table_parts(other))

    def _may_hold_names(self, table: str, column: str, other: str) -> bool:
        """Small numbers are in any key by chance, but texts are not."""
        sample = self.samples[table, column]
        return other != table and sample.content is Content.TEXT and len(sample.values) > 1

    def _is_in(self, sample: Sample, other: str) -> bool:
        values, key = sample.values[:VALUES_TRIED], quoted(self.keys[other][0])
        markers = ", ".join(f"{self.database.marker}{number}" for number in range(1, len(values) + 1))
        try:
            sql = f"SELECT count(DISTINCT {key}) FROM {quoted(other)} WHERE {key} IN ({markers})"
            [[found]] = self.database.rows(sql, values)
        except Unreachable:
            raise
        except AnsweringError:
            return False  # The two are of types that cannot be compared.
        return bool(found >= MOST * len(values))
