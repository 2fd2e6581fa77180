"""Weights that learn from their mistakes: the averaged perceptron."""

from collections.abc import Iterable, Mapping
from typing import Generic, TypeVar

Weight = TypeVar("Weight", float, complex)


def score(weights: Mapping[str, Weight], features: list[str]) -> Weight:
    total: Weight = sum(filter(None, map(weights.get, features)))
    return total


class Perceptron(Generic[Weight]):
    """The weights that are kept are the average over all of training, which is steadier than the last ones."""

    def __init__(self) -> None:
        self.weights: dict[str, Weight] = {}
        self._timed: dict[str, Weight] = {}
        """The sum of each weight's changes, each multiplied by the step at which it was made."""

    def update(self, features: Iterable[str], change: Weight, step: int) -> None:
        for feature in features:
            self.weights[feature] = self.weights.get(feature, 0) + change
            self._timed[feature] = self._timed.get(feature, 0) + change * step

    def averaged(self, steps: int, smallest: float) -> dict[str, Weight]:
        """Weights under `smallest` are many and decide little, so they are left out."""
        averages = (
            (feature, weight - self._timed[feature] / max(steps, 1)) for feature, weight in self.weights.items()
        )
        return {feature: weight for feature, weight in averages if abs(weight) >= smallest}
