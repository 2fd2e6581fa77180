"""Plain JSON: labels or objects, in lists or maps, flat or nested."""

import json
import re
from typing import Any

from thesaurus_parser.records import Contents, ThesaurusError
from thesaurus_parser.tables.trees import MAX_DEPTH, read_tree, too_deep

STRING_OR_BRACKET = re.compile(r'"[^"\\]*(?:\\.[^"\\]*)*"?|[\[\]{}]')


def load_json(text: str, contents: Contents) -> Any:
    depth = 0
    for found in STRING_OR_BRACKET.finditer(text):
        if found[0] in ("[", "{"):
            depth += 1
            if depth > MAX_DEPTH:
                raise too_deep(contents, text.count("\n", 0, found.start()) + 1)
        elif found[0] in ("]", "}"):
            depth -= 1
    try:
        return json.loads(text)
    except json.JSONDecodeError as error:
        raise ThesaurusError(contents.file, f"malformed JSON: {error.msg}", error.lineno) from None
    except ValueError:
        raise ThesaurusError(contents.file, "malformed JSON: a number with too many digits") from None


def read(text: str, contents: Contents) -> None:
    read_tree(load_json(text, contents), contents)
