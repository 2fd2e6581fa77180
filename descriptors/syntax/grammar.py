"""The phrase grammar of terms, in PLY. It sees only token types, so each sequence of them is parsed once.

It generalises productions 1 to 25 of Prada (1996). A term is a chain of groups, each a run of words with whatever
introduces it. Which noun a group or an adjective belongs to takes agreement, and is left to `roles` and `attachment`.
"""

from enum import StrEnum, auto
from functools import cache, lru_cache
from typing import Any, NamedTuple

from ply import yacc

from descriptors.tokens.model import INTRODUCING, TokenType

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
CONTENT = (TokenType.WORD, TokenType.NUMBER, TokenType.LATIN, TokenType.ADV)
SILENT = (TokenType.QUOTE, TokenType.DOT, TokenType.SIGN, TokenType.EDGE)
"""Tokens that play no part in the grammar."""


class Opener(StrEnum):
    """What stands between a group and the one before it."""

    NOTHING = auto()
    PARENTHESIS = auto()
    BREAK = auto()
    CONJUNCTION = auto()


SEPARATORS = {TokenType.CONJ: Opener.CONJUNCTION, TokenType.BREAK: Opener.BREAK, TokenType.HYPHEN: Opener.BREAK}


class Group(NamedTuple):
    """A run of words and what introduces it, as places among the term's tokens."""

    opener: Opener
    depth: int
    """How many parentheses it is in."""
    markers: tuple[int, ...]
    """Its prepositions and determiners."""
    run: tuple[int, ...]
    """Its words, without their hyphens."""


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
        "tokens": [kind.value for kind in TokenType if kind not in SILENT],
        "p_error": staticmethod(_reject),
        **{f"p_{name}": _action(*production) for name, production in PRODUCTIONS.items()},
    },
)


@cache
def _parser() -> Any:
    return yacc.yacc(module=Syntax(), start="term", write_tables=False, debug=False)


class _Feed:
    def __init__(self, types: tuple[TokenType, ...]) -> None:
        self._terminals = (_Terminal(kind, place) for place, kind in enumerate(types) if kind not in SILENT)

    def token(self) -> _Terminal | None:
        return next(self._terminals, None)


def _salvage(types: tuple[TokenType, ...]) -> list[int | list[int]]:
    """The runs of a term that does not parse, each with the markers before it."""
    items: list[int | list[int]] = []
    pending: list[int] = []
    for place, kind in enumerate(types):
        if kind in CONTENT:
            last = items[-1] if items else None
            if isinstance(last, list) and not pending:
                last.append(place)
            else:
                items.append([*pending, place])
            pending = []
        elif kind in INTRODUCING:
            pending.append(place)
        elif kind not in SILENT:
            items.append(place)
    return items


def _group(places: list[int], opener: Opener, depth: int, types: tuple[TokenType, ...]) -> Group:
    markers = tuple(place for place in places if types[place] in INTRODUCING)
    run = tuple(place for place in places if place not in markers and types[place] != TokenType.HYPHEN)
    return Group(opener, depth, markers, run)


def _groups(items: list[int | list[int]], types: tuple[TokenType, ...]) -> tuple[Group, ...]:
    """Each item is the places of a group, or the place of a sign or conjunction between groups."""
    groups: list[Group] = []
    opener = Opener.NOTHING
    depth = 0
    for item in items:
        if isinstance(item, list):
            groups.append(_group(item, opener, depth, types) if groups else _group(item, Opener.NOTHING, 0, types))
            opener = Opener.NOTHING
        elif types[item] == TokenType.OPEN:
            opener = Opener.PARENTHESIS
            depth += 1
        elif types[item] == TokenType.CLOSE:
            opener = Opener.NOTHING
            depth = max(0, depth - 1)
        elif opener != Opener.PARENTHESIS:
            opener = SEPARATORS.get(types[item], opener)
    return tuple(groups)


@lru_cache(maxsize=1 << 16)
def parse(types: tuple[TokenType, ...]) -> Parse:
    try:
        items = _parser().parse(lexer=_Feed(types))
    except _Rejected:
        return Parse(_groups(_salvage(types), types), complete=False)
    return Parse(_groups(items, types), complete=True)
