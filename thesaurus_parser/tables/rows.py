"""From a table to records, once each column has its role."""

import re
from collections import defaultdict

from thesaurus_parser.choices import Choices
from thesaurus_parser.conventions import code_and_label, code_pattern, items_of
from thesaurus_parser.hierarchies.outline import Outline, Step
from thesaurus_parser.languages import SPANISH
from thesaurus_parser.mending import clean
from thesaurus_parser.records import Contents, Record, Relation, StatedLink
from thesaurus_parser.tables import sifting
from thesaurus_parser.tables.columns import Column, columns_of, only_rows
from thesaurus_parser.tables.describing import describe_layout, note_cells
from thesaurus_parser.tables.header import table_of_grid
from thesaurus_parser.tables.layout import RELATION_OF_ROLE, ColumnRole, Layout
from thesaurus_parser.tables.levels import Level
from thesaurus_parser.tables.links import BARS, LinkReader
from thesaurus_parser.tables.placing import paths_through_levels, shown_hierarchy
from thesaurus_parser.tables.table import Row, Table
from thesaurus_parser.texts import share

DASHES = re.compile(r"^([-–] ?)+ ")


def read_grid(rows: list[Row], contents: Contents) -> Layout | None:
    """Rows as a file has them, with any titles and header."""
    return read_table(table_of_grid(rows, contents), contents)


def read_table(table: Table, contents: Contents) -> Layout | None:
    if not table.rows:
        return None
    reader, outline = TableReader(table, contents.choices, contents), Outline()
    reader.add_to(outline)
    outline.finish(contents)
    note_cells(reader.layout, table.noun, contents)
    return reader.layout


class TableReader:
    """A row's place counts only the Spanish rows. `self.table_places` gives each one's place in the table."""

    def __init__(self, table: Table, choices: Choices, contents: Contents) -> None:
        self.table, self.contents = table, contents
        all_columns = columns = columns_of(table, contents)
        language = sifting.language_column(columns, contents)
        places = sifting.rows_by_language(language) if language else {SPANISH: list(range(len(table.rows)))}
        if SPANISH not in places:
            raise contents.no_spanish(set(places))
        self.table_places = places[SPANISH]
        abroad = {tag: rows for tag, rows in places.items() if tag != SPANISH}
        if abroad:
            contents.left_out["rows in other languages"] += len(table.rows) - len(self.table_places)
            columns = only_rows(columns, self.table_places)
        self.layout = layout = Layout(table, columns, language, choices, contents)
        self.left_out = sifting.rows_left_out(layout)
        self._read_terms()
        self._translations = self._translations_in_rows(all_columns, abroad)
        retired = {text.lower() for place in self.left_out for text in (self.ids[place], self.labels[place])}
        labels_in_use = ["" if place in self.left_out else label for place, label in enumerate(self.labels)]
        self.links = LinkReader(layout, self.ids, labels_in_use, retired, choices.synonym_separator)
        self._areas, self._notes = layout.having(ColumnRole.AREAS), layout.having(ColumnRole.NOTES)
        self._equivalents, self._types = layout.having(ColumnRole.TRANSLATIONS), layout.having(ColumnRole.TYPE)
        contents.is_tagged_spanish |= layout.lowest_terms.stated_language == SPANISH or language is not None

    def _read_terms(self) -> None:
        """Each row's label and id, the path above it, and any further labels in its cell."""
        layout = self.layout
        self.paths: list[list[Step]] | None = None
        self.further_labels: dict[int, list[str]] = {}
        has_paths = layout.levels or layout.lowest_terms.path_sign
        steps = self._read_paths() if has_paths else self._read_column_of_terms()
        self.codes_in_labels = [code for code, _ in steps]
        self.labels = [label for _, label in steps]
        self.ids = self._ids()
        if self.paths is None and not self.table.is_nested and self.table.noun == "column":
            self._continue_merged_cells()

    def _read_paths(self) -> list[Step]:
        """Keep the path above each row's term. Returns the last steps, which are the terms themselves."""
        levels = self.layout.levels or [Level(self.layout.lowest_terms, None)]
        self.paths = list(paths_through_levels(levels))
        return [path.pop() if path else ("", "") for path in self.paths]

    def _read_column_of_terms(self) -> list[Step]:
        """The code and label in each cell, without the dashes that indent a tariff: "- - Atunes"."""
        terms = self.layout.lowest_terms
        pattern = code_pattern(terms.values)
        steps = [code_and_label(self._first_label(place), pattern) for place in range(len(terms.cells))]
        if share([DASHES.match(value) for value in terms.sample]) >= 0.3:
            return [(code, DASHES.sub("", label)) for code, label in steps]
        return steps

    def _ids(self) -> list[str]:
        """From the first column of codes, unless the lowest level has its own."""
        levels, codes = self.layout.levels, self.layout.codes
        if not codes or (levels and levels[-1].codes):
            return self.codes_in_labels
        return list(codes[0].cells)

    def _continue_merged_cells(self) -> None:
        """A row that has nothing but synonyms or relations goes on with the term above it."""
        stating = self.layout.having(ColumnRole.SYNONYMS, ColumnRole.HIDDEN, *RELATION_OF_ROLE)
        others = [column for column in self.layout.columns if column not in stating]
        for place in range(1, len(self.labels)):
            if self.labels[place]:
                continue
            cells = self.table.rows[self.table_places[place]].cells
            if not any(cells[column.index] for column in others if column.index < len(cells)):
                self.labels[place], self.ids[place] = self.labels[place - 1], self.ids[place - 1]

    def _first_label(self, place: int) -> str:
        """Any others in its cell are kept as further labels. If that cell is empty, the next column of terms serves."""
        cell = self.layout.terms[0].cells[place]
        if cell and "|" not in cell and "##" not in cell:
            return clean(cell)
        cells = [column.cells[place] for column in self.layout.terms]
        labels = items_of(next(filter(None, cells), ""), BARS)
        self.further_labels[place] = labels[1:]
        return labels[0] if labels else ""

    def _indents(self) -> list[int]:
        """How far each term is set in: by spaces, or by dashes as in a tariff."""
        index = self.layout.lowest_terms.index
        indents = []
        for place in self.table_places:
            cells = self.table.as_written.get(self.table.rows[place].line, [])
            cell = cells[index] if index < len(cells) else ""
            indents.append((len(cell) - len(cell.lstrip(" \xa0-–"))) // 2)
        return indents

    def _translations_in_rows(
        self, all_columns: list[Column], abroad: dict[str, list[int]]
    ) -> dict[str, list[tuple[str, str]]]:
        """Where each language has a row of its own, the equivalents for each id."""
        equivalents: dict[str, list[tuple[str, str]]] = defaultdict(list)
        if self.layout.codes:
            ids, terms = all_columns[self.layout.codes[0].index], all_columns[self.layout.lowest_terms.index]
            for language, places in abroad.items():
                for place in places:
                    equivalents[ids.cells[place]] += [(language, label) for label in items_of(terms.cells[place], BARS)]
        return equivalents

    def add_to(self, outline: Outline) -> dict[int, int]:
        """Returns, for each row of the table that gave a record, the record's place in the outline."""
        added = {}
        first_with_id = self._first_rows_of_synsets()
        for place, label in enumerate(self.labels):
            if place in self.left_out or not label:
                self.contents.left_out[self.left_out.get(place, "rows with no Spanish label")] += 1
                continue
            is_further_label = first_with_id.get(self.ids[place], place) != place
            record = self._record(place, is_further_label)
            if self.paths is None:
                added[place] = outline.add(record)
            else:
                added[place] = outline.add_under_path(record, self.paths[place])
        describe_layout(self.layout, self.links, self.table.noun, self.contents)
        self._add_hierarchy(outline, added)
        return {self.table_places[place]: in_outline for place, in_outline in added.items()}

    def _first_rows_of_synsets(self) -> dict[str, int]:
        """A wordnet has a row for each word, and words with one id are synonyms. A code or two repeated is a slip."""
        pairs = {(code, label) for code, label in zip(self.ids, self.labels, strict=True) if code}
        if self._types or self.paths or self.table.is_nested or len(self.layout.codes) != 1:
            return {}
        if len(pairs) - len({code for code, _ in pairs}) < max(2, 0.15 * len(pairs)):
            return {}
        self.contents.remarks.append("rows with the same code are one concept; if they are not, --ignore the codes")
        return {code: place for place, code in reversed(list(enumerate(self.ids))) if code and self.labels[place]}

    def _record(self, place: int, is_further_label: bool) -> Record:
        code = self.ids[place]
        links = self._links_at(place, is_further_label)
        equivalents: list[tuple[str, str]] = []
        for column in self._equivalents:
            equivalents += [(column.language, label) for label in items_of(column.cells[place], BARS)]
        return Record(
            label=self.labels[place],
            line=self.table.rows[self.table_places[place]].line,
            id=code,
            preferred=all(link.relation != Relation.USE for link in links),
            links=tuple(links),
            areas=tuple(area for column in self._areas for area in items_of(column.cells[place])),
            notes=tuple(clean(column.cells[place]) for column in self._notes if column.cells[place]),
            equivalents=(*equivalents, *self._translations.get(code, ())),
        )

    def _links_at(self, place: int, is_further_label: bool) -> list[StatedLink]:
        """Where each label of a concept has a row, a synonym leads to the descriptor that has its code."""
        links = self.links.links_at(place)
        if place in self.further_labels:
            links = [StatedLink(Relation.USED_FOR, label) for label in self.further_labels[place]] + links
        if links or not self.ids[place]:
            return links
        if is_further_label or any(sifting.says_synonym(column.cells[place], column) for column in self._types):
            return [StatedLink(Relation.USE, self.ids[place], by_id=True)]
        return []

    def _add_hierarchy(self, outline: Outline, added: dict[int, int]) -> None:
        """Work one out, if the table states none."""
        is_stated = self.layout.having(ColumnRole.BROADER, ColumnRole.NARROWER, ColumnRole.RELATION_TAGS)
        if is_stated or self.paths is not None or self.table.is_nested:
            return
        hierarchy = shown_hierarchy(self.layout, self.codes_in_labels, self.labels, self._indents())
        if hierarchy is None:
            return
        for child, parent in hierarchy.parents.items():
            if child in added and parent in added:
                outline.parents[added[child]] = added[parent]
        self.contents.remarks.append(hierarchy.remark)
