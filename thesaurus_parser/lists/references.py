"""References on a term's own line: "Carros USE Automóviles", "Coches, véase Automóviles", "Buques = Barcos"."""

import re
from collections.abc import Collection

from thesaurus_parser.conventions import BETWEEN_ITEMS, COMMAS, items_of
from thesaurus_parser.records import Relation, StatedLink

MARKS = {
    Relation.RELATED: r"(?i:v[ée]ase (?:además|también)|ver (?:además|también)|see also)|TR|RT",
    Relation.USE: r"USE|[ÚU]SESE|SEE|VER|(?i:v[ée]ase|úsese)|->|→|=>",
    Relation.USED_FOR: r"UP|UF|(?i:usado por|sin\.|sinónimos?(?=:)|también(?=:)|antes(?=:))|=",
    Relation.BROADER: r"TG|BT",
    Relation.NARROWER: r"TE(?=:)|NT",
}
DOUBTFUL_USE = r"[Uu]se|[Vv]er|[Vv]\."
"""These are references only if what follows is a term of the list."""
REFERENCE = re.compile(
    r"[.,:]?\s+\(?(?:"
    + "|".join(f"(?P<{relation.name}>{marks})" for relation, marks in MARKS.items())
    + rf"|(?P<DOUBTFUL>{DOUBTFUL_USE})):?\s+"
)
ANY_MARK = re.compile(rf" \(?(?=[-=→A-Zsuvtúa])(?:{'|'.join(MARKS.values())}|{DOUBTFUL_USE}):? ")
SHORT_TAGS = ("TR", "RT", "TG", "BT", "UP", "UF", "NT", "VER", "SEE")
"""With no colon after them, these may be words or acronyms: Windows NT Server."""
ARROWS = ("->", "→", "=>")


def references_in(texts: list[str]) -> dict[int, tuple[str, list[StatedLink]]]:
    """The term and the links of each line that has references, by its place."""
    # Few lists have any, and one search of the whole list is far quicker than one of each line.
    whole = "\n".join(texts)
    places, place, searched = set(), 0, 0
    for hint in ANY_MARK.finditer(whole):
        place += whole.count("\n", searched, hint.start())
        searched = hint.start()
        places.add(place)
    spellings = {text.lower(): text for text in texts} if places else {}
    by_place = {place: _label_and_links(texts[place], spellings) for place in places}
    return {place: (label, links) for place, (label, links) in by_place.items() if links}


def _label_and_links(text: str, spellings: dict[str, str]) -> tuple[str, list[StatedLink]]:
    marks = [mark for mark in REFERENCE.finditer(text) if _is_a_reference(mark, text, spellings)]
    if not marks:
        return text, []
    ends = [mark.start() for mark in marks[1:]] + [len(text)]
    links = []
    for mark, end in zip(marks, ends, strict=True):
        links += _links_after(mark, text[mark.end() : end], spellings)
    return text[: marks[0].start()] + _punctuation_kept(marks[0]), links


def _links_after(mark: re.Match[str], text: str, spellings: dict[str, str]) -> list[StatedLink]:
    """One for each term that follows the mark: "UP: Coches; Carros", or "(sin. coche, carro)"."""
    relation = Relation.USE if mark.lastgroup == "DOUBTFUL" else Relation[str(mark.lastgroup)]
    rest = _target(text, mark)
    if mark[0].strip(".,: ") == "=":
        targets = [rest]
    elif "(" in mark[0]:
        targets = items_of(rest, COMMAS)
    else:
        targets = items_of(rest, BETWEEN_ITEMS)
    if relation is not Relation.USED_FOR:
        targets = [_as_listed(target, spellings) for target in targets]
    return [StatedLink(relation, target) for target in targets]


def _as_listed(target: str, spellings: dict[str, str]) -> str:
    """A reference may write its term in another letter case, or end in a full stop."""
    return spellings.get(target.lower()) or spellings.get(target.lower().rstrip(".")) or target


def _punctuation_kept(mark: re.Match[str]) -> str:
    """The full stop of "EE. UU. = Estados Unidos" is part of the term."""
    return mark[0][0] if mark[0][0] in ".,:" and mark[0].strip(".,: ") == "=" else ""


def _target(text: str, mark: re.Match[str]) -> str:
    if "(" in mark[0]:
        return text.rstrip(".").removesuffix(")")
    return text.removesuffix(".") if mark[0].startswith(".") and "=" not in mark[0] else text


def _is_a_reference(mark: re.Match[str], text: str, terms: Collection[str]) -> bool:
    """A doubtful mark must lead to a term of the list. A non-descriptor after UP seldom has a line of its own."""
    word = mark[str(mark.lastgroup)]
    is_a_bare_tag = word in SHORT_TAGS and ":" not in mark[0] and (text.isupper() or word not in ("UP", "UF"))
    if mark.lastgroup == "DOUBTFUL" or word in ARROWS or is_a_bare_tag:
        rest = REFERENCE.split(text[mark.end() :], maxsplit=1)[0]
        return _target(rest, mark).lower() in terms
    return True
