"""Records of `name: value` lines, set off by blank lines. Each is read as a row of a table."""

import re

from thesaurus_parser.records import Contents, Problem
from thesaurus_parser.tables.rows import Row, read_rows

FIELD = re.compile(r"([^\W\d][\w .@-]{0,30}):(?:\s+(.*))?")


def recognises(head: str) -> bool:
    """Every record opens with the same field. In tagged text, a record opens with its term."""
    openings = [FIELD.fullmatch(block.partition("\n")[0]) for block in re.split(r"\n\s*\n", head.strip())]
    names = [found[1] for found in openings if found]
    return len(names) >= 2 and names.count(names[-1]) > 0.8 * len(openings)


def read(text: str, contents: Contents) -> None:
    records: list[tuple[int, dict[str, str]]] = []
    name = ""
    for number, line in enumerate(text.split("\n"), 1):
        if not line.strip():
            name = ""
        elif found := FIELD.fullmatch(line.rstrip()):
            if not name:
                records.append((number, {}))
            name, cells = found[1], records[-1][1]
            cells[name] = "|".join(filter(None, [cells.get(name), found[2]]))
        elif name:
            records[-1][1][name] += " " + line
        else:
            contents.malformed.append(Problem(number, f"expected `name: value`, not {line[:60]!r}"))
    names = list(dict.fromkeys(name for _, cells in records for name in cells))
    read_rows([Row(line, [cells.get(name, "") for name in names]) for line, cells in records], contents, names)
