"""From a question to its answer."""

import unicodedata
from dataclasses import dataclass
from enum import StrEnum
from typing import Any, assert_never

from answering import costs
from answering.forms import Breakdown, Form, Listing, Share, Total, Whether, written
from answering.paraphrase import Paraphraser, heading, word_for
from answering.reading.chart import Reading
from answering.reading.declining import Declined, lesson_for
from answering.reading.reader import Reader
from answering.running.database import Database, QueryFailed, Row, TooSlow
from answering.running.sql import to_sql

MAX_ROWS = 10_000
MOST_RIVALS = 4


class Failure(StrEnum):
    """What, other than not being understood, kept a question from its whole answer."""

    LENGTH = "length"
    TIME = "time"
    ROWS = "rows"
    QUERY = "query"
    """The database could not run it."""


FAILURES = {"too-long": Failure.LENGTH, "too-involved": Failure.TIME}
"""By the cause of a decline."""


@dataclass(frozen=True)
class Answer:
    question: str
    rows: list[Row] | None = None
    """None if the question was declined."""
    sql: str | None = None
    parameters: tuple[Any, ...] = ()
    form: str | None = None
    reason: str | None = None
    """Why it was declined, or else what to bear in mind: another reading, or rows left out."""
    paraphrase: str | None = None
    columns: tuple[str, ...] = ()
    alternatives: tuple[str, ...] = ()
    """The paraphrases of other likely readings that give other rows."""
    trace: tuple[str, ...] = ()
    """If it was asked for: each reading, with its cost and why it won or lost."""
    lesson: str | None = None
    """If a word was unknown, or lacked the sense that was needed, the line of the domain file that would teach it."""
    failure: Failure | None = None


class Answering:
    def __init__(self, reader: Reader, database: Database) -> None:
        self.reader, self.database = reader, database
        self.paraphrase = Paraphraser(reader.language)
        self.reasons = reader.language.reasons

    def __call__(self, question: str, trace: bool = False) -> Answer:
        try:
            readings = self.reader.read(unicodedata.normalize("NFC", question))
            likely = {form: self._rows(form) for form in _within(costs.CLOSE_COST, readings)}
        except Declined as declined:
            return self._declined(question, declined)
        except QueryFailed as error:
            failure = Failure.TIME if isinstance(error, TooSlow) else Failure.QUERY
            return Answer(question, reason=error.cause, failure=failure)
        form = _taken(readings, likely)
        rows = likely[form]
        paraphrase = self.paraphrase(form)
        statement = to_sql(form, self.database, MAX_ROWS + 1)
        others = [self.paraphrase(other) for other, other_rows in likely.items() if other_rows not in (rows, [])]
        alternatives = tuple(dict.fromkeys(others))
        notes = [self.reasons["ambiguous"].format(taken=paraphrase, other=other) for other in alternatives[:1]]
        notes += [self.reasons["cut"].format(words=MAX_ROWS)] if len(rows) > MAX_ROWS else []
        return Answer(
            question=question,
            rows=rows[:MAX_ROWS],
            sql=statement.sql,
            parameters=tuple(statement.parameters),
            form=written(form),
            reason="; ".join(notes) or None,
            paraphrase=paraphrase,
            columns=_columns(form),
            alternatives=alternatives,
            trace=self._trace(readings, form, likely) if trace else (),
            failure=Failure.ROWS if len(rows) > MAX_ROWS else None,
        )

    def _declined(self, question: str, declined: Declined) -> Answer:
        reason = self.reasons[declined.cause].format(**declined.fields)
        lesson = lesson_for(declined.to_teach, question, self.reader.language) if declined.to_teach else None
        return Answer(question, reason=reason, lesson=lesson, failure=FAILURES.get(declined.cause))

    def _trace(self, readings: list[Reading], taken: Form, rows: dict[Form, list[Row]]) -> tuple[str, ...]:
        lowest_cost = readings[0].cost
        lines = []
        for form, cost in readings:
            verdict = _verdict(form, cost - lowest_cost, taken, rows)
            lines.append(f"{cost:.2f}  {self.paraphrase(form)}  [{verdict}]  {written(form)}")
        return tuple(lines)

    def _rows(self, form: Form) -> list[Row]:
        rows = self.database.rows(*to_sql(form, self.database, MAX_ROWS + 1))
        return (
            [] if isinstance(form, Total | Share) and rows == [[None]] else rows
        )  # Nothing has no sum and no average.


def _within(margin: float, readings: list[Reading]) -> list[Form]:
    """The first few readings that cost little more than the cheapest."""
    return [form for form, cost in readings[:MOST_RIVALS] if cost - readings[0].cost <= margin]


def _taken(readings: list[Reading], rows: dict[Form, list[Row]]) -> Form:
    """Of the readings that are about as likely as the best, the first that finds something."""
    level = _within(costs.SAME_COST, readings)
    for form in level:
        if rows[form]:
            return form
    return level[0]


def _verdict(form: Form, extra_cost: float, taken: Form, rows: dict[Form, list[Row]]) -> str:
    """`rows` has those of each reading that was likely enough to be run."""
    if form == taken:
        return "taken"
    dearer = f"it costs {extra_cost:.2f} more" if extra_cost >= 0.005 else "it costs the same, and comes later"
    if form not in rows:
        return f"lost: {dearer}"
    if not rows[form] and rows[taken]:
        return "lost: it finds nothing"
    if rows[form] == rows[taken]:
        return f"lost: {dearer}, with the same rows"
    return f"offered as another reading: {dearer}"


def _columns(form: Form) -> tuple[str, ...]:
    match form:
        case Listing():
            return tuple(heading(field, form.things.entity) for field in form.shown)
        case Share():
            return ("%",)
        case Breakdown():
            return word_for(form.things.entity), form.measure.function.value
        case Total():
            return (form.function.value,)
        case Whether():
            return ("yes",)
        case _:
            assert_never(form)
