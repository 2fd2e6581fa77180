"""Telling a record from a map. A record's keys name its fields; a map's keys are data: codes, or terms.

    {"id": 1, "nombre": "Sillas"}          a record
    {"11": "Sillas", "12": "Mesas"}        a map

The names of fields recur all through a file, or are known names. Keys that are data do neither.
"""

import re
from collections import Counter
from collections.abc import Iterator
from typing import Any

from thesaurus_parser.languages import SPANISH, code_of, codes
from thesaurus_parser.tables.names import NAMES, NAMING, Purpose, describe, names_a_column, words_of

HOLDERS, ABOUT = set(NAMES["holders"].split()), set(NAMES["about"].split())
CODE_KEY = re.compile(r"[\W\d].*(?<![A-Za-z]{2})|\d.*|[A-Z]{1,3}[-.\d]*|\w+://.*|.*\d{3}.*")
PROGRAM_KEY = re.compile(r"[_@$]?[a-zñ][\w:.-]*")
LANGUAGE_KEY = re.compile(r"[A-Za-zñé]+([-_][A-Za-z0-9]{2,4})?")
LISTS_OF_LABELS = (Purpose.USED_FOR, Purpose.HIDDEN, Purpose.BROADER, Purpose.RELATED, Purpose.USE, Purpose.NOTE)
MOST_FIELDS = 30


def is_container(value: Any) -> bool:
    return isinstance(value, list | dict)


def language_of_key(key: str) -> str:
    return code_of(key) if LANGUAGE_KEY.fullmatch(key) and code_of(key) in codes() else ""


def is_by_language(value: Any) -> bool:
    """Such as {"es": "red", "en": "net"}."""
    if not isinstance(value, dict) or not value or len(value) > 100:
        return False
    languages = [key for key in value if language_of_key(key)]
    tags = [key for key in value if re.fullmatch(r"[a-z]{2,3}([-_]\w+)?", key) and key != "id"]
    return bool(languages) and len({*languages, *tags}) == len(value)


def only_holds_entries(key: str) -> bool:
    """Such as items, hijos or subgrupos."""
    purposes = describe(key).purposes
    is_a_level = key.endswith("s") and purposes in ((Purpose.LEVEL,), (Purpose.AREA,))
    return key.lower() in HOLDERS or is_a_level or (purposes == (Purpose.NARROWER,) and len(key) > 2)


def is_about_the_file(key: str) -> bool:
    return bool(PROGRAM_KEY.fullmatch(key)) and " ".join(words_of(key)) in ABOUT


def containers_in(data: Any) -> Iterator[tuple[tuple[str, ...], Any]]:
    """Each list and map once, with the keys that lead to it. What is under a foreign language's key is passed over."""
    visited = set()
    waiting: list[tuple[tuple[str, ...], Any]] = [((), data)]
    while waiting:
        keys, value = waiting.pop()
        if id(value) in visited:  # YAML may refer to one part many times.
            continue
        visited.add(id(value))
        yield keys, value
        if isinstance(value, list):
            waiting += [(keys, item) for item in reversed(value) if is_container(item)]
            continue
        for key, item in reversed(value.items()):
            if is_container(item) and not _is_a_foreign_branch(key, value):
                waiting.append(((*keys, key), item))


def _is_a_foreign_branch(key: str, data: dict[str, Any]) -> bool:
    """As en is in {"es": [...], "en": [...]}."""
    return len(data) > 1 and language_of_key(key) not in ("", SPANISH)


class Keys:
    """What the keys of one file are."""

    def __init__(self, data: Any, chosen: tuple[str, ...]) -> None:
        maps = [value for _, value in containers_in(data) if isinstance(value, dict)]
        uses = Counter(key for value in maps for key in value)
        self._recurring = {key for key, count in uses.items() if count > 1 and not CODE_KEY.fullmatch(key)}
        self._chosen = {name.lower() for name in chosen} - {"key", "value"}
        self._verdicts: dict[str, bool] = {}

    def is_field(self, key: str) -> bool:
        if key not in self._verdicts:
            is_known = key.lower() in self._chosen or (len(key) < 40 and names_a_column(key))
            self._verdicts[key] = key in self._recurring or is_known
        return self._verdicts[key]

    def is_record(self, data: Any, is_in_list: bool = False) -> bool:
        """Some field must have a value, and either most keys are fields or one of them names the concept."""
        if not isinstance(data, dict) or not data:
            return False
        if not is_in_list and self._is_a_map_of_headwords(data):
            return False
        fields = self._fields_of(data, is_in_list)
        if not any(self._holds_a_value(key, data[key]) for key in fields):
            return False
        return len(fields) * 2 > len(data) or _is_a_named_record(data, fields)

    def _is_a_map_of_headwords(self, data: dict[str, Any]) -> bool:
        """In {"coche": [...], "nombre": [...]}, nombre is only a headword."""
        return not all(map(self.is_field, data)) and all(map(is_a_list_of_texts, data.values()))

    def _fields_of(self, data: dict[str, Any], is_in_list: bool) -> list[str]:
        """An item of a list is likely a record, so there a key such as peso_neto counts although it is unknown."""
        if is_in_list and len(data) > 1:
            return [key for key in data if self.is_field(key) or _is_a_programmers_name(key)]
        return [key for key in data if self.is_field(key)]

    def _holds_a_value(self, key: str, value: Any) -> bool:
        """As opposed to holding further entries."""
        if not is_container(value):
            return value not in (None, "")
        if is_by_language(value) or tagged_texts(value) or language_of_key(key):
            return True
        purpose = describe(key).purpose
        if isinstance(value, list):
            is_flat = not any(map(is_container, value))
            return purpose in LISTS_OF_LABELS or (is_flat and purpose in NAMING and key.lower() not in HOLDERS)
        return purpose in NAMING and key.lower() not in HOLDERS and not any(map(is_container, value.values()))


def _is_a_programmers_name(key: str) -> bool:
    return bool(PROGRAM_KEY.fullmatch(key)) and not CODE_KEY.fullmatch(key)


def _is_a_named_record(data: dict[str, Any], fields: list[str]) -> bool:
    """Such as {"nombre": "Merluza", "Talla": 27, "Zona": "Cantábrico"}, whose other keys are unknown."""
    names = [data[key] for key in fields if describe(key).purpose in NAMING and not key.istitle()]
    has_a_name = any(not isinstance(name, list) or tagged_texts(name) for name in names)
    return has_a_name and sum(not is_container(value) for value in data.values()) <= MOST_FIELDS


def is_a_list_of_texts(value: Any) -> bool:
    return isinstance(value, list) and all(isinstance(item, str) for item in value)


def tagged_texts(value: Any) -> list[tuple[str, str]]:
    """The language and text of each item of a list such as [{"lang": "es", "value": "red"}]."""
    if not isinstance(value, list):
        return []
    texts = []
    for item in value:
        tagged = _language_and_text(item)
        if tagged is None:
            return []
        language, text = tagged
        if text:
            texts.append((language, text))
    return [] if _is_a_table_of_labels(value, texts) else texts


def _language_and_text(item: Any) -> tuple[str, str] | None:
    if not isinstance(item, dict):
        return None
    by_purpose = {describe(key).purpose: part for key, part in item.items() if isinstance(part, str)}
    if Purpose.LANGUAGE not in by_purpose:
        return None
    text = next((by_purpose[purpose] for purpose in NAMING if purpose in by_purpose), "")
    return by_purpose[Purpose.LANGUAGE], text


def _is_a_table_of_labels(items: list[dict[str, Any]], texts: list[tuple[str, str]]) -> bool:
    """Items that have ids and repeat a language are the rows of a table, not the labels of one concept."""
    repeats_a_language = len({language for language, _ in texts}) < len(texts)
    return repeats_a_language and any(describe(key).purpose is Purpose.ID for item in items for key in item)
