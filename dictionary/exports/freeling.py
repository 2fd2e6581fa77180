"""FreeLing dictionary entries with EAGLES tags, and locutions."""

import re
from collections import Counter

from dictionary.consulting.selection import Selection
from morphology.inflection import is_inflected_verb
from morphology.model import Entry

GENDERS = {"m": "M", "f": "F", "mf": "C", "": "0"}
NUMBERS = {"sg": "S", "pl": "P", "inv": "N", "": "0"}
FIXED = {"proper": "NP00000", "acronym": "NP00000", "verb": "VMN0000", "adverb": "RG"}


def _tag(category: str, gender: str, number: str) -> str:
    features = GENDERS[gender] + NUMBERS[number]
    return {"noun": f"NC{features}000", "adjective": f"AQ0{features}00", **FIXED}.get(category, "")


def triples(entry: Entry) -> list[tuple[str, str, str]]:
    if is_inflected_verb(entry):
        return []
    lemma = (entry.masculine or entry.lemma).lower()
    return [(f.form.lower(), lemma, tag) for f in entry.forms if (tag := _tag(entry.category, f.gender, f.number))]


def render(selection: Selection, skipped: Counter[str]) -> dict[str, str]:
    skipped["foreign words, codes and conjugated verbs, which have no EAGLES tag"] = sum(
        not triples(e) for e in selection.entries
    )
    entries = sorted({triple for entry in selection.entries for triple in triples(entry)})
    locutions: dict[str, str] = {}
    for term in selection.phrases:
        if not re.fullmatch(r"(?:[^\W_]|[ -])+", term.spelling):
            skipped["terms with punctuation, which FreeLing's tokenizer would split"] += 1
            continue
        if not term.gender and not term.is_name:
            skipped["terms that are neither nouns nor names"] += 1
            continue
        lemma = term.lemma.lower().replace(" ", "_")
        for form, number in term.forms:
            pattern = form.lower().replace(" ", "_")
            tag = _tag("proper" if term.is_name else "noun", term.gender, number)
            # The dictionary runs first, and splits contractions unless told not to.
            for variant in (pattern, pattern.replace("_del_", "_de_el_").replace("_al_", "_a_el_")):
                locutions.setdefault(variant, f"{variant} {lemma} {tag} I\n")
    lines = "".join(line for _, line in sorted(locutions.items()))
    return {
        "entries.txt": "".join(" ".join(triple) + "\n" for triple in entries),
        "locucions.dat": f"<TagSetFile>\n./tagset.dat\n</TagSetFile>\n<Multiwords>\n{lines}</Multiwords>\n",
    }
