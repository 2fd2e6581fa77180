"""Reading a domain file, and checking it against the database."""

from collections.abc import Collection, Mapping
from pathlib import Path

from answering.domain.model import TRAITS, Attribute, Domain, Entity, Link, Threshold, Trait, Words
from answering.figures import Operator
from answering.running.database import TableSchema
from morphology.yaml_files import Node, read_yaml
from query_parser.language import LANGUAGES, SPANISH

FORMAT = 1
FILE_FIELDS = ("format", "language", "whole", "light-verbs", "entities", "relations")
ENTITY_FIELDS = ("table", "key", "name", "words", "traits", "kind-of", "where", "attributes")
ATTRIBUTE_FIELDS = ("column", "words", "more", "less", "adds", "above", "below")
RELATION_FIELDS = ("from", "to", "through", "from-key", "to-key", "prepositions", "verbs", "reverse-verbs", "nouns")

Fields = dict[str, Node]


def load_domain(path: Path, tables: Mapping[str, TableSchema], language: str | None) -> Domain:
    """The language is the file's own, unless one is given."""
    root = read_yaml(path, if_empty="the domain file is empty; draft one with `rasgos domain`")
    root.fields(required=["format"])["format"].check_format(FORMAT)
    fields = root.fields(FILE_FIELDS, required=["entities"])
    of_the_file = fields["language"].one_of(LANGUAGES, "language") if "language" in fields else SPANISH
    return _Reader(tables, language or of_the_file).domain(fields)


def _items(node: Node | None) -> list[Node]:
    return [] if node is None else node.items()


def _fields(node: Node | None, allowed: Collection[str] = ()) -> Fields:
    return {} if node is None else node.fields(allowed)


def _listed(node: Node | None) -> Words:
    words = [word.strip() for item in _items(node) for word in item.text().split(",")]
    return tuple(word for word in words if any(map(str.isalnum, word)))


class _Reader:
    def __init__(self, tables: Mapping[str, TableSchema], language: str) -> None:
        self.tables = tables
        self.language = language
        self.entities: dict[str, Entity] = {}

    def domain(self, fields: Fields) -> Domain:
        described = {}
        for name, node in fields["entities"].fields().items():
            described[name] = node.fields(ENTITY_FIELDS, required=["table", "name"])
            self.entities[name] = self._entity(name, described[name])
        for name, entity_fields in described.items():
            self._refer(self.entities[name], entity_fields)
        for name, node in _fields(fields.get("relations")).items():
            self._relation(name, node)
        return Domain(
            language=self.language,
            entities=list(self.entities.values()),
            whole=self._words(fields.get("whole")),
            light_verbs=self._words(fields.get("light-verbs")),
        )

    def _entity(self, name: str, fields: Fields) -> Entity:
        table = fields["table"].one_of(self.tables, "table")
        column = self._column(fields["name"], table)
        key = tuple(self._column(node, table) for node in _items(fields.get("key"))) or (column,)
        traits = tuple(Trait(node.one_of(TRAITS, "trait")) for node in _items(fields.get("traits")))
        entity = Entity(name, table, key, column, self._words(fields.get("words")), traits)
        for attribute_name, node in _fields(fields.get("attributes")).items():
            entity.attributes.append(self._attribute(attribute_name, entity, node))
        return entity

    def _attribute(self, name: str, entity: Entity, node: Node) -> Attribute:
        fields = node.fields(ATTRIBUTE_FIELDS, required=["column"])
        above = self._thresholds(fields.get("above"), Operator.ABOVE)
        below = self._thresholds(fields.get("below"), Operator.BELOW)
        return Attribute(
            id=name,
            entity=entity,
            column=self._column(fields["column"], entity.table),
            words=self._words(fields.get("words")),
            more=self._words(fields.get("more")),
            less=self._words(fields.get("less")),
            adds="adds" in fields and fields["adds"].one_of(("yes", "no", "true", "false"), "value") in ("yes", "true"),
            thresholds=(*above, *below),
        )

    def _thresholds(self, node: Node | None, operator: Operator) -> list[Threshold]:
        thresholds = []
        for number, adjectives in _fields(node).items():
            if not number.removeprefix("-").replace(".", "", 1).isdecimal():
                raise adjectives.mistake(f"{number!r} is not a number")
            thresholds.append(Threshold(self._words(adjectives), operator, float(number)))
        return thresholds

    def _refer(self, entity: Entity, fields: Fields) -> None:
        if "where" in fields:
            entity.place = self._named_entity(fields["where"])
        if "kind-of" in fields:
            entity.parent = self._named_entity(fields["kind-of"])
            if len(entity.parent.key) != len(entity.key):
                raise fields["kind-of"].mistake("the two entities' keys must have as many columns")

    def _relation(self, name: str, node: Node) -> None:
        fields = node.fields(RELATION_FIELDS, required=["from", "to", "to-key"])
        near = self._named_entity(fields["from"])
        far = self._named_entity(fields["to"])
        is_single = "through" not in fields
        if not is_single and "from-key" not in fields:
            raise node.mistake("from-key is missing: a relation through a table needs it")
        table = near.table if is_single else fields["through"].one_of(self.tables, "table")
        near_columns = self._key(fields["from-key"], table, near) if "from-key" in fields else near.key
        far_columns = self._key(fields["to-key"], table, far)
        link = Link(name, table, near, near_columns, far, far_columns, is_single)
        link.prepositions = self._words(fields.get("prepositions"))
        link.verbs = self._words(fields.get("verbs"))
        link.nouns = self._words(fields.get("nouns"))
        link.reverse = Link(name, table, far, far_columns, near, near_columns)
        link.reverse.verbs = self._words(fields.get("reverse-verbs"))
        link.reverse.reverse = link
        near.links.append(link)
        far.links.append(link.reverse)

    def _key(self, node: Node, table: str, entity: Entity) -> tuple[str, ...]:
        columns = tuple(self._column(item, table) for item in node.items())
        if len(columns) != len(entity.key):
            raise node.mistake(f"expected as many columns as the key of {entity.id}: {len(entity.key)}")
        return columns

    def _column(self, node: Node, table: str) -> str:
        return node.one_of(self.tables[table].columns, "column")

    def _named_entity(self, node: Node) -> Entity:
        return self.entities[node.one_of(self.entities, "entity")]

    def _words(self, node: Node | None) -> Words:
        """A list of words, or one list for each language."""
        if node is None or not node.is_mapping:
            return _listed(node)
        by_language = {language: _listed(words) for language, words in node.fields(LANGUAGES).items()}
        return by_language.get(self.language, ())
