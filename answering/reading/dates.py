"""The dates in a question, and the grammar's actions for them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date, timedelta

from answering import costs
from answering.domain.model import Attribute, Domain, Trait
from answering.figures import Operator
from answering.forms import Compared, InMonth, Things
from answering.language import QuestionLanguage
from answering.reading.chart import ChartWord, Reading, Readings
from answering.reading.meanings import (
    IN,
    Argument,
    Conjunction,
    Coordinated,
    NounPhrase,
    PhraseForm,
    Preposition,
    RangeWord,
    Role,
    is_range,
)

YEARS = range(1800, 2200)
ORDERS = ("Y", "MY", "DMY", "DNY", "YND", "D", "M", "DM")
"""The orders of a Day, a Month's name or its Number, and a Year. With no year, only a month can stand alone."""


@dataclass(frozen=True, slots=True)
class Period:
    """A year, a month or a day."""

    year: int | None = None
    month: int | None = None
    day: int | None = None

    def first_day(self) -> date:
        return date(self.year or 2000, self.month or 1, self.day or 1)

    def day_after(self) -> date:
        first = self.first_day()
        if self.day:
            return first + timedelta(days=1)
        if self.month:
            return (first + timedelta(days=31)).replace(day=1)
        return first.replace(year=first.year + 1)

    def completed_by(self, last: "Period") -> "Period | None":
        """The first of two takes what it lacks from the last. In "de noviembre a febrero de 2024", it is of 2023."""
        if self.year:
            return self
        if self.day and not last.day:
            return None
        month = self.month or last.month
        year = last.year
        if year and month and last.month and month > last.month:
            year -= 1
        whole = Period(year, month, self.day)
        return whole if whole.exists() else None

    def exists(self) -> bool:
        try:
            self.first_day()
        except ValueError:
            return False
        return True


class PeriodFinder:
    def __init__(self, language: QuestionLanguage) -> None:
        self._months = {name: number for number, names in enumerate(language.parsing.months, 1) for name in names}
        self._fillers = {*language.date_fillers}
        # A preposition or an article before the date is left to the grammar.
        self._openers = self._fillers - language.articles - {*language.prepositions[Role.OF]}

    def starting_at(self, keys: Sequence[str], start: int) -> Iterator[ChartWord]:
        for order in ORDERS:
            parts, end = self._parts(keys, start, order)
            period = Period(parts.get("Y"), parts.get("M") or parts.get("N"), parts.get("D"))
            if parts and period.exists():
                if period.year:
                    yield ChartWord(start, end, "PERIOD", period)
                elif order == "M":
                    yield ChartWord(start, end, "MONTH", period, costs.MONTH_OF_ANY_YEAR)
                yield ChartWord(start, end, "FIRST_PERIOD", period)

    def _parts(self, keys: Sequence[str], place: int, order: str) -> tuple[dict[str, int], int]:
        """With the place after them. There are none if the words are not in this order."""
        parts: dict[str, int] = {}
        for name in order:
            fillers = self._fillers if parts else self._openers
            while place < len(keys) and keys[place] in fillers:
                place += 1
            value = self._value(name, keys[place]) if place < len(keys) else None
            if not value:
                return {}, place
            parts[name] = value
            place += 1
        return parts, place

    def _value(self, name: str, key: str) -> int | None:
        if name == "M":
            return self._months.get(key)
        if not key.isascii() or not key.isdecimal():
            return None
        if name == "Y":
            return int(key) if len(key) == 4 and int(key) in YEARS else None
        return int(key) if len(key) <= 2 else None


def _between(domain: Domain, first: date | None, after: date | None) -> Readings:
    """From the first day up to the day after the last, so that a time of day changes nothing."""
    for dates in domain.with_trait(Trait.DATES):
        value = Attribute(dates.id, dates, dates.name, dates.words)
        limits = (Operator.AT_LEAST, first), (Operator.BELOW, after)
        conditions = tuple(Compared(value, operator, day.isoformat()) for operator, day in limits if day)
        yield _dated(Things(dates, conditions))


def _dated(dates: Things) -> Reading:
    return Reading(Argument(IN, NounPhrase(dates, form=PhraseForm.DATE)))


def in_period(domain: Domain, preposition: Preposition, period: Period) -> Readings:
    """ "Pedidos de agosto de 2010" or, of any year, "pedidos de agosto"."""
    if preposition.role not in (Role.IN, Role.OF):
        return
    if period.year:
        yield from on_day(domain, period)
    elif period.month:
        for dates in domain.with_trait(Trait.DATES):
            yield _dated(Things(dates, (InMonth(period.month),)))


def in_two_periods(
    domain: Domain, preposition: Preposition, first: Period, conjunction: Conjunction, last: Period
) -> Readings:
    """ "Pedidos de 2020 y 2024", "en enero o febrero de 2024"."""
    whole_first = first.completed_by(last)
    if conjunction is Conjunction.COMMA or not whole_first:
        return
    both = zip(in_period(domain, preposition, whole_first), in_period(domain, preposition, last), strict=True)
    for one, other in both:
        yield Reading(Coordinated(conjunction, one.meaning, other.meaning))


def on_day(domain: Domain, period: Period) -> Readings:
    """ "¿Qué pedidos se hicieron el 3 de mayo de 2011?" """
    return _between(domain, period.first_day(), period.day_after())


def beyond_period(domain: Domain, operator: Operator, period: Period) -> Readings:
    """ "Pedidos anteriores a 2011", "desde marzo de 2010"."""
    limit = period.day_after() if operator in (Operator.ABOVE, Operator.AT_MOST) else period.first_day()
    if operator in (Operator.ABOVE, Operator.AT_LEAST):
        return _between(domain, limit, None)
    return _between(domain, None, limit)


def between_periods(domain: Domain, between: RangeWord, first: Period, up_to: RangeWord, last: Period) -> Readings:
    """ "Entre el 10 y el 15 de junio de 2011"."""
    whole_first = first.completed_by(last)
    if is_range(between, up_to) and whole_first and whole_first.first_day() < last.day_after():
        yield from _between(domain, whole_first.first_day(), last.day_after())
