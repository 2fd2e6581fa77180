"""The plain values of a domain file: its lists of words, its columns and its traits."""

from collections.abc import Collection, Mapping

from answering.domain.model import TRAITS, Trait, Words
from answering.language import load_question_language
from answering.running.database import TableSchema
from morphology.yaml_files import Node
from query_parser.language import LANGUAGES

Fields = dict[str, Node]
UNIT_SIGNS = ("€", "$", "£", "%")


def items_of(node: Node | None) -> list[Node]:
    return [] if node is None else node.items()


def fields_of(node: Node | None, allowed: Collection[str] = ()) -> Fields:
    return {} if node is None else node.fields(allowed)


def _listed(node: Node | None) -> Words:
    words = [word.strip() for item in items_of(node) for word in item.text().split(",")]
    return tuple(word for word in words if word in UNIT_SIGNS or any(map(str.isalnum, word)))


class FieldReader:
    def __init__(self, tables: Mapping[str, TableSchema], code: str) -> None:
        self.tables = tables
        self.language = load_question_language(code)

    def words(self, node: Node | None) -> Words:
        """A list of words, or one list for each language."""
        if node is None or not node.is_mapping:
            return _listed(node)
        by_language = {language: _listed(words) for language, words in node.fields(LANGUAGES).items()}
        return by_language.get(self.language.code, ())

    def column(self, node: Node, table: str) -> str:
        return node.one_of(self.tables[table].columns, "column")

    def traits(self, fields: Fields) -> tuple[Trait, ...]:
        return tuple(Trait(node.one_of(TRAITS, "trait")) for node in items_of(fields.get("traits")))

    def aliases(self, fields: Fields) -> dict[str, Words]:
        return {name: self.words(node) for name, node in fields_of(fields.get("aliases")).items()}
