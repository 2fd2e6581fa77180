"""Casabán's predictive multiple-path parser, with the paths shared as in Earley's.

Each place in the question has a column of predictions: a production, how much of it has been seen, and where it began.
The next word keeps those that expect it. A prediction is made once per column, so left recursion ends, and a reading
counts only if it reaches the last word, so none is left over. Meanings are built afterwards, once for each phrase.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import product
from operator import itemgetter
from typing import Any, NamedTuple

GOAL = "QUESTION"
MAX_STEPS = 300_000
"""The work that one question may take. It keeps any question under two seconds."""
MAX_READINGS = 16
"""How many meanings of one phrase are kept: the likeliest of those that make sense."""


class Reading(NamedTuple):
    """One meaning of a phrase. The cheapest reading is the likeliest."""

    meaning: Any
    cost: float = 0


Action = Callable[..., Iterable[tuple[Any, float]]]
Place = tuple["Step", int]


class TooInvolved(Exception):
    """The question takes more than `MAX_STEPS`."""


class ChartWord(NamedTuple):
    """One way to read the words from `start` up to `end`."""

    start: int
    end: int
    category: str
    meaning: Any
    cost: float = 0


@dataclass(eq=False, slots=True)
class Production:
    symbol: str
    present: tuple[bool, ...]
    """Which of the written parts it has. An absent one is given to the action as None."""
    action: Action
    cost: float


@dataclass(eq=False, slots=True)
class Step:
    """A production with some of its parts seen."""

    production: Production
    expects: str
    """The next part, or nothing once all are seen."""
    previous: "Step | None"
    following: "Step" = None  # type: ignore[assignment]


class PredictiveGrammar:
    def __init__(self, rules: Iterable[str], actions: Mapping[str, Action]) -> None:
        """A rule is `SYMBOL -> PART OPTIONAL? => action cost`."""
        self.starts: dict[str, list[Step]] = defaultdict(list)
        for rule in rules:
            written, _, meaning = rule.partition("=>")
            symbol, _, *parts = written.split()
            action, cost = [*meaning.split(), "0"][:2]
            for present in product(*[(True, False) if part.endswith("?") else (True,) for part in parts]):
                production = Production(symbol, present, actions[action], float(cost))
                first, *rest = [part.rstrip("?") for part, kept in zip(parts, present, strict=True) if kept]
                step = Step(production, first, None)
                self.starts[symbol].append(step)
                for part in (*rest, ""):
                    step.following = Step(production, part, step)
                    step = step.following
        self.openers = {symbol: self._openers(symbol) for symbol in self.starts}
        self._viable: dict[frozenset[str], tuple[set[str], dict[str, list[Step]]]] = {}

    def _openers(self, symbol: str) -> set[str]:
        """The symbols and categories that a phrase may begin with."""
        found, pending = {symbol}, [symbol]
        while pending:
            new = {step.expects for step in self.starts.get(pending.pop(), ())} - found
            found |= new
            pending += new
        return found

    def viable(self, categories: frozenset[str]) -> tuple[set[str], dict[str, list[Step]]]:
        """The symbols that can begin with a word of these categories, and the productions by which they can."""
        if categories not in self._viable:
            symbols = {symbol for symbol, openers in self.openers.items() if openers & categories} | categories
            starts = {name: [step for step in steps if step.expects in symbols] for name, steps in self.starts.items()}
            self._viable[categories] = symbols, starts
        return self._viable[categories]


class Chart:
    def __init__(self, grammar: PredictiveGrammar, words: Iterable[ChartWord], length: int, context: Any) -> None:
        """`context` is the first argument of every action."""
        self.grammar, self.context, self.steps = grammar, context, 0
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
        self._parts: dict[tuple[Step, int, int], list[tuple[Any, float]]] = {}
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
        self._agenda[column] += [(step, column) for step in self._viable[column][1].get(symbol, ())]

    def _advance(self, places: Sequence[Place], split: int, column: int) -> None:
        self._spend(len(places))
        self.reached = max(self.reached, column)
        splits, viable = self._splits[column], self._viable[column][0]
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
        for category, ends in self._spans[column].items():
            for end in ends if category in waiting else ():
                self._advance(waiting[category], column, end)

    def readings(self, symbol: str, start: int, end: int) -> list[Reading]:
        """The meanings of a phrase, cheapest first. An action that finds no sense in its parts yields none."""
        phrase = symbol, start, end
        if phrase not in self.meanings:
            costs: dict[Any, float] = {}
            for step in self._finished.get(phrase, ()):
                production = step.production
                for parts, cost in self._seen(step, start, end):
                    if len(parts) < len(production.present):
                        given = iter(parts)
                        parts = [next(given) if kept else None for kept in production.present]
                    self._spend(10)
                    for meaning, own_cost in production.action(self.context, *parts):
                        total = cost + own_cost + production.cost
                        if costs.setdefault(meaning, total) > total:
                            costs[meaning] = total
            self.meanings[phrase] = list(map(Reading._make, sorted(costs.items(), key=itemgetter(1))[:MAX_READINGS]))
        return self.meanings[phrase]

    def _seen(self, step: Step, origin: int, column: int) -> list[tuple[Any, float]]:
        """The meanings of the parts that a prediction has seen."""
        if step.previous is None:
            return [((), 0)]
        if (step, origin, column) not in self._parts:
            found: list[tuple[Any, float]] = []
            for split in self._splits[column][step, origin]:
                if earlier := self._seen(step.previous, origin, split):
                    last = self.readings(step.previous.expects, split, column)
                    found += [((*parts, part), cost + more) for parts, cost in earlier for part, more in last]
            self._spend(len(found) + 1)
            self._parts[step, origin, column] = sorted(found, key=itemgetter(1))[: MAX_READINGS * 4]
        return self._parts[step, origin, column]
