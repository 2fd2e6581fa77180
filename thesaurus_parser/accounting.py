"""Accounting for a file's Spanish text: how much of it became terms, and where the rest lies.

The texts are gathered from the file's syntax (its cells, values, elements or literals), not from what its reader made
of them. So a layout that a reader misjudges shows here, whatever the mistake was.
"""

import re
from collections import Counter
from functools import cached_property
from typing import Any

from thesaurus_parser.conventions import LEADING_CODE, TRAILING_CODE, code_and_label
from thesaurus_parser.languages import SPANISH, code_of, foreign_language
from thesaurus_parser.mending import clean, mend_label
from thesaurus_parser.records import Contents, Unread
from thesaurus_parser.texts import TextKind, is_wordy, kind_of, share, spread_sample

PUNCTUATION = re.compile(r"[|;,:>»›/\\=\[\]{}\"'\n]|##| -+ ")
XML_LANGUAGE = "{http://www.w3.org/XML/1998/namespace}lang"
SAMPLE = 100
FEWEST_WORTH_A_WARNING = 3
SHARE_WORTH_A_WARNING = 0.2
"""Of unread phrases, to the terms that were read."""
FAR_MORE = 2
"""Even notes are suspect when there are this many of them for each term."""
ADVICE = dict.fromkeys(("column", "key", "field"), "; say what it is with --synonyms, --level, --narrower or --ignore")
ADVICE["sheet"] = "; read another sheet with --sheet"


class _Taken:
    """The texts that the records hold."""

    def __init__(self, contents: Contents) -> None:
        self.records = records = contents.records
        self._separator = contents.choices.synonym_separator or "|"
        self.terms = {record.label for record in records}
        self.terms.update(link.target for record in records for link in record.links if not link.by_id)

    @cached_property
    def details(self) -> set[str]:
        """What was kept, but not as a term."""
        notes_and_areas = {text for record in self.records for text in (*record.notes, *record.areas)}
        ids = {link.target for record in self.records for link in record.links if link.by_id}
        equivalents = {text for record in self.records for _, text in record.equivalents}
        return notes_and_areas | ids | equivalents

    @cached_property
    def _pieces(self) -> set[str]:
        return {piece for term in self.terms for piece in _pieces_of(term)}

    def has_all_pieces(self, text: str) -> bool:
        """Whether a text such as "auto; carro" or "01 - Trigo" became terms, although it is not one itself."""
        text = mend_label(text.replace(self._separator, "|"), Counter())
        labels = {text, code_and_label(text, LEADING_CODE)[1], code_and_label(text, TRAILING_CODE)[1]}
        return any(all(piece in self._pieces for piece in _pieces_of(label) if is_wordy(piece)) for label in labels)


def _pieces_of(text: str) -> list[str]:
    return [piece.strip(" .") for piece in PUNCTUATION.split(text.lower())]


def account_for_text(contents: Contents) -> None:
    """Fill in what is unread, and warn if it is much."""
    if not contents.seen:
        return
    taken = _Taken(contents)
    suspect = []
    for place, texts in contents.seen.items():
        unread = _spanish_texts_not_taken(texts, taken)
        lost = [text for text in unread if text not in taken.details]
        if len(unread) >= FAR_MORE * max(len(taken.terms), FEWEST_WORTH_A_WARNING):
            contents.unread.append(Unread(place, len(unread), unread[0]))
            suspect.append(contents.unread[-1])
        elif lost:
            contents.unread.append(Unread(place, len(lost), lost[0]))
            if place not in contents.excused and _are_phrases(lost):
                suspect.append(contents.unread[-1])
    contents.seen.clear()
    contents.unread.sort(key=lambda unread: -unread.texts)
    suspect = [unread for unread in suspect if unread.place not in contents.ignored]
    if _is_much(suspect, len(taken.terms)):
        advice = ADVICE.get(max(suspect, key=lambda unread: unread.texts).place.partition(" ")[0], "")
        contents.warnings.append(_warning(suspect, len(taken.terms)) + advice)


def _is_much(suspect: list[Unread], terms: int) -> bool:
    """A text or two in a place is a title or a publisher, unless such places add up to far more than the terms."""
    in_bulk = sum(unread.texts for unread in suspect if unread.texts >= FEWEST_WORTH_A_WARNING)
    in_all = sum(unread.texts for unread in suspect)
    return in_bulk >= max(1, SHARE_WORTH_A_WARNING * terms) or in_all >= FAR_MORE * max(terms, FEWEST_WORTH_A_WARNING)


def _spanish_texts_not_taken(texts: list[str], taken: _Taken) -> list[str]:
    """First those that were kept as details, and then those that were lost."""
    others = [text for text in dict.fromkeys(texts) if text not in taken.terms]
    if not _may_be_spanish(others):
        return []
    kept, lost = [], []
    for text in dict.fromkeys(map(clean, others)):
        if text in taken.terms:
            continue
        if text in taken.details:
            kept.append(text)
        elif _is_lost(text, taken):
            lost.append(text)
    return kept + lost


def _may_be_spanish(texts: list[str]) -> bool:
    sample = [text for text in spread_sample(texts, SAMPLE) if is_wordy(text)]
    return bool(sample) and not foreign_language(sample, fewest=1)


def _is_lost(text: str, taken: _Taken) -> bool:
    is_an_abbreviation = len(text) <= 4 and text.isupper()
    return is_wordy(text) and not is_an_abbreviation and not taken.has_all_pieces(text)


def _are_phrases(texts: list[str]) -> bool:
    return share([kind_of(text) is TextKind.PHRASE for text in spread_sample(texts, SAMPLE)]) >= 0.5


def _warning(suspect: list[Unread], terms: int) -> str:
    largest = sorted(suspect, key=lambda unread: -unread.texts)[:3]
    places = "; ".join(f"{unread.texts:,} in {unread.place}, such as {unread.example[:50]!r}" for unread in largest)
    total = sum(unread.texts for unread in suspect)
    return f"took {terms:,} of the file's {terms + total:,} Spanish texts as terms; not taken: {places}"


def note_xml(root: Any, contents: Contents) -> None:
    """Note the text and the attributes of every element, unless it is marked as foreign."""
    waiting = [(root, "")]
    while waiting:
        element, language = waiting.pop()
        language = element.get(XML_LANGUAGE) or language
        waiting += [(child, language) for child in reversed(element) if isinstance(child.tag, str)]
        if code_of(language) in ("", SPANISH):
            _note_element(element, contents)


def _note_element(element: Any, contents: Contents) -> None:
    name = element.tag.rpartition("}")[2]
    if element.text and element.text.strip():
        contents.note_texts(f"element {name}", [element.text.strip()])
    for attribute, value in element.items():
        if " " in value or not value.isascii() or value.istitle():  # The others are a format's own keywords.
            contents.note_texts(f"attribute {attribute.rpartition('}')[2]}", [value])
