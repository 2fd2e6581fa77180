"""Reading a domain file, and checking it against the database."""

from collections.abc import Collection, Mapping
from pathlib import Path
from typing import Any

import yaml

from answering import AnsweringError
from answering.domain.model import TRAITS, Attribute, Domain, Entity, Link, Threshold, Trait, Words
from answering.figures import Operator
from answering.running.database import TableSchema
from morphology.rules.files import compose, mistake, scalar
from morphology.text_files import read_text
from query_parser.language import LANGUAGES

FORMAT = 1
FILE_FIELDS = ("format", "language", "whole", "light-verbs", "entities", "relations")
ENTITY_FIELDS = ("table", "key", "name", "words", "traits", "kind-of", "where", "attributes")
ATTRIBUTE_FIELDS = ("column", "words", "more", "less", "adds", "above", "below")
RELATION_FIELDS = ("from", "to", "through", "from-key", "to-key", "prepositions", "verbs", "reverse-verbs", "nouns")

Node = Any
Fields = dict[str, Node]


def load_domain(path: str | Path, tables: Mapping[str, TableSchema], language: str | None) -> Domain:
    """The language is the file's own, unless one is given."""
    root = compose(read_text(path), str(path))
    if root is None:
        raise AnsweringError(f"{path}:1: the domain file is empty; draft one with `rasgos domain`")
    return _Reader(str(path), tables).domain(root, language)


class _Reader:
    def __init__(self, file: str, tables: Mapping[str, TableSchema]) -> None:
        self.file, self.tables = file, tables
        self.language = ""
        self.entities: dict[str, Entity] = {}

    def domain(self, root: Node, language: str | None) -> Domain:
        version = self._fields(root, required=["format"])["format"]
        if scalar(self.file, version) != str(FORMAT):
            raise mistake(self.file, version, f"this rasgos reads format {FORMAT}, not {version.value}; upgrade rasgos")
        fields = self._fields(root, FILE_FIELDS, ["entities"])
        own = self._one_of(fields["language"], LANGUAGES, "language") if "language" in fields else LANGUAGES[0]
        self.language = language or own
        described = {
            name: self._fields(node, ENTITY_FIELDS, ["table", "name"])
            for name, node in self._fields(fields["entities"]).items()
        }
        self.entities = {name: self._entity(name, own_fields) for name, own_fields in described.items()}
        for name, own_fields in described.items():
            self._refer(self.entities[name], own_fields)
        for name, node in self._fields(fields.get("relations")).items():
            self._relation(name, node)
        whole, verbs = self._words(fields.get("whole")), self._words(fields.get("light-verbs"))
        return Domain(self.language, list(self.entities.values()), whole, verbs)

    def _entity(self, name: str, fields: Fields) -> Entity:
        table = self._one_of(fields["table"], self.tables, "table")
        column = self._column(fields["name"], table)
        key = tuple(self._column(node, table) for node in self._items(fields.get("key"))) or (column,)
        traits = tuple(Trait(self._one_of(node, TRAITS, "trait")) for node in self._items(fields.get("traits")))
        entity = Entity(name, table, key, column, self._words(fields.get("words")), traits)
        for own, node in self._fields(fields.get("attributes")).items():
            entity.attributes.append(self._attribute(own, entity, node))
        return entity

    def _attribute(self, name: str, entity: Entity, node: Node) -> Attribute:
        fields = self._fields(node, ATTRIBUTE_FIELDS, ["column"])
        column = self._column(fields["column"], entity.table)
        words, more, less = (self._words(fields.get(part)) for part in ("words", "more", "less"))
        adds = "adds" in fields and self._one_of(fields["adds"], ("yes", "no"), "value") == "yes"
        thresholds = []
        for part, operator in (("above", Operator.ABOVE), ("below", Operator.BELOW)):
            for number, adjectives in self._fields(fields.get(part)).items():
                if not number.removeprefix("-").replace(".", "", 1).isdecimal():
                    raise mistake(self.file, adjectives, f"{number!r} is not a number")
                thresholds.append(Threshold(self._words(adjectives), operator, float(number)))
        return Attribute(name, entity, column, words, more, less, adds, tuple(thresholds))

    def _refer(self, entity: Entity, fields: Fields) -> None:
        if "where" in fields:
            entity.place = self._named_entity(fields["where"])
        if "kind-of" in fields:
            entity.parent = self._named_entity(fields["kind-of"])
            if len(entity.parent.key) != len(entity.key):
                raise mistake(self.file, fields["kind-of"], "the two entities' keys must have as many columns")

    def _relation(self, name: str, node: Node) -> None:
        fields = self._fields(node, RELATION_FIELDS, ["from", "to", "to-key"])
        near, far = self._named_entity(fields["from"]), self._named_entity(fields["to"])
        is_single = "through" not in fields
        if not is_single and "from-key" not in fields:
            raise mistake(self.file, node, "from-key is missing: a relation through a table needs it")
        table = near.table if is_single else self._one_of(fields["through"], self.tables, "table")
        near_columns = self._key(fields["from-key"], table, near) if "from-key" in fields else near.key
        far_columns = self._key(fields["to-key"], table, far)
        words = (self._words(fields.get(part)) for part in ("prepositions", "verbs", "nouns"))
        link = Link(name, table, near, near_columns, far, far_columns, is_single, *words)
        link.reverse = Link(name, table, far, far_columns, near, near_columns)
        link.reverse.reverse, link.reverse.verbs = link, self._words(fields.get("reverse-verbs"))
        near.links.append(link)
        far.links.append(link.reverse)

    def _key(self, node: Node, table: str, entity: Entity) -> tuple[str, ...]:
        columns = tuple(self._column(item, table) for item in self._items(node))
        if len(columns) != len(entity.key):
            raise mistake(self.file, node, f"expected as many columns as the key of {entity.id}: {len(entity.key)}")
        return columns

    def _fields(self, node: Node | None, allowed: Collection[str] = (), required: Collection[str] = ()) -> Fields:
        if node is None:
            return {}
        if not isinstance(node, yaml.MappingNode):
            raise mistake(self.file, node, "expected `name: value` pairs")
        fields: Fields = {}
        for key, value in node.value:
            name = self._one_of(key, allowed, "field") if allowed else scalar(self.file, key)
            if name in fields:
                raise mistake(self.file, key, f"{name} is given twice")
            fields[name] = value
        if missing := [name for name in required if name not in fields]:
            raise mistake(self.file, node, f"{missing[0]} is missing")
        return fields

    def _items(self, node: Node | None) -> list[Node]:
        return [] if node is None else node.value if isinstance(node, yaml.SequenceNode) else [node]

    def _one_of(self, node: Node, choices: Collection[str], what: str) -> str:
        scalar(self.file, node)
        if node.value not in choices:
            raise mistake(self.file, node, f"there is no {what} {node.value!r}; choose from {', '.join(choices)}")
        return str(node.value)

    def _column(self, node: Node, table: str) -> str:
        return self._one_of(node, self.tables[table].columns, "column")

    def _named_entity(self, node: Node) -> Entity:
        return self.entities[self._one_of(node, self.entities, "entity")]

    def _words(self, node: Node | None) -> Words:
        """A list of words, or one list for each language."""
        if isinstance(node, yaml.MappingNode):
            lists = {language: self._listed(own) for language, own in self._fields(node, LANGUAGES).items()}
            return lists.get(self.language, ())
        return self._listed(node)

    def _listed(self, node: Node | None) -> Words:
        words = (word.strip() for item in self._items(node) for word in scalar(self.file, item).split(","))
        return tuple(word for word in words if any(map(str.isalnum, word)))
