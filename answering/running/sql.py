"""A logical form as SQL that both SQLite and PostgreSQL run.

Every identifier comes from the domain, which was checked against the schema. Every value is a bound parameter.
"""

from collections.abc import Iterable
from typing import Any, NamedTuple

from answering.domain.model import Attribute, Entity, Link
from answering.figures import Aggregate
from answering.forms import (
    Among,
    Best,
    Breakdown,
    Compared,
    Condition,
    Conditions,
    Either,
    Form,
    Listing,
    Named,
    Not,
    Related,
    Tally,
    Things,
    Total,
    Whether,
)
from answering.running.database import quoted


class Statement(NamedTuple):
    sql: str
    parameters: list[Any]


def to_sql(form: Form, marker: str, max_rows: int) -> Statement:
    writer = _Writer(marker)
    last = f"{writer.form(form)} LIMIT {max_rows}"
    return Statement(f"WITH {', '.join(writer.steps)} {last}" if writer.steps else last, writer.parameters)


def _columns(alias: str, columns: Iterable[str]) -> str:
    return ", ".join(f"{alias}.{quoted(column)}" for column in columns)


def _renamed(alias: str, columns: Iterable[str], prefix: str) -> str:
    return ", ".join(f"{alias}.{quoted(column)} AS {prefix}{place}" for place, column in enumerate(columns))


def _keys(entity: Entity, prefix: str = "k") -> str:
    return ", ".join(f"{prefix}{place}" for place in range(len(entity.key)))


def _test_to_rank(best: Best) -> str:
    """What a thing's measure must be for it to rank at all. Where none has any, none has the most."""
    is_count = isinstance(best.measure, Tally) and best.measure.function is Aggregate.COUNT
    return "> 0" if is_count and best.function is Aggregate.MAX else "IS NOT NULL"


class _Writer:
    """The table of the things in hand is always called t; an inner t hides an outer one."""

    def __init__(self, marker: str) -> None:
        self.marker = marker
        self.parameters: list[Any] = []
        self.steps: list[str] = []

    def _step(self, select: str) -> str:
        """Name a query, so that the next can use it without nesting it. SQLite bears little nesting."""
        name = quoted(f"#{len(self.steps) + 1}")
        self.steps.append(f"{name} AS ({select})")
        return name

    def _bound(self, value: Any) -> str:
        is_whole = isinstance(value, float) and value.is_integer() and abs(value) < 2**53
        self.parameters.append(int(value) if is_whole else value)
        return f"{self.marker}{len(self.parameters)}"

    def form(self, form: Form) -> str:
        match form:
            case Listing(things, attribute):
                column = f"t.{quoted(attribute.column if attribute else things.entity.name)}"
                inner = f"SELECT DISTINCT {_renamed('t', things.entity.key, 'k')}, {column} AS v {self._from(things)}"
                return f"SELECT v FROM ({inner}) AS s ORDER BY v"
            case Total():
                return self._total(form)
            case Breakdown(things, measure):
                inner = self._measured(things, measure, f", t.{quoted(things.entity.name)} AS name")
                return f"SELECT name, v FROM ({inner}) AS s WHERE v <> 0 ORDER BY name"
            case Whether(things, operator, number):
                count = self._total(Total(things, Aggregate.COUNT))
                return f"SELECT CASE WHEN ({count}) {operator} {self._figure(number)} THEN 1 ELSE 0 END"

    def _figure(self, value: float | Total) -> str:
        return f"({self._total(value)})" if isinstance(value, Total) else self._bound(value)

    def _total(self, total: Total) -> str:
        things = total.things
        if total.attribute:
            return f"SELECT {total.function}(v) FROM {self._step(self._measured(things, total.attribute))} AS s"
        return f"SELECT count(*) FROM (SELECT DISTINCT {_columns('t', things.entity.key)} {self._from(things)}) AS s"

    def _from(self, things: Things, joins: str = "") -> str:
        where = f" WHERE {self._all(things.entity, things.conditions)}" if things.conditions else ""
        return f"FROM {quoted(things.entity.table)} AS t{joins}{where}"

    def _select(self, things: Things) -> str:
        select = f"SELECT {_columns('t', things.entity.key)} {self._from(things)}"
        is_flat = all(isinstance(condition, Named) for condition in things.conditions)
        return select if is_flat else f"SELECT * FROM {self._step(select)}"

    def _all(self, entity: Entity, conditions: Conditions) -> str:
        things = Things(entity, conditions)
        if best := things.best:
            return f"({_columns('t', entity.key)}) IN ({self._ranked(things.rivals, best)})"
        return " AND ".join(self._condition(entity, condition) for condition in conditions) or "TRUE"

    def _condition(self, entity: Entity, condition: Condition) -> str:
        key = f"({_columns('t', entity.key)})"
        match condition:
            case Named(names):
                return f"t.{quoted(entity.name)} IN ({', '.join(map(self._bound, names))})" if names else "FALSE"
            case Among(things):
                return f"{key} IN ({self._select(things)})"
            case Related(link, things):
                pairs = f"SELECT {_columns('l', link.near_columns)} FROM {quoted(link.table)} AS l"
                return f"{key} IN ({pairs} WHERE ({_columns('l', link.far_columns)}) IN ({self._select(things)}))"
            case Compared(measure, operator, value):
                figure = self._figure(value)
                if isinstance(measure, Attribute):
                    return f"t.{quoted(measure.column)} {operator} {figure}"
                measured = self._measured(Things(entity), measure)
                return f"{key} IN (SELECT {_keys(entity)} FROM {self._step(measured)} AS s WHERE v {operator} {figure})"
            case Not(conditions):
                return f"({self._all(entity, conditions)}) IS NOT TRUE"
            case Either(first, second):
                return f"({self._all(entity, first)} OR {self._all(entity, second)})"
            case Best():
                return self._all(entity, (condition,))

    def _ranked(self, things: Things, best: Best) -> str:
        entity = things.entity
        source = f"{self._step(self._measured(things, best.measure))} AS s"
        partition = ""
        if best.per:
            meet = f"({_columns('l', best.per.near_columns)}) = ({_keys(entity, 's.k')})"
            source += f" JOIN {quoted(best.per.table)} AS l ON {meet}"
            partition = f"PARTITION BY {_columns('l', best.per.far_columns)} "
        direction = "DESC" if best.function is Aggregate.MAX else "ASC"
        rank = f"rank() OVER ({partition}ORDER BY s.v {direction})"
        ranked = f"SELECT s.*, {rank} AS place FROM {source} WHERE s.v {_test_to_rank(best)}"
        return f"SELECT {_keys(entity)} FROM {self._step(ranked)} AS r WHERE place <= {self._bound(best.places)}"

    def _measured(self, things: Things, measure: Attribute | Tally, more_columns: str = "") -> str:
        """One row for each thing: its key as k0, k1 and so on, and its measure as v."""
        entity = things.entity
        joins = ""
        if isinstance(measure, Attribute):
            value = f"t.{quoted(measure.column)}"
        else:
            value = "coalesce(m.v, 0)" if measure.function is Aggregate.COUNT else "m.v"
            joins = (
                f" LEFT JOIN ({self._tally(measure)}) AS m ON ({_keys(entity, 'm.k')}) = ({_columns('t', entity.key)})"
            )
        return (
            f"SELECT DISTINCT {_renamed('t', entity.key, 'k')}, {value} AS v{more_columns} {self._from(things, joins)}"
        )

    def _tally(self, tally: Tally) -> str:
        first, last = tally.path[0], tally.path[-1]
        far = last.far
        alias = f"l{len(tally.path) - 1}"
        meet = f"({_columns(alias, last.far_columns)}) = ({_columns('t', far.key)})"
        joins = f" JOIN {quoted(last.table)} AS {alias} ON {meet}"
        if len(tally.path) > 1:
            joins += self._first_step(first, last)
        value = f"t.{quoted(tally.attribute.column)}" if tally.attribute else "1"
        columns = f"{_renamed('l0', first.near_columns, 'k')}, {_renamed('t', far.key, 'f')}, {value} AS v"
        keys = _keys(first.near)
        pairs = f"SELECT DISTINCT {columns} {self._from(tally.things, joins)}"
        return f"SELECT {keys}, {tally.function}(v) AS v FROM {self._step(pairs)} AS p GROUP BY {keys}"

    def _first_step(self, first: Link, last: Link) -> str:
        """A path that comes back to the same entity does not count the thing that it started from."""
        meet = f"({_columns('l0', first.far_columns)}) = ({_columns('l1', last.near_columns)})"
        if first.near is last.far:
            meet += f" AND ({_columns('l0', first.near_columns)}) <> ({_columns('l1', last.far_columns)})"
        return f" JOIN {quoted(first.table)} AS l0 ON {meet}"
