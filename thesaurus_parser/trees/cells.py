"""A record's nested values as the flat cells of a table."""

from collections.abc import Iterator
from typing import Any

from thesaurus_parser.languages import SPANISH
from thesaurus_parser.tables.names import NAMES, NAMING, Purpose, describe
from thesaurus_parser.trees.shapes import is_by_language, language_of_key, tagged_texts

NOTHING = (None, "", "null", "~")


def flat(items: list[Any]) -> list[Any]:
    """A word may have a list of synonyms for each of its senses."""
    return [part for item in items for part in (item if isinstance(item, list) else [item])]


def columns_in(name: str, value: Any, depth: int = 0) -> Iterator[tuple[str, Any]]:
    """Each with its value. {"label": {"es": "red"}} has the column label_es."""
    if tagged := tagged_texts(value):
        column = "label" if name in NAMES["translations"].split() else name
        yield from ((f"{column}_{language or SPANISH}", text) for language, text in tagged)
    elif isinstance(value, dict) and depth < 3 and not _refers_to_a_concept(name, value):
        for key, part in value.items():
            yield from columns_in(f"{name}_{key}", part, depth + 1)
    else:
        yield name, value


def _refers_to_a_concept(name: str, value: dict[str, Any]) -> bool:
    return describe(name).purpose in (Purpose.BROADER, Purpose.RELATED, Purpose.USE) and not is_by_language(value)


def cell_of(value: Any) -> str:
    """The items of a list are joined by bars: auto|carro."""
    if isinstance(value, list):
        items = [cell_of(item) for item in flat(value) if not isinstance(item, list)]
        return "|".join(filter(None, items))
    if isinstance(value, dict):
        return _label_or_id(value)
    return "" if value in NOTHING else str(value)


def _label_or_id(concept: dict[str, Any]) -> str:
    """All that is wanted of an object in a cell, such as the broader term {"id": 7, "nombre": "Redes"}."""
    by_purpose = {describe(key).purpose: part for key, part in concept.items() if isinstance(part, str | int)}
    for purpose in (*NAMING, Purpose.ID):
        if by_purpose.get(purpose):
            return str(by_purpose[purpose])
    spanish = next((part for key, part in concept.items() if language_of_key(key) == SPANISH), "")
    return spanish if isinstance(spanish, str) else ""
