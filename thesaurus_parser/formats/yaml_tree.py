"""YAML, in the same shapes as JSON."""

from thesaurus_parser import safe_yaml
from thesaurus_parser.records import Contents
from thesaurus_parser.trees.reading import read_tree


def read(text: str, contents: Contents) -> None:
    read_tree(safe_yaml.parse(text, contents.file), contents)
