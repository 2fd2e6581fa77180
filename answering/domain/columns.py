"""What a domain reads from a row: a column as it is, or a value that is worked out from columns."""

import re
from dataclasses import dataclass

FORMULA_PART = re.compile(r'\s*(?:"(?P<quoted>[^"]+)"|(?P<number>\d+(?:\.\d+)?)(?!\w)|(?P<name>\w+)|(?P<sign>\S))')
OPERATORS = ("+", "-", "*", "/")


@dataclass(frozen=True, slots=True)
class Filled:
    """A number or a date. An import may have left an empty text in its place, which counts as missing."""

    column: str


@dataclass(frozen=True, slots=True)
class AsNumber:
    """A number that is stored as text."""

    column: str


@dataclass(frozen=True, slots=True)
class DatePart:
    """The year or the month of a date: 2020, or 2020-03."""

    column: str
    is_year: bool


@dataclass(frozen=True, slots=True)
class Symbol:
    """A number, an operator or a bracket of a formula."""

    text: str


@dataclass(frozen=True, slots=True)
class Formula:
    parts: tuple["Column | Symbol", ...]


Column = str | Filled | AsNumber | DatePart | Formula


def formula_parts(text: str) -> list[str | Symbol]:
    """The columns and symbols of `cantidad * precio * (1 - descuento)`. Anything but arithmetic is a ValueError."""
    parts: list[str | Symbol] = []
    depth, wants_value = 0, True
    for found in FORMULA_PART.finditer(text):
        sign = found["sign"]
        if wants_value and sign == "(":
            depth += 1
        elif not wants_value and sign == ")" and depth:
            depth -= 1
        elif wants_value and not sign:
            wants_value = False
        elif not wants_value and sign in OPERATORS:
            wants_value = True
        else:
            raise ValueError(f"{found[0].strip()!r} cannot stand there")
        parts.append(found["quoted"] or found["name"] or Symbol(sign or found["number"]))
    if wants_value or depth:
        raise ValueError("it is not finished")
    return parts
