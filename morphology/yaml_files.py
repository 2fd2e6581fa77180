"""The one way in which YAML is read: rules, corrections, domains, and the files of a language.

Every value is read as text, so that the word `no` is never taken for false. Every value knows its file and its line,
so that a mistake can name them.
"""

import re
from collections.abc import Collection
from pathlib import Path
from typing import Any

import yaml

from morphology.model import MorphologyError
from morphology.text_files import read_text

LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
MANY_BRACKETS = 2000
DEEP_NESTING = re.compile(r"(?:[\[{]\s*){100}")
"""The parser would run out of stack on this."""
CONTROL_CHARACTER = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f]")


class Node:
    """A value in a YAML file: a text, a list, or `name: value` pairs."""

    __slots__ = ("_parsed", "file")

    def __init__(self, file: str, parsed: Any) -> None:
        self.file = file
        self._parsed = parsed

    @property
    def is_list(self) -> bool:
        return isinstance(self._parsed, yaml.SequenceNode)

    @property
    def is_mapping(self) -> bool:
        return isinstance(self._parsed, yaml.MappingNode)

    def mistake(self, cause: str) -> MorphologyError:
        return MorphologyError(f"{self.file}:{self._parsed.start_mark.line + 1}: {cause}")

    def text(self) -> str:
        """With any spaces that quotation marks keep around it."""
        if not isinstance(self._parsed, yaml.ScalarNode):
            raise self.mistake("expected a single value")
        return str(self._parsed.value)

    def one_of(self, choices: Collection[str], what: str) -> str:
        text = self.text()
        if text not in choices:
            raise self.mistake(f"there is no {what} {text!r}; choose from {', '.join(choices)}")
        return text

    def items(self) -> list["Node"]:
        """A value that stands alone is a list of one."""
        if not self.is_list:
            return [self]
        return [Node(self.file, item) for item in self._parsed.value]

    def fields(self, allowed: Collection[str] = (), required: Collection[str] = ()) -> dict[str, "Node"]:
        """Each value by its name. Without `allowed`, any name will do."""
        if not self.is_mapping:
            raise self.mistake("expected `name: value` pairs")
        fields = {}
        for parsed_key, parsed_value in self._parsed.value:
            key = Node(self.file, parsed_key)
            name = key.text().strip()
            if allowed and name not in allowed:
                raise key.mistake(f"there is no field {name!r}; choose from {', '.join(allowed)}")
            if name in fields:
                raise key.mistake(f"{name} is given twice")
            fields[name] = Node(self.file, parsed_value)
        for name in required:
            if name not in fields:
                raise self.mistake(f"{name} is missing")
        return fields

    def check_format(self, known: int) -> None:
        """For the value of a file's `format`."""
        version = self.text().strip()
        if version != str(known):
            raise self.mistake(f"this rasgos reads format {known}, not {version}; upgrade rasgos")


def parse_yaml(text: str, file: str) -> Node | None:
    """Nothing, if the text holds only comments."""
    if text.count("[") + text.count("{") > MANY_BRACKETS and DEEP_NESTING.search(text):
        raise MorphologyError(f"{file}: nested too deeply")
    try:
        parsed = yaml.compose(text, LOADER)
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        line = mark.line + 1 if mark else _line_of_control_character(text)
        cause = getattr(error, "problem", None) or " ".join(str(error).split())
        raise MorphologyError(f"{file}:{line}: malformed YAML: {cause}") from None
    return None if parsed is None else Node(file, parsed)


def _line_of_control_character(text: str) -> int:
    """The parser gives no line for one of these."""
    control = CONTROL_CHARACTER.search(text)
    return text.count("\n", 0, control.start()) + 1 if control else 1


def read_yaml(path: Path, if_empty: str = "the file is empty") -> Node:
    root = parse_yaml(read_text(path), str(path))
    if root is None:
        raise MorphologyError(f"{path}:1: {if_empty}")
    return root
