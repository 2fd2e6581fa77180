"""Solr and Elasticsearch synonym files: `a, b, c` is a concept named a, and `a, b => c` is one named c."""

import re

from thesaurus_parser.conventions import INVERTED
from thesaurus_parser.mending import clean
from thesaurus_parser.records import Contents, Problem, Record, Relation, StatedLink
from thesaurus_parser.texts import share


def _lines(text: str) -> list[tuple[int, str]]:
    return [(number, line) for number, line in enumerate(text.split("\n"), 1) if line.strip() and line[0] != "#"]


def _terms(side: str) -> list[str]:
    terms = [clean(re.sub(r"\\(.)", r"\1", term)) for term in re.findall(r"(?:\\.|[^\\,])+", side)]
    return list(dict.fromkeys(filter(None, terms)))


def recognises(head: str, file: str) -> bool:
    lines = [line for _, line in _lines(head)[:300]]
    if not lines or re.search(r"(?i)\.[ct]sv(\.gz)?$", file) or _have_foreign_signs(lines):
        return False
    mappings = sum(map(_is_a_mapping, lines))
    groups = [_terms(line) for line in lines if "," in line and "=>" not in line]
    if mappings + len(groups) < 0.8 * len(lines):
        return False
    return mappings > 0 or _commas_part_synonyms(groups, lines, file)


def _have_foreign_signs(lines: list[str]) -> bool:
    """Those of a table or of a program, which a file of synonyms has no use for."""
    with_signs = [line for line in lines if re.search(r'[\t;"]| = ', line)]
    return len(with_signs) * 5 > len(lines)


def _is_a_mapping(line: str) -> bool:
    """Such as "auto, carro => coche"."""
    return bool(re.search(r"\w ?=> ?\w", line)) and " = " not in line


def _commas_part_synonyms(groups: list[list[str]], lines: list[str], file: str) -> bool:
    """They do in "coche, auto, carro", but not in "Buques, Construcción de" or in "01,Trigo"."""
    if sum(map(_is_an_inverted_heading, groups)) * 10 > len(groups) or sum(map(_has_a_code, groups)) * 2 > len(groups):
        return False
    if re.search(r"(?i)s[iy]n[oó]n[iy]m", file):
        return True
    sizes = set(map(len, groups))
    if len(sizes) > 1 and share([len(group) > 2 for group in groups]) >= 0.25:
        return True
    in_lower_case = sum(line.lstrip()[0].islower() for line in lines) * 3 > 2 * len(lines)
    like_a_table = len(sizes) == 1 and not any(", " in line for line in lines)
    return in_lower_case and not like_a_table


def _is_an_inverted_heading(group: list[str]) -> bool:
    return any(map(INVERTED.search, group[1:]))


def _has_a_code(group: list[str]) -> bool:
    if not group:
        return False
    return group[0][-1].isdigit() or not all(re.search(r"[^\W\d]{2}", term) for term in group)


def read(text: str, contents: Contents) -> None:
    contents.remarks.append("each line is a group of synonyms; if it is one term, use --input-format lines")
    for number, line in _lines(text):
        sides = [_terms(side) for side in re.split(r"(?<!\\)=>", line)]
        if len(sides) > 2 or not all(sides):
            contents.malformed.append(Problem(number, "expected terms, or terms on both sides of one =>"))
            continue
        descriptor, *others = dict.fromkeys([*sides[-1], *sides[0]])
        contents.add(Record(descriptor, number, links=tuple(StatedLink(Relation.USED_FOR, other) for other in others)))
