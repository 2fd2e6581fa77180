"""The syntax of a SPINES listing: a PLY lexer that classifies lines, and a grammar that groups them."""

import re
from collections.abc import Callable
from functools import cache
from typing import Any, NamedTuple, TypeVar

from ply import lex, yacc

from thesaurus_parser.mending import clean

F = TypeVar("F")
TAG = re.compile(r"(EN|FR|SN):? (.*)")
CODED = re.compile(r"\d+ \D")
ENDS_IN_AREA = re.compile(r".* \d\d")
REFERENCE_FOLLOWS = re.compile(r"\s*(?:(?![;=*<>-])(?![^\n]*\s\d\d[^\S\n]*\n)\S[^\n]*\n\s*){0,20}(?:=>|:)")


class Block(NamedTuple):
    """A heading (empty for lines outside any entry), its text lines and its relation lines."""

    line: int
    heading: str
    texts: list[str]
    links: list[str]


def _rule(text: str) -> Callable[[F], F]:
    """PLY reads its rules from docstrings, which `python -OO` strips, so they are set at run time."""

    def attach(function: F) -> F:
        function.__doc__ = text
        return function

    return attach


def _starts_entry(line: str, lexer: Any) -> bool:
    """Whether a line is a heading. Inside an entry, notes and equivalents can look like one."""
    if not lexer.heading:
        return bool(ENDS_IN_AREA.fullmatch(line) or CODED.match(line))
    if lexer.heading.isupper() and line != line.upper():
        return False
    if TAG.match(line):
        may_refer = not lexer.linked and not CODED.match(lexer.heading)
        return not may_refer and _heads_a_non_descriptor(line, lexer)
    follows_the_relations = lexer.linked and not lexer.in_note
    return follows_the_relations or _heads_a_descriptor(line, lexer) or _heads_a_non_descriptor(line, lexer)


def _heads_a_descriptor(line: str, lexer: Any) -> bool:
    """It opens with a code. So may a line of a note, which is why inside one it must end in an area too."""
    if not CODED.match(line):
        return False
    return bool(ENDS_IN_AREA.fullmatch(line)) or (line.isupper() and not lexer.in_note)


def _heads_a_non_descriptor(line: str, lexer: Any) -> bool:
    """It ends in an area, and a => or : relation comes next."""
    return bool(ENDS_IN_AREA.fullmatch(line) and REFERENCE_FOLLOWS.match(lexer.lexdata, lexer.lexpos))


class Syntax:
    tokens = ("HEADING", "LINKS", "TEXT", "END")
    t_ignore = " \t\xa0"

    @_rule(r";\s*")
    def t_END(self, t: Any) -> Any:
        t.lexer.lineno += t.value.count("\n")
        t.lexer.heading = ""
        return t

    @_rule(r"(?:[=:*<>-][^\n;]*(?:;+[^\S\n]*[^\s;][^\n;]*)*\s*)+")
    def t_LINKS(self, t: Any) -> Any:
        t.lexer.lineno += t.value.count("\n")
        t.lexer.linked, t.lexer.in_note = True, False
        return t

    @_rule(r"\S[^\n;]*(?:;+[^\S\n]*[^\s;][^\n;]*)*(?:;(?=[^\S\n]*\n[^\S\n]*[a-záéíóú]))?\s*")
    def t_TEXT(self, t: Any) -> Any:
        lexer = t.lexer
        lexer.lineno += t.value.count("\n")
        t.value = clean(t.value)
        if _starts_entry(t.value, lexer):
            t.type = "HEADING"
            lexer.heading, lexer.linked, lexer.in_note = t.value, False, False
        elif not t.value.startswith(("EN ", "FR ")):
            lexer.in_note = True
        return t

    @_rule(r"\s+")
    def t_space(self, t: Any) -> None:
        t.lexer.lineno += t.value.count("\n")

    def t_error(self, t: Any) -> None:
        raise AssertionError("every character starts some token")

    @_rule("listing : gap")
    def p_start(self, p: Any) -> None:
        p[0] = p[1]

    @_rule("listing : listing entry \n | listing entry END gap")
    def p_listing(self, p: Any) -> None:
        p[0] = p[1]
        p[0].append(p[2])
        if len(p) == 5:
            p[0] += p[4]

    @_rule("entry : HEADING")
    def p_heading(self, p: Any) -> None:
        p[0] = Block(p.lineno(1), p[1], [], [])

    @_rule("entry : entry TEXT")
    def p_text(self, p: Any) -> None:
        p[0] = p[1]
        p[0].texts.append(p[2])

    @_rule("entry : entry LINKS")
    def p_links(self, p: Any) -> None:
        p[0] = p[1]
        p[0].links.append(p[2])

    @_rule("gap : \n | gap END")
    def p_gap(self, p: Any) -> None:
        p[0] = p[1] if len(p) == 3 else []

    @_rule("gap : gap TEXT \n | gap LINKS")
    def p_stray(self, p: Any) -> None:
        p[0] = p[1]
        if not p[0] or p.lexer.lexdata.count(";", p.lexer.stray_end, p.lexpos(2)):
            p[0].append(Block(p.lineno(2), "", [], []))
        p.lexer.stray_end = p.lexpos(2)
        (p[0][-1].texts if p.slice[2].type == "TEXT" else p[0][-1].links).append(p[2])

    def p_error(self, token: Any) -> None:
        raise AssertionError("the grammar accepts any sequence of lines")


@cache
def _machinery() -> tuple[Any, Any]:
    syntax = Syntax()
    return lex.lex(module=syntax), yacc.yacc(module=syntax, start="listing", write_tables=False, debug=False)


def blocks(text: str) -> list[Block]:
    template, parser = _machinery()
    lexer = template.clone()
    lexer.heading, lexer.linked, lexer.in_note, lexer.stray_end = "", False, False, 0
    return list(parser.parse(text + "\n", lexer=lexer))
