"""FreeLing dictionary entries with EAGLES tags, and locutions. They join FreeLing's own, and must hide none."""

import re
from collections import Counter
from collections.abc import Iterator

from dictionary.consulting.selection import Selection
from dictionary.consulting.terms import Term
from dictionary.exports.lemmas import masculine_lemma
from morphology.inflection import is_inflected_verb
from morphology.model import Category, Entry
from morphology.rules import spanish

GENDERS = {"m": "M", "f": "F", "mf": "C", "": "0"}
NUMBERS = {"sg": "S", "pl": "P", "inv": "N", "": "0"}
FIXED = {"proper": "NP00000", "verb": "VMN0000", "adverb": "RG"}


def _tag(category: str, gender: str, number: str) -> str:
    features = GENDERS[gender] + NUMBERS[number]
    return {"noun": f"NC{features}000", "adjective": f"AQ0{features}00", **FIXED}.get(category, "")


def why_left_out(entry: Entry) -> str:
    """FreeLing finds names by their capitals. One in its dictionary splits a longer name, and hides a common word."""
    if entry.category in (Category.PROPER, Category.ACRONYM):
        return "names and acronyms of one word, which FreeLing finds by itself"
    if entry.category == Category.ADJECTIVE and entry.lemma in spanish.CLOSED_ADJECTIVES:
        return "ordinals and adjectives with a short form, which FreeLing has"
    if is_inflected_verb(entry) or not _tag(entry.category, "", ""):
        return "foreign words, codes and conjugated verbs, which have no EAGLES tag"
    return ""


def triples(entry: Entry) -> list[tuple[str, str, str]]:
    if why_left_out(entry):
        return []
    lemma = masculine_lemma(entry).lower()
    return [(form.form.lower(), lemma, _tag(entry.category, form.gender, form.number)) for form in entry.forms]


def _why_no_locution(term: Term) -> str:
    if not re.fullmatch(r"(?:[^\W_]|[ -])+", term.spelling):
        return "terms with punctuation, which FreeLing's tokenizer would split"
    if not term.gender and not term.is_name:
        return "terms that are neither nouns nor names"
    # A locution matches in any case, so el_niño would take every "el niño".
    if term.spelling.split()[0].lower() in spanish.ARTICLES:
        return "terms that open with an article, which would match everyday phrases"
    return ""


def _locutions(term: Term) -> Iterator[tuple[str, str]]:
    """Each pattern of a term, such as redes_de_pesca, with its line."""
    lemma = term.lemma.lower().replace(" ", "_")
    for form, number in term.forms:
        pattern = form.lower().replace(" ", "_")
        tag = _tag("proper" if term.is_name else "noun", term.gender, number)
        # The dictionary runs first, and splits contractions unless told not to.
        for variant in (pattern, pattern.replace("_del_", "_de_el_").replace("_al_", "_a_el_")):
            yield variant, f"{variant} {lemma} {tag} I\n"


def render(selection: Selection, skipped: Counter[str]) -> dict[str, str]:
    skipped.update(filter(None, map(why_left_out, selection.entries)))
    entries = sorted({triple for entry in selection.entries for triple in triples(entry)})
    locutions: dict[str, str] = {}
    for term in selection.phrases:
        if reason := _why_no_locution(term):
            skipped[reason] += 1
            continue
        for pattern, line in _locutions(term):
            locutions.setdefault(pattern, line)
    lines = "".join(line for _, line in sorted(locutions.items()))
    return {
        "entries.txt": "".join(" ".join(triple) + "\n" for triple in entries),
        "locucions.dat": f"<TagSetFile>\n./tagset.dat\n</TagSetFile>\n<Multiwords>\n{lines}</Multiwords>\n",
    }
