"""A logical form as SQL that both SQLite and PostgreSQL run.

Every identifier comes from the domain, which was checked against the schema. Every value is a bound parameter.
"""

from collections.abc import Iterable
from typing import Any, NamedTuple

from answering.domain.columns import Column
from answering.domain.model import Attribute, Entity, Link
from answering.figures import Aggregate
from answering.forms import (
    Among,
    Best,
    Breakdown,
    Compared,
    Condition,
    Conditions,
    Containing,
    Either,
    Field,
    Form,
    Having,
    InMonth,
    Listing,
    Named,
    Not,
    Order,
    OwnName,
    Position,
    Related,
    Share,
    Tally,
    Things,
    Total,
    Whether,
)
from answering.running.database import Dialect, quoted
from answering.running.values import any_spelling, value_of

BLANK = "''"
DIRECTIONS = {Aggregate.MAX: "DESC", Aggregate.MIN: "ASC"}


class Statement(NamedTuple):
    sql: str
    parameters: list[Any]


class _Pairs(NamedTuple):
    """Where the pairs of things that a link relates are to be read."""

    source: str
    near: tuple[Column, ...]
    far: tuple[Column, ...]


def to_sql(form: Form, dialect: Dialect, max_rows: int) -> Statement:
    writer = _Writer(dialect)
    last = f"{writer.form(form)} LIMIT {max_rows}"
    return Statement(f"WITH {', '.join(writer.steps)} {last}" if writer.steps else last, writer.parameters)


def _numbered(prefix: str, count: int) -> tuple[str, ...]:
    return tuple(f"{prefix}{place}" for place in range(count))


def _keys(entity: Entity, prefix: str = "k") -> str:
    return ", ".join(_numbered(prefix, len(entity.key)))


def _natural_order(things: Things) -> Order | None:
    """The first three are given from the first down."""
    best = things.best
    if best and best.places > 1 and not best.per and not best.is_ordinal:
        return Order(best.measure, best.function)
    return None


def _is_of_one_row(condition: Condition) -> bool:
    if isinstance(condition, Compared):
        return isinstance(condition.measure, Attribute)
    return isinstance(condition, Named | Containing | InMonth)


def _figure_of(measure: Attribute | Tally) -> str:
    """Whoever has paid nothing has paid less than any other."""
    return "coalesce(s.v, 0)" if isinstance(measure, Tally) and measure.function is Aggregate.SUM else "s.v"


def _test_to_rank(best: Best) -> str:
    """What a thing's measure must be for it to rank at all. Where none has any, none has the most."""
    if best.function is Aggregate.MIN:
        return f"{_figure_of(best.measure)} IS NOT NULL"
    is_count = isinstance(best.measure, Tally) and best.measure.function is Aggregate.COUNT
    return "s.v > 0" if is_count else "s.v IS NOT NULL"


class _Writer:
    """The table of the things in hand is always called t; an inner t hides an outer one."""

    def __init__(self, dialect: Dialect) -> None:
        self.dialect = dialect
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
        return f"{self.dialect.marker}{len(self.parameters)}"

    def _value(self, column: Column, alias: str = "t") -> str:
        return value_of(column, alias, self.dialect)

    def _columns(self, alias: str, columns: Iterable[Column]) -> str:
        return ", ".join(self._value(column, alias) for column in columns)

    def _renamed(self, alias: str, columns: Iterable[Column], prefix: str) -> str:
        return ", ".join(f"{self._value(column, alias)} AS {prefix}{place}" for place, column in enumerate(columns))

    def _pairs(self, link: Link) -> _Pairs:
        if not link.via:
            return _Pairs(quoted(link.table), link.near_columns, link.far_columns)
        first, second = map(self._pairs, link.via)
        ends = f"{self._renamed('a', first.near, 'n')}, {self._renamed('b', second.far, 'f')}"
        meet = f"({self._columns('a', first.far)}) = ({self._columns('b', second.near)})"
        source = f"(SELECT {ends} FROM {first.source} AS a JOIN {second.source} AS b ON {meet})"
        return _Pairs(source, _numbered("n", len(first.near)), _numbered("f", len(second.far)))

    def form(self, form: Form) -> str:
        match form:
            case Listing():
                return self._listing(form)
            case Total():
                return self._total(form)
            case Share(things, conditions):
                part = self._total(Total(things.where(*conditions), Aggregate.COUNT))
                return f"SELECT 100.0 * ({part}) / nullif(({self._total(Total(things, Aggregate.COUNT))}), 0)"
            case Breakdown():
                return self._breakdown(form)
            case Whether(things, operator, number):
                count = self._total(Total(things, Aggregate.COUNT))
                return f"SELECT CASE WHEN ({count}) {operator} {self._figure(number)} THEN 1 ELSE 0 END"

    def _listing(self, listing: Listing) -> str:
        things = listing.things
        shown = _numbered("v", len(listing.shown))
        columns = [f"{self._field(field, things.entity)} AS v{place}" for place, field in enumerate(listing.shown)]
        order = listing.order or _natural_order(things)
        ordering, joins = list(shown), ""
        if order:
            if isinstance(order.by, Tally):
                value, joins = self._tallied(things.entity, order.by)
            else:
                value = self._field(order.by, things.entity)
            columns.append(f"{value} AS o")
            ordering.insert(0, f"o {DIRECTIONS[order.first]} NULLS LAST")
        keys = self._renamed("t", things.entity.key, "k")
        inner = f"SELECT DISTINCT {keys}, {', '.join(columns)} {self._from(things, joins)}"
        return f"SELECT {', '.join(shown)} FROM ({inner}) AS s ORDER BY {', '.join(ordering)}"

    def _field(self, field: Field, entity: Entity) -> str:
        if isinstance(field, OwnName):
            return self._value(entity.name)
        if isinstance(field, Attribute):
            return self._value(field.column)
        if field.far.owner is entity and not field.via:
            return self._value(field.far.name)
        pairs = self._pairs(field)
        meet = f"({self._columns('l', pairs.far)}) = ({self._columns('f', field.far.key)})"
        source = f"{pairs.source} AS l JOIN {quoted(field.far.table)} AS f ON {meet}"
        is_own = f"({self._columns('l', pairs.near)}) = ({self._columns('t', entity.key)})"
        return f"(SELECT {self._value(field.far.name, 'f')} FROM {source} WHERE {is_own} LIMIT 1)"

    def _breakdown(self, breakdown: Breakdown) -> str:
        things, measure = breakdown.things, breakdown.measure
        inner = self._measured(things, measure, f", {self._value(things.entity.name)} AS name")
        figure = "coalesce(v, 0)" if measure.function is Aggregate.SUM and breakdown.shows_zeros else "v"
        test = "<> 0" if measure.function is Aggregate.COUNT and not breakdown.shows_zeros else "IS NOT NULL"
        order = f"{figure} {DIRECTIONS[breakdown.first]}, name" if breakdown.first else "name"
        return f"SELECT name, {figure} FROM ({inner}) AS s WHERE {figure} {test} ORDER BY {order}"

    def _figure(self, value: float | str | Total) -> str:
        return f"({self._total(value)})" if isinstance(value, Total) else self._bound(value)

    def _total(self, total: Total) -> str:
        things = total.things
        if total.attribute:
            return f"SELECT {total.function}(v) FROM {self._step(self._measured(things, total.attribute))} AS s"
        return (
            f"SELECT count(*) FROM (SELECT DISTINCT {self._columns('t', things.entity.key)} {self._from(things)}) AS s"
        )

    def _from(self, things: Things, joins: str = "") -> str:
        tests = self._existing(things.entity)
        if things.conditions:
            tests.append(self._all(things.entity, things.conditions))
        where = f" WHERE {' AND '.join(tests)}" if tests else ""
        return f"FROM {quoted(things.entity.table)} AS t{joins}{where}"

    def _existing(self, entity: Entity) -> list[str]:
        """A missing city is not one more city."""
        if entity.key != (entity.name,):
            return []
        return [f"{self._value(entity.name)} {'<> ' + BLANK if entity.may_be_blank else 'IS NOT NULL'}"]

    def _select(self, things: Things) -> str:
        select = f"SELECT {self._columns('t', things.entity.key)} {self._from(things)}"
        is_flat = all(isinstance(condition, Named) for condition in things.conditions)
        return select if is_flat else f"SELECT * FROM {self._step(select)}"

    def _all(self, entity: Entity, conditions: Conditions) -> str:
        things = Things(entity, conditions)
        if best := things.best:
            return f"({self._columns('t', entity.key)}) IN ({self._ranked(things.rivals, best)})"
        return " AND ".join(self._condition(entity, condition) for condition in conditions) or "TRUE"

    def _condition(self, entity: Entity, condition: Condition) -> str:
        key = f"({self._columns('t', entity.key)})"
        match condition:
            case Named():
                return self._named(entity, condition)
            case Containing(text, position):
                pattern = self.dialect.pattern(any_spelling(text), position is Position.START, position is Position.END)
                return f"CAST({self._value(entity.name)} AS TEXT) {self.dialect.matches} {self._bound(pattern)}"
            case InMonth(month):
                return f"substr(CAST({self._value(entity.name)} AS TEXT), 6, 2) = {self._bound(f'{month:02}')}"
            case Having(attribute):
                return f"{self._value(attribute.column)} <> 0"
            case Among(things):
                return f"{key} IN ({self._select(things)})"
            case Related(link, things):
                return self._related(key, link, things)
            case Compared(measure, operator, value):
                figure = self._figure(value)
                if isinstance(measure, Attribute):
                    return f"{self._value(measure.column)} {operator} {figure}"
                measured = self._step(self._measured(Things(entity), measure))
                test = f"{_figure_of(measure)} {operator} {figure}"
                return f"{key} IN (SELECT {_keys(entity)} FROM {measured} AS s WHERE {test})"
            case Not(conditions):
                return f"({self._all(entity, conditions)}) IS NOT TRUE"
            case Either(first, second):
                return f"({self._all(entity, first)} OR {self._all(entity, second)})"
            case Best():
                return self._all(entity, (condition,))

    def _named(self, entity: Entity, named: Named) -> str:
        if named.keys:
            key = self._columns("t", entity.key)
            rows = [f"({', '.join(map(self._bound, values))})" for values in named.keys]
            if len(entity.key) == 1:
                return f"{key} IN ({', '.join(rows)})"
            return "(" + " OR ".join(f"({key}) = {row}" for row in rows) + ")"
        if not named.names:
            return "FALSE"
        return f"{self._value(entity.name)} IN ({', '.join(map(self._bound, named.names))})"

    def _related(self, key: str, link: Link, things: Things) -> str:
        is_in_the_row = link.far.owner is link.near and not link.via
        if is_in_the_row and all(map(_is_of_one_row, things.conditions)):
            return " AND ".join([*self._existing(link.far), self._all(link.far, things.conditions)])
        pairs = self._pairs(link)
        near = f"SELECT {self._columns('l', pairs.near)} FROM {pairs.source} AS l"
        return f"{key} IN ({near} WHERE ({self._columns('l', pairs.far)}) IN ({self._select(things)}))"

    def _ranked(self, things: Things, best: Best) -> str:
        entity = things.entity
        source = f"{self._step(self._measured(things, best.measure))} AS s"
        partition = ""
        if best.per:
            pairs = self._pairs(best.per)
            source += f" JOIN {pairs.source} AS l ON ({self._columns('l', pairs.near)}) = ({_keys(entity, 's.k')})"
            partition = f"PARTITION BY {self._columns('l', pairs.far)} "
        window = f"({partition}ORDER BY {_figure_of(best.measure)} {DIRECTIONS[best.function]})"
        places = f"rank() OVER {window} AS place"
        wanted = f"place <= {self._bound(best.places)}"
        if best.is_ordinal:  # Two that tie for the first place share the second too.
            places += f", count(*) OVER {window} AS last_place"
            wanted += f" AND last_place >= {self._bound(best.places)}"
        ranked = f"SELECT s.*, {places} FROM {source} WHERE {_test_to_rank(best)}"
        return f"SELECT {_keys(entity)} FROM {self._step(ranked)} AS r WHERE {wanted}"

    def _measured(self, things: Things, measure: Attribute | Tally, more_columns: str = "") -> str:
        """One row for each thing: its key as k0, k1 and so on, and its measure as v."""
        if isinstance(measure, Attribute):
            value, joins = self._value(measure.column), ""
        else:
            value, joins = self._tallied(things.entity, measure)
        keys = self._renamed("t", things.entity.key, "k")
        return f"SELECT DISTINCT {keys}, {value} AS v{more_columns} {self._from(things, joins)}"

    def _tallied(self, entity: Entity, tally: Tally) -> tuple[str, str]:
        """Its value for each thing, and the join that brings it."""
        value = "coalesce(m.v, 0)" if tally.function is Aggregate.COUNT else "m.v"
        meet = f"({_keys(entity, 'm.k')}) = ({self._columns('t', entity.key)})"
        return value, f" LEFT JOIN ({self._tally(tally)}) AS m ON {meet}"

    def _tally(self, tally: Tally) -> str:
        first, last = self._pairs(tally.path[0]), self._pairs(tally.path[-1])
        near, far = tally.path[0].near, tally.path[-1].far
        alias = f"l{len(tally.path) - 1}"
        meet = f"({self._columns(alias, last.far)}) = ({self._columns('t', far.key)})"
        joins = f" JOIN {last.source} AS {alias} ON {meet}"
        if len(tally.path) > 1:
            joins += self._first_step(first, last, comes_back=near is far)
        value = self._value(tally.attribute.column) if tally.attribute else "1"
        columns = f"{self._renamed('l0', first.near, 'k')}, {self._renamed('t', far.key, 'f')}, {value} AS v"
        pairs = f"SELECT DISTINCT {columns} {self._from(tally.things, joins)}"
        return f"SELECT {_keys(near)}, {tally.function}(v) AS v FROM {self._step(pairs)} AS p GROUP BY {_keys(near)}"

    def _first_step(self, first: _Pairs, last: _Pairs, comes_back: bool) -> str:
        """A path that comes back to the same entity does not count the thing that it started from."""
        meet = f"({self._columns('l0', first.far)}) = ({self._columns('l1', last.near)})"
        if comes_back:
            meet += f" AND ({self._columns('l0', first.near)}) <> ({self._columns('l1', last.far)})"
        return f" JOIN {first.source} AS l0 ON {meet}"
