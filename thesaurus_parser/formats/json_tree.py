"""Plain JSON: labels or objects, in lists or maps, flat or nested."""

import json
import re
from typing import Any

from thesaurus_parser.nesting import MAX_DEPTH, keeping_repeated_keys, too_deep
from thesaurus_parser.records import Contents, ThesaurusError
from thesaurus_parser.trees.reading import read_tree

STRING_OR_BRACKET = re.compile(r'"[^"\\]*(?:\\.[^"\\]*)*"?|[\[\]{}]')
JSON_LINES = re.compile(r"\s*\{.*\}[^\S\n]*\n\s*\{")
"""An object on each line, with no commas between them."""


def load_json(text: str, contents: Contents) -> Any:
    depth = 0
    for token in STRING_OR_BRACKET.finditer(text):
        if token[0] in ("[", "{"):
            depth += 1
            if depth > MAX_DEPTH:
                raise too_deep(contents.file, text.count("\n", 0, token.start()) + 1)
        elif token[0] in ("]", "}"):
            depth -= 1
    try:
        if JSON_LINES.match(text):
            return _load_lines(text, contents)
        return json.loads(text, object_pairs_hook=keeping_repeated_keys)
    except json.JSONDecodeError as error:
        raise ThesaurusError(contents.file, f"malformed JSON: {error.msg}", error.lineno) from None
    except ValueError:
        raise ThesaurusError(contents.file, "malformed JSON: a number with too many digits") from None


def _load_lines(text: str, contents: Contents) -> list[Any]:
    objects = []
    for number, line in enumerate(text.split("\n"), 1):
        try:
            objects += [json.loads(line)] if line.strip() else []
        except json.JSONDecodeError as error:
            raise ThesaurusError(contents.file, f"malformed JSON: {error.msg}", number) from None
    return objects


def read(text: str, contents: Contents) -> None:
    read_tree(load_json(text, contents), contents)
