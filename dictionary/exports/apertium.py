"""A self-contained Apertium monolingual dictionary."""

from collections import Counter
from os.path import commonprefix
from typing import Any, NamedTuple

from lxml import etree

from dictionary.consulting.selection import Selection
from dictionary.exports.lemmas import masculine_lemma
from morphology.inflection import is_inflected_verb
from morphology.model import Entry

TAGS = {
    "noun": ("n",),
    "adjective": ("adj",),
    "proper": ("np",),
    "acronym": ("n", "acr"),
    "verb": ("vblex", "inf"),
    "adverb": ("adv",),
    "foreign": ("barb",),
    "other": ("sym",),
}
SYMBOLS = (*dict.fromkeys(tag for tags in TAGS.values() for tag in tags), "m", "f", "mf", "sg", "pl", "sp")
RESERVED = set("+#~*")
"""Apertium's stream gives these a meaning that no escape removes."""


class SurfacePair(NamedTuple):
    surface: str
    lemma: str
    tags: tuple[str, ...]


def _tags(category: str, gender: str, number: str) -> tuple[str, ...]:
    return (*TAGS[category], *filter(None, (gender, "sp" if number == "inv" else number)))


def pairs(entry: Entry) -> list[SurfacePair]:
    return [SurfacePair(f.form, masculine_lemma(entry), _tags(entry.category, f.gender, f.number)) for f in entry.forms]


def _write(parent: Any, name: str, text: str) -> Any:
    element = etree.SubElement(parent, name)
    element.text, *rest = text.split(" ")
    for word in rest:
        etree.SubElement(element, "b").tail = word
    return element


def add_pair(parent: Any, pair: SurfacePair, analysis_only: bool = False) -> Any:
    element = etree.SubElement(parent, "e", {"r": "LR"} if analysis_only else {})
    both = etree.SubElement(element, "p")
    _write(both, "l", pair.surface)
    right = _write(both, "r", pair.lemma)
    for tag in pair.tags:
        etree.SubElement(right, "s", n=tag)
    return element


def _words(selection: Selection, skipped: Counter[str]) -> list[list[SurfacePair]]:
    """The pairs of each entry, and of each term of several words."""
    words = []
    for entry in selection.entries:
        if is_inflected_verb(entry) or selection.rules.is_function_word(entry.lemma.lower()):
            skipped["function words and conjugated verbs"] += 1
        else:
            words.append(pairs(entry))
    for term in selection.phrases:
        if term.is_name:
            words.append([SurfacePair(form.text, term.lemma, TAGS["proper"]) for form in term.forms])
        elif term.gender:
            words.append([SurfacePair(f.text, term.lemma, _tags("noun", term.gender, f.number)) for f in term.forms])
        else:
            skipped["terms that are neither nouns nor names"] += 1
    return words


def render(selection: Selection, skipped: Counter[str]) -> dict[str, str]:
    words = _words(selection, skipped)
    root = etree.Element("dictionary")
    letters = {
        letter for word in words for form, _, _ in word for letter in form.lower() + form.upper() if letter.isalpha()
    }
    etree.SubElement(root, "alphabet").text = "".join(sorted(letters))
    symbols, paradigms = etree.SubElement(root, "sdefs"), etree.SubElement(root, "pardefs")
    for symbol in SYMBOLS:
        etree.SubElement(symbols, "sdef", n=symbol)
    section = etree.SubElement(root, "section", id="main", type="standard")
    names: dict[tuple[tuple[SurfacePair, bool], ...], str] = {}
    generated = set()
    for word in dict.fromkeys(map(tuple, words)):
        lemma = word[0].lemma
        if RESERVED & set(lemma):
            skipped["words and terms with + # ~ or *"] += 1
            continue
        stem = commonprefix([lemma, *(form for form, _, _ in word)]) if " " not in lemma else ""
        endings = []
        for form, _, tags in word:
            # A second form for the same analysis, such as manís, is not generated.
            endings.append((SurfacePair(form[len(stem) :], lemma[len(stem) :], tags), (lemma, tags) in generated))
            generated.add((lemma, tags))
        if not stem:
            for pair, second in endings:
                add_pair(section, pair, second).set("lm", lemma)
            continue
        if tuple(endings) not in names:
            name = names[tuple(endings)] = f"{stem}/{lemma[len(stem) :]}__{word[0].tags[0]}_{len(names) + 1}"
            paradigm = etree.SubElement(paradigms, "pardef", n=name)
            for pair, second in endings:
                add_pair(paradigm, pair, second)
        element = etree.SubElement(section, "e", lm=lemma)
        _write(element, "i", stem)
        etree.SubElement(element, "par", n=names[tuple(endings)])
    for element in root.iter("dictionary", "alphabet", "sdefs", "sdef", "pardefs", "pardef", "section", "e"):
        element.tail = "\n"
    return {"rasgos.dix": '<?xml version="1.0" encoding="UTF-8"?>\n' + etree.tostring(root, encoding="unicode")}
