"""The facts in `spanish.yaml`, by name. That file explains each of them."""

import re
from pathlib import Path

import yaml

from morphology.rules.files import TEXT_LOADER

_FACTS = yaml.load(Path(__file__).with_suffix(".yaml").read_text("utf-8"), TEXT_LOADER)


def _words(name: str) -> tuple[str, ...]:
    return tuple(_FACTS[name].split())


PLURAL_ENDINGS: dict[str, list[str]] = _FACTS["plural-endings"]
UNMARKED_PLURALS = _words("unmarked-plurals")
UNMARKED_SINGULARS = _words("unmarked-singulars")
ADJECTIVE_LEMMAS: dict[str, list[str]] = _FACTS["adjective-lemmas"]
ADJECTIVE_GENDERS: dict[str, str] = _FACTS["adjective-genders"]
MASCULINE_ENDINGS: list[list[str]] = _FACTS["masculine-endings"]

_CELLS = (("m", "sg"), ("m", "pl"), ("f", "sg"), ("f", "pl"))
ARTICLES: dict[str, dict[tuple[str, str], str]] = {
    form: dict(zip(_CELLS, forms.split(), strict=True)) for forms in _FACTS["articles"] for form in forms.split()
}
"""From any form of an article to all its forms, by gender and number."""
BEFORE_STRESSED_A = _words("before-stressed-a")
STRESSED_A_OPENINGS = _words("stressed-a-openings")
OF: str = _FACTS["of"]
TO: str = _FACTS["to"]
ADVERB_SUFFIX: str = _FACTS["adverb-suffix"]
ADJECTIVE_PREFIXES = _words("adjective-prefixes")
COMBINING_FORM = re.compile(_FACTS["combining-form"])

INFINITIVE_ENDINGS = _words("infinitive-endings")
DEVERBAL = re.compile(_FACTS["deverbal"])
COMMON_NOUN_SUFFIXES = _words("common-noun-suffixes")
OPEN_FINALS = _words("open-finals")
CLOSED_FINALS = _words("closed-finals")

NEEDS_ACCENT = re.compile(_FACTS["needs-accent"])
LATIN_ENDINGS = _words("latin-endings")
NOT_LATIN = _words("not-latin")

STOP_LISTED_NOUNS = _words("stop-listed-nouns")
SHORT_WORDS = _words("short-words")
MOSTLY_NOT_NOUNS = _words("mostly-not-nouns")
THREE_LETTER_VERBS = _words("three-letter-verbs")
THREE_LETTER_NOUNS = _words("three-letter-nouns")
STOP_LISTED_LETTERS = _words("stop-listed-letters")
LETTERED_TERMS: list[str] = _FACTS["lettered-terms"]
IDIOMS: list[str] = _FACTS["idioms"]

FEMININE_ENDINGS: list[list[str]] = _FACTS["feminine-endings"]
KINSHIP_AND_AGE = _words("kinship-and-age")
CLOSED_ADJECTIVES = _words("closed-adjectives")
GRAMMAR_NOTES = {name: re.compile(pattern) for name, pattern in _FACTS["grammar-notes"].items()}
BEFORE_VERB = _words("before-verb")
PROVEN_SLIP = re.compile(_FACTS["proven-slip"])
EITHER_SPELLING = _words("either-spelling")
UNSTRESSED_ES = _words("unstressed-es")
