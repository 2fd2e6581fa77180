"""Reading a domain file, and checking it against the database."""

from collections.abc import Mapping
from pathlib import Path

from answering.domain.columns import Column
from answering.domain.details import DetailReader
from answering.domain.fields import FieldReader, Fields, fields_of, items_of
from answering.domain.model import Domain, Entity, Link
from answering.domain.paths import add_links_through_events, add_two_step_links, joined, mark_roles
from answering.running.database import ROW_ID, TableSchema, columns_of
from morphology.yaml_files import Node, read_yaml
from query_parser.language import LANGUAGES, SPANISH

FORMAT = 2
FILE_FIELDS = ("format", "language", "whole", "light-verbs", "entities", "relations")
ENTITY_FIELDS = (
    *("table", "key", "name", "surnames", "words", "aliases", "traits", "kind-of", "where"),
    *("attributes", "details", "flags"),
)
RELATION_FIELDS = (
    *("from", "to", "through", "from-key", "to-key", "via"),
    *("prepositions", "verbs", "reverse-verbs", "nouns", "reverse-nouns"),
)


def load_domain(path: Path, tables: Mapping[str, TableSchema], language: str | None) -> Domain:
    """The language is the file's own, unless one is given."""
    root = read_yaml(path, if_empty="the domain file is empty; draft one with `rasgos domain`")
    version = root.fields(required=["format"])["format"]
    is_first_format = version.text().strip() == "1"
    if not is_first_format:
        version.check_format(FORMAT)
    fields = root.fields(FILE_FIELDS, required=["entities"])
    of_the_file = fields["language"].one_of(LANGUAGES, "language") if "language" in fields else SPANISH
    domain = _Reader(FieldReader(tables, language or of_the_file)).domain(fields)
    if not is_first_format:
        mark_roles(domain)
        add_two_step_links(domain)
        add_links_through_events(domain)
    return domain


class _Reader:
    def __init__(self, read: FieldReader) -> None:
        self.read = read
        self.entities: dict[str, Entity] = {}
        self.details = DetailReader(read)
        self.links: dict[str, Link] = {}

    def domain(self, fields: Fields) -> Domain:
        described = {}
        for name, node in fields["entities"].fields().items():
            described[name] = node.fields(ENTITY_FIELDS, required=["table", "name"])
            self.entities[name] = self._entity(name, described[name])
        for name, entity_fields in described.items():
            self._refer(self.entities[name], entity_fields)
        for name, node in fields_of(fields.get("relations")).items():
            self._relation(name, node)
        return Domain(
            language=self.read.language.code,
            entities=[*self.entities.values(), *self.details.entities],
            whole=self.read.words(fields.get("whole")),
            light_verbs=self.read.words(fields.get("light-verbs")),
        )

    def _entity(self, name: str, fields: Fields) -> Entity:
        read = self.read
        table = fields["table"].one_of(read.tables, "table")
        column = read.column(fields["name"], table)
        key = tuple(self._key_column(node, table) for node in items_of(fields.get("key"))) or (column,)
        entity = Entity(name, table, key, column, read.words(fields.get("words")), read.traits(fields))
        entity.surnames = tuple(read.column(node, table) for node in items_of(fields.get("surnames")))
        entity.aliases = read.aliases(fields)
        entity.is_named_in_text = not read.tables[table].is_number(column) and not entity.is_time
        entity.is_numbered = len(key) == 1 and read.tables[table].is_number(key[0])
        self.details.add_to(entity, fields)
        return entity

    def _key_column(self, node: Node, table: str) -> str:
        is_row_id = node.text() == ROW_ID and self.read.tables[table].kind == "table"
        return ROW_ID if is_row_id else self.read.column(node, table)

    def _refer(self, entity: Entity, fields: Fields) -> None:
        if "where" in fields:
            entity.place = self._place(entity, fields["where"])
        if "kind-of" in fields:
            entity.parent = self._named_entity(fields["kind-of"])
            if len(entity.parent.key) != len(entity.key):
                raise fields["kind-of"].mistake("the two entities' keys must have as many columns")

    def _place(self, entity: Entity, node: Node) -> Entity:
        """Another entity, or one of its own details."""
        for link in entity.links:
            if link.far.id == f"{entity.id}.{node.text()}":
                return link.far
        return self._named_entity(node)

    def _relation(self, name: str, node: Node) -> None:
        fields = node.fields(RELATION_FIELDS, required=["from", "to"])
        near, far = self._named_entity(fields["from"]), self._named_entity(fields["to"])
        link = self._via(name, near, far, fields["via"]) if "via" in fields else self._by_keys(name, near, far, node)
        link.prepositions = self.read.words(fields.get("prepositions"))
        link.verbs = self.read.words(fields.get("verbs"))
        link.nouns = self.read.words(fields.get("nouns"))
        self.links[name] = link.with_reverse(self.read.words(fields.get("reverse-verbs")))
        link.reverse.nouns = self.read.words(fields.get("reverse-nouns"))

    def _by_keys(self, name: str, near: Entity, far: Entity, node: Node) -> Link:
        fields = node.fields(required=["to-key"])
        is_single = "through" not in fields
        if not is_single and "from-key" not in fields:
            raise node.mistake("from-key is missing: a relation through a table needs it")
        table = near.table if is_single else fields["through"].one_of(self.read.tables, "table")
        near_columns = self._key(fields["from-key"], table, near) if "from-key" in fields else near.key
        far_columns = self._key(fields["to-key"], table, far)
        link = Link(name, table, near, near_columns, far, far_columns, is_single)
        referring = columns_of(self.read.tables[table].references)
        link.is_partial = not is_single and bool(referring - {*near_columns, *far_columns})
        return link

    def _via(self, name: str, near: Entity, far: Entity, node: Node) -> Link:
        steps = [self.links[item.one_of(self.links, "earlier relation")] for item in node.items()]
        if len(steps) != 2:
            raise node.mistake("expected two relations")
        first = steps[0] if steps[0].near is near else steps[0].reverse
        second = steps[1] if steps[1].near is first.far else steps[1].reverse
        if (first.near, second.near, second.far) != (near, first.far, far):
            raise node.mistake(f"these relations do not lead from {near.id} to {far.id}")
        return joined(name, first, second)

    def _key(self, node: Node, table: str, entity: Entity) -> tuple[Column, ...]:
        columns = tuple(self.read.column(item, table) for item in node.items())
        if len(columns) != len(entity.key):
            raise node.mistake(f"expected as many columns as the key of {entity.id}: {len(entity.key)}")
        return columns

    def _named_entity(self, node: Node) -> Entity:
        return self.entities[node.one_of(self.entities, "entity")]
