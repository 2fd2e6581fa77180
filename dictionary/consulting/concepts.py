"""One concept with all that surrounds it, as a person would want to see it."""

from dataclasses import dataclass
from typing import NamedTuple

from dictionary.consulting.lookup import entries_with
from dictionary.storage.sources import stored_concept
from dictionary.storage.store import Store
from morphology.cutting import words_of
from morphology.model import INFLECTING, Entry
from morphology.orthography import plain

CONCEPTS = """SELECT c.source, s.name, c.id, c.descriptor, t.spelling, c.implied, c.details
    FROM sources s CROSS JOIN concepts c ON c.source = s.id
    JOIN terms t ON (t.source, t.text) = (c.source, c.descriptor)"""
TARGETS = """SELECT c.descriptor, c.id FROM relations r CROSS JOIN concepts c ON (c.source, c.id) = (r.source, r.{far})
    WHERE r.source = ? AND r.{near} = ? AND r.relation = ?"""


class Neighbour(NamedTuple):
    """Another concept of the same source."""

    descriptor: str
    id: str


@dataclass(frozen=True)
class ConceptDetails:
    descriptor: str
    id: str
    source: str
    synonyms: tuple[str, ...]
    notes: tuple[str, ...]
    broader: tuple[Neighbour, ...]
    narrower: tuple[Neighbour, ...]
    related: tuple[Neighbour, ...]
    words: tuple[Entry, ...]
    """The nouns and adjectives of its descriptor."""


def qualified_id(source: str, code: str) -> str:
    """For a concept whose own id an earlier source has too."""
    return f"{source}:{code}"


def concept_details(store: Store, code: str, source: str | None) -> ConceptDetails | None:
    """With no source, the code is sought in each in turn, and then read as a qualified id."""
    if source is not None:
        return _details(store, source, code)
    names = store.column("SELECT name FROM sources ORDER BY id")
    for name in names:
        if details := _details(store, name, code):
            return details
    for name in names:
        if code.startswith(qualified_id(name, "")):
            return _details(store, name, code.removeprefix(qualified_id(name, "")))
    return None


def _details(store: Store, source: str, code: str) -> ConceptDetails | None:
    rows = store.rows(f"{CONCEPTS} WHERE s.name = ? AND c.id = ?", source, code)
    if not rows:
        return None
    [(source_id, source, code, descriptor, spelling, implied, stored)] = rows

    def neighbours(relation: str, near: str, far: str) -> list[Neighbour]:
        return [Neighbour(*row) for row in store.rows(TARGETS.format(near=near, far=far), source_id, code, relation)]

    synonyms = "SELECT text FROM labels WHERE source = ? AND concept = ? AND kind = 'alternative'"
    return ConceptDetails(
        descriptor=descriptor,
        id=code,
        source=source,
        synonyms=tuple(sorted(store.column(synonyms, source_id, code), key=plain)),
        notes=stored_concept(code, descriptor, implied, stored).notes,
        broader=_in_order(neighbours("broader", "concept", "target")),
        narrower=_in_order(neighbours("broader", "target", "concept")),
        related=_in_order(neighbours("related", "concept", "target") + neighbours("related", "target", "concept")),
        words=_words(store, spelling),
    )


def _in_order(neighbours: list[Neighbour]) -> tuple[Neighbour, ...]:
    return tuple(sorted(neighbours, key=lambda neighbour: plain(neighbour.descriptor)))


def _words(store: Store, spelling: str) -> tuple[Entry, ...]:
    words = []
    for word in words_of(spelling):
        for entry in entries_with(store, word):
            is_used = any(form.attested and form.form == word.lower() for form in entry.forms)
            if is_used and entry.category in INFLECTING and entry not in words:
                words.append(entry)
    return tuple(words)
