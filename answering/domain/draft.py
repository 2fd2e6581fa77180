"""A first guess at a database's domain, from its schema, its keys and its values."""

import re
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from answering import AnsweringError
from answering.domain.model import Trait
from answering.reading.reader import language_and_grammar
from answering.reading.values import Values
from answering.reading.vocabulary import inflected
from answering.running.database import Database, Reference, quoted
from dictionary.consulting.analysis import analyse_terms
from dictionary.consulting.selection import Selection
from dictionary.storage.store import Store
from morphology.orthography import family, plain
from query_parser.language import load_language

SAMPLE = 20_000
MOST, MANY_TERMS, FEW_KINDS = 0.8, 0.3, 20


@dataclass
class DraftEntity:
    table: str
    name: str
    words: list[str]
    key: tuple[str, ...] = ()
    traits: list[Trait] = field(default_factory=list)
    attributes: dict[str, list[str]] = field(default_factory=dict)
    """Each column with its words."""
    year: str = ""
    """The attribute that dates it."""


@dataclass
class DraftRelation:
    near: str
    far: str
    far_column: str
    through: str = ""
    near_column: str = ""
    nouns: list[str] = field(default_factory=list)


class Draft:
    def __init__(self, database: Database, dictionary: Store, code: str) -> None:
        self.database, self.dictionary, self.code = database, dictionary, code
        self.language = language_and_grammar(code)[0]
        self.hints: dict[str, Any] = self.language["drafting"]
        self.entities: dict[str, DraftEntity] = {}
        self.relations: list[DraftRelation] = []
        self.left_out: list[str] = []
        tables = database.tables
        self._values = {
            (name, column): database.distinct(name, column, SAMPLE)
            for name in tables
            for column in tables[name].columns
        }
        self._names = {table: name for table in tables if (name := self._name_column(table))}
        self._references = {table: self._references_of(table) for table in tables}
        links = [table for table in tables if self._is_link(table)]
        for table in self._names:
            if table not in links:
                key = tables[table].key if len(tables[table].key) == 1 else ()
                self.entities[table] = DraftEntity(table, self._names[table], self._words(table), key)
                if self._is_hinted(self._names[table], "titles"):
                    self.entities[table].words += self._words(self._names[table])
        if not self.entities:
            raise AnsweringError(f"{database.name}: no table has a column of text to name its rows by")
        self.left_out = [table for table in tables if table not in self.entities and table not in links]
        for table in links:
            self._add_link(table)
        for table in list(self.entities):
            self._add_columns(table)
        self._add_traits()

    def _holds(self, table: str, column: str, kind: Any) -> bool:
        values = self._values[table, column]
        return bool(values) and all(isinstance(value, kind) for value in values)

    def _parts(self, identifier: str) -> list[str]:
        return re.findall(r"[^\W_]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", identifier).lower())

    def _is_hinted(self, identifier: str, hint: str) -> bool:
        return not set(map(plain, self._parts(identifier))).isdisjoint(plain(self.hints[hint]).split())

    def _name_column(self, table: str) -> str | None:
        texts = [column for column in self.database.tables[table].columns if self._holds(table, column, str)]
        return max(texts, key=lambda own: (self._is_hinted(own, "names"), -texts.index(own)), default=None)

    @cached_property
    def _unique_names(self) -> list[tuple[str, str]]:
        """The tables that another could refer to, each with its name column. Those with more columns come first."""
        tables = self.database.tables
        found = [
            (table, name)
            for table, name in self._names.items()
            if len(tables[table].key) == 1
            or self.database.rows(f"SELECT count(*) FROM {quoted(table)}") == [[len(self._values[table, name])]]
        ]
        return sorted(found, key=lambda pair: -len(tables[pair[0]].columns))

    def _references_of(self, table: str) -> list[Reference]:
        """The foreign keys or, where none is declared, the columns whose values are mostly another table's."""
        tables = self.database.tables
        by_case = {name.lower(): name for name in tables}
        found = {
            column: Reference(column, by_case[other.lower()], target)
            for column, other, target in tables[table].references
            if other.lower() in by_case
        }
        for column in tables[table].columns:
            values, parts = set(self._values[table, column]), self._parts(column)
            for other, name in self._unique_names if values and column not in found else ():
                is_called = bool(parts) and family(parts[0]) in map(family, self._parts(other))
                by_id = is_called and len(tables[other].key) == 1 and self._is_hinted(column, "keys")
                target = tables[other].key[0] if by_id else name
                is_own_name = column == self._names.get(table) and not is_called
                if other == table or is_own_name or len(values) < 2:
                    continue
                if len(values.intersection(self._values[other, target])) >= MOST * len(values):
                    found.setdefault(column, Reference(column, other, target))
        return sorted(found.values(), key=lambda reference: tables[table].columns.index(reference.column))

    def _is_link(self, table: str) -> bool:
        references = self._references[table]
        return len(references) == 2 and self._names.get(table) in (None, *(own.column for own in references))

    def _words(self, identifier: str) -> list[str]:
        """What a table or a column is called, in both numbers, whole and by its head alone."""
        parts = [part for part in self._parts(identifier) if not self._is_hinted(part, "keys")] or [identifier]
        texts = dict.fromkeys([self.hints["joint"].join(parts), parts[int(self.hints["head"])]])
        if self.code == "es":
            # In capitals, as a thesaurus that has no accents would have them.
            analyses = analyse_terms(self.dictionary, [text.upper() for text in texts], None)
            pairs = [(own.spelling, own.other_number)[:: -1 if own.number == "pl" else 1] for own in analyses]
            return list(dict.fromkeys(form.lower() for pair in pairs for form in pair if form))
        singulars = [[*inflected(self.language, text, "singular"), text][0] for text in texts]
        return [form for text in singulars for form in (text, *inflected(self.language, text, "plural"))]

    def _leads_to_entity(self, reference: Reference) -> bool:
        entity = self.entities.get(reference.table)
        return entity is not None and reference.target in ("", *(entity.key or [entity.name]))

    def _add_link(self, table: str) -> None:
        near, far = self._references[table]
        if self._leads_to_entity(near) and self._leads_to_entity(far):
            nouns = self._words(far.column) if near.table == far.table else []
            self.relations.append(DraftRelation(near.table, far.table, far.column, table, near.column, nouns))
        else:
            self.left_out.append(table)

    def _add_columns(self, table: str) -> None:
        entity = self.entities[table]
        references = {own.column: own for own in self._references[table] if self._leads_to_entity(own)}
        for column in self.database.tables[table].columns:
            values, words = self._values[table, column], self._words(column)
            if column in references:
                far = references[column].table
                nouns = [word for word in words if word not in self.entities[far].words]
                nouns = [] if self._is_hinted(column, "names") else nouns
                self.relations.append(DraftRelation(table, far, column, nouns=nouns))
            elif column in (entity.name, *entity.key) or self._is_hinted(column, "keys"):
                continue
            elif self._holds(table, column, int) and self._is_hinted(column, "years"):
                entity.year = entity.year or column
                self._add_column_entity(DraftEntity(table, column, words, traits=[Trait.YEARS]))
            elif self._holds(table, column, int | float):
                entity.attributes[column] = words
            elif self._holds(table, column, str) and len(values) > 1:
                self._add_column_entity(DraftEntity(table, column, words))
            else:
                self.left_out.append(f"{table}.{column}")

    def _add_column_entity(self, entity: DraftEntity) -> None:
        """The values of a column are things too, such as years, so that questions can ask for them."""
        name = entity.name if entity.name not in self.entities else f"{entity.table}.{entity.name}"
        self.entities[name] = entity
        self.relations.append(DraftRelation(entity.table, name, entity.name))

    @cached_property
    def _keys(self) -> Values:
        return Values(self.language["articles"].split(), self.language["contractions"])

    def _add_traits(self) -> None:
        terms = {self._keys.key(term.spelling) for own in Selection(self.dictionary).concepts for term in own.synonyms}
        in_thesaurus = {}
        for name, entity in self.entities.items():
            values = [str(value) for value in self._values[entity.table, entity.name]]
            relations = [own for own in self.relations if own.far == name]
            if not relations or entity.traits:
                continue
            if sum(value.count(", ") == 1 for value in values) >= MOST * len(values):
                entity.traits.append(Trait.PEOPLE)
            elif len(values) <= FEW_KINDS and self._is_hinted(name, "kinds") and not relations[0].through:
                entity.traits.append(Trait.KINDS)
            elif (count := sum(self._keys.key(value) in terms for value in values)) >= MANY_TERMS * len(values):
                in_thesaurus[name] = count
        if in_thesaurus:  # A thesaurus names places too, so only the column with the most terms is taken.
            self.entities[max(in_thesaurus, key=in_thesaurus.__getitem__)].traits.append(Trait.SUBJECTS)
        owners = [relation.near for relation in self.relations]
        if owners and owners.count(main := max(owners, key=owners.count)) > len(owners) / 2:
            self.entities[main].traits.append(Trait.MAIN)
            self._add_nouns_for_writings(self.entities[main])

    def _add_nouns_for_writings(self, main: DraftEntity) -> None:
        """A table that is called by one of the nouns for any writing may be asked for by the others."""
        writings = load_language(self.code)["requests"]["writings"].split()
        if not set(writings).isdisjoint(main.words):
            main.words = list(dict.fromkeys(main.words + [form for noun in writings for form in self._words(noun)]))
