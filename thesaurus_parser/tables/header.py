"""From a grid of cells to a table: which row is the header, and which rows are titles, comments or footnotes."""

import re
from collections import Counter
from collections.abc import Sequence

from thesaurus_parser.conventions import is_title_over_coded_terms
from thesaurus_parser.mending import clean
from thesaurus_parser.records import Contents, Problem, ThesaurusError
from thesaurus_parser.tables.names import names_a_column, names_a_kind_of_thing
from thesaurus_parser.tables.table import Row, Table
from thesaurus_parser.texts import NO_VALUE, is_wordy, share, with_dittos

LATEST_HEADER = 30
SAMPLE = 200
ROWS_COMPARED = 60
COMMENT = re.compile(r"#+ |//|##|#\D*:")
FOOTNOTE = re.compile(r"(?i)(fuente|notas?|source|elaboración)\s*:|total( general)?$|\(?\*+\)? ")
NUMBER_SIGN = re.compile(r"(?i)#|n[º°.]|no\.?$")
SECTION_CODE = re.compile(r"(?i:(sección|seccion|capítulo|grupo) )?([A-Z]|[IVXL]+)")
PROGRAM_NAME = re.compile(r"[a-z0-9]+(_[a-z0-9]+)+|[A-Z0-9]+(_[A-Z0-9]+)+|[a-z]+([A-Z][a-z]+)+")


def table_of_grid(rows: list[Row], contents: Contents) -> Table:
    table = _table_of([Row(line, [cell.strip() for cell in cells]) for line, cells in rows], contents)
    table.as_written = dict(rows)
    return table


def _table_of(rows: list[Row], contents: Contents) -> Table:
    rows = [row for row in rows if any(row.cells)]
    data = [row for row in rows if row.line == contents.choices.header_row or not _is_comment(row.cells)]
    contents.left_out["comment lines"] += len(rows) - len(data)
    if not data:
        return Table([], [])
    place = _header_place(data, contents)
    if place is None:
        return _table_with_no_header(data, contents)
    return _table_under_header(data, place, contents)


def _table_with_no_header(rows: list[Row], contents: Contents) -> Table:
    start = _first_row_of_data(rows)
    contents.left_out["title rows"] += start
    first = rows[start]
    if contents.choices.header_row is None and all(map(is_wordy, filter(None, first.cells))):
        doubt = f"took {first.cells[0][:30]!r} for data; if its row is a header, add --header-row {first.line}"
        contents.remarks.append(doubt)
    return Table([], _without_footnotes(rows[start:], contents))


def _table_under_header(rows: list[Row], place: int, contents: Contents) -> Table:
    contents.left_out["title rows"] += place
    names = _names(rows, place)
    body = [row for row in rows[place + 1 :] if row.cells != rows[place].cells]
    contents.left_out["repeats of the header"] += len(rows) - place - 1 - len(body)
    if body and _lacks_a_name_for_row_numbers(names, body):
        names.insert(0, "")
    return Table(names, _well_formed(_without_footnotes(body, contents), len(names), contents))


def _filled(cells: Sequence[str]) -> int:
    return sum(map(bool, cells))


def _usual_width(rows: list[list[str]]) -> int:
    [(width, _)] = Counter(map(_filled, rows)).most_common(1)
    return width


def _is_comment(cells: list[str]) -> bool:
    if not cells[0].startswith(("#", "//")):
        return False
    if sum(map(names_a_column, cells)) * 2 > _filled(cells):
        return False
    return bool(COMMENT.match(cells[0])) or (len(cells) > 1 and _filled(cells) == 1)


def _header_place(rows: list[Row], contents: Contents) -> int | None:
    line = contents.choices.header_row
    if line == 0:
        return None
    if line is None:
        return _find_header([row.cells for row in rows[:SAMPLE]], contents.choices.named_columns)
    for place, row in enumerate(rows):
        if row.line == line:
            return place
    raise ThesaurusError(contents.file, "--header-row names a row that is empty, or past the end", line)


def _find_header(rows: list[list[str]], wanted: tuple[str, ...]) -> int | None:
    """It is as wide as the data, and it names the columns or else is unlike the rows under it."""
    chosen = _row_with_a_chosen_name(rows, wanted)
    if chosen is not None:
        return chosen
    candidates = _rows_wide_enough(rows)
    for place in candidates:
        cells, below = rows[place], rows[place + 1 :][:ROWS_COMPARED]
        is_first = place == candidates[0]
        if _names_the_columns(cells, below, is_first) or (is_first and _is_unlike_the_data(cells, below)):
            return _last_row_of_header(rows, place)
    return 0 if _is_a_lone_name_over_steps(rows) else None


def _row_with_a_chosen_name(rows: list[list[str]], wanted: tuple[str, ...]) -> int | None:
    names = {name.lower() for name in wanted if not name.isdecimal()}
    for place, cells in enumerate(rows[:LATEST_HEADER]):
        if names.intersection(clean(cell).lower() for cell in cells):
            return place
    return None


def _rows_wide_enough(rows: list[list[str]]) -> list[int]:
    """A header may have one cell fewer than the data, as R and pandas leave the row numbers unnamed."""
    widths = [_filled(cells) for cells in rows]
    if max(widths[:LATEST_HEADER]) == 1:
        return [0, 1][: len(rows)]  # One column, perhaps with a title over it.
    usual = _usual_width(rows)
    return [place for place, width in enumerate(widths[:LATEST_HEADER]) if width >= max(usual - 1, 2)]


def _is_a_lone_name_over_steps(rows: list[list[str]]) -> bool:
    """Término, over rows that mostly fill one cell each."""
    return _usual_width(rows) == 1 and _filled(rows[0]) == 1 and names_a_column(rows[0][0]) and rows[0] not in rows[1:6]


def _names_the_columns(cells: list[str], below: list[list[str]], is_first: bool) -> bool:
    """In the first row one known name is enough (cie10, descripcion). A later row needs mostly known names."""
    names = list(filter(None, cells))
    known = [name for name in names if names_a_column(name) or (is_first and names_a_kind_of_thing(name))]
    if not known or _names_are_values(known, cells, below):
        return False
    are_mostly_known = len(known) * 2 > len(names)
    if any(map(str.isdecimal, cells)) or _has_one_of_the_codes(cells, below):
        return is_first and are_mostly_known
    return is_first or are_mostly_known


def _names_are_values(known: list[str], cells: list[str], below: list[list[str]]) -> bool:
    """A row of data may say Categoría or TG too. Then so do the rows under it."""
    other_rows = [other for other in below[:5] if other != cells]
    if any(name in other for other in other_rows for name in known):
        return True
    return any(_is_one_of_the_tags(cell, values) for cell, values in _over_their_values(cells, below))


def _has_one_of_the_codes(cells: list[str], below: list[list[str]]) -> bool:
    return any(_is_one_of_the_codes(cell, values) for cell, values in _over_their_values(cells, below))


def _is_unlike_the_data(cells: list[str], below: list[list[str]]) -> bool:
    """As "Nro, Delito" is unlike "1, Hurto"."""
    if _has_one_of_the_codes(cells, below):
        return False
    columns = _over_their_values(cells, below)
    if any(_is_a_word_over_codes(cell, values) for cell, values in columns):
        return True
    if _first_cell_stands_out(cells, below):
        return True
    return all(_is_in_another_style(cell, values) for cell, values in columns if cell)


def _first_cell_stands_out(cells: list[str], below: list[list[str]]) -> bool:
    """It is a blank over row numbers, a title over coded terms, or a name over groups."""
    first, values = cells[0], _column(below, 0)
    if not first and values[:3] in (["0", "1", "2"], ["1", "2", "3"]):
        return True
    if len(cells) == 1:
        return is_title_over_coded_terms(first, values)
    return all(cells) and _stands_alone_over_groups(first, [row[0] for row in below])


def _over_their_values(cells: list[str], below: list[list[str]]) -> list[tuple[str, list[str]]]:
    """Each cell with the values under it."""
    return [(cell, _column(below, index)) for index, cell in enumerate(cells)]


def _column(rows: list[list[str]], index: int) -> list[str]:
    return [cells[index] for cells in rows if index < len(cells) and cells[index] and cells[index] not in NO_VALUE]


def _shape(code: str) -> str:
    """A01.1 and B20.9 have one shape."""
    return re.sub(r"\d+", "9", re.sub(r"[A-Z]", "A", re.sub(r"[a-z]+", "a", code)))


def _have_digits(values: list[str]) -> bool:
    return share([re.search(r"\d", value) and not is_wordy(value) for value in values]) >= 0.7


def _is_one_of_the_codes(cell: str, values: list[str]) -> bool:
    if not cell or not _have_digits(values):
        return False
    return _shape(cell) in map(_shape, values) or bool(re.fullmatch(r"[\d.,-]+", cell))


def _is_one_of_the_tags(cell: str, values: list[str]) -> bool:
    """USE heads a column of terms, but not a column of TG and UP."""
    return cell.isupper() and len(cell) <= 3 and share([v.isupper() and names_a_column(v) for v in values]) > 0.8


def _stands_alone_over_groups(cell: str, cells_below: list[str]) -> bool:
    """Every group in the column has several rows, whether it is repeated or left blank, except the first."""
    if not cells_below or not cells_below[0] or cell in cells_below:
        return False
    sizes = Counter(with_dittos(cells_below))
    return share([size > 1 for size in sizes.values()]) >= 0.8 and len(sizes) > 1


def _is_a_word_over_codes(cell: str, values: list[str]) -> bool:
    if not _have_digits(values) or SECTION_CODE.fullmatch(cell) or any(value.startswith(cell) for value in values):
        return False
    return bool(re.search(r"[^\W\d]{2}", cell) or NUMBER_SIGN.match(cell))


def _is_in_another_style(cell: str, values: list[str]) -> bool:
    """As tipo_delito, delito or DELITO is, over Hurto and Estafa."""
    if len(values) < 3 or cell in values:
        return False
    if PROGRAM_NAME.fullmatch(cell):
        return not any(map(PROGRAM_NAME.fullmatch, values))
    if cell.islower() and " " not in cell:
        return not any(value[0].islower() for value in values)
    return cell.isupper() and len(cell) > 4 and cell.count(" ") < 2 and not any(map(str.isupper, values))


def _last_row_of_header(rows: list[list[str]], place: int) -> int:
    """A header with merged cells may take two rows."""
    if place + 2 >= len(rows):
        return place
    names = [cell for cell in rows[place + 1] if cell]
    is_more_header = len(names) > 1 and all(map(names_a_column, names)) and not all(rows[place])
    return place + 1 if is_more_header else place


def _names(rows: list[Row], place: int) -> list[str]:
    """A name that spans two rows stands in the upper one."""
    names = [clean(cell) for cell in rows[place].cells]
    upper = rows[place - 1].cells if place else []
    if _filled(upper) > 1:
        for index, name in enumerate(upper[: len(names)]):
            if not names[index] and names_a_column(name):
                names[index] = clean(name)
    return names


def _lacks_a_name_for_row_numbers(names: list[str], rows: list[Row]) -> bool:
    """R writes a header with one cell fewer than its rows."""
    sample = rows[:SAMPLE]
    are_numbered = all(row.cells[0] == str(number) for number, row in enumerate(sample, 1))
    return are_numbered and all(len(row.cells) == len(names) + 1 and row.cells[-1] for row in sample)


def _first_row_of_data(rows: list[Row]) -> int:
    """With no header, a title has one cell where the rows have several, and its column holds something else."""
    usual = _usual_width([row.cells for row in rows])
    start = next(place for place, row in enumerate(rows) if _filled(row.cells) >= min(2, usual))
    first_cells = {row.cells[0] for row in rows[start:SAMPLE]}
    return 0 if start and rows[start - 1].cells[0] in first_cells else start


def _without_footnotes(rows: list[Row], contents: Contents) -> list[Row]:
    end = len(rows)
    while end > 1 and _is_a_footnote(rows[end - 1].cells):
        end -= 1
    start = 1 if end > 1 and _filled(rows[0].cells) > 1 and _is_a_footnote(rows[0].cells) else 0
    contents.left_out["footnotes and totals"] += start + len(rows) - end
    return rows[start:end]


def _is_a_footnote(cells: list[str]) -> bool:
    """Or a row of totals, which has no code of its own."""
    first, *others = filter(None, cells)
    return bool(FOOTNOTE.match(first)) and not any(map(is_wordy, others))


def _well_formed(rows: list[Row], width: int, contents: Contents) -> list[Row]:
    kept = []
    for row in rows:
        if any(row.cells[width:]):
            cause = f"{len(row.cells)} cells under a header of {width}; is a separator unquoted?"
            contents.malformed.append(Problem(row.line, cause))
        else:
            kept.append(row)
    return kept
