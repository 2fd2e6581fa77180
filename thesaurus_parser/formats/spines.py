"""The SPINES listing: blocks of lines to records."""

import re
from functools import cache
from itertools import starmap
from typing import NamedTuple

from thesaurus_parser.formats.spines_syntax import CODED, TAG, Block, blocks
from thesaurus_parser.mending import clean
from thesaurus_parser.records import Contents, Problem, Record, Relation, StatedLink

OPERATORS = {
    "=>": Relation.USE,
    "=": Relation.USED_FOR,
    ":": Relation.SEE,
    "*": Relation.SEEN_FROM,
    "<": Relation.BROADER,
    ">": Relation.NARROWER,
    "-": Relation.RELATED,
}
LINK = re.compile(r"(=>|[=:*<>-])([^\n]*)")
LAST_AREA = 34


class _Heading(NamedTuple):
    code: str
    label: str
    areas: tuple[str, ...]


def read(text: str, contents: Contents) -> None:
    entries = blocks(text)
    link_of = cache(_link)  # An entry repeats all its ancestors, so most lines recur.
    links = [tuple(starmap(link_of, LINK.findall("\n".join(block.links)))) for block in entries]
    mentioned = {link.target for group in links for link in group}
    for block, group in zip(entries, links, strict=True):
        if block.heading:
            result = _record(block, group, mentioned)
        elif block is entries[0] and not group and len(entries) > 1:
            contents.left_out["title lines"] += len(block.texts)
            continue
        else:
            result = f"no thematic area after {block.texts[0][:60]!r}" if block.texts else "relation outside an entry"
        if isinstance(result, str):
            contents.malformed.append(Problem(block.line, result))
        else:
            contents.add(result)


def _link(sign: str, target: str) -> StatedLink:
    return StatedLink(OPERATORS[sign], clean(target))


def _record(block: Block, links: tuple[StatedLink, ...], mentioned: set[str]) -> Record | str:
    """The entry, or why it is malformed."""
    equivalents, notes = _texts(block.texts)
    heading = _parts_of_heading(block.heading, mentioned, equivalents)
    if isinstance(heading, str):
        return heading
    code, label, areas = heading
    refers = any(link.relation in (Relation.USE, Relation.SEE) for link in links)
    if code and refers:
        # A non-descriptor has no code, so the number opens the term, as in 2 4 D.
        if f"{code} {label}" not in mentioned and CODED.match(block.heading):
            return f"descriptor {label[:60]!r} has a => or : relation, which only a non-descriptor can have"
        code, label = "", f"{code} {label}"
    if not all(link.target for link in links):
        return f"a relation of {label[:60]!r} names no term"
    if not code and links and not refers:
        return f"{label[:60]!r} has neither a code nor a => or : relation"
    return Record(label, block.line, code, bool(code), links, areas, notes, equivalents)


def _parts_of_heading(heading: str, mentioned: set[str], equivalents: tuple[tuple[str, str], ...]) -> _Heading | str:
    """Those of a line such as "4321 NAVES ESPACIALES 21 27", or why it is malformed."""
    words = heading.split(" ")
    code = words.pop(0) if words[0].isdecimal() and len(words) > 1 else ""
    end = _start_of_areas(words)
    area_count = len(words) - end
    if area_count == 0:
        return f"no thematic area after {heading[:60]!r}"
    if end == 0:
        if not code or area_count == 1:
            return f"no term in {heading[:60]!r}"
        end = 1  # The term is itself a number.
    elif area_count > 1 and _number_in_term(words[: end + 1], words[end + 1], mentioned, equivalents):
        end += 1
    return _Heading(code, " ".join(words[:end]), tuple(words[end:]))


def _start_of_areas(words: list[str]) -> int:
    """The areas are the numbers of two digits at the end."""
    start = len(words)
    while start and len(words[start - 1]) == 2 and words[start - 1].isdecimal():
        start -= 1
    return start


def _number_in_term(words: list[str], area: str, mentioned: set[str], equivalents: tuple[tuple[str, str], ...]) -> bool:
    """In CARBONO 14 26 the 14 could be an area. The rest of the listing tells."""
    return (
        " ".join(words) in mentioned
        or int(words[-1]) > LAST_AREA >= int(area)
        or any(words[-1] in label.split() for _, label in equivalents)
    )


def _texts(lines: list[str]) -> tuple[tuple[tuple[str, str], ...], tuple[str, ...]]:
    equivalents: dict[str, str] = {}
    notes: list[str] = []
    for line in lines:
        tag = TAG.match(line)
        if tag and tag[1] == "SN":
            notes.append(tag[2])
        elif tag and tag[1].lower() not in equivalents:
            equivalents[tag[1].lower()] = tag[2]
        elif notes:
            notes[-1] += " " + line
        else:
            notes.append(line)
    return tuple(equivalents.items()), tuple(notes)
