"""From a YAML file to a record whose fields are typed, so that a mistake shows when the file is read.

The record's annotations say how each field is read. Its `drop_first` is the file's `drop-first`, and its `from_` is
the file's `from`. A field that has a default may be left out.
"""

import dataclasses
import re
from collections.abc import Callable
from enum import Enum
from functools import cache, partial
from pathlib import Path
from types import UnionType
from typing import Any, TypeVar, cast, get_args, get_origin

from morphology.model import MorphologyError
from morphology.rules.closed_classes import closed_class, word_list
from morphology.yaml_files import Node, read_yaml

Words = tuple[str, ...]
WordSet = frozenset[str]
Pattern = re.Pattern[str]

Record = TypeVar("Record")
Reader = Callable[[Node], Any]


def read_record(kind: type[Record], node: Node) -> Record:
    record: Record = _reader_for(kind)(node)
    return record


def read_folder(kind: type[Record], folder: Path) -> Record:
    """One record, whose fields are spread over the YAML files of a folder."""
    readers, required = _fields_of(cast(type, kind))
    fields: dict[str, Node] = {}
    for path in sorted(folder.glob("*.yaml")):
        for name, value in read_yaml(path).fields(readers).items():
            if name in fields:
                raise value.mistake(f"{name} is given in {fields[name].file} too")
            fields[name] = value
    for name in required:
        if name not in fields:
            raise MorphologyError(f"{folder}: no file gives {name}")
    return _filled(kind, fields)


def read_pattern(node: Node) -> Pattern:
    try:
        return re.compile(node.text())
    except re.error as error:
        raise node.mistake(f"bad pattern: {error}") from None


def _read_number(kind: type, node: Node) -> Any:
    try:
        return kind(node.text())
    except ValueError:
        raise node.mistake(f"{node.text()!r} is not a number") from None


def _read_choice(kind: type[Enum], node: Node) -> Enum:
    return kind(node.one_of([member.value for member in kind], "value"))


def _read_list(read_item: Reader, node: Node) -> list[Any]:
    return [read_item(item) for item in node.items()]


def _read_mapping(key: Any, read_value: Reader, node: Node) -> dict[Any, Any]:
    if not node.is_mapping and not node.is_list:
        node = closed_class(node.text(), node) or node
    allowed = [member.value for member in key] if issubclass(key, Enum) else []
    mapping = {}
    for name, value in node.fields(allowed).items():
        if key is int and not name.isdecimal():
            raise value.mistake(f"{name!r} is not a number")
        mapping[key(name)] = read_value(value)
    return mapping


def _read_fields(kind: type, node: Node) -> Any:
    return _filled(kind, node.fields(*_fields_of(kind)))


SIMPLE_READERS: dict[Any, Reader] = {
    str: Node.text,
    int: partial(_read_number, int),
    float: partial(_read_number, float),
    bool: lambda node: node.one_of(("yes", "no"), "value") == "yes",
    Words: word_list,
    WordSet: lambda node: frozenset(word_list(node)),
    Pattern: read_pattern,
    Node: lambda node: node,
}


def _reader_for(kind: Any) -> Reader:
    if kind in SIMPLE_READERS:
        return SIMPLE_READERS[kind]
    container, inside = get_origin(kind), get_args(kind)
    if container is UnionType:  # Something, or else None.
        return _reader_for(inside[0])
    if container is list:
        return partial(_read_list, _reader_for(inside[0]))
    if container is dict:
        return partial(_read_mapping, inside[0], _reader_for(inside[1]))
    if issubclass(kind, Enum):
        return partial(_read_choice, kind)
    return partial(_read_fields, kind)


@cache
def _fields_of(kind: Any) -> tuple[dict[str, tuple[str, Reader]], list[str]]:
    """By each field's name in the file, its name in the record and its reader. Then the fields that must be given."""
    readers = {}
    required = []
    for name, annotation in kind.__annotations__.items():
        written = name.rstrip("_").replace("_", "-")
        readers[written] = name, _reader_for(annotation)
        if not _has_default(kind, name):
            required.append(written)
    return readers, required


def _has_default(kind: Any, name: str) -> bool:
    if not dataclasses.is_dataclass(kind):
        return name in kind._field_defaults  # It is a named tuple.
    field = kind.__dataclass_fields__[name]
    return field.default is not dataclasses.MISSING or field.default_factory is not dataclasses.MISSING


def _filled(kind: type[Record], fields: dict[str, Node]) -> Record:
    readers, _ = _fields_of(cast(type, kind))
    values = {}
    for written, node in fields.items():
        name, read = readers[written]
        values[name] = read(node)
    return kind(**values)
