"""Plain JSON: a list of labels, a list of objects, or a map from ids to labels or objects."""

import json
from typing import Any

from thesaurus_parser.decoding import clean
from thesaurus_parser.records import Contents, Problem, Record, ThesaurusError
from thesaurus_parser.table import read_rows


def load_json(text: str, contents: Contents) -> Any:
    try:
        return json.loads(text)
    except json.JSONDecodeError as error:
        raise ThesaurusError(contents.file, f"malformed JSON: {error.msg}", error.lineno) from None
    except (RecursionError, ValueError):
        raise ThesaurusError(contents.file, "JSON nested too deeply, or with an endless number") from None


def _cell(value: Any) -> str:
    if isinstance(value, list):
        return "|".join(str(item) for item in value if isinstance(item, str | int))
    return "" if value is None or isinstance(value, dict) else str(value)


def _cells(item: dict[str, Any]) -> dict[str, str]:
    """An object as a row. {"label": {"es": "x"}} has the column label_es."""
    cells: dict[str, str] = {}
    for name, value in item.items():
        inner = {f"{name}_{key}": part for key, part in value.items()} if isinstance(value, dict) else {name: value}
        cells |= {key: _cell(part) for key, part in inner.items()}
    return cells


def read(text: str, contents: Contents) -> None:
    data = load_json(text, contents)
    if isinstance(data, dict):
        inner = [value for value in data.values() if isinstance(value, list)]
        data = inner[0] if len(inner) == 1 else data
    if not isinstance(data, list | dict):
        raise ThesaurusError(contents.file, "the JSON is neither a list nor a map")
    items = list(data.items()) if isinstance(data, dict) else [("", item) for item in data]
    objects = []
    for place, (code, item) in enumerate(items, 1):
        if isinstance(item, str):
            contents.add(Record(clean(item), id=code))
        elif isinstance(item, dict):
            objects.append(({"id": code} if code else {}) | _cells(item))
            if nested := sum(isinstance(v, dict) for part in item.values() if isinstance(part, list) for v in part):
                contents.left_out["nested objects"] += nested
        else:
            contents.malformed.append(Problem(0, f"item {code or place} is neither a label nor an object"))
    names = list(dict.fromkeys(name for cells in objects for name in cells))
    read_rows([(0, [cells.get(name, "") for name in names]) for cells in objects], contents, names)
