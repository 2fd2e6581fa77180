"""Checking a user's corrections, and reading and writing the YAML file that holds them."""

import re
import unicodedata

import yaml

from morphology.model import INFLECTING, Category, Correction, MorphologyError
from morphology.rules.files import mappings

CHOICES = {"action": ("set", "confirm", "reject"), "category": ("", *Category), "gender": ("", "m", "f", "mf")}


def checked(correction: Correction) -> Correction:
    """The correction with composed accents, if it makes sense."""
    correction = Correction(*(unicodedata.normalize("NFC", str(part).strip()) for part in correction))
    _check_values(correction)
    _check_sense(correction)
    return correction


def _check_values(correction: Correction) -> None:
    for name, choices in CHOICES.items():
        value = getattr(correction, name)
        if value not in choices:
            raise MorphologyError(f"{name} cannot be {value!r}; choose from {', '.join(filter(None, choices))}")
    for word in (correction.word, *filter(None, [correction.lemma, correction.plural])):
        if not re.fullmatch(r"\S{1,200}", word) or not word.isprintable():
            raise MorphologyError(f"expected a single word, not {word!r}")


def _check_sense(correction: Correction) -> None:
    if correction.action == "set" and not (correction.category or correction.changes_forms):
        raise MorphologyError(f"nothing to set for {correction.word}: give a category, gender, lemma or plural")
    if correction.action == "reject" and correction.changes_forms:
        raise MorphologyError("a rejection takes a category at most")
    if (correction.gender or correction.plural) and correction.category not in ("", *INFLECTING):
        raise MorphologyError(f"a word of category {correction.category} has no gender or plural")


def parse(text: str, file: str) -> list[Correction]:
    found = []
    for node, fields in mappings(text, file, "corrections", sorted(Correction._fields)):
        values = {"word": ""} | {name: value.text().strip() for name, value in fields.items()}
        try:
            found.append(checked(Correction(**values)))
        except MorphologyError as error:
            raise node.mistake(str(error)) from None
    return found


def dump(corrections: list[Correction]) -> str:
    items = [{name: value for name, value in item._asdict().items() if value} for item in corrections]
    return yaml.safe_dump(items, allow_unicode=True, sort_keys=False)
