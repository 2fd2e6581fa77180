"""Keeping the list of corrections: one for each word and category, the later merged over the earlier."""

from collections.abc import Sequence

from dictionary.consulting.lookup import entries_with
from dictionary.storage.store import DictionaryError, Store
from morphology.correction_files import checked
from morphology.model import INFLECTING, Correction, Entry
from morphology.orthography import family, fold


def _spelt_out(given: Correction, found: list[Entry], earlier: list[Correction]) -> list[Correction]:
    """A correction as it is stored: under its entry's lemma and, if it confirms, with what it vouches for."""
    renamed = next((item.word for item in earlier if fold(item.lemma) == fold(given.word)), "")
    named = [entry for entry in found if fold(entry.lemma) == fold(given.word)]
    fitting = [e for e in named if given.category in ("", e.category)] or [
        e for e in found if given.category in ("", e.category)
    ]
    if given.action == "confirm" and not given.gender and fitting:
        return [
            given._replace(
                word=renamed or e.lemma, category=e.category, gender=e.gender if e.category == "noun" else ""
            )
            for e in fitting
        ]
    # A form that changes category or lemma is not about the lemma that it had.
    entries = [] if given.lemma else fitting or named
    return [given._replace(word=renamed or (entries[0].lemma if entries else given.word.lower()))]


def _mismatch(given: Correction, found: list[Entry], earlier: list[Correction]) -> str:
    if not found and not earlier:
        return f"{given.word}: not in the dictionary"
    categories = {entry.category for entry in found} | {item.category for item in earlier}
    if given.action != "set" and given.category and given.category not in categories:
        return f"{given.word}: has no reading of category {given.category}"
    return ""


def with_corrections(
    store: Store, stored: list[Correction], new: Sequence[Correction], strict: bool
) -> tuple[list[Correction], list[str]]:
    """The new list, and warnings. Unless `strict`, a correction may wait for a word that is not there yet."""
    current = {(item.word, item.category): item for item in stored}
    warnings = []
    for given in map(checked, new):
        found = entries_with(store, given.word)
        found = [e for e in found if given.word in (e.lemma, *(form.form for form in e.forms))] or found
        earlier = [item for item in current.values() if fold(given.word) in (fold(item.word), fold(item.lemma))]
        if mismatch := _mismatch(given, found, earlier):
            if strict:
                raise DictionaryError(mismatch)
            warnings.append(f"{mismatch}; its correction is kept for when it comes")
        for item in _spelt_out(given, found, earlier):
            # What is said of the word as a whole and of one reading must not contradict each other.
            for key in list(current):
                old = current[key]
                if old.word.lower() != item.word.lower():
                    continue
                if old.category == item.category or not (old.category and item.category):
                    del current[key]
                    if "reject" not in (old.action, item.action):
                        item = _merged(old, item)
                    elif _coexist(old, item):
                        current[key] = old
                elif old.action == item.action == "set":
                    del current[key]
            current[item.word, item.category] = item
    return list(current.values()), warnings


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
    names = {fold(word), *(fold(entry.lemma) for entry in entries_with(store, word))}
    own = [c for c in stored if {fold(c.word), fold(c.lemma)} & names]
    # A rejected entry is gone, so its other forms no longer lead to it.
    own = own or [c for c in stored if c.action == "reject" and family(c.word) == family(word)]
    kept = [c for c in stored if not (c in own and category in ("", c.category))]
    if kept == stored:
        raise DictionaryError(f"{word}: has no correction to undo")
    return kept
