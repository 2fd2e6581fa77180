"""Evidence, and what it is resolved into."""

from dataclasses import dataclass
from enum import StrEnum
from functools import cache
from typing import NamedTuple


class MorphologyError(Exception):
    """A rule file, lexicon or correction that cannot be used."""


class Category(StrEnum):
    NOUN = "noun"
    ADJECTIVE = "adjective"
    PROPER = "proper"
    ACRONYM = "acronym"
    VERB = "verb"
    ADVERB = "adverb"
    FOREIGN = "foreign"
    OTHER = "other"


INFLECTING = ("noun", "adjective")


class Evidence(NamedTuple):
    """A rule's vote for one value of one feature. `terms` is 0 when it rests on the word's form."""

    feature: str
    value: str
    rule: str
    weight: float
    terms: int = 0


class Form(NamedTuple):
    form: str
    gender: str
    number: str
    attested: bool = False


class Entry(NamedTuple):
    lemma: str
    category: str
    gender: str
    forms: tuple[Form, ...]
    confidence: float
    rule: str
    masculine: str = ""
    """For a feminine noun, its masculine where both occur."""
    known: bool = False
    """Whether a known lexicon has it."""


class Correction(NamedTuple):
    """A user's decision about a word. `action` is set, confirm or reject."""

    word: str
    action: str = "set"
    category: str = ""
    gender: str = ""
    lemma: str = ""
    plural: str = ""


@dataclass(frozen=True, slots=True, eq=False)
class Profile:
    """What a phrase needs to know of a word. It is coarse, so that few changes reach other terms.

    Equal profiles are one object, made by `profile`, so a term's pattern is quick to look up.
    """

    kind: str
    """`common`, or a category that does not inflect."""
    native: int
    """From -2, surely not Spanish, to 2, surely Spanish."""
    lean: int
    """From -3, surely a noun, to 3, surely an adjective."""
    gender: str
    """As a noun."""
    firm: int
    """2 if that gender stands against any adjective of the other; 1, against a word that may be no adjective."""
    number: str
    agreement: str
    """Its gender as an adjective; empty if it cannot be one."""
    traits: tuple[str, ...]


profile = cache(Profile)
