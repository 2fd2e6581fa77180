"""Reading a question: its readings, or the reason why it has none."""

from functools import cache

from answering.domain.model import Domain, Trait
from answering.language import FOLDER, QuestionLanguage, load_question_language
from answering.reading.actions import ACTIONS
from answering.reading.chart import GOAL, Chart, ChartWord, PredictiveGrammar, Reading, TooInvolved, places_of
from answering.reading.declining import Declined
from answering.reading.meanings import Role
from answering.reading.vocabulary import IDLE
from answering.reading.words import QUOTATION, WordReader
from answering.running.database import Database
from dictionary.consulting.selection import Selection
from morphology.cutting import Piece
from morphology.yaml_files import read_yaml
from query_parser.limits import is_too_long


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
            raise Declined("unknown", ", ".join(unknown))
        try:
            readings, reached = self.readings(words, len(pieces))
        except (TooInvolved, RecursionError):
            raise Declined("too-involved") from None
        if not readings:
            raise Declined("senseless", ", ".join(_culprits(text, pieces, words, reached)))
        return readings

    def readings(self, words: list[ChartWord], length: int) -> tuple[list[Reading], int]:
        """Also returns how far the grammar got. An idle word is taken in with the word that follows it."""
        starts = [{place} for place in range(length + 1)]
        for end, start in sorted((word.end, word.start) for word in words if word.category == IDLE):
            starts[end] |= starts[start]
        taken_in = []
        for word in words:
            if word.category != IDLE:
                taken_in += [word._replace(start=start) for start in starts[word.start]]
        chart = Chart(self.grammar, taken_in, length, self.domain)
        readings = []
        for end in sorted(starts[length]):
            readings += chart.readings(GOAL, 0, end)
        return sorted(readings, key=lambda reading: reading.cost), chart.reached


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


def _is_subject(word: ChartWord) -> bool:
    return word.category == "VALUE" and Trait.SUBJECTS in word.meaning.entity.traits


def _after_about(words: list[ChartWord]) -> set[int]:
    """The places where a subject is expected: after sobre, or sobre la."""
    places = {word.end for word in words if word.category == "PREPOSITION" and word.meaning.role is Role.ABOUT}
    return places | {word.end for word in words if word.category == IDLE and word.start in places}


def _stray_subjects(words: list[ChartWord]) -> list[tuple[int, int]]:
    """Subjects that are asked for as if they were facts, such as a price."""
    subjects = {word.start: word.end for word in words if _is_subject(word)}
    explained = places_of([word for word in words if not _is_subject(word)]) | _after_about(words)
    for start, end in subjects.items():
        explained.update(range(start + 1, end))
    return [(start, end) for start, end in subjects.items() if start not in explained]


def _end_of_phrase(words: list[ChartWord], start: int) -> int:
    """ "Del" alone would tell nobody anything, so it is given with its noun or name."""
    ends = [
        word.end for word in words if word.start >= start and word.category in ("NOUN", "AMOUNT", "VALUE", "NUMBER")
    ]
    is_little = any(word.start == start and word.category in ("PREPOSITION", IDLE) for word in words)
    return min(ends) if is_little and ends else start + 1


def _culprits(text: str, pieces: list[Piece], words: list[ChartWord], reached: int) -> list[str]:
    """Of a question whose words are all known, those that are likeliest to have left it with no reading."""
    where_it_stopped = (reached, _end_of_phrase(words, reached)) if reached < len(pieces) else (0, len(pieces))
    spans = _stray_subjects(words) or [where_it_stopped]
    return [text[pieces[start].start : pieces[end - 1].end] for start, end in spans]
