"""References on a term's own line: "Carros USE Automóviles", "Coches, véase Automóviles", "Buques = Barcos"."""

import re
from collections.abc import Collection

from thesaurus_parser.conventions import items_of
from thesaurus_parser.records import Relation, StatedLink

MARKS = {
    Relation.RELATED: r"(?i:v[ée]ase (?:además|también)|ver (?:además|también)|see also)|TR|RT",
    Relation.USE: r"USE|[ÚU]SESE|SEE|VER|(?i:v[ée]ase|úsese)|->|→|=>",
    Relation.USED_FOR: r"UP|UF|(?i:usado por)|=",
    Relation.BROADER: r"TG|BT",
}
DOUBTFUL_USE = r"[Uu]se|[Vv]er|[Vv]\."
"""These are references only if what follows is a term of the list."""
REFERENCE = re.compile(
    r"[.,:]?\s+\(?(?:"
    + "|".join(f"(?P<{relation.name}>{marks})" for relation, marks in MARKS.items())
    + rf"|(?P<DOUBTFUL>{DOUBTFUL_USE})):?\s+"
)
SHORT_TAGS = ("TR", "RT", "TG", "BT", "UP", "UF", "VER", "SEE")
"""In a line that is all in capitals, these may be words or acronyms."""


def label_and_links(text: str, terms: Collection[str]) -> tuple[str, list[StatedLink]]:
    """`terms` has the list's other lines, in lower case."""
    marks = [mark for mark in REFERENCE.finditer(text) if _is_a_reference(mark, text, terms)]
    if not marks:
        return text, []
    links = []
    for mark, end in zip(marks, [*(mark.start() for mark in marks[1:]), len(text)], strict=True):
        relation = Relation.USE if mark.lastgroup == "DOUBTFUL" else Relation[str(mark.lastgroup)]
        targets = _target(text[mark.end() : end], mark)
        links += [StatedLink(relation, target) for target in ([targets] if "=" in mark[0] else items_of(targets))]
    return text[: marks[0].start()] + _punctuation_kept(marks[0]), links


def _punctuation_kept(mark: re.Match[str]) -> str:
    """The full stop of "EE. UU. = Estados Unidos" is part of the term."""
    return mark[0][0] if mark[0][0] in ".,:" and mark[0].strip(".,: ") == "=" else ""


def _target(text: str, mark: re.Match[str]) -> str:
    return text.rstrip(".").removesuffix(")") if "(" in mark[0] else text


def _is_a_reference(mark: re.Match[str], text: str, terms: Collection[str]) -> bool:
    word = mark[str(mark.lastgroup)]
    if mark.lastgroup == "DOUBTFUL" or word in ("->", "→", "=>") or (word in SHORT_TAGS and text.isupper()):
        return _target(text[mark.end() :], mark).lower() in terms
    return True
