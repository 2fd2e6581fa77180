"""A token of a term, and the marks that describe how it is written."""

from dataclasses import dataclass
from enum import StrEnum, auto
from functools import cache
from typing import NamedTuple

from morphology.orthography import nuclei, stress
from morphology.rules import spanish


class TokenType(StrEnum):
    """These are the terminals of the grammar."""

    WORD = "WORD"
    NUMBER = "NUMBER"
    LATIN = "LATIN"
    """A locution such as in vitro."""
    ADV = "ADV"
    PREP = "PREP"
    CONTRACTION = "CONTRACTION"
    DET = "DET"
    CONJ = "CONJ"
    HYPHEN = "HYPHEN"
    BREAK = "BREAK"
    """A comma, colon, slash or dash."""
    OPEN = "OPEN"
    CLOSE = "CLOSE"
    QUOTE = "QUOTE"
    DOT = "DOT"
    SIGN = "SIGN"
    EDGE = "EDGE"
    """It stands for what is before a term's first token, or after its last."""


GOVERNING = (TokenType.PREP, TokenType.CONTRACTION)
INTRODUCING = (*GOVERNING, TokenType.DET)


class Mark(StrEnum):
    # Every word has one of these five.
    LOWER = auto()
    UPPER = auto()
    TITLE = auto()
    MIXED = auto()
    LETTER = auto()

    ACCENTED = auto()
    STRESSED_A = auto()
    """It opens with a stressed a, as agua does."""
    MAYBE_STRESSED_A = auto()
    """It would if it lacks an accent, as AREA and AGUILA do."""
    CLOSED_END = auto()
    """It ends in a consonant that Spanish words end in."""
    CUT_END = auto()
    """It ends in a letter that hardly a Spanish word ends in."""
    DEMONYM = auto()
    """It is a place name that is also an adjective, and is not written as a name."""

    REPEATED = auto()
    """It repeats the word before it, as in Bison bison."""

    # These are for function words.
    BEFORE_STRESSED_A = auto()
    BEFORE_VERB = auto()
    OF = auto()
    TO = auto()


class DictionaryWord(NamedTuple):
    family: str
    text: str


@dataclass(slots=True, eq=False)
class Token:
    """All the terms that have a token share one of these, so it must not be changed."""

    text: str
    type: TokenType
    word: str
    """The text in lower case."""
    key: str
    """The text in lower case and without accents."""
    space: str = " "
    """What stands between it and the token before."""
    function: str = ""
    """For a function word, its class in the rules."""
    marks: frozenset[Mark] = frozenset()
    gender: str = ""
    number: str = ""
    """Only determiners, contractions and demonyms have a gender and a number here."""
    gives: tuple[DictionaryWord, ...] = ()
    """The words that it gives to the dictionary."""


@cache
def mark_set(*marks: Mark) -> frozenset[Mark]:
    return frozenset(marks)


def _case(text: str) -> Mark:
    if text.islower() or not any(map(str.isalpha, text)):
        return Mark.LOWER
    if len(text) == 1:
        return Mark.LETTER
    if text.isupper():
        return Mark.UPPER
    many_capitals = not text[1:].islower() and sum(map(str.isupper, text)) * 3 > len(text)
    return Mark.MIXED if many_capitals else Mark.TITLE


def function_word_marks(text: str, key: str) -> frozenset[Mark]:
    if key in spanish.BEFORE_STRESSED_A:
        return mark_set(_case(text), Mark.BEFORE_STRESSED_A)
    if key in spanish.BEFORE_VERB:
        return mark_set(_case(text), Mark.BEFORE_VERB)
    if key in (spanish.OF, spanish.TO):
        return mark_set(_case(text), Mark.OF if key == spanish.OF else Mark.TO)
    return mark_set(_case(text))


def stressed_on_first_vowel(word: str) -> bool:
    """For a word that opens with a or ha."""
    return stress(word) <= 1


def content_word_marks(text: str, key: str) -> frozenset[Mark]:
    marks = [_case(text)]
    if key in spanish.BEFORE_VERB:
        marks.append(Mark.BEFORE_VERB)
    if not text.isascii():
        marks.append(Mark.ACCENTED)
    if key.startswith(spanish.STRESSED_A_OPENINGS):
        if stressed_on_first_vowel(text.lower()):
            marks.append(Mark.STRESSED_A)
        elif text.lower() == key and len(nuclei(key)) <= 3 and key[-1] == "a":
            marks.append(Mark.MAYBE_STRESSED_A)
    if key[-1] not in spanish.OPEN_FINALS:
        marks.append(Mark.CLOSED_END if key[-1] in spanish.CLOSED_FINALS else Mark.CUT_END)
    return mark_set(*marks)
