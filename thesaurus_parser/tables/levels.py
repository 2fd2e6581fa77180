"""Tables with a column for each level of a hierarchy.

    Muebles;;                 Muebles;Asientos;Sillas        Muebles;Asientos;Sillas
    ;Asientos;                Muebles;Asientos;Bancos        ;;Bancos
    ;;Sillas                  Muebles;Mesas;                 ;Mesas;

In all three, a column fans out into the next, and an empty cell on the left repeats the one above it.
"""

import re
from itertools import groupby, pairwise
from typing import NamedTuple

from thesaurus_parser.tables.columns import Column
from thesaurus_parser.tables.names import MAY_NAME_A_CONCEPT, NAMING, Purpose, subject_of
from thesaurus_parser.texts import with_dittos

MOST_COLUMNS = 30
SAMPLE = 3000
PARENTS_OF_A_CHILD = 1.25
"""At most, on average: a few labels such as Otros come under several parents."""
PARENTS_OF_A_CHILD_IF_NAMED = 2
"""The same, where the columns' names or shape already show them to be levels."""
PARENTS_FOR_EACH_CHILD = 0.7
"""At most, so that a parent has a child and a half."""
FEW = 0.3
"""A column with this many distinct values for each row, or fewer, plainly repeats them."""


class Level(NamedTuple):
    labels: Column
    codes: Column | None


def find_levels(columns: list[Column]) -> list[Level]:
    """From the top down, or none if the table is not laid out by levels."""
    candidates = [c for c in columns if c.purpose in MAY_NAME_A_CONCEPT and c.is_textual and not c.looks_coded]
    if len(candidates) < 2:
        return []
    candidates = [c for c in candidates if not c.is_foreign and not c.is_listed and not c.path_sign][:MOST_COLUMNS]
    downwards = with_their_codes(_longest_chain(candidates), columns)
    upwards = with_their_codes(_longest_chain(candidates[::-1]), columns)
    # Any attribute to the right of the terms looks like a level above them, so that way round takes more proof.
    if not all(level.codes or _is_named_as_a_level(level.labels) for level in upwards):
        upwards = []
    levels = max(downwards, upwards, key=len)
    while levels and _is_only_a_label_of_the_table(levels[0]):
        del levels[0]
    return levels if _are_convincing(levels, candidates) else []


def _longest_chain(candidates: list[Column]) -> list[Column]:
    longest: list[Column] = []
    for start, top in enumerate(candidates):
        chain = [top]
        for column in candidates[start + 1 :]:
            if _fans_out(chain[-1], column):
                chain.append(column)
        longest = max(longest, chain, key=lambda found: (len(found), len(found[-1].distinct) if found else 0))
    return longest if len(longest) > 1 else []


def _fans_out(upper: Column, lower: Column) -> bool:
    """Whether each value of the lower column stands under one value of the upper, which has several under it."""
    above = with_dittos(upper.cells[:SAMPLE])
    pairs = {(parent, child) for parent, child in zip(above, lower.cells, strict=False) if child}
    parents, children = {parent for parent, _ in pairs}, {child for _, child in pairs}
    if not pairs or "" in parents:
        return False
    if _are_named_as_two_levels(upper, lower) or _take_turns(upper, lower):
        return len(pairs) <= PARENTS_OF_A_CHILD_IF_NAMED * len(children)
    if len(pairs) > PARENTS_OF_A_CHILD * len(children) or _outranks(upper, lower):
        return False
    if lower.is_prose:
        return len(parents) <= FEW * len(pairs)
    is_an_upper_level_too = len(lower.distinct) <= FEW * len(lower.values)
    return len(parents) <= PARENTS_FOR_EACH_CHILD * len(pairs) or is_an_upper_level_too


def _take_turns(upper: Column, lower: Column) -> bool:
    """As in the first example, where no row fills both."""
    return not any(first and second for first, second in zip(upper.cells, lower.cells, strict=True))


def _outranks(upper: Column, lower: Column) -> bool:
    """A column called término is not the group of the next column, although it has a row for each of its values."""
    return upper.purpose is Purpose.LABEL and lower.purpose is not Purpose.LABEL and upper.variety > 0.1


def _is_named_as_a_level(column: Column) -> bool:
    return column.purpose in (Purpose.AREA, Purpose.LEVEL)


def _are_named_as_two_levels(upper: Column, lower: Column) -> bool:
    if subject_of(upper.heading) == subject_of(lower.heading):
        return False
    is_sub = subject_of(lower.heading).replace(" ", "") == "sub" + subject_of(upper.heading)
    are_numbered = {upper.purpose, lower.purpose} == {Purpose.LEVEL} and re.search(r"\d", lower.heading)
    if is_sub or are_numbered:
        return upper.index < lower.index or len(upper.distinct) < len(lower.distinct)
    return _is_named_as_a_level(upper) and _is_named_as_a_level(lower) and len(upper.distinct) <= len(lower.distinct)


def _is_only_a_label_of_the_table(level: Level) -> bool:
    """One value all the way down, such as the vocabulary's name."""
    labels = level.labels
    is_one_value = len(labels.distinct) == 1 and len(labels.values) > 1
    return is_one_value and not level.codes and not _is_named_as_a_level(labels)


def _are_convincing(levels: list[Level], candidates: list[Column]) -> bool:
    """Terms with one column of groups beside them are not enough: those groups are thematic areas."""
    if len(levels) < 2:
        return False
    chain = [level.labels for level in levels]
    upper, lowest = chain[-2], chain[-1]
    rivals = [column for column in candidates if column not in chain and not column.is_prose]
    if any(column.purpose in NAMING and len(column.distinct) > 1.5 * len(lowest.distinct) for column in rivals):
        # The terms are in that other column, unless the chain plainly gives each row its own.
        return all(_take_turns(*pair) for pair in pairwise(chain)) and sum(c.fullness for c in chain) > 0.9
    if _take_turns(upper, lowest) or _are_named_as_two_levels(upper, lowest) or levels[-2].codes:
        return True
    if len(levels) > 2:
        return all(map(_is_named_as_a_level, chain[:-1])) or _comes_in_runs(chain[0])
    has_rows_of_its_own = upper.fullness == 1 and lowest.fullness < 1
    is_a_mere_group = upper.purpose in (Purpose.AREA, Purpose.TYPE) or lowest.purpose is Purpose.LABEL
    return _comes_in_runs(upper) and (has_rows_of_its_own or not is_a_mere_group)


def _comes_in_runs(column: Column) -> bool:
    runs = sum(1 for _ in groupby(column.values))
    return runs <= 1.2 * len(column.distinct)


def with_their_codes(chain: list[Column], columns: list[Column]) -> list[Level]:
    """A level's codes have a name like its own (cod_clase, nombre_clase), or else they stand next to it."""
    coded = [
        c for c in columns if c.holds_codes and c not in chain and c.purpose not in (Purpose.BROADER, Purpose.IGNORED)
    ]
    levels = []
    for labels in chain:
        alike = [c for c in coded if subject_of(c.heading) and subject_of(c.heading) == subject_of(labels.heading)]
        beside = [c for step in (-1, 1) for c in coded if c.index == labels.index + step]
        codes = next((column for column in alike + beside if _goes_with(column, labels)), None)
        coded = [column for column in coded if column is not codes]
        levels.append(Level(labels, codes))
    return levels


def _goes_with(codes: Column, labels: Column) -> bool:
    """Whether they are filled in the same rows, and change together."""
    rows = list(zip(codes.cells[:SAMPLE], labels.cells, strict=False))
    if sum(bool(code) != bool(label) for code, label in rows) > 0.05 * len(rows):
        return False
    pairs = {(code, label) for code, label in rows if label}
    distinct_codes, distinct_labels = {code for code, _ in pairs}, {label for _, label in pairs}
    return len(pairs) <= 1.5 * len(distinct_labels) and len(distinct_codes) >= min(2, len(distinct_labels))
