"""A self-contained Apertium monolingual dictionary."""

from collections import Counter
from collections.abc import Sequence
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
    lemma = masculine_lemma(entry)
    return [SurfacePair(form.form, lemma, _tags(entry.category, form.gender, form.number)) for form in entry.forms]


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
            words.append(
                [SurfacePair(text, term.lemma, _tags("noun", term.gender, number)) for text, number in term.forms]
            )
        else:
            skipped["terms that are neither nouns nor names"] += 1
    return words


class _Ending(NamedTuple):
    """What follows the stem, in a form and in its lemma."""

    pair: SurfacePair
    analysis_only: bool


class _Writer:
    """Writes each word as a stem and a paradigm. Words with the same endings share theirs."""

    def __init__(self, root: Any) -> None:
        self._paradigms = etree.SubElement(root, "pardefs")
        self._section = etree.SubElement(root, "section", id="main", type="standard")
        self._paradigm_names: dict[tuple[_Ending, ...], str] = {}
        self._generated: set[tuple[str, tuple[str, ...]]] = set()

    def add(self, word: Sequence[SurfacePair]) -> None:
        lemma = word[0].lemma
        stem = "" if " " in lemma else commonprefix([lemma, *(pair.surface for pair in word)])
        endings = self._endings(word, stem)
        if not stem:
            for pair, analysis_only in endings:
                add_pair(self._section, pair, analysis_only).set("lm", lemma)
            return
        if endings not in self._paradigm_names:
            self._add_paradigm(stem, endings)
        element = etree.SubElement(self._section, "e", lm=lemma)
        _write(element, "i", stem)
        etree.SubElement(element, "par", n=self._paradigm_names[endings])

    def _endings(self, word: Sequence[SurfacePair], stem: str) -> tuple[_Ending, ...]:
        endings = []
        for surface, lemma, tags in word:
            # A second form for the same analysis, such as manís, is not generated.
            analysis_only = (lemma, tags) in self._generated
            self._generated.add((lemma, tags))
            endings.append(_Ending(SurfacePair(surface[len(stem) :], lemma[len(stem) :], tags), analysis_only))
        return tuple(endings)

    def _add_paradigm(self, stem: str, endings: tuple[_Ending, ...]) -> None:
        """It is named after its first word: lu/z__n_7."""
        first = endings[0].pair
        name = f"{stem}/{first.lemma}__{first.tags[0]}_{len(self._paradigm_names) + 1}"
        self._paradigm_names[endings] = name
        paradigm = etree.SubElement(self._paradigms, "pardef", n=name)
        for pair, analysis_only in endings:
            add_pair(paradigm, pair, analysis_only)


def _alphabet(words: list[list[SurfacePair]]) -> str:
    characters: set[str] = set()
    for word in words:
        for pair in word:
            characters.update(pair.surface.lower(), pair.surface.upper())
    return "".join(sorted(filter(str.isalpha, characters)))


def render(selection: Selection, skipped: Counter[str]) -> dict[str, str]:
    words = _words(selection, skipped)
    root = etree.Element("dictionary")
    etree.SubElement(root, "alphabet").text = _alphabet(words)
    symbols = etree.SubElement(root, "sdefs")
    for symbol in SYMBOLS:
        etree.SubElement(symbols, "sdef", n=symbol)
    writer = _Writer(root)
    for word in dict.fromkeys(map(tuple, words)):
        if RESERVED & set(word[0].lemma):
            skipped["words and terms with + # ~ or *"] += 1
        else:
            writer.add(word)
    for element in root.iter("dictionary", "alphabet", "sdefs", "sdef", "pardefs", "pardef", "section", "e"):
        element.tail = "\n"
    return {"rasgos.dix": '<?xml version="1.0" encoding="UTF-8"?>\n' + etree.tostring(root, encoding="unicode")}
