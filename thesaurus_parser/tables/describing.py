"""Telling the user how a table was read, and noting its text for the account."""

from thesaurus_parser.conventions import items_of, steps_of
from thesaurus_parser.languages import SPANISH, name_of
from thesaurus_parser.records import Contents, Part
from thesaurus_parser.tables.columns import Column
from thesaurus_parser.tables.layout import RELATION_OF_ROLE, ColumnRole, Layout
from thesaurus_parser.tables.links import SEPARATOR_NAMES, LinkReader
from thesaurus_parser.tables.names import Purpose

HOLD_NO_TERMS = (ColumnRole.LANGUAGE, ColumnRole.STATUS, ColumnRole.RELATION_TAGS, ColumnRole.TRANSLATIONS)
HOLD_CODES = (ColumnRole.CODES, ColumnRole.LEVEL_CODES)


def describe_layout(layout: Layout, links: LinkReader, noun: str, contents: Contents) -> None:
    for column in layout.columns:
        if column.values:
            part = Part(f"{noun} {column.name}", _role_in_words(column, layout, links), column.values[0])
            contents.parts.append(part)
            if column.purpose is Purpose.IGNORED or layout.roles[column] in HOLD_NO_TERMS:
                contents.excused.add(part.name)
            if column in layout.ignored:
                contents.ignored.add(part.name)
    contents.has_columns = True
    contents.remarks.append(_in_one_line(layout, noun))
    if contents.left_out["rows in other languages"] and layout.having(ColumnRole.LANGUAGE):
        [column] = layout.having(ColumnRole.LANGUAGE)
        contents.remarks.append(
            f"took only the rows that are Spanish by {noun} {column.name}; to take all, --ignore it"
        )
    for column, separator in links.separators.items():
        if separator in SEPARATOR_NAMES:
            split = f"synonyms in {column.name} split at {SEPARATOR_NAMES[separator]}"
            contents.remarks.append(f"{split}; name another sign with --synonym-separator")


def _role_in_words(column: Column, layout: Layout, links: LinkReader) -> str:
    role = layout.roles[column]
    if role is ColumnRole.LEVEL:
        return f"terms of level {[level.labels for level in layout.levels].index(column) + 1}"
    if role is ColumnRole.TRANSLATIONS:
        return f"translations into {name_of(column.language)}"
    if role is ColumnRole.UNUSED and column.is_foreign:
        return f"{role}: {name_of(column.language)}"
    if links.separators.get(column) in SEPARATOR_NAMES:
        return f"{role}, split at {SEPARATOR_NAMES[links.separators[column]]}"
    return role


def _in_one_line(layout: Layout, noun: str) -> str:
    others = layout.having(ColumnRole.SYNONYMS, ColumnRole.HIDDEN, *RELATION_OF_ROLE, ColumnRole.RELATION_TARGETS)
    also = "".join(f"; {layout.roles[column]} from {column.name}" for column in others[:6] if column.values)
    if layout.levels:
        names = " > ".join(level.labels.name for level in layout.levels)
        return f"terms from a {noun} for each level: {names}{also}; choose others with --level or --column"
    terms = layout.lowest_terms
    how = "by its name" if terms.stated_language == SPANISH else "by its content"
    return f"terms from {noun} {terms.name}, taken as Spanish {how}{also}; choose others with --column"


def note_cells(layout: Layout, noun: str, contents: Contents) -> None:
    for column in layout.columns:
        role = layout.roles[column]
        if not column.is_textual or role in HOLD_CODES or (column.is_foreign and role is not ColumnRole.TERMS):
            continue
        contents.note_texts(f"{noun} {column.name}", _texts_in(column, layout))


def _texts_in(column: Column, layout: Layout) -> list[str]:
    """What could be a term in it: a whole cell, a step of a path, or an item of a list."""
    role = layout.roles[column]
    cells = list(dict.fromkeys(column.values))
    if role is ColumnRole.PATHS:
        return _upper_steps(cells, column.path_sign)
    if role in RELATION_OF_ROLE:
        targets = items_of("\n".join(cells))
        return [target for target in targets if not any(target in codes.distinct for codes in layout.codes)]
    if role in (ColumnRole.SYNONYMS, ColumnRole.HIDDEN):
        return items_of("\n".join(cells))
    return cells


def _upper_steps(paths: list[str], sign: str) -> list[str]:
    """Of "Muebles > Asientos > Sillas", Muebles and Asientos."""
    starts = dict.fromkeys(path.rpartition(sign)[0] or path for path in paths)
    return [step for start in starts for step in steps_of(start, sign)]
