"""The lemma of a feminine noun in FreeLing and Apertium, which is its masculine: profesoras is a form of profesor."""

from morphology.model import Category, Entry
from morphology.rules import spanish


def masculine_lemma(entry: Entry) -> str:
    """Where the thesaurus has the masculine, or the noun is one whose masculine every lexicon has."""
    if entry.category == Category.NOUN and not entry.masculine and entry.lemma in spanish.KINSHIP_AND_AGE:
        return entry.lemma.removesuffix("a") + ("" if entry.lemma.endswith("ora") else "o")
    return entry.masculine or entry.lemma
