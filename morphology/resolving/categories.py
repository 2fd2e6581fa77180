"""Which entries a lexeme gets: a noun, an adjective or, like química, both."""

from functools import lru_cache
from typing import NamedTuple

from morphology.cues import Cue
from morphology.model import INFLECTING, Votes
from morphology.resolving.weighing import CORRECTION, Verdict, weigh
from morphology.rules.ruleset import RuleSet

NOUN, ADJECTIVE = "noun", "adjective"
SURE_NOUN = 5
"""The lead at which a noun that does not look like an adjective is never taken for one."""
OVERWHELMING = 3
"""An adjective that leads by this many times the weight of a second reading leaves no room for one odd noun."""
RARE_USE = 8
"""A use that is this many times rarer than the other, and that the word's ending speaks against, is a misreading."""


class Categories(NamedTuple):
    verdict: Verdict
    kept: tuple[str, ...]
    can_modify: bool


@lru_cache(maxsize=1 << 16)
def choose_categories(evidence: Votes, has_paradigm: bool, rules: RuleSet) -> Categories:
    """`has_paradigm` is false for a word whose ending no adjective has."""
    verdict = weigh(evidence, rules, NOUN)
    inherited = rules.ids_for("prefixed-category")
    adjectival = any(vote.value == ADJECTIVE and not vote.terms and vote.rule not in inherited for vote in evidence)
    corrected = verdict.rule == "correction"
    if corrected:
        kept = {str(category) for category in INFLECTING if verdict.score(category) >= CORRECTION}
    elif not rules.uses("second-reading"):
        kept = {vote.value for vote in evidence if vote.terms} or {verdict.value}
    elif has_paradigm:
        kept = _borne_out(verdict, evidence, adjectival, rules)
    else:
        kept = {NOUN}
    kept |= {vote.value for vote in evidence if vote.rule == "confirmation"}
    can_modify = ADJECTIVE in kept or (not corrected and (adjectival or verdict.margin < SURE_NOUN))
    return Categories(verdict, tuple(category for category in (NOUN, ADJECTIVE) if category in kept), can_modify)


def _weight_of(evidence: Votes, rules: RuleSet, *cues: Cue) -> float:
    ids = [name for cue in cues for name in rules.ids_for(cue)]
    return sum(vote.weight for vote in evidence if vote.rule in ids)


def _borne_out(verdict: Verdict, evidence: Votes, adjectival: bool, rules: RuleSet) -> set[str]:
    """A reading needs terms that use it, and the weaker of two readings needs more than one odd term.

    `adjectival` says that something besides its terms, such as its ending, speaks for an adjective.
    """
    enough = rules.cues["second-reading"][0].weight
    as_noun = sum(vote.weight for vote in evidence if vote.value == NOUN and vote.terms)
    as_adjective = sum(vote.weight for vote in evidence if vote.value == ADJECTIVE and vote.terms)
    if not as_adjective:
        return {NOUN if as_noun >= enough else verdict.value}
    if not as_noun:
        unopposed = as_adjective >= enough >= verdict.score(NOUN)
        return {ADJECTIVE if adjectival or unopposed else verdict.value}

    nouns, adjectives = (sum(vote.terms for vote in evidence if vote.value == own) for own in (NOUN, ADJECTIVE))
    if nouns >= adjectives and not adjectival:
        return {NOUN}
    if adjectives >= RARE_USE * nouns and adjectival and not _weight_of(evidence, rules, Cue.ALONE):
        return {ADJECTIVE}

    lead = verdict.score(ADJECTIVE) - verdict.score(NOUN)
    is_noun = lead <= 0 or as_noun >= enough
    if lead > OVERWHELMING * enough and nouns < 2:
        is_noun = _weight_of(evidence, rules, Cue.ALONE) > 0
    # A noun that also follows nouns is in apposition (efecto invernadero), unless its form or its plural denies it.
    support = sum(vote.weight for vote in evidence if vote.value == ADJECTIVE and not vote.terms)
    if adjectival or not _weight_of(evidence, rules, Cue.APPOSITION):
        support += _weight_of(evidence, rules, Cue.PLURAL_AGREEMENT, Cue.GRADED, Cue.BEFORE_NOUN)
    if support >= enough or (adjectival and as_adjective > as_noun) or lead > enough:
        return {NOUN, ADJECTIVE} if is_noun else {ADJECTIVE}
    return {NOUN}
