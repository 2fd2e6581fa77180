"""For spaCy: a component, the readings and terms that it loads, and the readings as attribute ruler patterns."""

import json
from collections import Counter, defaultdict
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from descriptors.universal import UPOS, features
from dictionary.consulting.selection import Selection
from dictionary.consulting.terms import NamedConcept, Term
from dictionary.exports.everyday import (
    AN_EVERYDAY_WORD,
    needs_its_capitals,
    passes_for_an_everyday_word,
    terms_in_running_text,
)
from morphology.inflection import is_inflected_verb
from morphology.model import INFLECTING, Category, Reading


def _lines(records: Iterable[dict[str, Any]]) -> str:
    return "".join(json.dumps(record, ensure_ascii=False) + "\n" for record in records)


def _readings(selection: Selection, skipped: Counter[str]) -> dict[str, list[Reading]]:
    """The readings of each form, likeliest first. An acronym keeps its case, so that it catches no common word."""
    by_form = defaultdict(list)
    for entry in selection.entries:
        if entry.category == Category.OTHER or is_inflected_verb(entry):
            skipped["numbers, codes and conjugated verbs"] += 1
            continue
        for form in entry.forms:
            text = form.form if entry.category == Category.ACRONYM else form.form.lower()
            by_form[text].append(Reading(entry, form))
    for readings in by_form.values():
        readings.sort(key=_likelihood, reverse=True)
    return dict(sorted(by_form.items()))


def _likelihood(reading: Reading) -> tuple[bool, bool, float]:
    return reading.form.attested, reading.entry.category in INFLECTING, reading.entry.confidence


def _attributes(reading: Reading) -> dict[str, str]:
    entry, form = reading
    return {"LEMMA": entry.lemma, "POS": UPOS[entry.category], "MORPH": features(form.gender, form.number)}


def _ruler_patterns(text: str, readings: list[Reading]) -> list[dict[str, Any]]:
    """A rule applies where the tagger chose its part of speech, or where there is no tagger. Later rules win."""
    token = {"LOWER" if text == text.lower() else "ORTH": text}
    rules = [_attributes(reading) for reading in reversed(readings)]
    return [{"patterns": [[token | {"POS": {"IN": [rule["POS"], ""]}}]], "attrs": rule} for rule in rules]


def _for_component(text: str, readings: list[Reading]) -> dict[str, Any]:
    described = [
        {name.lower(): value for name, value in _attributes(reading).items()} | {"confidence": reading.entry.confidence}
        for reading in readings
    ]
    return {"form": text, "readings": described}


def _is_acronym(term: Term) -> bool:
    return term.spelling.isalnum() and sum(map(str.isupper, term.spelling)) > 1


def _term_pattern(text: str, is_in_exact_case: bool) -> str | list[dict[str, str]]:
    """A list of tokens is matched in its exact case, and a string in any."""
    return [{"ORTH": word} for word in text.split()] if is_in_exact_case else text


def _concept_patterns(concept: NamedConcept, selection: Selection, skipped: Counter[str]) -> list[dict[str, Any]]:
    patterns: dict[str, str | list[dict[str, str]]] = {}
    for term in terms_in_running_text(concept, selection, skipped):
        # spaCy sees capitals, so an acronym such as LAS is safe.
        if not _is_acronym(term) and passes_for_an_everyday_word(term, concept, selection.rules):
            skipped[AN_EVERYDAY_WORD] += 1
            continue
        is_in_exact_case = _is_acronym(term) or needs_its_capitals(term, concept, selection)
        patterns |= {form.text: _term_pattern(form.text, is_in_exact_case) for form in term.forms}
    return [{"label": "TERM", "pattern": pattern, "id": concept.id} for pattern in patterns.values()]


def render(selection: Selection, skipped: Counter[str]) -> dict[str, str]:
    forms = _readings(selection, skipped).items()
    terms = []
    for concept in selection.concepts:
        terms += _concept_patterns(concept, selection, skipped)
    return {
        "words.jsonl": _lines(rule for text, readings in forms for rule in _ruler_patterns(text, readings)),
        "readings.jsonl": _lines(_for_component(text, readings) for text, readings in forms),
        "terms.jsonl": _lines(terms),
        "rasgos_spacy.py": Path(__file__).with_name("spacy_component.py").read_text("utf-8"),
    }
