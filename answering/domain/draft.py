"""A first guess at a database's domain, from its schema, its keys and its values."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import combinations
from typing import NamedTuple

from answering import AnsweringError
from answering.domain.draft_columns import ColumnDrafter, DraftEntity, Entry
from answering.domain.draft_words import Namer
from answering.domain.identifiers import has_any, kind_among
from answering.domain.kinds import NO_KIND, Kind
from answering.domain.model import Trait
from answering.domain.schema import MOST, Schema
from answering.language import load_question_language
from answering.reading.subjects import Concepts
from answering.running.database import ROW_ID, Database, Reference, columns_of
from dictionary.consulting.selection import Selection
from dictionary.storage.store import Store
from query_parser.language import SPANISH

MANY_TERMS = 0.3
"""The share of a column's values that must be terms of the thesaurus for them to be subjects."""
FEW_KINDS = 20


@dataclass
class DraftRelation:
    near: str
    far: str
    keys: Entry
    """Its `to-key`, with any `through` and `from-key`; or else its `via`."""
    nouns: list[str] = field(default_factory=list)
    verbs: list[str] = field(default_factory=list)
    reverse_verbs: list[str] = field(default_factory=list)


class _Named(NamedTuple):
    """An entity or a detail, as its values are judged."""

    traits: list[Trait]
    """Its own list, to add to."""
    names: list[str]
    is_called_a_kind: bool


class Draft:
    def __init__(self, database: Database, dictionary: Store, code: str) -> None:
        self.dictionary = dictionary
        self.language = load_question_language(code)
        self.hints = self.language.drafting
        self.schema = Schema(database, self.language)
        self.namer = Namer(self.language, dictionary)
        self.entities: dict[str, DraftEntity] = {}
        self.relations: dict[str, DraftRelation] = {}
        self.left_out = [name for name in database.tables if not self.schema.keys.get(name)]
        columns = ColumnDrafter(self.schema, self.namer, self.left_out)
        for table, key in self.schema.keys.items():
            if not key or self._only_pairs(table):
                continue
            if name := self.schema.name_of(table) or self._stand_in_for_name(table):
                self.entities[table] = self._entity(table, name)
            else:
                self.left_out.append(table)
        if not self.entities:
            raise AnsweringError(f"{database.name}: it has no table that could be asked about")
        for table, entity in self.entities.items():
            references = self._references(table)
            columns.add_to(entity, referring=columns_of(references))
            for reference in references:
                self._add_reference(table, reference)
        for table in filter(self._is_link, self.schema.tables):
            self._add_links(table)
        self._add_onward_relations()
        self._mark_by_values()
        self._mark_main()

    def _is_link(self, table: str) -> bool:
        """Whether its rows pair those of other tables, as the lines of an order do."""
        references = self.schema.references[table]
        if len(references) < 2 or self.schema.name_of(table):
            return False
        return columns_of(references).issuperset(self.schema.keys[table]) or not self._has_own_date(table)

    def _has_own_date(self, table: str) -> bool:
        """An order has, and is a thing in its own right."""
        return bool(self.schema.dates_of(table))

    def _only_pairs(self, table: str) -> bool:
        keys = {*self.schema.keys[table], *self.schema.referring(table)}
        return self._is_link(table) and keys.issuperset(self.schema.tables[table].columns)

    def _kind(self, table: str) -> Kind:
        things = self.language.kinds.things
        return things.get(kind_among(things, self.schema.table_parts(table)[:1]), NO_KIND)

    def _entity(self, table: str, name: str) -> DraftEntity:
        kind = self._kind(table)
        words = self.namer.nouns(self.schema.table_parts(table))
        name_parts = self.schema.parts(table, name)
        if has_any(name_parts, self.hints.titles):
            words += self.namer.nouns(name_parts)
        elif self.schema.keys[table] == (name,) and name not in self.schema.referring(table):
            words += self._nouns_of_key(name_parts)
        words = list(dict.fromkeys([*words, *kind.words]))
        return DraftEntity(table, self.schema.keys[table], name, words, list(kind.as_traits))

    def _nouns_of_key(self, parts: list[str]) -> list[str]:
        """A shipment that is shown by its num_guia is asked for as "la guía 701"."""
        own = [part for part in parts if not has_any([part], self.hints.keys + self.hints.counts + self.hints.names)]
        return self.namer.nouns(own) if len(own) == 1 else []

    def _stand_in_for_name(self, table: str) -> str | None:
        """A thing with no name is shown by its key, or by the part of it that is its own, or else by any column."""
        schema = self.schema
        key = [column for column in schema.keys[table] if column != ROW_ID]
        key = [column for column in key if not has_any(schema.parts(table, column), self.hints.secrets)]
        own = [column for column in key if column not in schema.referring(table)]
        others = [column for column in schema.tables[table].columns if schema.is_usable(table, column)]
        return next(iter(own + key + others), None)

    def _references(self, table: str) -> list[Reference]:
        """Those that lead to the key of an entity."""
        return [to for to in self.schema.references[table] if to.table in self.entities and not to.targets]

    def _add_reference(self, table: str, reference: Reference) -> None:
        far, kind = self.entities[reference.table], self._kind(reference.table)
        relation = DraftRelation(table, reference.table, {"to-key": list(reference.columns)})
        parts = self.schema.role_parts(table, reference)
        if not has_any(parts, self.hints.names):
            relation.nouns = self._nouns_for_role(parts, far)
        if far.table != table:
            role = self.language.kinds.details.get(kind_among(self.language.kinds.details, parts), NO_KIND)
            relation.verbs = list(dict.fromkeys(kind.verbs + role.verbs))  # Salir de, for an origin.
            relation.reverse_verbs = self._verbs_for_doing(table, reference.table)
        self.relations[f"{table}.{reference.columns[-1]}"] = relation

    def _verbs_for_doing(self, table: str, doer: str) -> list[str]:
        """Whoever an event refers to has done it: "el mecánico hace una reparación", "el mecánico repara"."""
        kind, doers_kind = self._kind(table), self._kind(doer)
        if kind.doing:
            return list(kind.doing)
        verbs = list(doers_kind.reverse_verbs)
        is_event = self._has_own_date(table) and not self.schema.name_of(table)
        if is_event:
            verbs += [*kind.event_verbs, *doers_kind.event_verbs, *self._verbs_from_noun(table)]
            verbs += self.hints.verbs_of_any_event
        return list(dict.fromkeys(verbs))

    def _verbs_from_noun(self, table: str) -> Iterator[str]:
        for noun in self.entities[table].words[:1]:
            for ending, verb_ending in self.hints.verb_endings.items():
                if noun.endswith(ending):
                    yield noun.removesuffix(ending) + verb_ending

    def _nouns_for_role(self, parts: list[str], far: DraftEntity) -> list[str]:
        """Jefe, for codigo_jefe; representante de ventas, for codigo_empleado_rep_ventas."""
        own = [part for part in parts if not has_any([part], [*self.hints.keys, *far.words])]
        nouns = [word for word in self.namer.nouns(own) if word not in far.words]
        return [*nouns, f"{far.words[0]} {own[0]}"] if len(own) == 1 and nouns else nouns

    def _add_links(self, table: str) -> None:
        references = self._references(table)
        related = [{relation.near, relation.far} for relation in self.relations.values()]
        verbs = [part for part in self.schema.table_parts(table) if part.endswith(self.hints.infinitive_endings)]
        verbs += self._kind(table).event_verbs
        for near, far in combinations(references, 2):
            if len(references) > 2 and {near.table, far.table} in related:
                continue
            keys: Entry = {"through": table, "from-key": list(near.columns), "to-key": list(far.columns)}
            relation = DraftRelation(
                near.table, far.table, keys, verbs=verbs + list(self._kind(near.table).reverse_verbs)
            )
            relation.reverse_verbs = list(self._kind(far.table).reverse_verbs)
            if near.table == far.table:
                relation.nouns = self.namer.nouns(self.schema.parts(table, far.columns[-1]))
            self.relations[table if len(references) == 2 else f"{table}.{near.table}.{far.table}"] = relation
        if len(references) < 2 and table not in self.entities:
            self.left_out.append(table)

    def _add_onward_relations(self) -> None:
        """A customer buys the products of the orders."""
        for name, to_owner in list(self.relations.items()):
            verbs = self._kind(to_owner.far).onward_verbs
            if not verbs or "through" in to_owner.keys or to_owner.near == to_owner.far:
                continue
            if not self._has_own_date(to_owner.near):
                continue
            for lines_name, lines in list(self.relations.items()):
                if "through" in lines.keys and to_owner.near in (lines.near, lines.far):
                    far = lines.far if lines.near == to_owner.near else lines.near
                    onward = DraftRelation(to_owner.far, far, {"via": [name, lines_name]}, verbs=list(verbs))
                    self.relations.setdefault(f"{to_owner.far}.{far}", onward)

    def _mark_by_values(self) -> None:
        """What others refer to may be people, kinds or subjects."""
        others = []
        for named in self._unmarked():
            if _are_surnames_and_names(named.names):
                named.traits.append(Trait.PEOPLE)
            elif named.is_called_a_kind and len(named.names) <= FEW_KINDS and _are_nouns(named.names):
                named.traits.append(Trait.KINDS)
            else:
                others.append(named)
        self._mark_subjects(others)

    def _unmarked(self) -> Iterator[_Named]:
        referred_to = {relation.far for relation in self.relations.values()}
        paired = {relation.far for relation in self.relations.values() if "through" in relation.keys}
        for table, entity in self.entities.items():
            if table in referred_to and not entity.traits:
                is_a_kind = table not in paired and has_any(self.schema.table_parts(table), self.hints.kinds)
                yield _Named(entity.traits, self._names(table, entity.name), is_a_kind)
            for column, detail in entity.details.items():
                if "kind" not in detail and not detail.get("traits"):
                    is_a_kind = has_any(self.schema.parts(table, column), self.hints.kinds)
                    yield _Named(detail.setdefault("traits", []), self._names(table, column), is_a_kind)

    def _names(self, table: str, column: str) -> list[str]:
        return list(map(str, self.schema.samples[table, column].values))

    def _mark_subjects(self, candidates: list[_Named]) -> None:
        """A thesaurus names places too, so only the column with the most terms is taken."""
        concepts = Concepts(Selection(self.dictionary), SPANISH)
        most_terms, subjects = 0, None
        for named in candidates:
            terms = len(list(filter(concepts.called, named.names)))
            if terms > most_terms and terms >= MANY_TERMS * len(named.names):
                most_terms, subjects = terms, named
        if subjects:
            subjects.traits.append(Trait.SUBJECTS)

    def _mark_main(self) -> None:
        """Only a catalogue has records that a question is about when it does not say."""
        writings = self.language.parsing.requests.writings
        for table, entity in self.entities.items():
            traits = [self.entities[to.far].traits for to in self.relations.values() if to.near == table]
            traits += [detail.get("traits", []) for detail in entity.details.values()]
            is_titled = has_any(self.schema.parts(table, entity.name), self.hints.titles)
            is_writing = not set(writings).isdisjoint(entity.words)
            if is_writing or (is_titled and any(Trait.SUBJECTS in of_one for of_one in traits)):
                entity.traits.append(Trait.MAIN)
                if is_writing:  # It may be asked for by the other nouns for any writing.
                    entity.words = list(dict.fromkeys([*entity.words, *writings]))
                return


def _are_surnames_and_names(values: list[str]) -> bool:
    """Such as "Verne, Jules"."""
    with_one_comma = [value for value in values if value.count(", ") == 1 and value.partition(", ")[2][:1].isupper()]
    return bool(values) and len(with_one_comma) >= MOST * len(values)


def _are_nouns(values: list[str]) -> bool:
    return all(len(value) > 2 and value[0].isalpha() for value in values)
