"""Where each row stands in a hierarchy that no column of broader terms states."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from thesaurus_parser.conventions import code_and_label, code_pattern, steps_of
from thesaurus_parser.hierarchies.codes import Parents, parents_by_code
from thesaurus_parser.hierarchies.outline import Step, parents_by_depth
from thesaurus_parser.mending import clean
from thesaurus_parser.tables.columns import Column
from thesaurus_parser.tables.layout import ColumnRole, Layout
from thesaurus_parser.tables.levels import Level
from thesaurus_parser.tables.names import Purpose


class Hierarchy(NamedTuple):
    parents: Parents
    remark: str


def paths_through_levels(levels: list[Level]) -> Iterator[list[Step]]:
    """For each row, the path down to its own term. It is empty if the row has no term."""
    above: list[list[Step]] = [[] for _ in levels]
    for steps in zip(*map(_steps_in_level, levels), strict=True):
        if not any(steps):
            yield []
            continue
        first_filled = next(depth for depth, step in enumerate(steps) if step)
        above[first_filled:] = steps[first_filled:]
        yield _without_repeats([step for level in above for step in level])


def _steps_in_level(level: Level) -> list[list[Step]]:
    """A cell gives one step, or several if it holds a path. Its code may be in it, or in a column beside it."""
    pattern = code_pattern(level.labels.values)
    codes = level.codes.cells if level.codes else [""] * len(level.labels.cells)
    steps_of_rows = []
    for cell, code in zip(level.labels.cells, codes, strict=True):
        code_in_cell, text = code_and_label(clean(cell), pattern)
        steps = [("", label) for label in steps_of(text, level.labels.path_sign)]
        if steps:
            steps[-1] = (code or code_in_cell, steps[-1][1])
        steps_of_rows.append(steps)
    return steps_of_rows


def _without_repeats(path: list[Step]) -> list[Step]:
    """Some tables fill the levels that a branch lacks with its last label."""
    return [step for depth, step in enumerate(path) if depth == 0 or step != path[depth - 1]]


def shown_hierarchy(
    layout: Layout, codes_in_labels: list[str], labels: list[str], indents: list[int]
) -> Hierarchy | None:
    """The first that any of the columns shows."""
    for hierarchy in _hierarchies(layout, codes_in_labels, labels, indents):
        if hierarchy.parents:
            return hierarchy
    return None


def _hierarchies(
    layout: Layout, codes_in_labels: list[str], labels: list[str], indents: list[int]
) -> Iterator[Hierarchy]:
    def from_column(parents: Parents, what: str, name: str) -> Hierarchy:
        return Hierarchy(parents, f"hierarchy from the {what} in {name}; to have none, --ignore that column")

    for column in layout.having(ColumnRole.PATHS):
        yield from_column(_parents_by_path(column, labels), "paths", column.name)
    if staircase := _staircase_of_codes(layout):
        yield from_column(_parents_by_staircase(staircase), "codes", ", ".join(column.name for column in staircase))
    if any(codes_in_labels):
        yield Hierarchy(parents_by_code(codes_in_labels, labels), "hierarchy from the codes before the terms")
    if sum(map(bool, indents)) >= 0.3 * len(indents):
        yield Hierarchy(parents_by_depth(indents), "hierarchy from the spaces or dashes before the terms")
    for column in layout.codes:
        if _may_be_a_notation(column, layout):
            yield from_column(parents_by_code(column.cells, labels), "codes", column.name)
    for column in layout.having(ColumnRole.DEPTH):
        yield from_column(_parents_by_stated_depth(column), "depths", column.name)


def _may_be_a_notation(column: Column, layout: Layout) -> bool:
    """Numbers after the terms, under an unknown name, are more likely prices or weights."""
    is_named = column.description.purposes or not column.heading or column in layout.chosen_codes
    are_numbers = all(re.fullmatch(r"\d+([.,]\d+)?", value) for value in column.sample)
    return bool(is_named) or column.index < layout.lowest_terms.index or not are_numbers


def _parents_by_path(column: Column, labels: list[str]) -> Parents:
    """A path may end in the row's own term or in its parent. Steps that have no row of their own are passed over."""
    paths = []
    for cell, label in zip(column.cells, labels, strict=True):
        path = cell.strip(column.path_sign)
        paths.append(path if path.endswith(label) else column.path_sign.join(filter(None, [path, label])))
    places = {path: place for place, path in reversed(list(enumerate(paths)))}
    parents = {}
    for place, path in enumerate(paths):
        while path := path.rpartition(column.path_sign)[0]:
            if path in places:
                parents[place] = places[path]
                break
    return parents


def _staircase_of_codes(layout: Layout) -> list[Column]:
    """Columns such as Sección, División and Grupo, where a row fills those down to its own level, or that alone."""
    may_be_steps = (Purpose.NONE, Purpose.ID, Purpose.LEVEL, Purpose.AREA)
    staircase: list[Column] = []
    first_rows: list[int] = []
    for column in layout.columns[: layout.lowest_terms.index]:
        if not column.holds_codes or column.purpose not in may_be_steps:
            continue
        first_row = next((place for place, cell in enumerate(_codes_in(column)) if cell), None)
        if first_row is not None:
            if first_rows and first_row <= first_rows[-1]:
                staircase.pop()
                first_rows.pop()
            staircase.append(column)
            first_rows.append(first_row)
    is_one_step_a_row = len(staircase) > 1 and first_rows[0] == 0 and first_rows[1] <= 2
    return staircase if is_one_step_a_row else []


def _codes_in(column: Column) -> Sequence[str]:
    """A column with no empty cells writes 00 where a row does not reach its level."""
    return column.cells if column.fullness < 1 else [cell if cell.strip("0") else "" for cell in column.cells]


def _parents_by_staircase(staircase: list[Column]) -> Parents:
    places: dict[tuple[str, ...], int] = {}
    parents = {}
    above = [""] * len(staircase)
    for place, codes in enumerate(zip(*map(_codes_in, staircase), strict=True)):
        if not any(codes):
            continue
        first_filled = next(depth for depth, code in enumerate(codes) if code)
        above[first_filled:] = codes[first_filled:]
        key = tuple(filter(None, above))
        places.setdefault(key, place)
        for length in reversed(range(1, len(key))):
            if key[:length] in places:
                parents[place] = places[key[:length]]
                break
    return parents


def _parents_by_stated_depth(column: Column) -> Parents:
    """Only rows in the order of an outline can be placed by their depth: it starts at the top, and goes back up."""
    if all(cell.isdecimal() and len(cell) < 3 for cell in column.cells):
        depths = list(map(int, column.cells))
    else:
        ranks = list(dict.fromkeys(column.cells))
        depths = [ranks.index(cell) for cell in column.cells]
    steps = [below - above for above, below in zip(depths, depths[1:], strict=False)]
    if not steps or depths[0] != min(depths) or max(steps) > 1:
        return {}
    is_sorted_by_depth = min(steps) >= 0 and any(depths.count(depth) > 1 for depth in set(depths) - {depths[-1]})
    return {} if is_sorted_by_depth else parents_by_depth(depths)
