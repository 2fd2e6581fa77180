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
    """One word or a quotation, with the "la palabra" or "la letra" that may introduce it."""
    introduced = {word.end: word.start for word in words if word.category == "BEFORE_TEXT"}
    after_test, after_test_of_a_name = _places_after_a_test(words)
    before_name = {word.start for word in words if word.category == "IN_NAME"}
    before_detail = _places_before_a_detail(words) if introduced or quotations else set()
    if not after_test and not before_name and not before_detail:
        return
    for quotation in quotations:
        start = introduced.get(quotation.start, quotation.start)
        if start in after_test or quotation.end in before_name | before_detail:
            yield ChartWord(start, quotation.end, "TEXT", quotation.text)
    for place, piece in enumerate(pieces):
        start, end = introduced.get(place, place), place + 1
        is_in_a_detail = place in introduced and end in before_detail
        if start in after_test_of_a_name or end in before_name or is_in_a_detail:
            yield ChartWord(start, end, "TEXT", text[piece.start : piece.end])


def _places_after_a_test(words: list[ChartWord]) -> tuple[set[int], set[int]]:
    """After any, and after one that is surely of a name. "Productos que contienen gluten" has no such test."""
    tests = {word.end: word.meaning for word in words if word.category == "TEXT_TEST"}
    if any(word.category in ("NAME_WORD", "IN_NAME", "BEFORE_TEXT", "WHOSE") for word in words):
        return set(tests), set(tests)
    return set(tests), {place for place, position in tests.items() if position is not Position.ANYWHERE}


def _places_before_a_detail(words: list[ChartWord]) -> set[int]:
    """Where a phrase such as "en el comentario" starts."""
    details = {word.start for word in words if word.category == "NOUN" and word.meaning.entity.owner}
    details |= {word.start for word in words if word.category == IDLE and word.end in details}
    prepositions = [word for word in words if word.category == "PREPOSITION" and word.meaning.role is Role.IN]
    return {word.start for word in prepositions if word.end in details}
