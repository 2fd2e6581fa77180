"""What the parsers of JSON and YAML share: a limit on depth, and a way to keep a key that is repeated."""

from collections import Counter
from typing import Any

from thesaurus_parser.records import ThesaurusError

MAX_DEPTH = 100
"""Real vocabularies are nested some 30 levels deep at most."""


def too_deep(file: str, line: int) -> ThesaurusError:
    return ThesaurusError(file, f"nested too deeply: the limit is {MAX_DEPTH} levels", line)


def keeping_repeated_keys(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """A parser keeps only the last value of a key that is repeated. Here each repeat gets a space after it."""
    data = dict(pairs)
    if len(data) == len(pairs):
        return data
    repeats: Counter[str] = Counter()
    data = {}
    for key, value in pairs:
        data[key + " " * repeats[key]] = value
        repeats[key] += 1
    return data
