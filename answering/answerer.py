"""From a question to its answer."""

from dataclasses import dataclass
from typing import Any

from answering import AnsweringError, costs
from answering.forms import Breakdown, Form, Listing, Total, written
from answering.paraphrase import Paraphraser, word_for
from answering.reading.reader import Declined, Reader
from answering.running.database import Database, Row
from answering.running.sql import to_sql

MAX_ROWS = 10_000
MOST_RIVALS = 4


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


class Answering:
    def __init__(self, reader: Reader, database: Database) -> None:
        self.reader, self.database = reader, database
        self.paraphrase = Paraphraser(reader.language)
        self.reasons: dict[str, str] = reader.language["reasons"]

    def __call__(self, question: str) -> Answer:
        try:
            readings = self.reader.read(question)
            likely = {
                form: self._rows(form)
                for form, cost in readings[:MOST_RIVALS]
                if cost - readings[0][1] <= costs.CLOSE_COST
            }
        except Declined as declined:
            return Answer(question, reason=self.reasons[declined.cause].format(words=declined.words))
        except AnsweringError as error:
            return Answer(question, reason=str(error))
        level = [form for form, cost in readings[:MOST_RIVALS] if cost - readings[0][1] <= costs.SAME_COST]
        form = next((form for form in level if likely[form]), level[0])
        rows, paraphrase = likely[form], self.paraphrase(form)
        statement = to_sql(form, self.database.marker, MAX_ROWS + 1)
        others = [self.paraphrase(other) for other, own_rows in likely.items() if own_rows not in (rows, [])]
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
        )

    def _rows(self, form: Form) -> list[Row]:
        rows = self.database.rows(*to_sql(form, self.database.marker, MAX_ROWS + 1))
        return [] if isinstance(form, Total) and rows == [[None]] else rows  # Nothing has no sum and no average.


def _columns(form: Form) -> tuple[str, ...]:
    if isinstance(form, Listing):
        return (word_for(form.attribute or form.things.entity),)
    if isinstance(form, Breakdown):
        return word_for(form.things.entity), form.measure.function
    return (form.function if isinstance(form, Total) else "yes",)
