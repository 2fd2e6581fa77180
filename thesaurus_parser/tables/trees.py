"""JSON and YAML data as a table. Each object is a row, and an object inside another is a narrower term."""

from collections.abc import Iterator
from typing import Any

from thesaurus_parser.languages import SPANISH, code_of, codes
from thesaurus_parser.mending import clean
from thesaurus_parser.records import Contents, Problem, Record, Relation, StatedLink, ThesaurusError
from thesaurus_parser.tables.columns import Purpose, describe, names_a_column
from thesaurus_parser.tables.rows import Row, read_rows

MAX_DEPTH = 100
"""Real vocabularies are nested some 30 levels deep at most."""
NAMING = (Purpose.LABEL, Purpose.DESCRIPTION)
NOTHING = (None, "", "null", "~")


def too_deep(contents: Contents, line: int) -> ThesaurusError:
    return ThesaurusError(contents.file, f"nested too deeply: the limit is {MAX_DEPTH} levels", line)


def _is_field(name: str, value: Any) -> bool:
    """Whether a key names a field with a label in it, rather than being an id or a term itself."""
    purpose, language = describe(name)
    is_translated = isinstance(value, dict) and any(code_of(key) in codes() for key in value)
    is_text = isinstance(value, str) or is_translated or bool(_tagged_texts(value))
    return is_text and names_a_column(name) and (purpose in NAMING or (bool(language) and not purpose))


def _tagged_texts(value: Any) -> list[tuple[str, str]]:
    """The language and text of each item of a list such as [{"lang": "es", "value": "red"}]."""
    found = []
    for item in value if isinstance(value, list) else ():
        purposes = {describe(key).purpose: part for key, part in item.items()} if isinstance(item, dict) else {}
        text = purposes.get(Purpose.LABEL) or purposes.get(Purpose.DESCRIPTION)
        if Purpose.LANGUAGE in purposes and isinstance(text, str) and Purpose.ID not in purposes:
            found.append((str(purposes[Purpose.LANGUAGE]), text))
    return found


def _cell(value: Any) -> str:
    """Of an object in a cell, such as a broader term, only its label or else its id is wanted."""
    if isinstance(value, list):
        return "|".join(_cell(item) for item in value if not isinstance(item, list))
    if isinstance(value, dict):
        by_purpose = {describe(key).purpose: part for key, part in value.items() if isinstance(part, str | int)}
        return str(by_purpose.get(Purpose.LABEL) or by_purpose.get(Purpose.ID) or "")
    return "" if value in NOTHING else str(value)


class _Tree:
    def __init__(self, contents: Contents) -> None:
        self.contents = contents
        self.objects: list[dict[str, str]] = []
        self.parents: dict[int, int | str] = {}
        """For the object at each place, the place of the object that holds it, or the name that it is under."""
        self._visited: set[int] = set()

    def walk(self, data: Any, parent: int | str | None, code: str = "") -> None:
        if isinstance(data, str):
            links = (StatedLink(Relation.BROADER, parent),) if isinstance(parent, str) else ()
            self.contents.add(Record(clean(data), id=code, links=links))
        elif not isinstance(data, list | dict):
            self.contents.malformed.append(Problem(0, f"item {code or data} is neither a label nor an object"))
        elif id(data) not in self._visited:  # YAML may refer to one part many times.
            self._visited.add(id(data))
            if isinstance(data, list):
                are_rows = _share_their_keys(data)
                for item in data:
                    if are_rows and isinstance(item, dict) and id(item) not in self._visited:
                        self._visited.add(id(item))
                        self._add_object(item, parent, "")
                    else:
                        self.walk(item, parent)
            elif self._is_object(data) and not self._only_describes_file(data, parent):
                self._add_object(data, parent, code)
            else:
                self._walk_map(data, parent)

    def _is_object(self, data: dict[str, Any]) -> bool:
        return any(_is_field(name, value) or name in self.contents.columns for name, value in data.items())

    def _only_describes_file(self, data: dict[str, Any], parent: int | str | None) -> bool:
        """Whether it is like {"title": "Tesauro", "terms": [...]}, whose title is no term."""
        if parent is not None or self.objects or len(self._visited) > 1:
            return False
        holders = [
            name for name, value in data.items() if isinstance(value, list | dict) and not _is_field(name, value)
        ]
        return any(describe(name).purpose in (Purpose.NONE, Purpose.LABEL) for name in holders)

    def _walk_map(self, data: dict[str, Any], parent: int | str | None) -> None:
        nested = {name: value for name, value in data.items() if isinstance(value, list | dict)}
        for name, value in data.items():
            is_wrapper = parent is None and (len(nested) == 1 or names_a_column(name)) and name.isidentifier()
            if nested and name not in nested and value not in NOTHING:
                self.contents.left_out["fields that describe the file"] += 1
            elif isinstance(value, dict) and self._is_object(value):
                self.walk(value, parent, name)
            elif name not in nested and value not in NOTHING:
                self.walk(value, parent, name)  # A map from ids to labels.
            elif (is_wrapper and not name.istitle()) or name.isdecimal():
                self.walk(value, parent)
            else:
                self.walk(name, parent)
                self.walk(value or [], clean(name))

    def _add_object(self, data: dict[str, Any], parent: int | str | None, code: str) -> None:
        place = len(self.objects)
        cells = {"id": code} if code else {}
        self.objects.append(cells)
        if parent is not None:
            self.parents[place] = parent
        for name, value in data.items():
            if self._holds_children(name, value):
                self.walk(value, place)
            else:
                for column, text in self._cells(name, value):
                    cells[column] = "|".join(filter(None, [cells.get(column) if column != "id" else "", text]))

    def _holds_children(self, name: str, value: Any) -> bool:
        items = value if isinstance(value, list) and not _tagged_texts(value) else ()
        has_objects = any(isinstance(item, dict) and self._is_object(item) for item in items)
        may_hold = (Purpose.NONE, Purpose.NARROWER, Purpose.LABEL, Purpose.AREA)
        return has_objects and describe(name).purpose in may_hold

    def _cells(self, name: str, value: Any) -> Iterator[tuple[str, str]]:
        """{"label": {"es": "red"}} has the column label_es."""
        if tagged := _tagged_texts(value):
            yield from ((f"{name}_{language or SPANISH}", text) for language, text in tagged)
        elif isinstance(value, dict) and describe(name).purpose != Purpose.BROADER:
            yield from ((f"{name}_{key}", _cell(part)) for key, part in value.items())
        else:
            yield name, _cell(value)


def _share_their_keys(items: list[Any]) -> bool:
    """Objects that share their keys are rows, even if no key is known to name a label."""
    objects = [item for item in items[:2] if isinstance(item, dict)]
    return len(objects) > 1 and not objects[0].keys().isdisjoint(objects[1])


def read_tree(data: Any, contents: Contents) -> None:
    if not isinstance(data, list | dict):
        raise ThesaurusError(contents.file, "the data is neither a list nor a map")
    tree = _Tree(contents)
    tree.walk(data, None)
    names = list(dict.fromkeys(name for cells in tree.objects for name in cells))
    rows = [
        Row(0, [cells.get(name, "") for name in names], tree.parents.get(at)) for at, cells in enumerate(tree.objects)
    ]
    read_rows(rows, contents, names)
