"""The SPINES listing: blocks of lines to records."""

import re
from functools import cache
from itertools import starmap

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


def read(text: str, contents: Contents) -> None:
    found = blocks(text)
    link_of = cache(_link)  # An entry repeats all its ancestors, so most lines recur.
    links = [tuple(starmap(link_of, LINK.findall("\n".join(block.links)))) for block in found]
    mentioned = {link.target for group in links for link in group}
    for block, group in zip(found, links, strict=True):
        if block.heading:
            result = _record(block, group, mentioned)
        elif block is found[0] and not group and len(found) > 1:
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
    words = block.heading.split(" ")
    refers = any(link.relation in (Relation.USE, Relation.SEE) for link in links)
    code = words.pop(0) if words[0].isdecimal() and len(words) > 1 else ""
    end = len(words)
    while end and len(words[end - 1]) == 2 and words[end - 1].isdecimal():
        end -= 1
    if end == len(words):
        return f"no thematic area after {block.heading[:60]!r}"
    if not end and not (code and len(words) > 1):
        return f"no term in {block.heading[:60]!r}"
    equivalents, notes = _texts(block.texts)
    if end + 1 < len(words) and (not end or _number_in_term(words[: end + 1], words[end + 1], mentioned, equivalents)):
        end += 1
    label = " ".join(words[:end])
    if code and refers:
        if f"{code} {label}" not in mentioned and CODED.match(block.heading):
            return f"descriptor {label[:60]!r} has a => or : relation, which only a non-descriptor can have"
        code, label = "", f"{code} {label}"
    if any(not link.target for link in links):
        return f"a relation of {label[:60]!r} names no term"
    if not code and links and not refers:
        return f"{label[:60]!r} has neither a code nor a => or : relation"
    return Record(label, block.line, code, bool(code), links, tuple(words[end:]), notes, equivalents)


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
