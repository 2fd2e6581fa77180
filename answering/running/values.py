"""The SQL for one value of a row, and patterns for a text in any spelling."""

from answering.domain.columns import AsNumber, Column, DatePart, Filled, Formula, Symbol
from answering.running.database import ROW_ID, Dialect, quoted
from morphology.orthography import fold

ACCENTED = "áàâäãåéèêëíìîïóòôöõúùûüýç"
ANY_SIGN = "[^0-9A-Za-z]"
SIGNS_OF_PATTERNS = "^]\\"


def value_of(column: Column, alias: str, dialect: Dialect) -> str:
    match column:
        case str():
            return f"{alias}.{quoted(dialect.row_id if column == ROW_ID else column)}"
        case Filled(name):
            value = f"{alias}.{quoted(name)}"
            return value if dialect.checks_types else f"nullif({value}, '')"
        case AsNumber(name):
            text = f"trim(replace({alias}.{quoted(name)}, ',', '.'))"
            digit, other = (dialect.pattern(letters, False, False) for letters in ("[0-9]", "[^0-9.-]"))
            is_number = f"{text} {dialect.matches} '{digit}' AND NOT {text} {dialect.matches} '{other}'"
            return f"CASE WHEN {is_number} THEN CAST({text} AS NUMERIC) END"
        case DatePart(date, is_year):
            part = f"nullif(substr(CAST({alias}.{quoted(date)} AS TEXT), 1, {4 if is_year else 7}), '')"
            return f"CAST({part} AS INTEGER)" if is_year else part
        case Formula(parts):
            return f"({' '.join(_part_of_formula(part, alias, dialect) for part in parts)})"


def _part_of_formula(part: Column | Symbol, alias: str, dialect: Dialect) -> str:
    if not isinstance(part, Symbol):
        return value_of(part, alias, dialect)
    return "* 1.0 /" if part.text == "/" else part.text  # Both engines would drop the remainder of two integers.


def any_spelling(text: str, n_for_enye: bool = False) -> str:
    """For each character, those that may stand in its place: [aAáÁ…] for a."""
    return "".join(_alike(letter, n_for_enye) for letter in fold(text))


def _alike(letter: str, n_for_enye: bool) -> str:
    if letter in SIGNS_OF_PATTERNS:
        return ANY_SIGN
    small = letter + "".join(accented for accented in ACCENTED if fold(accented) == letter)
    if letter == "n" and n_for_enye:
        small += "ñ"
    return f"[{small}{small.upper()}]" if letter.isalpha() else f"[{letter}]"
