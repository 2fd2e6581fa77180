"""Splitting a query into search values, words and punctuation."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from morphology.orthography import fold
from query_parser.language import Language, ValueRule


class Untagged(NamedTuple):
    """A token that has no tag yet: a word, a sign, a locution or a search value."""

    text: str
    start: int
    end: int
    kind: str = ""
    """The kind of search value, if it is one."""
    value: str = ""


class Splitter:
    def __init__(self, language: Language) -> None:
        self.language = language
        self.months = {name: str(number) for number, names in enumerate(language.months, 1) for name in names}
        any_month = "|".join(self.months)
        self.may_open = re.compile(language.value_openings.replace("MONTH", any_month))
        self.patterns = [re.compile(rule.pattern.replace("MONTH", any_month), re.X) for rule in language.values]

    def __call__(self, text: str) -> Iterator[Untagged]:
        pieces = self.language.token_cutter.pieces(text)
        while piece := next(pieces, None):
            value = self._value(text, piece.start)
            if value:
                yield value
                pieces = self.language.token_cutter.pieces(text, value.end)
            else:
                yield Untagged(*piece)

    def words(self, text: str, start: int, end: int) -> list[Untagged]:
        """The words of a part of the text, such as a name or a date, with no search for values."""
        return [Untagged(*piece) for piece in self.language.token_cutter.pieces(text, start, end)]

    def _value(self, text: str, start: int) -> Untagged | None:
        if not self.may_open.match(text, start):
            return None
        for rule, pattern in zip(self.language.values, self.patterns, strict=True):
            if found := pattern.match(text, start):
                return Untagged(found[0], start, found.end(), rule.kind, self._normal(found, rule))
        return None

    def _normal(self, found: re.Match[str], rule: ValueRule) -> str:
        """The value as a program would write it: 1250.5, 1998-05-03."""
        parts = {name: self.months.get(fold(part), part) for name, part in found.groupdict("0").items()}
        if "number" in parts:
            return parts["number"].replace(self.language.digit_groups, "").replace(self.language.decimal_sign, ".")
        return rule.value.format(**parts) if rule.value else found[0]
