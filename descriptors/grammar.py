"""The phrase grammar of terms, in PLY. It sees only token types, so each shape is parsed once.

It generalises productions 1 to 25 of Prada (1996). A term is a chain of groups, each a run of words with whatever
introduces it. Which noun a group or an adjective belongs to takes agreement, and is left to `roles` and `attachment`.
"""

from functools import cache, lru_cache
from typing import Any, NamedTuple

from ply import yacc

PRODUCTIONS = {
    # name: (alternatives, what the reduction does)
    "term": ("term : segment \n | term BREAK segment \n | term BREAK CONJ segment \n | term BREAK", "join"),
    "segment": ("segment : open \n | closed \n | open dangling \n | closed dangling", "join"),
    "dangling": ("dangling : prepositions \n | prepositions determiners", "join"),
    "open": (
        "open : group \n | open introduced \n | open CONJ group \n | closed group \n | closed CONJ group",
        "join",
    ),
    "closed": ("closed : qualifier \n | open qualifier \n | closed qualifier", "join"),
    "qualifier": ("qualifier : OPEN term CLOSE", "join"),
    "group": ("group : introduced \n | bare", "join"),
    "introduced": (
        "introduced : prepositions run \n | prepositions determiners run \n | determiners run",
        "group",
    ),
    "bare": ("bare : run", "group"),
    "prepositions": (
        "prepositions : PREP \n | CONTRACTION \n | prepositions PREP \n | prepositions CONTRACTION",
        "join",
    ),
    "determiners": ("determiners : DET \n | determiners DET", "join"),
    "run": ("run : item \n | run item \n | run HYPHEN item", "join"),
    "item": ("item : WORD \n | NUMBER \n | LATIN \n | ADV", "join"),
}
SILENT = ("QUOTE", "DOT", "SIGN")
"""Tokens that play no part in the grammar."""


class Group(NamedTuple):
    """A run of words and what introduces it, as places among the term's tokens."""

    opener: str
    """start, open (a qualifier), break, conj, or next."""
    depth: int
    markers: tuple[int, ...]
    """Its prepositions and determiners."""
    run: tuple[int, ...]
    """Without its hyphens."""


class Parse(NamedTuple):
    groups: tuple[Group, ...]
    complete: bool


class _Terminal:
    def __init__(self, kind: str, place: int) -> None:
        self.type, self.value = kind, [place]


class _Rejected(Exception):
    pass


def _action(alternatives: str, kind: str) -> Any:
    def reduce(p: Any) -> None:
        parts = [item for child in p[1:] for item in child]
        p[0] = [parts] if kind == "group" else parts

    # PLY reads productions from docstrings, which `python -OO` strips, so they are set at run time.
    reduce.__doc__ = alternatives
    return staticmethod(reduce)


def _reject(token: Any) -> None:
    raise _Rejected


Syntax = type(
    "Syntax",
    (),
    {
        "__module__": __name__,
        "tokens": "WORD NUMBER LATIN ADV PREP CONTRACTION DET CONJ HYPHEN BREAK OPEN CLOSE".split(),  # noqa: SIM905
        "p_error": staticmethod(_reject),
        **{f"p_{name}": _action(*production) for name, production in PRODUCTIONS.items()},
    },
)


@cache
def _parser() -> Any:
    return yacc.yacc(module=Syntax(), start="term", write_tables=False, debug=False)


class _Feed:
    def __init__(self, shape: tuple[str, ...]) -> None:
        self._terminals = (_Terminal(kind, place) for place, kind in enumerate(shape) if kind not in SILENT)

    def token(self) -> _Terminal | None:
        return next(self._terminals, None)


def _salvage(shape: tuple[str, ...]) -> list[int | list[int]]:
    """The runs of a term that does not parse, each with the markers before it."""
    items: list[int | list[int]] = []
    pending: list[int] = []
    for place, kind in enumerate(shape):
        if kind in ("WORD", "NUMBER", "LATIN", "ADV"):
            last = items[-1] if items else None
            if isinstance(last, list) and not pending:
                last.append(place)
            else:
                items.append([*pending, place])
            pending = []
        elif kind in ("PREP", "CONTRACTION", "DET"):
            pending.append(place)
        elif kind not in SILENT:
            items.append(place)
    return items


@lru_cache(maxsize=1 << 16)
def parse(shape: tuple[str, ...]) -> Parse:
    try:
        items, complete = _parser().parse(lexer=_Feed(shape)), True
    except _Rejected:
        items, complete = _salvage(shape), False
    groups: list[Group] = []
    opener, depth = "start", 0
    for item in items:
        if isinstance(item, list):
            markers = tuple(place for place in item if shape[place] in ("PREP", "CONTRACTION", "DET"))
            run = tuple(place for place in item if place not in markers and shape[place] != "HYPHEN")
            groups.append(Group(opener if groups else "start", depth if groups else 0, markers, run))
            opener = "next"
        elif shape[item] in ("OPEN", "CLOSE"):
            opener, depth = ("open", depth + 1) if shape[item] == "OPEN" else ("next", max(0, depth - 1))
        elif opener != "open" and shape[item] in ("CONJ", "BREAK", "HYPHEN"):
            opener = "conj" if shape[item] == "CONJ" else "break"
    return Parse(tuple(groups), complete)
