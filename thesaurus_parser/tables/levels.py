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
    candidates = _possible_levels(columns)
    downwards = with_their_codes(_longest_chain(candidates), columns)
    upwards = with_their_codes(_longest_chain(candidates[::-1]), columns)
    # Any attribute to the right of the terms looks like a level above them, so that way round takes more proof.
    if not all(level.codes or _is_named_as_a_level(level.labels) for level in upwards):
        upwards = []
    levels = max(downwards, upwards, key=len)
    while levels and _is_only_a_label_of_the_table(levels[0]):
        del levels[0]
    return levels if _are_convincing(levels, candidates) else []


def _possible_levels(columns: list[Column]) -> list[Column]:
    """The columns that have one Spanish label in each cell."""
    of_labels = [column for column in columns if _may_hold_labels(column)]
    if len(of_labels) < 2:
        return []  # This spares most tables the slow tests of language and of paths.
    possible = [column for column in of_labels if not (column.is_foreign or column.is_listed or column.path_sign)]
    return possible[:MOST_COLUMNS]


def _may_hold_labels(column: Column) -> bool:
    return column.purpose in MAY_NAME_A_CONCEPT and column.is_textual and not column.looks_coded


def _longest_chain(candidates: list[Column]) -> list[Column]:
    longest: list[Column] = []
    for start, top in enumerate(candidates):
        chain = [top]
        for column in candidates[start + 1 :]:
            if _fans_out(chain[-1], column):
                chain.append(column)
        longest = max(longest, chain, key=lambda columns: (len(columns), len(columns[-1].distinct) if columns else 0))
    return longest if len(longest) > 1 else []


def _fans_out(upper: Column, lower: Column) -> bool:
    """Whether each value of the lower column stands under one value of the upper, which has several under it."""
    pairs = _parents_and_children(upper, lower)
    parents = {parent for parent, _ in pairs}
    children = {child for _, child in pairs}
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


def _parents_and_children(upper: Column, lower: Column) -> set[tuple[str, str]]:
    above = with_dittos(upper.cells[:SAMPLE])
    return {(parent, child) for parent, child in zip(above, lower.cells, strict=False) if child}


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
    if len(levels) < 2:
        return False
    chain = [level.labels for level in levels]
    upper, lowest = chain[-2:]
    if any(_is_a_rival_for_the_terms(column, lowest) for column in candidates if column not in chain):
        return _give_each_row_one_term(chain)
    if _take_turns(upper, lowest) or _are_named_as_two_levels(upper, lowest) or levels[-2].codes:
        return True
    if len(levels) > 2:
        return all(map(_is_named_as_a_level, chain[:-1])) or _comes_in_runs(chain[0])
    return _is_more_than_a_group(upper, lowest)


def _is_a_rival_for_the_terms(column: Column, lowest: Column) -> bool:
    """It is named as a column of terms, and has far more of them than the lowest level."""
    return not column.is_prose and column.purpose in NAMING and len(column.distinct) > 1.5 * len(lowest.distinct)


def _give_each_row_one_term(chain: list[Column]) -> bool:
    take_turns = all(_take_turns(upper, lower) for upper, lower in pairwise(chain))
    return take_turns and sum(column.fullness for column in chain) > 0.9


def _is_more_than_a_group(upper: Column, terms: Column) -> bool:
    """Terms with one column of groups beside them are not enough for a hierarchy: those groups are thematic areas."""
    has_rows_of_its_own = upper.fullness == 1 and terms.fullness < 1
    is_named_as_a_group = upper.purpose in (Purpose.AREA, Purpose.TYPE) or terms.purpose is Purpose.LABEL
    return _comes_in_runs(upper) and (has_rows_of_its_own or not is_named_as_a_group)


def _comes_in_runs(column: Column) -> bool:
    runs = sum(1 for _ in groupby(column.values))
    return runs <= 1.2 * len(column.distinct)


def with_their_codes(chain: list[Column], columns: list[Column]) -> list[Level]:
    """Each column of codes serves one level at most."""
    free_codes = [column for column in columns if column not in chain and _may_code_a_level(column)]
    levels = []
    for labels in chain:
        codes = _codes_of(labels, free_codes)
        if codes:
            free_codes.remove(codes)
        levels.append(Level(labels, codes))
    return levels


def _may_code_a_level(column: Column) -> bool:
    return column.holds_codes and column.purpose not in (Purpose.BROADER, Purpose.IGNORED)


def _codes_of(labels: Column, free_codes: list[Column]) -> Column | None:
    """A level's codes have a name like its own (cod_clase, nombre_clase), or else they stand next to it."""
    subject = subject_of(labels.heading)
    named_alike = [column for column in free_codes if subject and subject_of(column.heading) == subject]
    beside = [column for column in free_codes if abs(column.index - labels.index) == 1]
    for column in named_alike + beside:
        if _goes_with(column, labels):
            return column
    return None


def _goes_with(codes: Column, labels: Column) -> bool:
    """Whether they are filled in the same rows, and change together."""
    rows = list(zip(codes.cells[:SAMPLE], labels.cells, strict=False))
    if sum(bool(code) != bool(label) for code, label in rows) > 0.05 * len(rows):
        return False
    pairs = {(code, label) for code, label in rows if label}
    distinct_codes, distinct_labels = {code for code, _ in pairs}, {label for _, label in pairs}
    return len(pairs) <= 1.5 * len(distinct_labels) and len(distinct_codes) >= min(2, len(distinct_labels))
