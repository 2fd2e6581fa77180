"""What kind of thing one text is: a number, a code, a phrase that could be a term, or prose."""

import re
from collections.abc import Sequence
from enum import Enum, auto
from typing import TypeVar

Item = TypeVar("Item")

ADDRESS = re.compile(r"\w+://\S+$|urn:\S+$|/\S+$|\S+@\S+\.\w+$")
DATE = re.compile(r"(\d{4}-\d\d-\d\d|\d\d?[-/]\d\d?[-/]\d{4})($|[ T]\d)")
NUMBER = re.compile(r"[-+]?\d+$")
WORD = re.compile(r"[^\W\d_]{3}|[\u3040-\ud7af]")
IDENTIFIER = re.compile(r"[\w-]+:\S+$|\S*[\d_]\S*$")
SENTENCE_BREAK = re.compile(r"[a-záéíóú]{3}[.?!] +[¿¡]?[A-ZÁÉÍÓÚ]")
YES = frozenset({"true", "yes", "y", "sí", "si", "verdadero", "t", "s", "1"})
NO = frozenset({"false", "no", "n", "falso", "f", "0"})
NO_VALUE = frozenset(
    {"NULL", "null", "Null", "None", "NaN", "nan", "NA", "N/A", "n/a", "#N/A", "#N/D", "N/D", "n/d", "s/d", "S/D"}
    | {"\\N", "(null)", "<NA>", "-", "--", "---", "–", "—"}
)
"""What databases, statistics programs and people write in a cell that has no value."""
WORDS_IN_A_SHORT_SENTENCE = 4
WORDS_IN_A_LONG_PHRASE = 14


class TextKind(Enum):
    ADDRESS = auto()
    DATE = auto()
    NUMBER = auto()
    FLAG = auto()
    CODE = auto()
    PHRASE = auto()
    PROSE = auto()


WORDY = (TextKind.PHRASE, TextKind.PROSE)


def kind_of(text: str) -> TextKind:
    if NUMBER.match(text):
        return TextKind.NUMBER
    if ADDRESS.match(text):
        return TextKind.ADDRESS
    if DATE.match(text):
        return TextKind.DATE
    if len(text) > 1 and (text.lower() in YES or text.lower() in NO):
        return TextKind.FLAG
    if IDENTIFIER.match(text) or not WORD.search(text):
        return TextKind.CODE
    return TextKind.PROSE if is_prose(text) else TextKind.PHRASE


def is_wordy(text: str) -> bool:
    return kind_of(text) in WORDY


def is_prose(text: str) -> bool:
    """Whether it reads like a definition. A classification in capitals ends its labels with a full stop, too."""
    words = text.count(" ") + 1
    if words < WORDS_IN_A_SHORT_SENTENCE or text.isupper():
        return False
    return words > WORDS_IN_A_LONG_PHRASE or text.endswith(".") or bool(SENTENCE_BREAK.search(text))


def spread_sample(items: Sequence[Item], size: int) -> Sequence[Item]:
    """At most so many items, from all through the sequence."""
    return items[:: len(items) // size + 1]


def share(tests: Sequence[object]) -> float:
    """The share of them that are true, or 0 if there are none."""
    return sum(map(bool, tests)) / len(tests) if tests else 0


def mean_words(texts: Sequence[str]) -> float:
    return sum(len(text.split()) for text in texts) / len(texts) if texts else 0


def with_dittos(cells: Sequence[str]) -> list[str]:
    """Each empty cell repeats the one above it."""
    filled, last = [], ""
    for cell in cells:
        last = cell or last
        filled.append(last)
    return filled
