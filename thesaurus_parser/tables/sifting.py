"""The rows that give no concept: those in other languages, those retired, and those that are collections."""

import re
from collections import defaultdict

from thesaurus_parser.languages import SPANISH, codes
from thesaurus_parser.records import Contents
from thesaurus_parser.tables.columns import Column, language_in
from thesaurus_parser.tables.layout import ColumnRole, Layout
from thesaurus_parser.tables.names import Purpose, cell_values
from thesaurus_parser.texts import NO, share

RETIRED, COLLECTION, SYNONYM = cell_values("retired"), cell_values("grouping"), cell_values("synonym")


def language_column(columns: list[Column], contents: Contents) -> Column | None:
    """The column that says which rows are Spanish. A table of translations has two, and one of them does."""
    if len(columns) == 1:
        return None
    free = [c for c in columns if not any(map(c.answers_to, contents.choices.named_columns))]
    candidates = [column for column in free if _gives_the_language(column)]
    return max(candidates, key=lambda column: SPANISH in map(language_in, column.distinct), default=None)


def _gives_the_language(column: Column) -> bool:
    """Under another heading, ES and FR may be countries. Under lengua, quechua may be where a loan comes from."""
    if column.purpose is Purpose.LANGUAGE:
        return share([language_in(cell) in codes() or len(cell) <= 3 for cell in column.sample]) > 0.8
    return not column.heading and column.holds_language_tags


def rows_by_language(column: Column) -> dict[str, list[int]]:
    """A row that names no language counts as Spanish."""
    places = defaultdict(list)
    for place, cell in enumerate(column.cells):
        places[language_in(cell) or SPANISH].append(place)
    return places


def rows_left_out(layout: Layout) -> dict[int, str]:
    """The reason for each."""
    reasons: dict[int, str] = {}
    for column in layout.having(ColumnRole.STATUS):
        reasons |= {place: "retired rows" for place, cell in enumerate(column.cells) if _says_retired(cell, column)}
    for column in layout.having(ColumnRole.TYPE):
        groupings = {value for value in column.distinct if _bare_type(value) in COLLECTION}
        reasons |= {place: "collections and schemes" for place, cell in enumerate(column.cells) if cell in groupings}
    return reasons


def _says_retired(cell: str, column: Column) -> bool:
    value = cell.lower()
    if column.purpose is Purpose.RETIRED:
        return bool(value) and value not in NO
    return value in (NO if column.purpose is Purpose.ACTIVE else RETIRED)


def _bare_type(cell: str) -> str:
    """skos:Collection is a collection."""
    return re.split("[:#/]", cell.lower().strip("<>"))[-1].replace(" ", "-")


def says_synonym(cell: str, column: Column) -> bool:
    """Whether a row's type makes it a non-descriptor."""
    if column.purpose is Purpose.LABEL:
        return cell.lower() in NO
    return _bare_type(cell) in SYNONYM
