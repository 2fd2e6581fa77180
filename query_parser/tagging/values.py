"""Splitting a query into search values, words and punctuation."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from morphology.orthography import fold
from query_parser.language import Language

WORD = r"(?:[^\W_²³][\u0300-\u036f]*)+"


class Piece(NamedTuple):
    text: str
    start: int
    end: int
    kind: str = ""
    """The kind of search value, if it is one."""
    value: str = ""


class Splitter:
    def __init__(self, language: Language) -> None:
        self.months = {
            name: str(number) for number, names in enumerate(language["months"], 1) for name in names.split()
        }
        self.rules = language["values"]
        self.contractions = language["contractions"]
        self.patterns = [
            re.compile(rule["pattern"].replace("MONTH", "|".join(self.months)), re.X) for rule in self.rules
        ]
        self.may_open = re.compile(language["value-openings"].replace("MONTH", "|".join(self.months)))
        self.plain = re.compile(language["word"].replace("LETTERS", WORD))
        self.group_sign, self.decimal_sign = language["digit-groups"], language["decimal-sign"]

    def __call__(self, text: str) -> Iterator[Piece]:
        place = 0
        while found := self.plain.search(text, place):
            value = self._value(text, found.start()) if self.may_open.match(text, found.start()) else None
            yield from [value] if value else self._uncontracted(found)
            place = value.end if value else found.end()

    def words(self, text: str, start: int, end: int) -> list[Piece]:
        """The pieces of a part of the text, such as a name or a date, with no search for values."""
        return [piece for found in self.plain.finditer(text, start, end) for piece in self._uncontracted(found)]

    def _uncontracted(self, found: re.Match[str]) -> list[Piece]:
        """The parts of a contraction all have its span."""
        parts = self.contractions.get(fold(found[0]).replace("’", "'"), found[0]).split()
        return [Piece(part, found.start(), found.end()) for part in parts]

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
