"""Columns whose cells name other rows, although no name says so. Most give a row's parent, but not all."""

from thesaurus_parser.conventions import items_of
from thesaurus_parser.hierarchies.codes import in_outline_order
from thesaurus_parser.tables.columns import Column
from thesaurus_parser.texts import TextKind, share

NO_PARENT = ("", "0", "-1")


def names_other_rows(column: Column, keys: Column) -> bool:
    """Whether its cells are the codes or terms of other rows, and none of them leads back to itself."""
    if column is keys or column.is_prose or column.holds_flags:
        return False
    named = [value for value in column.sample if value not in NO_PARENT]
    if share([item in keys.distinct for value in named for item in items_of(value)]) < 0.9:
        return False
    parents = _parents(column, keys)
    return bool(parents) and not _has_a_cycle(parents)


def look_like_parents(column: Column, keys: Column) -> bool:
    """A parent has several children, unlike an antonym or the next in a series."""
    parents = _parents(column, keys)
    if column.share_of(TextKind.NUMBER) > 0.5:
        return _have_siblings(parents) and _come_after_their_parents(parents, keys, column)
    # A code that names another row is seldom anything but its parent.
    return _have_siblings(parents) or not column.is_textual


def may_be_descriptors_to_use(column: Column, keys: Column) -> bool:
    """Whether no row that it names has a parent in its turn, as with USE."""
    parents = _parents(column, keys)
    return column.is_textual and parents.keys().isdisjoint(parents.values())


def _parents(column: Column, keys: Column) -> dict[str, str]:
    pairs = zip(keys.cells, column.cells, strict=True)
    return {key: cell for key, cell in pairs if cell not in NO_PARENT and cell != key}


def _have_siblings(parents: dict[str, str]) -> bool:
    return len(set(parents.values())) <= 0.8 * len(parents)


def _come_after_their_parents(parents: dict[str, str], keys: Column, column: Column) -> bool:
    """Any small number, such as a count or a rank, is some row's serial number. The rows' order must bear it out."""
    places = {key: place for place, key in enumerate(keys.cells)}
    by_place = {places[child]: places[parent] for child, parent in parents.items() if parent in places}
    if not column.heading and all(parent < child for child, parent in by_place.items()):
        return True
    return len(in_outline_order(by_place, len(keys.cells))) >= 0.9 * len(parents)


def _has_a_cycle(parents: dict[str, str]) -> bool:
    cleared: set[str] = set()
    for start in parents:
        climbed: set[str] = set()
        key = start
        while key in parents and key not in cleared:
            if key in climbed:
                return True
            climbed.add(key)
            key = parents[key]
        cleared |= climbed
    return False
