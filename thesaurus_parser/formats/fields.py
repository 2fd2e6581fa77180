"""Records of `name: value` lines, set off by blank lines. Each is read as a row of a table."""

import re
from collections import Counter

from thesaurus_parser.records import Contents, Problem
from thesaurus_parser.tables.names import names_a_column
from thesaurus_parser.tables.rows import read_table
from thesaurus_parser.tables.table import table_of_records

FIELD = re.compile(r"([^\W\d][\w .@-]{0,30}):(?:\s+(.*))?")
BETWEEN_RECORDS = re.compile(r"^[-=_*%$/]{2,}[^\S\n]*$", re.MULTILINE)
HEADLINE = "term"
"""The name that a record's bare first line has as a field."""


def recognises(head: str) -> bool:
    """Every record opens with the same field. In tagged text, a record opens with its term."""
    blocks = re.split(r"\n\s*\n", _plain(head).strip())
    names = [field[1] for block in blocks if (field := FIELD.fullmatch(block.partition("\n")[0]))]
    if len(names) >= 2 and names.count(names[-1]) > 0.8 * len(blocks):
        return True
    return len(blocks) == 1 and _runs_on(head.strip().split("\n"))


def _runs_on(lines: list[str]) -> bool:
    """Whether the records have no line between them, so that only their first field tells where each starts."""
    names = [field[1] for line in lines if (field := FIELD.fullmatch(line.rstrip()))]
    if len(names) < 0.9 * len(lines) or not FIELD.fullmatch(lines[0].rstrip()):
        return False
    return 2 <= names.count(names[0]) <= len(names) / 2 and any(map(names_a_column, set(names)))


def has_headlines(head: str) -> bool:
    """Every record opens with a bare term, and has the same fields under it."""
    blocks = [block.split("\n") for block in re.split(r"\n\s*\n", _plain(head).strip())]
    seconds = [FIELD.fullmatch(lines[1].strip()) for lines in blocks if len(lines) > 1 and not FIELD.match(lines[0])]
    names = Counter(field[1] for field in seconds if field)
    return bool(names) and names.most_common(1)[0][1] >= 2 and names.total() > 0.7 * len(blocks)


def _plain(text: str) -> str:
    """Without rulers between the records, or Markdown's marks for bold."""
    return BETWEEN_RECORDS.sub("", text).replace("**", "")


def read(text: str, contents: Contents) -> None:
    with_headlines = has_headlines(text[:50_000])
    text = _plain(text)
    has_gaps = bool(re.search(r"\n\s*\n", text.strip()))
    records: list[tuple[int, dict[str, str]]] = []
    name = ""
    for number, line in enumerate(text.split("\n"), 1):
        if not line.strip():
            name = ""
        elif field := FIELD.fullmatch(line.strip() if with_headlines else line.rstrip()):
            if not name or (not has_gaps and field[1] == next(iter(records[-1][1]))):
                records.append((number, {}))
            name, cells = field[1], records[-1][1]
            cells[name] = "|".join(filter(None, [cells.get(name), field[2]]))
        elif name:
            records[-1][1][name] += " " + line.strip()
        elif with_headlines and line.startswith("=="):
            contents.left_out["title lines"] += 1
        elif with_headlines:
            name = HEADLINE
            records.append((number, {name: line.strip("# ")}))
        else:
            contents.malformed.append(Problem(number, f"expected `name: value`, not {line[:60]!r}"))
    read_table(table_of_records(records, "field"), contents)
