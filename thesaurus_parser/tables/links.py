"""The relations that a table's cells state, whether they name the other concept by its code or by its label."""

import re
from functools import cached_property

from thesaurus_parser.conventions import BETWEEN_ITEMS, COMMAS_TOO, SLASHES, items_of, list_separator
from thesaurus_parser.records import Relation, StatedLink
from thesaurus_parser.tables.columns import Column
from thesaurus_parser.tables.layout import RELATION_OF_ROLE, TAGS_OF_RELATIONS, ColumnRole, Layout
from thesaurus_parser.tables.names import Purpose, describe
from thesaurus_parser.tables.pointers import NO_PARENT

BARS = re.compile(r"\||##")
PROGRAM_LIST = re.compile(r"""\[\s*(["'].*["'])?\s*\]|\{.*\}""", re.DOTALL)
PROGRAM_ITEM = re.compile(r""""([^"]*)"|'([^']*)'|([^\s,"'{}\[\]][^,{}\[\]]*)""")
SEPARATOR_NAMES = {COMMAS_TOO: "commas", SLASHES: "slashes"}


class LinkReader:
    def __init__(self, layout: Layout, ids: list[str], labels: list[str], retired: set[str], separator: str | None):
        """`ids` and `labels` are those of each row. `retired` has the ids and labels of the rows that were left out."""
        self._layout, self._ids, self._labels, self._retired = layout, ids, labels, retired
        self._relations = layout.having(*RELATION_OF_ROLE)
        self._tagged = layout.having(ColumnRole.RELATION_TAGS, ColumnRole.RELATION_TARGETS)
        by_content = [column for column in layout.having(ColumnRole.BROADER) if column.purpose is not Purpose.BROADER]
        self._ancestors = sorted(by_content, key=lambda column: len(column.distinct))
        self._between_targets = dict.fromkeys(self._relations + self._tagged, BETWEEN_ITEMS)
        for column in self._between_targets:
            if column.is_listed or layout.roles[column] is ColumnRole.NARROWER:
                self._between_targets[column] = self._separator_in(column, None)
        self.separators = {
            column: self._separator_in(column, separator)
            for column in layout.having(ColumnRole.SYNONYMS, ColumnRole.HIDDEN)
        }

    def _separator_in(self, column: Column, chosen: str | None) -> re.Pattern[str]:
        if column.is_listed:
            return BARS
        if chosen:
            return re.compile(re.escape(chosen))
        if column in self._layout.terms:
            return BARS
        filled = [place for place, cell in enumerate(column.cells) if cell]
        return list_separator(column.values, [self._labels[place] for place in filled])

    @cached_property
    def _id_of_code(self) -> dict[str, str]:
        levels = [level.codes for level in self._layout.levels if level.codes]
        columns = reversed(self._layout.codes + levels)
        return {
            code: row_id for column in columns for code, row_id in zip(column.cells, self._ids, strict=True) if code
        }

    @cached_property
    def _exact_labels(self) -> set[str]:
        return set(self._labels)

    @cached_property
    def _spellings(self) -> dict[str, str]:
        """A relation may name its term in another letter case, or in another language."""
        spellings: dict[str, str] = {}
        for column in self._layout.columns:
            if self._layout.roles[column] is ColumnRole.TRANSLATIONS or (column.initial and column.is_textual):
                spellings |= {cell.lower(): label for cell, label in zip(column.cells, self._labels, strict=True)}
        return spellings | {label.lower(): label for label in sorted(self._exact_labels)}

    def links_at(self, place: int) -> list[StatedLink]:
        links = []
        for column, separator in self.separators.items():
            if cell := column.cells[place]:
                is_hidden = self._layout.roles[column] is ColumnRole.HIDDEN
                relation = Relation.HIDDEN if is_hidden else Relation.USED_FOR
                links += [StatedLink(relation, item) for item in _items(cell, separator)]
        for column in self._relations:
            if (cell := column.cells[place]) and not self._names_a_remote_ancestor(column, place):
                links += self._links_to(cell, RELATION_OF_ROLE[self._layout.roles[column]], column, place)
        if self._tagged:
            tags, targets = self._tagged
            if (purpose := describe(tags.cells[place]).purpose) in TAGS_OF_RELATIONS:
                links += self._links_to(targets.cells[place], Relation(purpose), targets, place)
        return list(dict.fromkeys(links)) if len(links) > 1 else links

    def _names_a_remote_ancestor(self, column: Column, place: int) -> bool:
        """Of columns such as capítulo, bloque and categoría, the finest that is filled has the parent."""
        if column not in self._ancestors:
            return False
        return any(nearer.cells[place] for nearer in self._ancestors[self._ancestors.index(column) + 1 :])

    def _links_to(self, cell: str, relation: Relation, column: Column, place: int) -> list[StatedLink]:
        links = [self._link_to(target, relation, column) for target in self._targets_in(cell, column)]
        itself = (StatedLink(relation, self._ids[place], by_id=True), StatedLink(relation, self._labels[place]))
        return [link for link in links if link and link not in itself]

    def _targets_in(self, cell: str, column: Column) -> list[str]:
        """A comma parts two targets only if each of them is in the table."""
        if self._is_known(cell):
            return [cell]
        targets = []
        for item in _items(cell, self._between_targets[column]):
            parts = items_of(item, re.compile(","))
            targets += parts if not self._is_known(item) and all(map(self._is_known, parts)) else [item]
        return targets

    def _is_known(self, target: str) -> bool:
        return target in self._id_of_code or target.lower() in self._spellings

    def _link_to(self, target: str, relation: Relation, column: Column) -> StatedLink | None:
        if relation is Relation.USED_FOR:
            return StatedLink(relation, target)
        if target in self._id_of_code:
            return StatedLink(relation, self._id_of_code[target], by_id=True)
        if target in self._exact_labels:
            return StatedLink(relation, target)
        if target.lower() in self._spellings:
            return StatedLink(relation, self._spellings[target.lower()])
        if target in NO_PARENT or target.lower() in self._retired:
            return None
        if not column.is_textual:
            # A table that has passed through pandas writes the parent 12 as 12.0.
            return StatedLink(relation, self._id_of_code.get(target.removesuffix(".0"), target), by_id=True)
        return None if column.is_foreign else StatedLink(relation, target)


def _items(cell: str, separator: re.Pattern[str]) -> list[str]:
    """A cell may hold a list as a program prints it: ['auto', 'carro'], or {auto,carro}."""
    if cell.startswith(("[", "{")) and PROGRAM_LIST.fullmatch(cell):
        return [item for groups in PROGRAM_ITEM.findall(cell) for item in items_of("".join(groups), BARS)]
    return items_of(cell, separator)
