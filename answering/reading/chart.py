"""Casabán's predictive multiple-path parser, with the paths shared as in Earley's.

Each place in the question has a column of predictions: a production, how much of it has been seen, and where it began.
The next word keeps those that expect it. A prediction is made once per column, so left recursion ends, and a reading
counts only if it reaches the last word, so none is left over. Meanings are built afterwards, once for each phrase.
"""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import compress, product
from operator import itemgetter
from typing import Any, NamedTuple

from answering import AnsweringError, costs

GOAL = "QUESTION"
RULE = re.compile(r"\w+ +->( +\w+\??)+ +=> +\w+( +\S+)?")
MAX_STEPS = 300_000
"""The work that one parse may take, which is about a second. A question is parsed a few times at most."""
STEPS_PER_ACTION = 10
MANY_READINGS, FEW_READINGS = 64, 16
"""How many meanings of one phrase are kept: the likeliest of those that make sense. A verb such as vender has many."""


class Reading(NamedTuple):
    """One meaning of a phrase. The cheapest reading is the likeliest."""

    meaning: Any
    cost: float = 0


Readings = Iterator[Reading]
Action = Callable[..., Iterable[Reading]]
Place = tuple["Step", int]
"""A prediction: how much of a production has been seen, and the column where it began."""
Parts = tuple[tuple[Any, ...], float]
"""A meaning for each part seen, and what they cost together. A plain pair, as the parser makes so many."""
Span = tuple[int, int]
"""The places, among a question's words, of the first of some words and of the one after the last."""
BY_COST = itemgetter(1)


class Parse(NamedTuple):
    readings: list[Reading]
    """Of the whole question, the likeliest first."""
    reached: int
    """How far the grammar got."""
    steps: int


class TooInvolved(Exception):
    """The question takes more than `MAX_STEPS`."""


class ChartWord(NamedTuple):
    """One way to read the words from `start` up to `end`."""

    start: int
    end: int
    category: str
    meaning: Any
    cost: float = 0


def places_of(words: Iterable[ChartWord]) -> set[int]:
    return {place for word in words for place in range(word.start, word.end)}


@dataclass(eq=False, slots=True)
class Production:
    rule: str
    """As the grammar file has it."""
    symbol: str
    present: tuple[bool, ...]
    """Which of the written parts it has. An absent one is given to the action as None."""
    action: Action
    cost: float

    def with_absent(self, parts: Sequence[Any]) -> Sequence[Any]:
        if len(parts) == len(self.present):
            return parts
        given = iter(parts)
        return [next(given) if is_present else None for is_present in self.present]


@dataclass(eq=False, slots=True)
class Step:
    """A production with some of its parts seen."""

    production: Production
    expects: str
    """The next part, or nothing once all are seen."""
    previous: "Step | None"
    following: "Step" = None  # type: ignore[assignment]


class Viable(NamedTuple):
    """What can begin with a certain word."""

    symbols: set[str]
    starts: dict[str, list[Step]]
    """For each symbol, the productions by which it can."""


def _action_and_cost(rule: str, actions: Mapping[str, Action]) -> tuple[Action, float]:
    action, *cost_names = rule.partition("=>")[2].split()
    if action not in actions:
        raise AnsweringError(f"the production `{rule}` names the action {action!r}, and there is none of that name")
    if not cost_names:
        return actions[action], 0
    cost = getattr(costs, cost_names[0], None)
    if not isinstance(cost, int | float):
        raise AnsweringError(f"the production `{rule}` names the cost {cost_names[0]!r}, which is not in costs.py")
    return actions[action], cost


def _first_steps(rule: str, actions: Mapping[str, Action]) -> Iterator[Step]:
    """A rule makes one production for each choice of its optional parts."""
    if not RULE.fullmatch(rule):
        raise AnsweringError(f"the production `{rule}` is not written as `SYMBOL -> PARTS => action COST`")
    action, cost = _action_and_cost(rule, actions)
    symbol, _arrow, *parts = rule.partition("=>")[0].split()
    choices = [(True, False) if part.endswith("?") else (True,) for part in parts]
    for present in product(*choices):
        production = Production(rule, symbol, present, action, cost)
        yield _chain(production, [part.rstrip("?") for part in compress(parts, present)])


def _chain(production: Production, parts: list[str]) -> Step:
    """The first of a production's steps, each of which leads to the next."""
    first = step = Step(production, parts[0], None)
    for part in (*parts[1:], ""):
        step.following = Step(production, part, step)
        step = step.following
    return first


class PredictiveGrammar:
    def __init__(self, rules: Iterable[str], actions: Mapping[str, Action]) -> None:
        """A rule is `SYMBOL -> PART OPTIONAL? => action COST`. The cost is a name from costs.py, or is left out."""
        self.starts: dict[str, list[Step]] = defaultdict(list)
        for rule in rules:
            for step in _first_steps(rule, actions):
                self.starts[step.production.symbol].append(step)
        self.openers = {symbol: self._openers(symbol) for symbol in self.starts}
        self._viable: dict[frozenset[str], Viable] = {}

    def _openers(self, symbol: str) -> set[str]:
        """The symbols and categories that a phrase may begin with."""
        openers = {symbol}
        pending = [symbol]
        while pending:
            new = {step.expects for step in self.starts.get(pending.pop(), ())} - openers
            openers |= new
            pending += new
        return openers

    def viable(self, categories: frozenset[str]) -> Viable:
        """What can begin with a word of these categories."""
        if categories not in self._viable:
            symbols = {symbol for symbol, openers in self.openers.items() if openers & categories} | categories
            starts = {name: [step for step in steps if step.expects in symbols] for name, steps in self.starts.items()}
            self._viable[categories] = Viable(symbols, starts)
        return self._viable[categories]


def _likeliest(candidates: list[Reading], most: int) -> list[Reading]:
    """The cheapest few, with each meaning once, at its lowest cost."""
    if len(candidates) < 2:  # So it is with most phrases, and hashing a meaning is slow.
        return candidates
    cheapest: dict[Any, Reading] = {}
    for reading in candidates:
        if cheapest.setdefault(reading.meaning, reading).cost > reading.cost:
            cheapest[reading.meaning] = reading
    return sorted(cheapest.values(), key=BY_COST)[:most]


class Chart:
    def __init__(
        self,
        grammar: PredictiveGrammar,
        words: Iterable[ChartWord],
        length: int,
        context: Any,
        most_readings: int = FEW_READINGS,
    ) -> None:
        """`context` is the first argument of every action."""
        self.grammar = grammar
        self.context = context
        self.most_readings = most_readings
        self.steps = 0
        self.meanings: dict[tuple[str, int, int], list[Reading]] = defaultdict(list)
        self._spans: list[dict[str, set[int]]] = [defaultdict(set) for _ in range(length + 1)]
        for word in words:
            self.meanings[word.category, word.start, word.end].append(Reading(word.meaning, word.cost))
            self._spans[word.start][word.category].add(word.end)
        self._viable = [grammar.viable(frozenset(spans)) for spans in self._spans]
        self._splits: list[dict[Place, list[int]]] = [{} for _ in range(length + 1)]
        """For each prediction of each column, the places where its last part may have begun."""
        self._agenda: list[list[Place]] = [[] for _ in range(length + 1)]
        self._waiting: list[dict[str, list[Place]]] = [{} for _ in range(length + 1)]
        self._finished: dict[tuple[str, int, int], list[Step]] = {}
        self._parts: dict[tuple[Step, int, int], list[Parts]] = {}
        self._predict(GOAL, 0)
        self.reached = 0
        """The furthest place that some reading got to."""
        for column in range(length + 1):
            self._fill(column)

    def _spend(self, steps: int) -> None:
        self.steps += steps
        if self.steps > MAX_STEPS:
            raise TooInvolved

    def _predict(self, symbol: str, column: int) -> None:
        self._waiting[column][symbol] = []
        self._agenda[column] += [(step, column) for step in self._viable[column].starts.get(symbol, ())]

    def _advance(self, places: Sequence[Place], split: int, column: int) -> None:
        self._spend(len(places))
        self.reached = max(self.reached, column)
        splits = self._splits[column]
        viable = self._viable[column].symbols
        for step, origin in places:
            following = step.following
            if not following.expects or following.expects in viable:
                place = following, origin
                if place in splits:
                    splits[place].append(split)
                else:
                    splits[place] = [split]
                    self._agenda[column].append(place)

    def _fill(self, column: int) -> None:
        waiting = self._waiting[column]
        for place in self._agenda[column]:  # The agenda grows while it is read.
            step, origin = place
            if step.expects:
                if step.expects not in waiting:
                    self._predict(step.expects, column)
                waiting[step.expects].append(place)
                continue
            phrase = step.production.symbol, origin, column
            if phrase not in self._finished:
                self._finished[phrase] = []
                self._advance(self._waiting[origin][step.production.symbol], origin, column)
            self._finished[phrase].append(step)
        self._scan(column)

    def _scan(self, column: int) -> None:
        """Move on the predictions that expect one of the words that start here."""
        waiting = self._waiting[column]
        for category, ends in self._spans[column].items():
            if category in waiting:
                for end in ends:
                    self._advance(waiting[category], column, end)

    def readings(self, symbol: str, start: int, end: int) -> list[Reading]:
        """The meanings of a phrase, cheapest first."""
        phrase = symbol, start, end
        if phrase not in self.meanings:
            candidates = self._candidates(self._finished.get(phrase, ()), start, end)
            self.meanings[phrase] = _likeliest(candidates, self.most_readings)
        return self.meanings[phrase]

    def _candidates(self, finished: Iterable[Step], start: int, end: int) -> list[Reading]:
        """What each production makes of its parts. An action that finds no sense in them yields nothing."""
        candidates = []
        for step in finished:
            production = step.production
            seen = self._seen(step, start, end)
            self._spend(STEPS_PER_ACTION * len(seen))
            for parts, parts_cost in seen:
                for meaning, action_cost in production.action(self.context, *production.with_absent(parts)):
                    candidates.append(Reading(meaning, parts_cost + action_cost + production.cost))
        return candidates

    def _seen(self, step: Step, origin: int, column: int) -> list[Parts]:
        """The meanings of the parts that a prediction has seen."""
        assert step.previous, "a prediction that has seen nothing is never asked"
        if step.previous.previous is None:  # It has seen one part, as most have.
            return [((part,), cost) for part, cost in self.readings(step.previous.expects, origin, column)]
        if (step, origin, column) not in self._parts:
            seen: list[Parts] = []
            for split in self._splits[column][step, origin]:
                if earlier := self._seen(step.previous, origin, split):
                    last = self.readings(step.previous.expects, split, column)
                    seen += [((*parts, part), cost + more) for parts, cost in earlier for part, more in last]
            self._spend(len(seen) + 1)
            self._parts[step, origin, column] = sorted(seen, key=BY_COST)[: self.most_readings * 4]
        return self._parts[step, origin, column]
