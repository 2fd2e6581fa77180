"""The small part of a dictionary that one text can reach, so that one query need not wait for all of it to load."""

import json
from collections.abc import Collection
from functools import cached_property

from descriptors.variants import variants_of
from dictionary.consulting import lookup
from dictionary.consulting.selection import TERMS, Selection
from dictionary.consulting.terms import QUALIFIER, Term
from dictionary.storage.sources import stored_concept
from dictionary.storage.store import Store, among
from morphology.cutting import words_of
from morphology.model import Entry
from morphology.orthography import family, fold
from thesaurus_parser.thesaurus import Edge, Label, Thesaurus

SHORTEST_CONTENT_WORD = 4
"""A term may have shorter words that the text lacks, such as an article."""


def families_in(text: str) -> set[str]:
    """Those of the text's words, both as they stand between spaces and as they are split at any sign."""
    chunks = [chunk.strip(".,;:¿?¡!()\"'«»") for chunk in text.split()]
    return {family(word) for word in (*chunks, *words_of(fold(text))) if word}


class Excerpt(Selection):
    """It has the concepts that some terms name, each with all its terms, and the entries of some families."""

    def __init__(self, store: Store, terms: Collection[str], families: Collection[str], neighbours: bool) -> None:
        """With `neighbours`, it also has the concepts that are one relation away."""
        super().__init__(store)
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

    @cached_property
    def collocations(self) -> list[lookup.Collocation]:
        sql = f"""SELECT head, relation, dependent, count(DISTINCT term) FROM pairs WHERE {among("head")}
            GROUP BY head, relation, dependent"""
        heads = json.dumps([entry.lemma for entry in self._all_entries])
        return [lookup.Collocation(*row) for row in self.store.rows(sql, heads)]


def _fits(label: str, families: set[str]) -> bool:
    words = words_of(QUALIFIER.sub("", label))
    return all(len(word) < SHORTEST_CONTENT_WORD or family(word) in families for word in words)


def excerpt_for(store: Store, text: str, language: str, neighbours: bool) -> Excerpt:
    """All that a parser could use of the dictionary to read this text."""
    families = families_in(text)
    if language == "es":
        sql = f"SELECT text FROM terms WHERE id IN (SELECT term FROM occurrences WHERE {among('family')})"
        labels = store.column(sql, json.dumps(list(families)))
        terms = [label for label in labels if _fits(label, families) or variants_of(label)]
    else:
        # Other languages' labels are not indexed, so look for the beginnings of the words, which both numbers share.
        beginnings = [f"%{word[: max(len(word) - 3, 3)]}%" for word in words_of(fold(text))]
        sql = "SELECT descriptor FROM concepts WHERE EXISTS (SELECT 1 FROM json_each(?) WHERE details LIKE value)"
        terms = store.column(sql, json.dumps(beginnings))
    return Excerpt(store, terms, families, neighbours)
