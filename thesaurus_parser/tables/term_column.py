"""Which column holds the terms. Each clue adds to a column's score; if two come close, the user must choose."""

from collections.abc import Iterator
from dataclasses import replace
from enum import Enum

from thesaurus_parser.choices import Choices
from thesaurus_parser.languages import SPANISH, foreign_language, name_of
from thesaurus_parser.records import Contents, PossibleReading, ThesaurusError, UnclearLayout
from thesaurus_parser.tables.columns import Column
from thesaurus_parser.tables.names import NAMING, OF_GROUPS, Purpose
from thesaurus_parser.texts import share

CLEAR_LEAD = 1.0
FULL_VARIETY = 3.0
"""What a column gains if each row has a value of its own. With fewer distinct values, it gains that much less."""
MOST_OFFERED = 8


class Clue(Enum):
    """Each has its weight, and the reason for it."""

    NAMED_FOR_TERMS = 4.0, "its name is such as término, or only that of the language"
    NAMED_TITLE = 3.0, "a título is a label, unless there is a nombre"
    NAMED_DESCRIPTION = 2.0, "in a classification the descripción is the label, but elsewhere it is a note"
    NAMED_FOR_A_GROUP = -1.0, "a categoría or a tipo is the term only if nothing else is"
    NAMED_FOR_CODES = -1.0, "the keys of a map are terms only if its values are not"
    NAMED_FOR_ANOTHER_USE = -4.0, "synonyms, notes and broader terms look much like terms"
    NAMED_SPANISH = 3.0, "its name says that it is Spanish"
    SPANISH_INITIAL = 1.5, "STerm, beside ETerm and FTerm"
    A_LITTLE_FOREIGN = -2.0, "too few values to be sure, but they seem to be in another language"
    PROSE = -3.0, "sentences are definitions"
    MUCH_LONGER = -3.0, "beside a column of short phrases, long ones explain them"
    CODED = -3.0, "abbreviations and slugs stand for the terms"
    PATHS = -3.0, "a path leads to the term, which another column has on its own"
    LISTS = -4.0, "a row has one term, and lists of other things"
    FEW_VALUES = -2.0, "a few values repeated are groups"
    ONE_VALUE = -8.0, "one value repeated is a flag"
    REFERS_TO_OTHERS = -3.0, "its values are the terms of other rows"

    def __init__(self, weight: float, reason: str) -> None:
        self.weight = weight
        self.reason = reason


CLUE_OF_PURPOSE = {
    Purpose.LABEL: Clue.NAMED_FOR_TERMS,
    Purpose.TITLE: Clue.NAMED_TITLE,
    Purpose.DESCRIPTION: Clue.NAMED_DESCRIPTION,
    Purpose.AREA: Clue.NAMED_FOR_A_GROUP,
    Purpose.LEVEL: Clue.NAMED_FOR_A_GROUP,
    Purpose.TYPE: Clue.NAMED_FOR_A_GROUP,
    Purpose.ID: Clue.NAMED_FOR_CODES,
}


def term_column(columns: list[Column], contents: Contents, noun: str) -> Column:
    """Of the columns that are still free."""
    textual = [column for column in columns if column.is_textual and not column.holds_language_tags]
    if not textual:
        if len(columns) == 1:
            return columns[0]
        raise _no_words(columns, contents, noun)
    leaders = _leaders(_spanish_columns(textual, contents))
    if len(leaders) > 1:
        raise _unclear(leaders, contents, noun)
    [best] = leaders
    if _is_one_value(best):
        raise _unclear(textual, contents, noun)
    _refuse_if_terms_are_foreign(best, textual, contents, noun)
    return best


def _spanish_columns(textual: list[Column], contents: Contents) -> list[Column]:
    spanish = _without_copies([column for column in textual if not column.is_foreign])
    if not spanish:
        raise contents.no_spanish({name_of(column.language) for column in textual})
    return spanish


def _leaders(candidates: list[Column]) -> list[Column]:
    """The column with the best score, and any that come close to it."""
    scores = {column: _score(column, candidates) for column in candidates}
    best_score = max(scores.values())
    return [column for column in candidates if best_score - scores[column] < CLEAR_LEAD - 1e-9]


def _refuse_if_terms_are_foreign(best: Column, textual: list[Column], contents: Contents, noun: str) -> None:
    """The best Spanish column may have only the notes or synonyms of terms in another language."""
    foreign_terms = [column for column in textual if column.is_foreign and column.purpose in (*NAMING, Purpose.NONE)]
    if foreign_terms and Clue.NAMED_FOR_ANOTHER_USE in _clues_in_name(best):
        raise contents.no_spanish({name_of(column.language) for column in foreign_terms})
    _ask_if_terms_are_loans(best, foreign_terms, contents, noun)


def _ask_if_terms_are_loans(best: Column, foreign_terms: list[Column], contents: Contents, noun: str) -> None:
    """Names of musical genres may all be loans. Their Spanish definitions are no terms for that."""
    loans = [column for column in foreign_terms if column.purpose is Purpose.LABEL and not column.stated_language]
    if loans and best.purpose is not Purpose.LABEL and any(_explains(best, column) for column in loans):
        raise _unclear([*loans, best], contents, noun)


def _without_copies(columns: list[Column]) -> list[Column]:
    """Of two columns with the same cells, either will do."""
    first_with_cells: dict[tuple[str, ...], Column] = {}
    for column in sorted(columns, key=lambda column: -sum(clue.weight for clue in _clues_in_name(column))):
        first_with_cells.setdefault((str(len(column.values)), *map(str.lower, column.sample)), column)
    return [column for column in columns if column in first_with_cells.values()]


def _score(column: Column, candidates: list[Column]) -> float:
    rivals = [other for other in candidates if other is not column]
    clues = [*_clues_in_name(column), *_clues_in_content(column), *_clues_from_rivals(column, rivals)] if rivals else []
    return FULL_VARIETY * column.variety + sum(clue.weight for clue in clues)


def _clues_in_name(column: Column) -> Iterator[Clue]:
    if column.purpose:
        yield CLUE_OF_PURPOSE.get(_telling_purpose(column), Clue.NAMED_FOR_ANOTHER_USE)
    elif column.stated_language:
        yield Clue.NAMED_FOR_TERMS
    if column.stated_language == SPANISH:
        yield Clue.NAMED_SPANISH
    if column.initial == "S":
        yield Clue.SPANISH_INITIAL


def _telling_purpose(column: Column) -> Purpose:
    """ "Nombre de la categoría" names the terms if each row has another, and their group if the rows repeat it."""
    naming = [purpose for purpose in column.description.purposes if purpose in NAMING]
    if naming and column.purpose in OF_GROUPS and column.variety > 0.9:
        return Purpose.DESCRIPTION
    return column.purpose


def _clues_in_content(column: Column) -> Iterator[Clue]:
    if not column.stated_language and len(column.values) < 10 and foreign_language(column.sample, fewest=1):
        yield Clue.A_LITTLE_FOREIGN
    if column.is_prose:
        yield Clue.PROSE
    if column.is_listed and column.purpose is not Purpose.LABEL and not column.stated_language:
        yield Clue.LISTS
    if column.looks_coded:
        yield Clue.CODED
    if _is_one_value(column):
        yield Clue.ONE_VALUE
    elif column.variety < 0.1:
        yield Clue.FEW_VALUES


def _clues_from_rivals(column: Column, rivals: list[Column]) -> Iterator[Clue]:
    """Signs that it explains another column, leads to it or refers to it."""
    if column.purpose is not Purpose.LABEL and any(_explains(column, rival) for rival in rivals):
        yield Clue.MUCH_LONGER
    if column.path_sign and any(_ends_the_paths(rival, column) for rival in rivals):
        yield Clue.PATHS
    if any(_refers_to(column, rival) for rival in rivals):
        yield Clue.REFERS_TO_OTHERS


def _is_one_value(column: Column) -> bool:
    return len(column.distinct) == 1 and len(column.values) > 2


def _explains(column: Column, rival: Column) -> bool:
    is_full_of_terms = (
        rival.variety > 0.8 and not rival.looks_coded and rival.purpose in (Purpose.NONE, Purpose.ID, *NAMING)
    )
    return is_full_of_terms and not column.path_sign and column.mean_words >= max(4, 2.5 * rival.mean_words)


def _ends_the_paths(column: Column, paths: Column) -> bool:
    return (
        share([cell and path.endswith(cell) for cell, path in zip(column.cells, paths.cells[:100], strict=False)]) > 0.8
    )


def _refers_to(column: Column, rival: Column) -> bool:
    return len(column.distinct) < len(rival.distinct) and column.share_found_in(rival) > 0.8


def _listed(columns: list[Column]) -> str:
    return ", ".join(f"{column.name} ({column.values[0][:30]!r})" for column in columns[:20] if column.values)


def _no_words(columns: list[Column], contents: Contents, noun: str) -> ThesaurusError:
    cause = f"no {noun} seems to hold words; if one has the terms, use --column with: {_listed(columns)}"
    return ThesaurusError(contents.file, cause)


def _unclear(columns: list[Column], contents: Contents, noun: str) -> UnclearLayout:
    readings = []
    for column in columns[:MOST_OFFERED]:
        examples = ", ".join(repr(value[:30]) for value in list(dict.fromkeys(column.sample))[:2])
        readings.append(PossibleReading(Choices(columns=(column.name,)), f"terms such as {examples}"))
    if 1 < len(columns) <= MOST_OFFERED:
        first, *others = (column.name for column in columns)
        as_synonyms = replace(readings[0].choices, synonyms=tuple(others))
        readings.append(PossibleReading(as_synonyms, f"terms from {first}, with the rest as their synonyms"))
        readings.append(PossibleReading(Choices(levels=(first, *others)), f"each {noun} is a level of a hierarchy"))
    cause = f"cannot tell which {noun} has the Spanish labels; use --column with: {_listed(columns)}"
    return UnclearLayout(contents.file, cause, readings)
