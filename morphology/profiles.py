"""A profile is the little that the syntax of a term needs to know about each of its words.

It is coarse on purpose. Thousands of words share a profile, so thousands of terms share one analysis, and a small
change in a word's evidence seldom reaches the terms that hold it.
"""

from dataclasses import dataclass
from enum import IntEnum
from functools import cache

from morphology.model import COMMON


class Origin(IntEnum):
    """How Spanish a word seems."""

    SURELY_FOREIGN = -2
    FOREIGN = -1
    UNCLEAR = 0
    SPANISH = 1
    SURELY_SPANISH = 2


class Leaning(IntEnum):
    """Which way the evidence leans between noun and adjective."""

    SURE_NOUN = -3
    LIKELY_NOUN = -2
    RATHER_NOUN = -1
    EITHER = 0
    RATHER_ADJECTIVE = 1
    LIKELY_ADJECTIVE = 2
    SURE_ADJECTIVE = 3


class Firmness(IntEnum):
    """How well a noun's gender stands against a following word of the other gender."""

    DOUBTFUL = 0
    LIKELY = 1
    """It stands against a word that may not be an adjective."""
    CERTAIN = 2
    """It stands against any adjective."""


@dataclass(frozen=True, slots=True, eq=False)
class Profile:
    """Make one with `profile`, which returns the same object for the same values, so comparing two is quick."""

    kind: str
    origin: Origin
    leaning: Leaning
    gender: str
    """Its gender as a noun."""
    firmness: Firmness
    number: str
    agreement: str
    """Its gender as an adjective, or empty if it cannot be one."""
    traits: tuple[str, ...]

    @property
    def is_common(self) -> bool:
        return self.kind == COMMON

    @property
    def looks_foreign(self) -> bool:
        return self.origin <= Origin.FOREIGN

    @property
    def looks_spanish(self) -> bool:
        return self.origin >= Origin.SPANISH

    @property
    def is_surely_spanish(self) -> bool:
        return self.origin == Origin.SURELY_SPANISH

    @property
    def leans_to_noun(self) -> bool:
        return self.leaning <= Leaning.RATHER_NOUN

    @property
    def is_likely_noun(self) -> bool:
        return self.leaning <= Leaning.LIKELY_NOUN

    @property
    def is_sure_noun(self) -> bool:
        return self.leaning == Leaning.SURE_NOUN

    @property
    def leans_to_adjective(self) -> bool:
        return self.leaning >= Leaning.RATHER_ADJECTIVE

    @property
    def is_likely_adjective(self) -> bool:
        return self.leaning >= Leaning.LIKELY_ADJECTIVE

    @property
    def gender_is_likely(self) -> bool:
        return self.firmness >= Firmness.LIKELY

    @property
    def gender_is_certain(self) -> bool:
        return self.firmness == Firmness.CERTAIN


profile = cache(Profile)


def uninflected_profile(kind: str, origin: Origin = Origin.UNCLEAR, traits: tuple[str, ...] = ()) -> Profile:
    """A name, an acronym or a foreign word stands where a noun does, with no gender or number."""
    return profile(kind, origin, Leaning.SURE_NOUN, "", Firmness.DOUBTFUL, "", "", traits)
