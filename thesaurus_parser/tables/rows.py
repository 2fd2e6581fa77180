"""From a table to records, once each column has its role."""

from collections import defaultdict

from thesaurus_parser.conventions import code_and_label, code_pattern, items_of
from thesaurus_parser.hierarchies.outline import Outline, Step
from thesaurus_parser.languages import SPANISH
from thesaurus_parser.mending import clean
from thesaurus_parser.records import Contents, Record, Relation, StatedLink
from thesaurus_parser.tables import sifting
from thesaurus_parser.tables.columns import Column, columns_of, only_rows
from thesaurus_parser.tables.describing import describe_layout, see_cells
from thesaurus_parser.tables.header import table_of_grid
from thesaurus_parser.tables.layout import RELATION_OF_ROLE, ColumnRole, Layout
from thesaurus_parser.tables.levels import Level
from thesaurus_parser.tables.links import BARS, LinkReader
from thesaurus_parser.tables.placing import paths_through_levels, shown_hierarchy
from thesaurus_parser.tables.table import Row, Table


def read_grid(rows: list[Row], contents: Contents) -> Layout | None:
    """Rows as a file has them, with any titles and header."""
    return read_table(table_of_grid(rows, contents), contents)


def read_table(table: Table, contents: Contents) -> Layout | None:
    if not table.rows:
        return None
    reader, outline = TableReader(table, contents), Outline()
    reader.add_to(outline)
    outline.finish(contents)
    see_cells(reader.layout, table.noun, contents)
    return reader.layout


class TableReader:
    """A row's place counts only the Spanish rows, and `self.rows` gives its place in the table."""

    def __init__(self, table: Table, contents: Contents) -> None:
        self.table, self.contents = table, contents
        all_columns = columns = columns_of(table, contents)
        language = sifting.language_column(columns, contents)
        abroad = sifting.rows_by_language(language) if language else {SPANISH: list(range(len(table.rows)))}
        if SPANISH not in abroad:
            raise contents.no_spanish(set(abroad))
        self.rows = abroad.pop(SPANISH)
        if abroad:
            contents.left_out["rows in other languages"] += len(table.rows) - len(self.rows)
            columns = only_rows(columns, self.rows)
        self.layout = layout = Layout(table, columns, language, contents)
        self.left_out = sifting.rows_left_out(layout)
        self._read_terms()
        self._translations = self._translations_in_rows(all_columns, abroad)
        retired = {text.lower() for place in self.left_out for text in (self.ids[place], self.labels[place])}
        labels_in_use = ["" if place in self.left_out else label for place, label in enumerate(self.labels)]
        self.links = LinkReader(layout, self.ids, labels_in_use, retired, contents.choices.synonym_separator)
        self._areas, self._notes = layout.having(ColumnRole.AREAS), layout.having(ColumnRole.NOTES)
        self._equivalents, self._types = layout.having(ColumnRole.TRANSLATIONS), layout.having(ColumnRole.TYPE)
        contents.is_tagged_spanish |= layout.lowest_terms.stated_language == SPANISH or language is not None

    def _read_terms(self) -> None:
        """Each row's label and id, the path above it, and any further labels in its cell."""
        layout, terms = self.layout, self.layout.lowest_terms
        self.paths: list[list[Step]] | None = None
        self.further_labels: dict[int, list[str]] = {}
        if layout.levels or terms.path_sign:
            self.paths = list(paths_through_levels(layout.levels or [Level(terms, None)]))
            steps = [path.pop() if path else ("", "") for path in self.paths]
        else:
            pattern = code_pattern(terms.values)
            steps = [code_and_label(self._first_label(place, cell), pattern) for place, cell in enumerate(terms.cells)]
        self.codes_in_labels = [code for code, _ in steps]
        self.labels = [label for _, label in steps]
        self.ids = self.codes_in_labels
        if layout.codes and not (layout.levels and layout.levels[-1].codes):
            self.ids = list(layout.codes[0].cells)
        if self.paths is None and not self.table.is_nested and self.table.noun == "column":
            self._continue_merged_cells()

    def _continue_merged_cells(self) -> None:
        """A row that has nothing but synonyms or relations goes on with the term above it."""
        stating = self.layout.having(ColumnRole.SYNONYMS, ColumnRole.HIDDEN, *RELATION_OF_ROLE)
        others = [column for column in self.layout.columns if column not in stating]
        for place in range(1, len(self.labels)):
            if not self.labels[place] and not any(column.cells[place] for column in others):
                self.labels[place], self.ids[place] = self.labels[place - 1], self.ids[place - 1]

    def _first_label(self, place: int, cell: str) -> str:
        """A row with no term in the first column of terms takes the next."""
        if cell and "|" not in cell and "##" not in cell:
            return clean(cell)
        cell = cell or next((column.cells[place] for column in self.layout.terms if column.cells[place]), "")
        first, *self.further_labels[place] = items_of(cell, BARS) or [""]
        return first

    def _translations_in_rows(
        self, all_columns: list[Column], abroad: dict[str, list[int]]
    ) -> dict[str, list[tuple[str, str]]]:
        """Where each language has a row of its own, the equivalents for each id."""
        found: dict[str, list[tuple[str, str]]] = defaultdict(list)
        if self.layout.codes:
            ids, terms = all_columns[self.layout.codes[0].index], all_columns[self.layout.lowest_terms.index]
            for language, places in abroad.items():
                for place in places:
                    found[ids.cells[place]] += [(language, label) for label in items_of(terms.cells[place], BARS)]
        return found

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
        shown_by = self._add_hierarchy(outline, added)
        describe_layout(self.layout, self.links, shown_by, self.table.noun, self.contents)
        return {self.rows[place]: found for place, found in added.items()}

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
        links = self.links.links_at(place)
        if place in self.further_labels:
            links[:0] = [StatedLink(Relation.USED_FOR, label) for label in self.further_labels[place]]
        is_synonym = is_further_label or any(sifting.says_synonym(c.cells[place], c) for c in self._types)
        if is_synonym and code and not links:
            links.append(StatedLink(Relation.USE, code, by_id=True))  # Each label of a concept has a row of its own.
        equivalents = [(c.language, label) for c in self._equivalents for label in items_of(c.cells[place], BARS)]
        return Record(
            label=self.labels[place],
            line=self.table.rows[self.rows[place]].line,
            id=code,
            preferred=all(link.relation != Relation.USE for link in links),
            links=tuple(links),
            areas=tuple(area for column in self._areas for area in items_of(column.cells[place])),
            notes=tuple(clean(column.cells[place]) for column in self._notes if column.cells[place]),
            equivalents=(*equivalents, *self._translations.get(code, ())),
        )

    def _add_hierarchy(self, outline: Outline, added: dict[int, int]) -> str:
        """Returns what shows the hierarchy, if it had to be worked out."""
        is_stated = self.layout.having(ColumnRole.BROADER, ColumnRole.NARROWER, ColumnRole.RELATION_TAGS)
        if is_stated or self.paths is not None or self.table.is_nested:
            return ""
        hierarchy = shown_hierarchy(self.layout, self.codes_in_labels, self.labels)
        if hierarchy is None:
            return ""
        for child, parent in hierarchy.parents.items():
            if child in added and parent in added:
                outline.parents[added[child]] = added[parent]
        return hierarchy.shown_by
