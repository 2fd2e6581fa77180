"""What two words' profiles allow: agreement, and which of them is the adjective."""

from morphology.model import Profile

CLASHES, DOUBTFUL, AGREES = range(3)
"""DOUBTFUL: only the noun's gender is against it, and that is not firm."""


def fits(adjective: Profile, noun: Profile) -> int:
    if not adjective.agreement:
        return CLASHES
    if noun.kind != "common":
        return AGREES
    if adjective.number != noun.number and "inv" not in (adjective.number, noun.number):
        return CLASHES
    if adjective.agreement == noun.gender or "mf" in (adjective.agreement, noun.gender):
        return AGREES
    return CLASHES if noun.firm > (adjective.lean > 0) else DOUBTFUL


def precedes(word: Profile, following: Profile) -> bool:
    """Whether a word is an adjective before its noun: NUEVOS PRODUCTOS, but not MEDIO ACUATICO."""
    fit = fits(word, following)
    if "before-noun" in word.traits:
        return fit != CLASHES and ("also-noun" not in word.traits or following.lean < 1 or word.lean > following.lean)
    if fit != AGREES or following.kind != "common" or word.lean < 0:
        return False
    if not word.lean:
        return not following.agreement  # RARAS OCASIONES: the second can only be a noun.
    likelier = following.lean < 0 or word.lean - following.lean > 1
    return likelier and (word.lean > 1 or following.lean < -2 or not following.agreement)


def opens_phrase(word: Profile, following: Profile) -> bool:
    """Whether a word that could modify an earlier noun rather starts a noun phrase with the next one."""
    return following.kind == "common" and (following.lean < 0 and word.lean < 2 or "before-noun" in word.traits)


def could_modify(word: Profile, graded: bool) -> bool:
    """A sure noun in a singular that fits both genders agrees only by chance: CELULA MADRE."""
    by_chance = word.lean < -2 and word.number != "pl" and word.agreement == "mf"
    return bool(word.agreement) and (graded or not by_chance)
