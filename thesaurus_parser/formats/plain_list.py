"""A plain list, one term a line; indentation, where there is any, is a hierarchy."""

import re

from thesaurus_parser.mending import clean
from thesaurus_parser.records import Contents, Record, Relation, StatedLink

INDENT = re.compile(r"(?:[\s•]|[.*-]+\s|\.+(?=[^\W\d]\w*[a-z]))*")
CODE = re.compile(r"\d+(?:\.\d+)*\.? (?=\S)")
RULER = re.compile(r"^[^\S\n]*[_=-]{5,}[^\S\n]*$", re.M)
TITLE = re.compile(r"(?i)(tesauro|thesaurus|vocabulario|lista|listado|glosario)\b.*\S")
NAMED_TITLE = re.compile(r"(?i)(tesauro|thesaurus) \S")


def body(text: str, contents: Contents) -> list[tuple[int, str]]:
    """The numbered lines that are not blank, without a header that a ruler or a blank line sets off."""
    lines = [(number, line) for number, line in enumerate(text.split("\n"), 1) if line.strip()]
    start = next((i + 1 for i, (_, line) in enumerate(lines[:12]) if RULER.match(line)), 0)
    if not start and len(lines) > 2:
        set_off = lines[1][0] > lines[0][0] + 1
        comments = next((i for i, (_, line) in enumerate(lines) if not line.startswith("# ")), 0)
        start = comments or int(bool((TITLE if set_off else NAMED_TITLE).match(lines[0][1])))
    if start:
        contents.left_out["title lines"] += start
    return lines[start:]


def read(text: str, contents: Contents) -> None:
    lines = body(text, contents)
    sample = [INDENT.sub("", line, count=1) for _, line in lines[:200]]
    coded = len(sample) > 2 and sum(bool(CODE.match(line)) for line in sample) > 0.8 * len(sample)
    parents: list[tuple[int, str]] = []
    for number, line in lines:
        depth = 0
        if not line[0].isalnum() and (indent := INDENT.match(line)):
            # One stray space is untidy typing, not a level.
            depth, line = len(indent[0].expandtabs()) // 2, line[indent.end() :]
        label, code = clean(line), ""
        if coded and (match := CODE.match(label)):
            code, label = match[0].rstrip(". "), label[match.end() :]
        while parents and parents[-1][0] >= depth:
            parents.pop()
        links: tuple[StatedLink, ...] = (StatedLink(Relation.BROADER, parents[-1][1]),) if parents else ()
        if " = " in label:
            label, *synonyms = label.split(" = ")
            links += tuple(StatedLink(Relation.USED_FOR, synonym) for synonym in synonyms)
        contents.add(Record(label, number, code, True, links))
        parents.append((depth, label))
