"""The words of a question that are a text to look for in names: the S of "que empiezan por S"."""

from collections.abc import Iterator
from typing import NamedTuple

from answering.forms import Position
from answering.reading.chart import ChartWord
from answering.reading.meanings import Role
from answering.reading.vocabulary import IDLE
from morphology.cutting import Piece


class Quotation(NamedTuple):
    start: int
    end: int
    text: str


def parts_of_names(
    text: str, pieces: list[Piece], words: list[ChartWord], quotations: list[Quotation]
) -> Iterator[ChartWord]:
    """One word or a quotation. "Productos que contienen gluten" does not speak of their names, and has none."""
    speaks_of_names = any(word.category in ("NAME_WORD", "IN_NAME", "BEFORE_TEXT", "WHOSE") for word in words)
    tests = {word.end: word.meaning for word in words if word.category == "TEXT_TEST"}
    before_name = {word.start for word in words if word.category == "IN_NAME"}
    introduced = {word.end: word.start for word in words if word.category == "BEFORE_TEXT"}
    before_detail = _places_before_a_detail(words) if introduced or quotations else set()
    if not tests and not before_name and not before_detail:
        return
    single_words = [Quotation(at, at + 1, text[piece.start : piece.end]) for at, piece in enumerate(pieces)]
    for candidate in (*quotations, *single_words):
        start = introduced.get(candidate.start, candidate.start)
        is_clear = speaks_of_names or candidate in quotations or tests.get(start) is not Position.ANYWHERE
        is_marked = candidate in quotations or candidate.start in introduced
        is_placed = candidate.end in before_name or (is_marked and candidate.end in before_detail)
        if (start in tests and is_clear) or is_placed:
            yield ChartWord(start, candidate.end, "TEXT", candidate.text)


def _places_before_a_detail(words: list[ChartWord]) -> set[int]:
    """Where a phrase such as "en el comentario" starts."""
    details = {word.start for word in words if word.category == "NOUN" and word.meaning.entity.owner}
    details |= {word.start for word in words if word.category == IDLE and word.end in details}
    prepositions = [word for word in words if word.category == "PREPOSITION" and word.meaning.role is Role.IN]
    return {word.start for word in prepositions if word.end in details}
