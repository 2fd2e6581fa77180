"""The senses of a question's words that its other words rule out. Each would give an answer, and a wrong one."""

from answering.domain.model import Trait
from answering.reading.chart import ChartWord
from answering.reading.vocabulary import IDLE

LONGEST_LITTLE_WORD = 4
"""In letters. A code such as SE or LA is no reason to stop passing over those words."""


def without_ruled_out(words: list[ChartWord], keys: list[str]) -> list[ChartWord]:
    ruled_out = [*_degrees_in_bounds(words), *_idle_values(words, keys), *_possessives_in_comparisons(words)]
    return [word for word in words if word not in ruled_out] if ruled_out else words


def _of(words: list[ChartWord], *categories: str) -> list[ChartWord]:
    return [word for word in words if word.category in categories]


def _degrees_in_bounds(words: list[ChartWord]) -> list[ChartWord]:
    """The más of "más de un pedido" and the mayores of "mayores de 40" belong with the number, and do not rank."""
    numbers = {word.start for word in _of(words, "NUMBER")}
    numbers |= {sign.start for sign in _of(words, "AMOUNT") if sign.end in numbers}  # $600
    bounds = {word.start for word in _of(words, "OVER") if word.end in numbers}
    return [word for word in _of(words, "MORE", "MOST") if word.start in bounds]


def _idle_values(words: list[ChartWord], keys: list[str]) -> list[ChartWord]:
    """Asignado says nothing, unless it is the state of some orders."""
    values = [word for word in _of(words, "VALUE") if Trait.SUBJECTS not in word.meaning.entity.traits]
    spans = {(word.start, word.end) for word in values if len(keys[word.start]) > LONGEST_LITTLE_WORD}
    return [word for word in _of(words, IDLE) if (word.start, word.end) in spans]


def _possessives_in_comparisons(words: list[ChartWord]) -> list[ChartWord]:
    """ "Ganan más que su jefe" compares each with another, which no form can say. Elsewhere su is passed over."""
    degrees = [word.end for word in _of(words, "MORE", "GREATER", "SAME")]
    joints = [word.end for word in _of(words, "THAN") if degrees and word.start >= min(degrees)]
    possessives = {word.start for word in _of(words, "THEIR") if joints and word.start >= min(joints)}
    return [word for word in _of(words, IDLE) if word.start in possessives]
