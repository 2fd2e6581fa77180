"""Keeping the list of corrections: one for each word and category, the later merged over the earlier."""

from collections.abc import Sequence
from typing import NamedTuple

from dictionary.consulting.lookup import entries_with
from dictionary.storage.store import DictionaryError, Store
from morphology.correction_files import checked
from morphology.model import INFLECTING, Correction, Entry
from morphology.orthography import family, fold


class _Key(NamedTuple):
    word: str
    category: str


def with_corrections(
    store: Store, stored: list[Correction], new: Sequence[Correction], strict: bool
) -> tuple[list[Correction], list[str]]:
    """The new list, and warnings. Unless `strict`, a correction may wait for a word that is not there yet."""
    current = {_Key(item.word, item.category): item for item in stored}
    warnings = []
    for given in map(checked, new):
        entries = _entries_meant(store, given.word)
        earlier = [item for item in current.values() if fold(given.word) in (fold(item.word), fold(item.lemma))]
        if mismatch := _mismatch(given, entries, earlier):
            if strict:
                raise DictionaryError(mismatch)
            warnings.append(f"{mismatch}; its correction is kept for when it comes")
        for correction in _spelt_out(given, entries, earlier):
            _lay_over(current, correction)
    return list(current.values()), warnings


def _entries_meant(store: Store, word: str) -> list[Entry]:
    """Look-up ignores accents, but one who writes sábana does not mean sabana."""
    entries = entries_with(store, word)
    spelt_alike = [entry for entry in entries if word in (entry.lemma, *(form.form for form in entry.forms))]
    return spelt_alike or entries


def _mismatch(given: Correction, entries: list[Entry], earlier: list[Correction]) -> str:
    if not entries and not earlier:
        return f"{given.word}: not in the dictionary"
    categories = {entry.category for entry in entries} | {item.category for item in earlier}
    if given.action != "set" and given.category and given.category not in categories:
        return f"{given.word}: has no reading of category {given.category}"
    return ""


def _spelt_out(given: Correction, entries: list[Entry], earlier: list[Correction]) -> list[Correction]:
    """A correction as it is stored: under its entry's lemma and, if it confirms, with what it vouches for."""
    former_word = _word_before_renaming(given.word, earlier)
    with_lemma = [entry for entry in entries if fold(entry.lemma) == fold(given.word)]
    fitting = _of_category(with_lemma, given.category) or _of_category(entries, given.category)
    if given.action == "confirm" and not given.gender and fitting:
        return [_confirmation(given, entry, former_word) for entry in fitting]
    return [given._replace(word=former_word or _word_to_store(given, fitting or with_lemma))]


def _word_before_renaming(word: str, earlier: list[Correction]) -> str:
    """Once album has been given the lemma álbum, what is said of álbum is stored under album."""
    for correction in earlier:
        if fold(correction.lemma) == fold(word):
            return correction.word
    return ""


def _of_category(entries: list[Entry], category: str) -> list[Entry]:
    """All of them, if no category is given."""
    return [entry for entry in entries if category in ("", entry.category)]


def _confirmation(given: Correction, entry: Entry, former_word: str) -> Correction:
    gender = entry.gender if entry.category == "noun" else ""
    return given._replace(word=former_word or entry.lemma, category=entry.category, gender=gender)


def _word_to_store(given: Correction, entries: list[Entry]) -> str:
    """A form that changes category or lemma is not about the lemma that it had."""
    if given.lemma or not entries:
        return given.word.lower()
    return entries[0].lemma


def _lay_over(current: dict[_Key, Correction], new: Correction) -> None:
    """Add a correction. What is said of the word as a whole and of one reading must not contradict each other."""
    for key, old in list(current.items()):
        if old.word.lower() != new.word.lower():
            continue
        if _share_a_reading(old, new):
            del current[key]
            if "reject" not in (old.action, new.action):
                new = _merged(old, new)
            elif _coexist(old, new):
                current[key] = old
        elif old.action == new.action == "set":
            del current[key]  # Setting a category drops the word's other readings.
    current[_Key(new.word, new.category)] = new


def _share_a_reading(old: Correction, new: Correction) -> bool:
    """A correction with no category is about every reading of its word."""
    return old.category == new.category or not old.category or not new.category


def _coexist(old: Correction, new: Correction) -> bool:
    """The rejection of one reading leaves room for corrections of the rest."""
    rejection, other = (old, new) if old.action == "reject" else (new, old)
    return bool(rejection.category) and not other.category and other.action != "reject"


def _merged(old: Correction, new: Correction) -> Correction:
    merged = Correction(*(now or was for now, was in zip(new, old, strict=True)))
    if merged.category not in ("", *INFLECTING):
        return merged._replace(gender="", plural="")
    # Confirming a corrected word keeps the correction in force.
    return merged._replace(action="set") if old.action == "set" else merged


def without_corrections(store: Store, stored: list[Correction], word: str, category: str) -> list[Correction]:
    undone = [item for item in _corrections_of(store, stored, word) if category in ("", item.category)]
    if not undone:
        raise DictionaryError(f"{word}: has no correction to undo")
    return [item for item in stored if item not in undone]


def _corrections_of(store: Store, stored: list[Correction], word: str) -> list[Correction]:
    names = {fold(word), *(fold(entry.lemma) for entry in entries_with(store, word))}
    by_name = [item for item in stored if fold(item.word) in names or fold(item.lemma) in names]
    if by_name:
        return by_name
    # A rejected entry is gone, so its other forms no longer lead to it.
    return [item for item in stored if item.action == "reject" and family(item.word) == family(word)]
