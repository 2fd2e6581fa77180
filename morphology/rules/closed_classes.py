"""Lists of words as the YAML files write them, with the classes of `closed_classes.yaml` put in."""

import re
from functools import cache
from pathlib import Path

from morphology.yaml_files import Node, read_yaml

REFERENCE = re.compile(r"<([a-z-]+)>")


@cache
def _classes() -> dict[str, Node]:
    return read_yaml(Path(__file__).with_suffix(".yaml")).fields()


def closed_class(written: str, place: Node) -> Node | None:
    """The class that `<name>` stands for, or nothing for an ordinary word. `place` is where it is written."""
    reference = REFERENCE.fullmatch(written)
    if not reference:
        return None
    if reference[1] not in _classes():
        raise place.mistake(f"there is no closed class {written}; choose from {', '.join(_classes())}")
    return _classes()[reference[1]]


def word_list(node: Node) -> tuple[str, ...]:
    """A YAML list, or words between spaces, in which _ joins the words of a locution."""
    if node.is_mapping:
        raise node.mistake("expected a list of words")
    if node.is_list:
        items = [item.text().strip() for item in node.items()]
    else:
        items = [word.replace("_", " ") for word in node.text().split()]
    words: list[str] = []
    for written in items:
        members = closed_class(written, node) if written.startswith("<") else None
        if members is None:
            words.append(written)
        elif members.is_mapping:
            words += members.fields()
        else:
            words += word_list(members)
    return tuple(words)
