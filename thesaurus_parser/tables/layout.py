"""The layout of a table: where its header is, and which column holds the Spanish terms, the ids and the rest."""

from collections import Counter
from collections.abc import Sequence

from thesaurus_parser.languages import SPANISH, foreign_language, name_of
from thesaurus_parser.records import Contents, ThesaurusError
from thesaurus_parser.tables.columns import Column, Purpose, names_a_column

SAMPLE = 500
MAY_HOLD_LABELS = (Purpose.LABEL, Purpose.DESCRIPTION, Purpose.NONE)


def filled(cells: Sequence[str]) -> int:
    return sum(map(bool, cells))


def find_header(rows: Sequence[Sequence[str]], wanted: tuple[str, ...]) -> int | None:
    """The header's place among the rows: it is as wide as the data, and names its columns."""
    [(usual, _)] = Counter(map(filled, rows[:200])).most_common(1)
    for place, cells in enumerate(rows[:30]):
        if any(name in cells and not name.isdecimal() for name in wanted):
            return place
        names = [cell for cell in cells if cell]
        known = [name for name in names if names_a_column(name)]
        is_wide = len(names) >= usual and (len(names) > 1 or place < 2)
        # On the first row one known name is enough (cie10, descripcion), unless the rows below repeat it.
        is_repeated = any(name in other for other in rows[place + 1 :][:5] for name in known)
        opens_table = known and place == 0 and not any(map(str.isdecimal, names))
        if is_wide and not is_repeated and (len(known) * 2 > len(names) or opens_table):
            return place
    return None


def columns_of(rows: Sequence[Sequence[str]], names: list[str]) -> list[Column]:
    sample = rows[:: len(rows) // SAMPLE + 1]
    columns = []
    for index in range(len(names) or max(map(len, rows))):
        name = names[index] if names else ""
        values = [cells[index] for cells in sample if cells[index:] and cells[index]]
        if not values:  # A column that is seldom filled may have escaped the sample.
            values = [cells[index] for cells in rows if cells[index:] and cells[index]][:SAMPLE]
        columns.append(Column(index, name or str(index + 1), values, has_name=bool(name)))
    return columns


def _label_column(columns: list[Column], contents: Contents) -> Column:
    textual = [column for column in columns if column.purpose in MAY_HOLD_LABELS and column.is_textual]
    if not textual and len(columns) == 1:
        return columns[0]
    candidates = [column for column in textual if not column.is_foreign]
    if textual and not candidates:
        raise contents.no_spanish({name_of(column.language) for column in textual})
    for is_better in (
        lambda column: column.language == SPANISH,
        lambda column: column.purpose == Purpose.LABEL,
        lambda column: column.purpose == Purpose.DESCRIPTION,
        lambda column: len(set(column.values)) > 1,
        lambda column: not foreign_language(column.values, fewest=1),
    ):
        candidates = list(filter(is_better, candidates)) or candidates
    if len(candidates) != 1:
        listed = ", ".join(f"{c.name} ({c.values[0][:30]!r})" for c in (candidates or columns)[:20] if c.values)
        cause = f"cannot tell which column has the Spanish labels; use --column with: {listed}"
        raise ThesaurusError(contents.file, cause)
    return candidates[0]


def _chosen(columns: list[Column], contents: Contents) -> list[Column]:
    chosen = []
    for name in contents.columns:
        found = [column for column in columns if name.lower() in (column.name.lower(), str(column.index + 1))]
        if not found:
            raise ThesaurusError(contents.file, f"no column {name!r}; there are: {', '.join(c.name for c in columns)}")
        chosen.append(found[0])
    return chosen


class Layout:
    def __init__(self, columns: list[Column], rows: int, contents: Contents) -> None:
        self.labels = _chosen(columns, contents) or [_label_column(columns, contents)]
        rest = [column for column in columns if column not in self.labels]
        spanish = [column for column in rest if not column.is_foreign]
        self.synonyms = [column for column in spanish if column.purpose in (Purpose.USED_FOR, Purpose.HIDDEN)]
        # A broader term may be given in another language, and is then found through the equivalents.
        self.relations = [
            column
            for column in rest
            if column.purpose in (Purpose.USE, Purpose.BROADER, Purpose.NARROWER, Purpose.RELATED)
            and column.stated_language in ("", SPANISH)
        ]
        self.notes = [column for column in spanish if column.purpose in (Purpose.NOTE, Purpose.DESCRIPTION)]
        self.areas = [column for column in rest if column.purpose == Purpose.AREA]
        translated = (Purpose.LABEL, Purpose.NONE, Purpose.USED_FOR)
        self.equivalents = sorted(
            (column for column in rest if column.is_foreign and column.purpose in translated),
            key=lambda column: column.purpose == Purpose.USED_FOR,
        )
        self.codes = [column for column in rest if _holds_codes(column, rows)]
        self.id = min(self.codes, key=lambda c: ("://" not in c.values[0], c.purpose != Purpose.ID), default=None)

    def remark(self) -> str:
        taken = ", ".join(column.name for column in sorted(self.synonyms + self.relations, key=lambda c: c.index))
        how = "by its name" if self.labels[0].stated_language == SPANISH else "by its content"
        others = f"; also taken: {taken}" if taken else ""
        names = ", ".join(column.name for column in self.labels)
        return f"terms from column {names}, taken as Spanish {how}{others}; choose others with --column"


def _holds_codes(column: Column, rows: int) -> bool:
    is_full = len(column.values) * 2 > min(rows, SAMPLE)
    is_distinct = len(set(column.values)) > 0.7 * len(column.values) or column.purpose == Purpose.ID
    return (
        column.purpose in (Purpose.ID, Purpose.LABEL, Purpose.NONE)
        and is_full
        and is_distinct
        and not column.is_textual
    )
