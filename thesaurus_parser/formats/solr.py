"""Solr and Elasticsearch synonym files: `a, b, c` is a concept named a, and `a, b => c` is one named c."""

import re

from thesaurus_parser.conventions import INVERTED
from thesaurus_parser.mending import clean
from thesaurus_parser.records import Contents, Problem, Record, Relation, StatedLink


def _lines(text: str) -> list[tuple[int, str]]:
    return [(number, line) for number, line in enumerate(text.split("\n"), 1) if line.strip() and line[0] != "#"]


def _terms(side: str) -> list[str]:
    terms = [clean(re.sub(r"\\(.)", r"\1", term)) for term in re.findall(r"(?:\\.|[^\\,])+", side)]
    return list(dict.fromkeys(filter(None, terms)))


def recognises(head: str, file: str) -> bool:
    lines = [line for _, line in _lines(head)[:300]]
    if not lines or re.search(r"(?i)\.[ct]sv(\.gz)?$", file):
        return False
    arrows = sum(bool(re.search(r"\w ?=> ?\w", line)) and " = " not in line for line in lines)
    groups = [_terms(line) for line in lines if "," in line and "=>" not in line]
    if (arrows + len(groups)) < 0.8 * len(lines) or sum(
        bool(re.search(r'[\t;"]| = ', line)) for line in lines
    ) * 5 > len(lines):
        return False
    if arrows:
        return True
    inverted = sum(any(map(INVERTED.search, group[1:])) for group in groups)
    coded = sum(
        any(not re.search(r"[^\W\d]{2}", term) for term in group) or group[0][-1].isdigit() for group in groups if group
    )
    if inverted * 10 > len(groups) or coded * 2 > len(groups):
        return False
    sizes = set(map(len, groups))
    in_lower_case = sum(line.lstrip()[0].islower() for line in lines) * 3 > 2 * len(lines)
    like_a_table = len(sizes) == 1 and not any(", " in line for line in lines)
    many_long = len(sizes) > 1 and sum(len(group) > 2 for group in groups) * 4 >= len(groups)
    return bool(re.search(r"(?i)s[iy]n[oó]n[iy]m", file)) or many_long or (in_lower_case and not like_a_table)


def read(text: str, contents: Contents) -> None:
    contents.remarks.append("each line is a group of synonyms; if it is one term, use --input-format lines")
    for number, line in _lines(text):
        sides = [_terms(side) for side in re.split(r"(?<!\\)=>", line)]
        if len(sides) > 2 or not all(sides):
            contents.malformed.append(Problem(number, "expected terms, or terms on both sides of one =>"))
            continue
        descriptor, *others = dict.fromkeys([*sides[-1], *sides[0]])
        contents.add(Record(descriptor, number, links=tuple(StatedLink(Relation.USED_FOR, other) for other in others)))
