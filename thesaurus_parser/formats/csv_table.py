"""CSV and TSV, with any usual separator and either kind of quote."""

import csv
import re
from collections import Counter
from collections.abc import Iterator

from thesaurus_parser.records import Contents, ThesaurusError
from thesaurus_parser.tables.names import names_a_column
from thesaurus_parser.tables.rows import read_grid
from thesaurus_parser.tables.table import Row
from thesaurus_parser.texts import share

SEPARATORS = "\t;,|"
NO_SEPARATOR, NO_QUOTE = "\x1f", "\x1e"
BULLET = re.compile(r"^\s*[•◦▪·\uf0b7\uf0a7*-]\t|^\t+[o§]\t")
NAMED_TABLE = re.compile(r"(?i)\.[ct]sv(\.gz)?$")


def _first_lines(head: str) -> list[str]:
    return [line[:20_000] for line in head.split("\n")[:300] if line.strip() and not line.startswith("# ")]


def header_separator(head: str) -> str | None:
    """The separator of an early line that is all names of columns."""
    for line in head.split("\n", 30)[:30]:
        for sign in SEPARATORS:
            cells = [cell.strip("\"' ") for cell in line[:2000].split(sign)]
            if len(cells) > 1 and all(map(names_a_column, cells)) and f"{sign} " not in line:
                return sign
    return None


def _separator(head: str) -> str | None:
    """The separator of a header, or else the one that gives the most rows the same number of cells."""
    lines = _first_lines(head)
    fits = {sign: _fit(sign, lines) for sign in SEPARATORS}
    best = max(SEPARATORS, key=fits.__getitem__)
    return header_separator(head) or (best if fits[best] > 0 else None)


def _fit(sign: str, lines: list[str]) -> float:
    # Leading tabs are indentation and trailing ones are litter, unless other cells stand between.
    if sign == "\t" and sum(sign in BULLET.sub("", line).strip(" .\t") for line in lines) * 2 <= len(lines):
        return 0
    try:
        widths = Counter(len(row) for row in csv.reader(lines, delimiter=sign))
    except csv.Error:
        return 0
    several = sum(count for width, count in widths.items() if width > 1) / max(widths.total(), 1)
    if several <= 0.6:
        return 0
    evenness = widths.most_common(1)[0][1] / widths.total()
    if sign == "," and _commas_are_punctuation(lines):
        return 0.1 if several > 0.95 else 0
    return several + 0.1 * evenness


def _commas_are_punctuation(lines: list[str]) -> bool:
    text = "\n".join(lines)
    return text.count(", ") > 0.9 * text.count(",") and '", "' not in text


def is_surely_a_table(head: str, file: str) -> bool:
    sign = _separator(head)
    if sign == ",":
        return not _commas_are_punctuation(_first_lines(head)) or bool(NAMED_TABLE.search(file))
    return bool(sign or NAMED_TABLE.search(file))


def recognises(head: str, file: str) -> bool:
    lines = [line.strip() for line in _first_lines(head)]
    if not lines:
        return False
    sign = _separator(head)
    if sign == "," and not NAMED_TABLE.search(file) and not header_separator(head):
        # "Bosques, incendios" is a term.
        return share([re.search(r',\S|^[\d"]|^\w*\d', line) for line in lines]) > 0.5
    is_quoted = all(line[0] == line[-1] == '"' for line in lines)
    has_header = lines[0].lower() in ("término", "termino", "term", "label", "preflabel")
    return bool(sign or NAMED_TABLE.search(file)) or is_quoted or has_header


def _quote(text: str, sign: str) -> str:
    """The mark that stands around whole cells."""

    def cells_in(mark: str) -> int:
        edge = re.escape(sign)
        return len(re.findall(rf"(?:^|{edge}) ?{mark}[^\n]*?{mark}(?={edge}|$)", text[:50_000], re.MULTILINE))

    if cells_in("'") > max(cells_in('"'), len(_first_lines(text[:50_000])) / 2):
        return "'"
    return '"' if sign != "\t" or re.search(r'(^|\t)"[^\t]*"(\t|$)', text, re.MULTILINE) else NO_QUOTE


def read(text: str, contents: Contents) -> None:
    sign = _separator(text[:200_000]) or NO_SEPARATOR
    if hint := re.match(r"sep=(.)\n", text):
        sign, text = hint[1], text[hint.end() - 1 :]
    lines = re.findall(r"[^\n]*\n|[^\n]+", text)
    rows = list(_rows(lines, sign, _quote(text, sign), contents))
    if sign == ",":
        rows = _rejoin_unquoted_commas(rows, lines, contents)
    read_grid(rows, contents)


def _rows(lines: list[str], sign: str, quote: str, contents: Contents) -> Iterator[Row]:
    """A row with a stray quote is read on its own, and the reading goes on with the next line."""
    done = 0
    while done < len(lines):
        start = done
        remaining = (lines[number] for number in range(start, len(lines)))
        reader = csv.reader(remaining, delimiter=sign, strict=True, skipinitialspace=True, quotechar=quote)
        try:
            for cells in reader:
                if start + reader.line_num > done + 1 and _swallows_rows(cells, sign):
                    raise csv.Error("a quote that is closed only rows later")
                yield Row(done + 1, cells)
                done = start + reader.line_num
        except csv.Error as error:
            if (
                len(lines[done]) > csv.field_size_limit()
                or done == len(lines) - 1
                and _is_cut_short(lines[done], quote)
            ):
                raise ThesaurusError(contents.file, f"malformed CSV: {error}", done + 1) from None
            yield Row(done + 1, _cells_despite_quotes(lines[done].rstrip("\n"), sign, quote))
            contents.mended["rows with a stray quote"] += 1
            done += 1


def _swallows_rows(cells: list[str], sign: str) -> bool:
    """Whether a cell of several lines is really rows, between two stray quotes. Each has a row's separators."""
    for cell in cells:
        inner_lines = cell.split("\n")[1:-1]
        if inner_lines and len(cells) > 1 and all(_is_a_row(line, sign, len(cells)) for line in inner_lines):
            return True
    return False


def _is_a_row(line: str, sign: str, width: int) -> bool:
    return len(re.findall(rf"{re.escape(sign)}(?! )", line)) == width - 1 and not line.endswith(sign)


def _is_cut_short(last_line: str, quote: str) -> bool:
    return last_line.count(quote) % 2 == 1 and not last_line.endswith("\n")


def _cells_despite_quotes(line: str, sign: str, quote: str) -> list[str]:
    """A quote counts only if it opens a cell and another closes it. A lone one at the start of a cell is dropped."""
    edge = re.escape(sign)
    cells = []
    for cell in re.finditer(rf"(?:^|{edge}) *(?:{quote}(.*?){quote}(?={edge}|$)|([^{edge}]*))", line):
        quoted, bare = cell[1], cell[2]
        if quoted is not None:
            cells.append(quoted.replace(quote * 2, quote).replace(f"\\{quote}", quote))
        else:
            cells.append(bare.removeprefix(quote) if bare.count(quote) == 1 else bare)
    return cells


def _rejoin_unquoted_commas(rows: list[Row], lines: list[str], contents: Contents) -> list[Row]:
    """In `01,Trigo, avena y centeno` the second comma has a space after it, which the file's separators have not."""
    widths = Counter(len(row.cells) for row in rows if row.cells)
    if len(widths) < 2:
        return rows
    tight = Counter(len(re.split(",(?! )", lines[row.line - 1])) for row in rows[:300] if row.cells)
    [(width, _)] = tight.most_common(1)
    mended = []
    for row in rows:
        line = lines[row.line - 1].rstrip("\n")
        if len(row.cells) > width > 1 and '"' not in line and len(cells := re.split(",(?! )", line)) == width:
            row = Row(row.line, cells)
            contents.mended["rows with a comma left unquoted"] += 1
        mended.append(row)
    return mended
