"""The lemma of a feminine noun in FreeLing and Apertium, which is its masculine: profesoras is a form of profesor."""

from morphology.model import Category, Entry
from morphology.rules import spanish


def masculine_lemma(entry: Entry) -> str:
    """Where the thesaurus has the masculine, or the noun is one whose masculine every lexicon has."""
    if entry.masculine:
        return entry.masculine
    if entry.category != Category.NOUN or entry.lemma not in spanish.KINSHIP_AND_AGE:
        return entry.lemma
    if entry.lemma.endswith("ora"):
        return entry.lemma.removesuffix("a")  # señora, señor
    return entry.lemma.removesuffix("a") + "o"  # chica, chico
