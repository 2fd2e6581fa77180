"""CSV and TSV, with any usual separator."""

import csv
import io
import re
from collections import Counter

from thesaurus_parser.records import Contents, ThesaurusError
from thesaurus_parser.tables.columns import names_a_column
from thesaurus_parser.tables.rows import Row, read_rows

SEPARATORS = "\t;,|"


def header_separator(head: str) -> str | None:
    """The separator of an early line that is all names of columns."""
    for line in head.split("\n", 30)[:30]:
        for sign in SEPARATORS:
            cells = [cell.strip('" ') for cell in line[:2000].split(sign)]
            if len(cells) > 1 and all(map(names_a_column, cells)) and f"{sign} " not in line:
                return sign
    return None


def _separator(head: str) -> str | None:
    """The separator of a header, or else the one that gives most rows two cells or more."""
    lines = [line[:20_000] for line in head.split("\n")[:300] if line.strip() and not line.startswith("# ")]
    best, best_share = None, 0.6
    for sign in SEPARATORS:
        # Leading tabs are indentation and trailing ones are litter, unless other cells stand between.
        if sign == "\t" and sum(sign in line.strip(" .\t") for line in lines) * 2 <= len(lines):
            continue
        try:
            widths = Counter(len(row) for row in csv.reader(lines, delimiter=sign))
        except csv.Error:
            continue
        share = sum(count for width, count in widths.items() if width > 1) / max(widths.total(), 1)
        share -= 0.001 * len(widths)
        if share > best_share:
            best, best_share = sign, share
    return header_separator(head) or best


def recognises(head: str, file: str) -> bool:
    lines = [line.strip() for line in head.split("\n")[:300] if line.strip() and not line.startswith("# ")]
    sign = _separator(head)
    if not lines:
        return False
    named_table = bool(re.search(r"(?i)\.[ct]sv(\.gz)?$", file))
    if sign == "," and not named_table and not header_separator(head):
        # "Bosques, incendios" is a term.
        return sum(bool(re.search(r',\S|^[\d"]|^\w*\d', line)) for line in lines) * 2 > len(lines)
    quoted = all(line[0] == line[-1] == '"' for line in lines)
    return (
        bool(sign) or quoted or named_table or lines[0].lower() in ("término", "termino", "term", "label", "preflabel")
    )


def read(text: str, contents: Contents) -> None:
    sign = _separator(text[:200_000]) or "\x1f"
    if hint := re.match(r"sep=(.)\n", text):
        sign, text = hint[1], text[hint.end() - 1 :]
    quoted = sign != "\t" or re.search(r'(^|\t)"[^\t]*"(\t|$)', text, re.M)
    reader = csv.reader(
        io.StringIO(text), delimiter=sign, strict=True, skipinitialspace=True, quotechar='"' if quoted else "\x1e"
    )
    rows: list[Row] = []
    line = 1
    try:
        for cells in reader:
            rows.append(Row(line, cells))
            line = reader.line_num + 1
    except csv.Error as error:
        raise ThesaurusError(contents.file, f"malformed CSV: {error}", line) from None
    read_rows(rows, contents)
