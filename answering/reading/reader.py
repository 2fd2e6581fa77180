"""Reading a question: its readings, or the reason why it has none."""

from contextlib import suppress
from functools import cache

from answering.domain.model import Domain
from answering.language import FOLDER, QuestionLanguage, load_question_language
from answering.reading.actions import ACTIONS
from answering.reading.chart import (
    FEW_READINGS,
    GOAL,
    MANY_READINGS,
    Chart,
    ChartWord,
    Parse,
    PredictiveGrammar,
    Reading,
    TooInvolved,
    places_of,
)
from answering.reading.declining import Declined
from answering.reading.obstacles import Obstacles
from answering.reading.vocabulary import IDLE
from answering.reading.words import QUOTATION, WordReader
from answering.running.database import Database
from dictionary.consulting.selection import Selection
from morphology.cutting import Piece
from morphology.yaml_files import read_yaml
from query_parser.limits import is_too_long

ORDINARY_LENGTH = 30
"""In words."""


@cache
def grammar_of(language: QuestionLanguage) -> PredictiveGrammar:
    shared = [node.text() for node in read_yaml(FOLDER / "grammar.yaml").items()]
    return PredictiveGrammar(shared + language.productions, ACTIONS)


class Reader:
    def __init__(self, domain: Domain, database: Database, dictionary: Selection, only_for: str | None = None) -> None:
        self.domain = domain
        self.language = load_question_language(domain.language)
        self.grammar = grammar_of(self.language)
        self.words = WordReader(domain, self.language, database, dictionary, only_for)

    def read(self, text: str) -> list[Reading]:
        """Every reading that makes sense, with its cost, the likeliest first."""
        if is_too_long(text):
            raise Declined("too-long")
        pieces = self.words.pieces(text)
        if not pieces:
            raise Declined("empty")
        words = self.words(text, pieces)
        if unknown := _unknown(text, pieces, words):
            raise Declined("unknown", ", ".join(unknown), to_teach=unknown[0])
        try:
            parse = self._thorough_parse(words, len(pieces))
            if not parse.readings:
                raise Obstacles(text, pieces, words, self.language).declined(parse, self.parse)
        except (TooInvolved, RecursionError):
            raise Declined("too-involved") from None
        return parse.readings

    def _thorough_parse(self, words: list[ChartWord], length: int) -> Parse:
        """With as many readings of each phrase as the question's length allows."""
        if length <= ORDINARY_LENGTH:
            with suppress(TooInvolved):
                return self.parse(words, length, MANY_READINGS)
        return self.parse(words, length)

    def parse(self, words: list[ChartWord], length: int, most_readings: int = FEW_READINGS) -> Parse:
        """An idle word is taken in with the word that follows it."""
        starts = [{place} for place in range(length + 1)]
        for end, start in sorted((word.end, word.start) for word in words if word.category == IDLE):
            starts[end] |= starts[start]
        taken_in = []
        for word in words:
            if word.category != IDLE:
                taken_in += [word._replace(start=start) for start in starts[word.start]]
        chart = Chart(self.grammar, taken_in, length, self.domain, most_readings)
        readings = []
        for end in sorted(starts[length]):
            readings += chart.readings(GOAL, 0, end)
        return Parse(sorted(readings, key=lambda reading: reading.cost), chart.reached, chart.steps)


def _unknown(text: str, pieces: list[Piece], words: list[ChartWord]) -> list[str]:
    """The words that have no reading, as they were typed. If the first is in a quotation, that quotation."""
    known = places_of(words)
    unknown = [piece for place, piece in enumerate(pieces) if place not in known]
    if not unknown:
        return []
    for quotation in QUOTATION.finditer(text):
        if quotation.start() < unknown[0].start < quotation.end():
            return [quotation[0][1:-1]]
    return list(dict.fromkeys(text[piece.start : piece.end] for piece in unknown))
