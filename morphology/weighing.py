"""How evidence adds up."""

import math
from dataclasses import dataclass
from functools import lru_cache

from morphology.model import Evidence
from morphology.ruleset import RuleSet

CORRECTION = 1000.0
"""The weight of a user's correction. Rules weigh 100 at most."""

Votes = tuple[Evidence, ...]
Cues = tuple[tuple[str, int], ...]
"""Each way in which a word was seen (cues separated by spaces), and in how many terms."""


@dataclass(slots=True)
class Verdict:
    value: str
    rule: str
    margin: float
    scores: dict[str, float]


@lru_cache(maxsize=1 << 14)
def _from_cue(cue: str, terms: int, rules: RuleSet) -> Votes:
    """The tenth term that says the same adds less than the second."""
    factor = 1 if "strongest-wins" in rules.cues else 1 + math.log(terms)
    return tuple(
        Evidence(r.feature, r.value, r.id, round(r.weight * factor, 2), terms) for r in rules.cues.get(cue, ())
    )


@lru_cache(maxsize=1 << 16)
def from_cues(cues: Cues, rules: RuleSet) -> dict[str, Votes]:
    """The evidence of a word's contexts, by feature."""
    counts: dict[str, int] = {}
    for names, terms in cues:
        for cue in names.split():
            counts[cue] = counts.get(cue, 0) + terms
    found: dict[str, Votes] = {}
    for cue, terms in sorted(counts.items()):
        for item in _from_cue(cue, terms, rules):
            found[item.feature] = found.get(item.feature, ()) + (item,)
    return found


@lru_cache(maxsize=1 << 16)
def weigh(evidence: Votes, rules: RuleSet, default: str = "") -> Verdict:
    """The value with most weight, the heaviest rule behind it, and its lead over the next."""
    strongest = "strongest-wins" in rules.cues
    scores: dict[str, float] = {}
    for item in evidence:
        score = scores.get(item.value, 0)
        scores[item.value] = max(score, item.weight + item.terms / 1e6) if strongest else score + item.weight
    if not scores:
        return Verdict(default, "", 0, scores)
    ranked = sorted(scores, key=lambda value: (-scores[value], value != default, value))
    rule = max((item.weight, item.rule) for item in evidence if item.value == ranked[0])[1]
    return Verdict(ranked[0], rule, scores[ranked[0]] - (scores[ranked[1]] if len(ranked) > 1 else 0), scores)


@lru_cache(maxsize=1 << 14)
def confidence(*margins: float) -> float:
    """Each decision is a coin toss at no margin, and nearly sure at ten."""
    product = 1.0
    for margin in margins:
        product *= 1 - math.exp(-max(margin, 0) / 2.2) / 2
    return min(round(product, 3), 0.999)
