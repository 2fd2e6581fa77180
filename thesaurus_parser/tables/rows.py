"""From rows of cells to records."""

import re
from collections import Counter, defaultdict
from typing import NamedTuple

from thesaurus_parser.languages import SPANISH, code_of
from thesaurus_parser.mending import clean
from thesaurus_parser.records import Contents, Problem, Record, Relation, StatedLink
from thesaurus_parser.tables.columns import NAMES, Column, Purpose, names_a_column
from thesaurus_parser.tables.layout import Layout, columns_of, filled, find_header

BETWEEN_LABELS = re.compile(r"\||##")
BETWEEN_ITEMS = re.compile(r"[|;\n]|##")
RETIRED, FALSE, SYNONYM = (set(NAMES[f"{name}-values"].split()) for name in ("retired", "false", "synonym"))


class Row(NamedTuple):
    line: int
    cells: list[str]
    parent: int | str | None = None
    """In nested data, the place of the row that holds this one, or the name that it is under."""


def _split(cell: str, separator: re.Pattern[str] = BETWEEN_ITEMS) -> list[str]:
    return [label for part in separator.split(cell) if (label := clean(part))] if cell else []


def _is_comment(cells: list[str]) -> bool:
    is_header = sum(map(names_a_column, cells)) * 2 > filled(cells) if cells[0].startswith("#") else False
    return (
        bool(re.match(r"#+ |//|##|#\D*:", cells[0]) or (cells[0][:1] == "#" and filled(cells) == 1 < len(cells)))
        and not is_header
    )


def _below_header(rows: list[Row], contents: Contents) -> tuple[list[str], list[Row]]:
    """The names of the columns, if there are any, and the rows of data."""
    rows = [row for row in rows if any(row.cells)]
    data = [row for row in rows if not _is_comment(row.cells)]
    contents.left_out["comment lines"] += len(rows) - len(data)
    if not data:
        return [], []
    place = find_header([row.cells for row in data[:200]], contents.columns)
    if place is not None:
        contents.left_out["title rows"] += place
        return [clean(cell) for cell in data[place].cells], data[place + 1 :]
    [(usual, _)] = Counter(filled(row.cells) for row in data).most_common(1)
    start = next(place for place, row in enumerate(data) if filled(row.cells) >= min(2, usual))
    contents.left_out["title rows"] += start
    return [], data[start:]


def _is_retired(cells: list[str], column: Column) -> bool:
    value = cells[column.index].lower()
    if column.purpose == Purpose.RETIRED:
        return bool(value) and value not in FALSE
    return value in (FALSE if column.purpose == Purpose.ACTIVE else RETIRED)


class _Table:
    def __init__(self, rows: list[Row], names: list[str], contents: Contents) -> None:
        self.contents = contents
        columns = columns_of([row.cells for row in rows], names)
        self.all_rows = rows
        rows = self._well_formed(rows, len(columns))
        self.language = next((column for column in columns if column.purpose == Purpose.LANGUAGE), None)
        self.types = [column for column in columns if column.purpose == Purpose.TYPE]
        by_language = defaultdict(list)
        for row in rows:
            by_language[self._language_of(row)].append(row)
        spanish = sorted(by_language.pop(SPANISH, []) + by_language.pop("", []), key=lambda row: row.line)
        if by_language and not spanish:
            raise contents.no_spanish(set(by_language))
        if by_language:
            contents.left_out["rows in other languages"] += len(rows) - len(spanish)
            columns = columns_of([row.cells for row in spanish], names)
        self.layout = layout = Layout(columns, len(spanish), contents)
        states = [column for column in columns if column.purpose in (Purpose.RETIRED, Purpose.ACTIVE, Purpose.STATUS)]
        self.rows = [row for row in spanish if not any(_is_retired(row.cells, column) for column in states)]
        contents.left_out["retired rows"] += len(spanish) - len(self.rows)

        self.translations: dict[str, list[tuple[str, str]]] = defaultdict(list)
        for language, others in by_language.items():
            for row in others if layout.id else ():
                self.translations[self._id(row)] += [(language, label) for label in self._labels(row)]
        self.ids = {row.cells[column.index]: self._id(row) for column in layout.codes for row in self.rows}
        self.retired = {self._first_label(row).lower() for row in spanish}
        self.spellings: dict[str, str] = {}
        """A relation may name its term in another letter case, or in another language."""
        for row in self.rows:
            for column in layout.equivalents:
                self.spellings[row.cells[column.index].lower()] = self._first_label(row)
        self.exact = {self._first_label(row) for row in self.rows}
        self.spellings |= {label.lower(): label for label in sorted(self.exact)}
        self.retired -= self.spellings.keys()

    def _well_formed(self, rows: list[Row], width: int) -> list[Row]:
        kept = []
        for row in rows:
            if any(row.cells[width:]):
                cause = f"{len(row.cells)} cells under a header of {width}; is a separator unquoted?"
                self.contents.malformed.append(Problem(row.line, cause))
            else:
                row.cells.extend([""] * (width - len(row.cells)))
                kept.append(row)
        return kept

    def _language_of(self, row: Row) -> str:
        return code_of(row.cells[self.language.index].partition(":")[0]) if self.language else ""

    def _id(self, row: Row) -> str:
        return row.cells[self.layout.id.index] if self.layout.id else ""

    def _labels(self, row: Row) -> list[str]:
        return [label for column in self.layout.labels for label in _split(row.cells[column.index], BETWEEN_LABELS)]

    def _first_label(self, row: Row) -> str:
        return next(iter(self._labels(row)), "")

    def _links(self, row: Row) -> list[StatedLink]:
        links = [
            StatedLink(Relation(c.purpose), label) for c in self.layout.synonyms for label in _split(row.cells[c.index])
        ]
        for column in self.layout.relations:
            relation = Relation(column.purpose)
            for target in _split(row.cells[column.index]):
                if target in self.ids or not column.is_textual:
                    links.append(StatedLink(relation, self.ids.get(target, target), by_id=True))
                elif target in self.exact or target.lower() in self.spellings:
                    links.append(
                        StatedLink(relation, target if target in self.exact else self.spellings[target.lower()])
                    )
                elif not column.is_foreign and target.lower() not in self.retired:
                    links.append(StatedLink(relation, target))
        parent = self.all_rows[row.parent] if isinstance(row.parent, int) else None
        if isinstance(row.parent, str):
            links.append(StatedLink(Relation.BROADER, row.parent))
        elif parent and self._labels(parent):
            links.append(
                StatedLink(Relation.BROADER, self._id(parent) or self._first_label(parent), bool(self._id(parent)))
            )
        return links

    def record(self, row: Row) -> Record | None:
        labels, layout, cells, code = self._labels(row), self.layout, row.cells, self._id(row)
        if not labels:
            return None
        links = [StatedLink(Relation.USED_FOR, label) for label in labels[1:]] + self._links(row)
        if code and not links and any(cells[column.index].lower() in SYNONYM for column in self.types):
            links.append(StatedLink(Relation.USE, code, by_id=True))  # Each label of a concept has a row of its own.
        equivalents = [
            (c.language, label) for c in layout.equivalents for label in _split(cells[c.index], BETWEEN_LABELS)
        ]
        return Record(
            label=labels[0],
            line=row.line,
            id=code,
            preferred=all(link.relation != Relation.USE for link in links),
            links=tuple(links),
            areas=tuple(area for column in layout.areas for area in _split(cells[column.index])),
            notes=tuple(clean(cells[column.index]) for column in layout.notes if cells[column.index]),
            equivalents=(*equivalents, *self.translations.get(code, ())),
        )


def read_rows(rows: list[Row], contents: Contents, names: list[str] | None = None) -> Layout | None:
    """If `names` does not give the names of the columns, they are looked for in the first rows."""
    rows = [row._replace(cells=[cell.strip() for cell in row.cells]) for row in rows]
    if names is None:
        names, rows = _below_header(rows, contents)
    if not rows:
        return None
    table = _Table(rows, names, contents)
    contents.remarks.append(table.layout.remark())
    contents.is_tagged_spanish = table.layout.labels[0].stated_language == SPANISH or table.language is not None
    for row in table.rows:
        if record := table.record(row):
            contents.add(record)
        else:
            contents.left_out["rows with no Spanish label"] += 1
    return table.layout
