"""A first guess at a database's domain, from its schema, its keys and its values."""

from dataclasses import dataclass, field

from answering import AnsweringError
from answering.domain.model import Trait
from answering.domain.schema import MOST, Schema, is_hinted, parts_of
from answering.language import load_question_language
from answering.reading.subjects import Concepts
from answering.running.database import Database, Reference
from dictionary.consulting.analysis import analyse_terms
from dictionary.consulting.selection import Selection
from dictionary.storage.store import Store
from query_parser.language import SPANISH, first_replacement

MANY_TERMS = 0.3
"""The share of a column's values that must be terms of the thesaurus for them to be subjects."""
FEW_KINDS = 20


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
        self.dictionary = dictionary
        self.language = load_question_language(code)
        self.hints = self.language.drafting
        self.schema = Schema(database, self.hints)
        self.entities: dict[str, DraftEntity] = {}
        self.relations: list[DraftRelation] = []
        self.left_out: list[str] = []
        for table in database.tables:
            self._add_table(table)
        if not self.entities:
            raise AnsweringError(f"{database.name}: no table has a column of text to name its rows by")
        for table in filter(self.schema.is_link, database.tables):
            self._add_link(table)
        for table in list(self.entities):
            self._add_columns(table)
        self._mark_what_others_refer_to()
        self._mark_main()

    def _add_table(self, table: str) -> None:
        if self.schema.is_link(table):
            return
        name = self.schema.names.get(table)
        if not name:
            self.left_out.append(table)
            return
        key = self.schema.tables[table].key
        self.entities[table] = DraftEntity(table, name, self._words(table), key if len(key) == 1 else ())
        if is_hinted(name, self.hints.titles):
            self.entities[table].words += self._words(name)

    def _words(self, identifier: str) -> list[str]:
        """What a table or a column is called, in both numbers, whole and by its head alone."""
        parts = [part for part in parts_of(identifier) if not is_hinted(part, self.hints.keys)] or [identifier]
        texts = list(dict.fromkeys([self.hints.joint.join(parts), parts[self.hints.head]]))
        if self.language.parsing.is_spanish:
            return self._in_both_numbers_as_terms(texts)
        words = []
        for text in texts:
            singular = first_replacement(self.language.parsing.inflections["singular"], text) or text
            words += [singular, *self.language.plurals(singular)[:1]]
        return words

    def _in_both_numbers_as_terms(self, texts: list[str]) -> list[str]:
        """They are analysed in capitals, as a thesaurus that has no accents would have them."""
        words = []
        for term in analyse_terms(self.dictionary, [text.upper() for text in texts], None):
            is_plural = term.number == "pl"
            words += [term.other_number, term.spelling] if is_plural else [term.spelling, term.other_number]
        return list(dict.fromkeys(word.lower() for word in words if word))

    def _leads_to_entity(self, reference: Reference) -> bool:
        entity = self.entities.get(reference.table)
        return entity is not None and reference.target in ("", *(entity.key or [entity.name]))

    def _add_link(self, table: str) -> None:
        near, far = self.schema.references[table]
        if self._leads_to_entity(near) and self._leads_to_entity(far):
            nouns = self._words(far.column) if near.table == far.table else []
            self.relations.append(DraftRelation(near.table, far.table, far.column, table, near.column, nouns))
        else:
            self.left_out.append(table)

    def _add_columns(self, table: str) -> None:
        entity = self.entities[table]
        references = filter(self._leads_to_entity, self.schema.references[table])
        far_tables = {reference.column: reference.table for reference in references}
        for column in self.schema.tables[table].columns:
            if column in far_tables:
                self._add_reference(table, column, far_tables[column])
            elif column not in (entity.name, *entity.key) and not is_hinted(column, self.hints.keys):
                self._add_plain_column(table, column)

    def _add_reference(self, table: str, column: str, far: str) -> None:
        relation = DraftRelation(table, far, column)
        if not is_hinted(column, self.hints.names):
            relation.nouns = [word for word in self._words(column) if word not in self.entities[far].words]
        self.relations.append(relation)

    def _add_plain_column(self, table: str, column: str) -> None:
        entity = self.entities[table]
        words = self._words(column)
        if self.schema.holds(table, column, int) and is_hinted(column, self.hints.years):
            entity.year = entity.year or column
            self._add_column_entity(DraftEntity(table, column, words, traits=[Trait.YEARS]))
        elif self.schema.holds(table, column, int | float):
            entity.attributes[column] = words
        elif self.schema.holds(table, column, str) and len(self.schema.values[table, column]) > 1:
            self._add_column_entity(DraftEntity(table, column, words))
        else:
            self.left_out.append(f"{table}.{column}")

    def _add_column_entity(self, entity: DraftEntity) -> None:
        """The values of a column are things too, such as years, so that questions can ask for them."""
        name = entity.name if entity.name not in self.entities else f"{entity.table}.{entity.name}"
        self.entities[name] = entity
        self.relations.append(DraftRelation(entity.table, name, entity.name))

    def _mark_what_others_refer_to(self) -> None:
        """As people, kinds or subjects."""
        concepts = Concepts(Selection(self.dictionary), SPANISH)
        terms_in = {}
        for name, entity in self.entities.items():
            relation = next((relation for relation in self.relations if relation.far == name), None)
            if not relation or entity.traits:
                continue
            values = list(map(str, self.schema.values[entity.table, entity.name]))
            if _are_surnames_and_names(values):
                entity.traits.append(Trait.PEOPLE)
            elif len(values) <= FEW_KINDS and is_hinted(name, self.hints.kinds) and not relation.through:
                entity.traits.append(Trait.KINDS)
            elif (terms := len(list(filter(concepts.called, values)))) >= MANY_TERMS * len(values):
                terms_in[name] = terms
        if terms_in:  # A thesaurus names places too, so only the column with the most terms is taken.
            self.entities[max(terms_in, key=terms_in.__getitem__)].traits.append(Trait.SUBJECTS)

    def _mark_main(self) -> None:
        """The entity that most of the relations start from, if there is one."""
        owners = [relation.near for relation in self.relations]
        for name, entity in self.entities.items():
            if owners.count(name) > len(owners) / 2:
                entity.traits.append(Trait.MAIN)
                self._add_nouns_for_writings(entity)

    def _add_nouns_for_writings(self, main: DraftEntity) -> None:
        """A table that is called by one of the nouns for any writing may be asked for by the others."""
        writings = self.language.parsing.requests.writings
        if not set(writings).isdisjoint(main.words):
            main.words = list(dict.fromkeys(main.words + [form for noun in writings for form in self._words(noun)]))


def _are_surnames_and_names(values: list[str]) -> bool:
    """Such as "Verne, Jules"."""
    return sum(value.count(", ") == 1 for value in values) >= MOST * len(values)
