"""XML of no known standard, read as nested data. It is never detected, since most XML is no vocabulary."""

from collections import Counter
from typing import Any

from thesaurus_parser import safe_xml
from thesaurus_parser.accounting import XML_LANGUAGE
from thesaurus_parser.records import Contents
from thesaurus_parser.trees.reading import read_tree


def read(text: str, contents: Contents) -> None:
    root = safe_xml.parse(text, contents)
    repeating = set()
    for element in root.iter("{*}*"):
        counts = Counter(_key(child) for child in element.iterchildren("{*}*"))
        repeating |= {key for key, count in counts.items() if count > 1}
    read_tree(_as_data(root, repeating), contents)


def _key(element: Any) -> str:
    name, language = element.tag.rpartition("}")[2], element.get(XML_LANGUAGE) or element.get("lang")
    return f"{name}@{language}" if language and not len(element) else str(name)


def _as_data(element: Any, repeating: set[str]) -> Any:
    """A text, a list or a map, as JSON would have it."""
    text = (element.text or "").strip()
    data = _attributes_and_children(element, repeating)
    if not data:
        return text
    if text:
        return data | {"text": text}
    # <sinonimos> is only the list of its <sinonimo> elements.
    if len(data) == 1 and len(element) and element.getparent() is not None:
        [only] = data.values()
        if isinstance(only, list):
            return only
    return data


def _attributes_and_children(element: Any, repeating: set[str]) -> dict[str, Any]:
    """Each becomes a key. A kind of element that repeats anywhere is a list everywhere."""
    data: dict[str, Any] = {
        name.rpartition("}")[2]: value for name, value in element.items() if name not in (XML_LANGUAGE, "lang")
    }
    for child in element.iterchildren("{*}*"):
        key, value = _key(child), _as_data(child, repeating)
        if key not in repeating and key != _key(element):
            data[key] = value
        elif isinstance(data.get(key), list):
            data[key].append(value)
        else:
            data[key] = [value]
    return data
