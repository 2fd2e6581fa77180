"""Splitting a query into search values, words and punctuation."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from morphology.orthography import fold

WORD = r"(?:[^\W_][\u0300-\u036f]*)+"


class Piece(NamedTuple):
    text: str
    start: int
    end: int
    kind: str = ""
    """The kind of search value, if it is one."""
    value: str = ""


class Splitter:
    def __init__(self, language: dict[str, Any]) -> None:
        self.months = {
            name: str(number) for number, names in enumerate(language["months"], 1) for name in names.split()
        }
        self.rules = language["values"]
        self.contractions = language["contractions"]
        self.patterns = [
            re.compile(rule["pattern"].replace("MONTH", "|".join(self.months)), re.X) for rule in self.rules
        ]
        self.may_open = re.compile(language["value-openings"].replace("MONTH", "|".join(self.months)))
        self.plain = re.compile(rf"{WORD}(?:[-'’]{WORD})*|\S")
        self.group_sign, self.decimal_sign = language["digit-groups"], language["decimal-sign"]

    def __call__(self, text: str) -> Iterator[Piece]:
        place = 0
        while found := self.plain.search(text, place):
            value = self._value(text, found.start()) if self.may_open.match(text, found.start()) else None
            if value:
                yield value
            else:
                parts = self.contractions.get(fold(found[0]), found[0]).split()
                yield from (Piece(part, *found.span()) for part in parts)
            place = value.end if value else found.end()

    def _value(self, text: str, start: int) -> Piece | None:
        for rule, pattern in zip(self.rules, self.patterns, strict=True):
            if found := pattern.match(text, start):
                return Piece(found[0], start, found.end(), rule["kind"], self._normal(found, rule))
        return None

    def _normal(self, found: re.Match[str], rule: dict[str, str]) -> str:
        """The value as a program would write it: 1250.5, 1998-05-03."""
        parts = {name: self.months.get(fold(part), part) for name, part in found.groupdict("0").items()}
        if "number" in parts:
            return parts["number"].replace(self.group_sign, "").replace(self.decimal_sign, ".")
        return rule["value"].format(**parts) if "value" in rule else found[0]
