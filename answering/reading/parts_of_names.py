"""The words of a question that are a text to look for in names: the S of "que empiezan por S"."""

from collections.abc import Iterator
from typing import NamedTuple

from answering.forms import Position
from answering.reading.chart import ChartWord
from morphology.cutting import Piece


class Quotation(NamedTuple):
    start: int
    end: int
    text: str


def parts_of_names(
    text: str, pieces: list[Piece], words: list[ChartWord], quotations: list[Quotation]
) -> Iterator[ChartWord]:
    """One word or a quotation. "Productos que contienen gluten" does not speak of their names, and has none."""
    speaks_of_names = any(word.category in ("NAME_WORD", "IN_NAME", "BEFORE_TEXT") for word in words)
    tests = {word.end: word.meaning for word in words if word.category == "TEXT_TEST"}
    before_name = {word.start for word in words if word.category == "IN_NAME"}
    if not tests and not before_name:
        return
    introduced = {word.end: word.start for word in words if word.category == "BEFORE_TEXT"}
    single_words = [Quotation(at, at + 1, text[piece.start : piece.end]) for at, piece in enumerate(pieces)]
    for candidate in (*quotations, *single_words):
        start = introduced.get(candidate.start, candidate.start)
        is_clear = speaks_of_names or candidate in quotations or tests.get(start) is not Position.ANYWHERE
        if (start in tests and is_clear) or candidate.end in before_name:
            yield ChartWord(start, candidate.end, "TEXT", candidate.text)
