"""Patterns for spaCy's attribute ruler and entity ruler, and a component that loads them."""

import json
from collections import Counter, defaultdict
from pathlib import Path
from typing import Any

from descriptors.universal import UPOS, features
from dictionary.consulting.selection import Selection
from morphology.model import INFLECTING


def _lines(patterns: list[dict[str, Any]]) -> str:
    return "".join(json.dumps(pattern, ensure_ascii=False) + "\n" for pattern in patterns)


def render(selection: Selection, skipped: Counter[str]) -> dict[str, str]:
    readings = defaultdict(list)
    for entry in selection.entries:
        for form in entry.forms:
            if entry.category != "other":
                # An acronym or a name must not catch a common word spelt like it.
                token = ("ORTH", form.form) if entry.category == "acronym" else ("LOWER", form.form.lower())
                attrs = {"LEMMA": entry.lemma, "POS": UPOS[entry.category], "MORPH": features(form.gender, form.number)}
                readings[token].append(((form.attested, entry.category in INFLECTING, entry.confidence), attrs))
    words = []
    for (name, text), found in sorted(readings.items()):
        *others, best = (attrs for _, attrs in sorted(found, key=lambda item: item[0]))
        words.append({"patterns": [[{name: text}]], "attrs": best})
        # Later rules win, so a tagger's own choice among the readings stands.
        words += [
            {"patterns": [[{name: text, "POS": a["POS"]}]], "attrs": a} for a in others if a["POS"] != best["POS"]
        ]
    skipped["numbers and codes"] = sum(entry.category == "other" for entry in selection.entries)
    terms = [
        {"label": "TERM", "pattern": form, "id": concept.id}
        for concept in selection.concepts
        for form in dict.fromkeys(form for term in concept.synonyms for form, _ in term.forms)
    ]
    component = Path(__file__).with_name("spacy_component.py").read_text("utf-8")
    return {"words.jsonl": _lines(words), "terms.jsonl": _lines(terms), "rasgos_spacy.py": component}
