"""Nested data as a list of nodes, each with its cells and the node that holds it."""

import re
from dataclasses import dataclass, field
from enum import Enum, auto
from pathlib import Path
from typing import Any

from thesaurus_parser.languages import SPANISH
from thesaurus_parser.records import Contents, Problem
from thesaurus_parser.tables.names import NAMING, Purpose, describe, names_a_column
from thesaurus_parser.texts import is_wordy, share
from thesaurus_parser.trees.cells import NOTHING, cell_of, columns_in, flat
from thesaurus_parser.trees.shapes import (
    PROGRAM_KEY,
    Keys,
    is_a_list_of_texts,
    is_about_the_file,
    is_by_language,
    is_container,
    language_of_key,
    only_holds_entries,
    tagged_texts,
)

KEY, VALUE = "key", "value"
"""The names that a map's keys and values have as columns."""
MAY_HOLD_CHILDREN = (Purpose.NONE, Purpose.NARROWER, Purpose.LABEL, Purpose.AREA, Purpose.LEVEL, Purpose.TYPE)
MOST_WRAPPERS = 9
SYNONYMS = re.compile(r"(?i)s[iy]n[oó]n[iy]m|alias|variant")


class NodeForm(Enum):
    RECORD = auto()
    PAIR = auto()
    """A key with its value: "11": "Sillas"."""
    SYNONYMS = auto()
    """A term with its synonyms: "coche": ["auto", "carro"]."""
    TEXT = auto()
    """A text in a list, or a key that has entries under it."""


@dataclass
class Node:
    form: NodeForm
    holder: str
    """The field that it is under, if any."""
    parent: int | None
    cells: dict[str, str] = field(default_factory=dict)
    listed: set[str] = field(default_factory=set)


class NodeFinder:
    def __init__(self, data: Any, contents: Contents) -> None:
        self.contents = contents
        self.keys = Keys(data, contents.choices.named_columns)
        self.nodes: list[Node] = []
        self._visited: set[int] = set()
        self._root = data
        self._walk(data, None, "")

    def _add(self, form: NodeForm, holder: str, parent: int | None, **cells: str) -> int:
        self.nodes.append(Node(form, holder, parent, cells))
        return len(self.nodes) - 1

    def _walk(self, data: Any, parent: int | None, holder: str, is_in_list: bool = False) -> None:
        if isinstance(data, str):
            self._add(NodeForm.TEXT, holder, parent, value=data)
        elif not is_container(data):
            self.contents.malformed.append(Problem(0, f"item {data} is neither a label nor an object"))
        elif id(data) not in self._visited:  # YAML may refer to one part many times.
            self._visited.add(id(data))
            if isinstance(data, list):
                self._walk_list(data, parent, holder)
            elif parent is None and not is_in_list and (spanish := _spanish_branch(data)):
                self._walk(spanish, parent, holder)
            elif self.keys.is_record(data, is_in_list) and not self._is_the_whole_file(data):
                self._add_record(data, parent, holder)
            else:
                self._walk_map(data, parent, holder)

    def _walk_list(self, items: list[Any], parent: int | None, holder: str) -> None:
        if parent is None and _are_groups_of_words(items):
            for first, *others in items:
                self._add_synonyms(first, others, parent, holder)
            return
        for item in items:
            self._walk(item, parent, holder, is_in_list=True)

    def _is_the_whole_file(self, data: dict[str, Any]) -> bool:
        """Whether it is like {"title": "Tesauro", "terms": [...]}, whose title is no term, or a flat map of labels."""
        if data is not self._root:
            return False
        holders = [key for key, value in data.items() if is_container(value) and not is_by_language(value)]
        if not holders:
            return (
                len(data) > 2 and share([describe(key).purposes for key in data]) < 0.6 and not self._has_chosen(data)
            )
        return not any(describe(key).purpose in (Purpose.NARROWER, Purpose.USED_FOR) for key in holders)

    def _has_chosen(self, data: dict[str, Any]) -> bool:
        return any(name in data for name in self.contents.choices.columns)

    def _walk_map(self, data: dict[str, Any], parent: int | None, holder: str) -> None:
        wrappers = self._wrappers_in(data, parent)
        has_synonyms = not wrappers and self._decide_if_lists_are_synonyms(data, holder)
        for key, value in data.items():
            if key in wrappers:
                self._walk(value, parent, key)
            elif wrappers and parent is None and (PROGRAM_KEY.fullmatch(key) or self.keys.is_field(key)):
                self.contents.left_out[f"key {key}" if is_container(value) else "fields that describe the file"] += 1
            elif has_synonyms and isinstance(value, list):
                self._add_synonyms(key, value, parent, holder)
            else:
                self._add_entry(key, value, parent, holder)

    def _wrappers_in(self, data: dict[str, Any], parent: int | None) -> list[str]:
        """The keys that only hold the entries, as in {"delitos": [...]}, and are no terms."""
        containers = [key for key, value in data.items() if is_container(value) and not is_about_the_file(key)]
        if len(containers) > MOST_WRAPPERS:
            return []  # In a dictionary of synonyms, lista and datos are headwords.
        if len(containers) == 1:
            [key] = containers
            is_a_wrapper = self._may_be_a_wrapper(key, data) and self._is_a_lone_wrapper(key, data[key], parent)
            return [key] if is_a_wrapper else []
        return self._wrappers_side_by_side(containers, data) if parent is None else []

    def _wrappers_side_by_side(self, keys: list[str], data: dict[str, Any]) -> list[str]:
        """{"secciones": [...], "actividades": [...]}: beside a known wrapper, another list of records has one too."""
        has_a_known_one = any(map(only_holds_entries, keys))
        wrappers = []
        for key in keys:
            if not self._may_be_a_wrapper(key, data):
                continue
            wraps_records = _has_many_entries(data[key]) and (has_a_known_one or names_a_column(key))
            if wraps_records or only_holds_entries(key):
                wrappers.append(key)
        return wrappers

    def _may_be_a_wrapper(self, key: str, data: dict[str, Any]) -> bool:
        """Not "Muebles", which is written as a term, nor one of several keys that each have a record."""
        if len(data) > 1 and self.keys.is_record(data[key]):
            return False
        return bool(PROGRAM_KEY.fullmatch(key)) or self.keys.is_field(key) or only_holds_entries(key)

    def _is_a_lone_wrapper(self, key: str, value: Any, parent: int | None) -> bool:
        if only_holds_entries(key):
            return True
        if parent is not None:
            return self.keys.is_field(key)
        if not self.keys.is_field(key):
            self.contents.remarks.append(f"took the key {key!r} for the name of the list, and not for a term")
        return not self.keys.is_record(value)

    def _decide_if_lists_are_synonyms(self, data: dict[str, Any], holder: str) -> bool:
        """{"coche": ["auto"]} has synonyms, and {"Muebles": ["Sillas"]} narrower terms. The user is told which."""
        lists = _lists_of_texts(data)
        if not lists:
            return False
        choices = self.contents.choices
        if VALUE in map(str.lower, choices.synonyms):
            return True
        if (choices.narrower or "").lower() == VALUE or share([is_wordy(key) for key in lists]) < 0.5:
            return False
        has_synonyms = bool(SYNONYMS.search(f"{holder} {Path(self.contents.file).name}")) or _look_like_synonyms(lists)
        if len(lists) > 1:
            self._say_how_lists_were_read(has_synonyms)
        return has_synonyms

    def _say_how_lists_were_read(self, as_synonyms: bool) -> None:
        read_as, other = ("synonyms", "--narrower") if as_synonyms else ("narrower terms", "--synonyms")
        remark = f"the list under each key was read as its {read_as}; if it is not, add {other} {VALUE}"
        if remark not in self.contents.remarks:
            self.contents.remarks.append(remark)

    def _add_synonyms(self, term: str, synonyms: list[Any], parent: int | None, holder: str) -> None:
        self._add(NodeForm.SYNONYMS, holder, parent, key=term, value="|".join(flat(synonyms)))
        self.nodes[-1].listed.add(VALUE)

    def _add_entry(self, key: str, value: Any, parent: int | None, holder: str) -> None:
        if value in NOTHING or (is_container(value) and not value):
            self._add(NodeForm.TEXT, holder, parent, value=key)
        elif not is_container(value):
            self._add(NodeForm.PAIR, holder, parent, key=key, value=str(value))
        elif self.keys.is_record(value):
            if id(value) not in self._visited:
                self._visited.add(id(value))
                self._add_record(value, parent, holder, key)
        elif is_wordy(key.strip()):
            self._walk(value, self._add(NodeForm.TEXT, holder, parent, value=key), holder)
        else:
            self._walk(value, parent, holder)

    def _add_record(self, data: dict[str, Any], parent: int | None, holder: str, key: str = "") -> None:
        place = self._add(NodeForm.RECORD, holder, parent, **({KEY: key} if key else {}))
        node = self.nodes[place]
        for name, value in data.items():
            if not is_container(value):
                _fill(node, name, value)
            elif not self.keys.is_field(name) and not PROGRAM_KEY.fullmatch(name):
                self._add_entry(name, value, place, holder)
            elif self._holds_children(name, value, data):
                self._walk(value, place, name)
            else:
                for column, part in columns_in(name, value):
                    _fill(node, column, part)

    def _holds_children(self, name: str, value: Any, record: dict[str, Any]) -> bool:
        choices = self.contents.choices
        if name == choices.narrower or name in choices.levels[1:]:
            return True
        if name in choices.named_columns or describe(name).purpose not in MAY_HOLD_CHILDREN:
            return False
        if is_by_language(value) or language_of_key(name) or tagged_texts(value):
            return False
        if isinstance(value, dict):
            return not self.keys.is_record(value) or describe(name).purpose is Purpose.NARROWER
        if any(map(is_container, value)):
            return any(isinstance(item, dict) for item in value)
        return _texts_are_children(name, record)


def _texts_are_children(name: str, record: dict[str, Any]) -> bool:
    """Of a record's list of bare texts."""
    if describe(name).purpose is Purpose.NARROWER:
        return False  # Those under hijos may be other records' codes or labels, and are read as a column.
    if name.lower().startswith("sub") or (only_holds_entries(name) and not describe(name).purposes):
        return True  # {"nombre": "Frutas", "subtipos": [...]}
    # {"categoria": "Frutas", "productos": [...]}
    purposes = {describe(key).purpose for key, value in record.items() if not is_container(value)}
    return not purposes.isdisjoint((Purpose.AREA, Purpose.LEVEL)) and purposes.isdisjoint(NAMING)


def _lists_of_texts(data: dict[str, Any]) -> dict[str, list[str]]:
    """The lists of a map by their keys, or nothing if any of them holds more than texts."""
    lists = {key: flat(value) for key, value in data.items() if isinstance(value, list) and value}
    return lists if all(map(is_a_list_of_texts, lists.values())) else {}


def _look_like_synonyms(lists: dict[str, list[str]]) -> bool:
    """Synonyms name one another. Groups have capitals, or are in the plural."""
    point_back = [any(key in lists.get(item, ()) for item in items) for key, items in lists.items()]
    are_plain_words = [key.islower() and not key.split()[0].endswith("s") for key in lists]
    return share(point_back) > 0.2 or (len(lists) > 1 and share(are_plain_words) > 0.7)


def _spanish_branch(data: dict[str, Any]) -> Any:
    """Of {"es": {...}, "en": {...}}, the first."""
    if not is_by_language(data) or not all(map(is_container, data.values())):
        return None
    return next((value for key, value in data.items() if language_of_key(key) == SPANISH), None)


def _has_many_entries(value: Any) -> bool:
    return any(map(is_container, value.values() if isinstance(value, dict) else value))


def _are_groups_of_words(items: list[Any]) -> bool:
    """Such as [["coche", "auto"], ["casa", "hogar"]]."""
    are_lists = all(item and is_a_list_of_texts(item) for item in items)
    return are_lists and len(items) > 1 and share([len(item) > 1 for item in items]) > 0.5


def _fill(node: Node, column: str, value: Any) -> None:
    if isinstance(value, list):
        node.listed.add(column)
    column, text = column.strip(), cell_of(value).strip()
    node.cells[column] = "|".join(filter(None, [node.cells.get(column), text]))
