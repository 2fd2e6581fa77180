"""The small part of a dictionary that one text can reach, so that one query need not wait for all of it to load."""

import json
from collections.abc import Collection, Sequence
from functools import cached_property

from descriptors.variants import variants_of
from dictionary.consulting import lookup
from dictionary.consulting.selection import TERMS, Selection
from dictionary.consulting.terms import Term
from dictionary.storage.sources import stored_concept
from dictionary.storage.store import Store, among
from morphology.cutting import words_of
from morphology.model import Entry
from morphology.orthography import family, fold, shared_beginning
from thesaurus_parser.thesaurus import Edge, Label, Thesaurus


class Excerpt(Selection):
    """It has the concepts that some terms name, each with all its terms, and the entries of some families."""

    def __init__(
        self,
        store: Store,
        terms: Collection[str],
        families: Collection[str],
        neighbours: bool,
        synonyms: Sequence[list[str]] = (),
    ) -> None:
        """With `neighbours`, it also has the concepts that are one relation away.

        `synonyms` are those that bear on the text, whether or not it names their concepts.
        """
        super().__init__(store)
        self.synonyms = list(synonyms)
        self._seeds, self._families, self._neighbours = json.dumps(list(terms)), families, neighbours

    @cached_property
    def thesauri(self) -> dict[str, Thesaurus]:
        return {name: self._thesaurus(source.id) for name, source in self.sources.items()}

    def _thesaurus(self, source: int) -> Thesaurus:
        def rows(columns: str, table: str, column: str, values: str) -> list[tuple[str, ...]]:
            return self.store.rows(
                f"SELECT {columns} FROM {table} WHERE source = ? AND {among(column)}", source, values
            )

        named = rows("id", "concepts", "descriptor", self._seeds) + rows("concept", "labels", "text", self._seeds)
        ids, edges = {code for (code,) in named}, set()
        if self._neighbours:
            for end in ("concept", "target"):
                edges |= {
                    Edge(*row) for row in rows("concept, relation, target", "relations", end, json.dumps(list(ids)))
                }
            ids |= {code for edge in edges for code in (edge.concept, edge.target)}
        wanted = json.dumps(list(ids))
        sql = f"SELECT id, descriptor, implied, details FROM concepts WHERE source = ? AND {among('id')}"
        concepts = [stored_concept(*row) for row in self.store.rows(sql, source, wanted)]
        labels = {Label(*row) for row in rows("text, concept, kind", "labels", "concept", wanted)}
        return Thesaurus({concept.id: concept for concept in concepts}, labels, edges)

    @cached_property
    def _terms(self) -> dict[int, tuple[str, Term]]:
        found: dict[int, tuple[str, Term]] = {}
        for name, thesaurus in self.thesauri.items():
            texts = thesaurus.terms()
            texts |= {variant.text for text in texts for variant in variants_of(text)}
            rows = self.store.rows(
                f"{TERMS} WHERE source = ? AND {among('text')}", self.sources[name].id, json.dumps(list(texts))
            )
            found |= {number: (name, Term(text, *features)) for text, _, *features, number in rows}
        return found

    @cached_property
    def _all_entries(self) -> list[Entry]:
        corrected = {
            family(c.word)
            for c in lookup.corrections(self.store)
            if {family(c.lemma), family(c.plural)} & set(self._families)
        }
        return lookup.entries(self.store, {*self._families, *corrected})

    def take_in_all_its_words(self) -> None:
        """Gives it the entries of all its concepts' terms, and not only those of the text."""
        words = [word for _, term in self._terms.values() for word in words_of(term.spelling)]
        self._families = {*self._families, *map(family, words)}

    @cached_property
    def collocations(self) -> list[lookup.Collocation]:
        sql = f"""SELECT head, relation, dependent, count(DISTINCT term) FROM pairs WHERE {among("head")}
            GROUP BY head, relation, dependent"""
        heads = json.dumps([entry.lemma for entry in self._all_entries])
        return [lookup.Collocation(*row) for row in self.store.rows(sql, heads)]


def terms_with(store: Store, families: Collection[str]) -> list[str]:
    sql = f"SELECT text FROM terms WHERE id IN (SELECT term FROM occurrences WHERE {among('family')})"
    return store.column(sql, json.dumps(list(families)))


def families_among(store: Store, families: Collection[str]) -> list[str]:
    """Those that the dictionary has."""
    return store.column(f"SELECT DISTINCT family FROM words WHERE {among('family')}", json.dumps(list(families)))


def words_starting(store: Store, letters: str) -> list[str]:
    """Folded, as the letters are."""
    first = shared_beginning(letters)
    sql = "SELECT word FROM words WHERE family >= ?1 AND family < ?1 || char(0x10FFFF)"
    words = map(fold, store.column(sql, first)) if first else ()
    return [word for word in words if word.startswith(letters)]


def synonyms_of(store: Store, terms: Collection[str]) -> list[list[str]]:
    """The descriptor and the alternative labels of each concept that has any, and that one of the terms names."""
    in_any_source = "source IN (SELECT id FROM sources)"  # So that the indexes, which start with it, are used.
    sql = f"""SELECT l.source, l.concept, c.descriptor, l.text
        FROM labels l CROSS JOIN concepts c ON (c.source, c.id) = (l.source, l.concept)
        WHERE l.kind = 'alternative' AND l.{in_any_source} AND l.concept IN (
            SELECT concept FROM labels WHERE {in_any_source} AND {among("text")}
            UNION SELECT id FROM concepts WHERE {in_any_source} AND {among("descriptor")})"""
    texts = json.dumps(list(terms))
    synonyms: dict[tuple[int, str], list[str]] = {}
    for source, concept, descriptor, label in store.rows(sql, texts, texts):
        synonyms.setdefault((source, concept), [descriptor]).append(label)
    return list(synonyms.values())


def named_abroad(store: Store, letters: Collection[str]) -> list[str]:
    """The descriptors of the concepts whose other languages, or notes, have any of these runs of letters."""
    sql = "SELECT descriptor FROM concepts WHERE EXISTS (SELECT 1 FROM json_each(?) WHERE details LIKE value)"
    return store.column(sql, json.dumps([f"%{run}%" for run in letters]))
