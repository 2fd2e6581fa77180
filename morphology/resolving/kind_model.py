"""The last word on whether a word is a common Spanish one: a logistic regression on the evidence for its kind.

The first pass goes by the rules' own weights. In the second, each rule's vote is multiplied by a fitted factor, and
some facts about the word add fitted weights of their own. The word is a common one if the sum is in favour.
The figures are in `rules/kind_model.yaml`, which `benchmarks/fit_kinds.py` writes.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import NamedTuple

from morphology.cues import Cue, Usages, seen_with
from morphology.lexicons.word_list import ON_ACCENTS, SPANISH, Listed
from morphology.model import COMMON, Category, Evidence, Votes
from morphology.profiles import uninflected_profile
from morphology.resolving.weighing import Verdict, about, confidence, heaviest_rule
from morphology.resolving.words import Word, WordVerdict
from morphology.rules import spanish
from morphology.rules.files import BUILT_IN, Rule
from morphology.rules.records import read_record
from morphology.rules.ruleset import RuleSet
from morphology.yaml_files import read_yaml

FILE = BUILT_IN / "kind_model.yaml"
POINTS_PER_LOG_ODDS = 2
"""The model's weights are on the scale of the rules', where a lead of 2 is odds of e to 1."""
DECISIVE = 12
"""A rule of this weight is no guess: b12 is a code whatever else is known of it."""
SHARE_AGAINST = 1 / 3
"""How much of its margin counts for the confidence in a name or a foreign word: a Spanish one may be spelt alike."""
NO_RULE = Rule("")
SHORT, LONG = 4, 10
"""In letters."""
LENGTHS = {SHORT: f"of-up-to-{SHORT}-letters", LONG: f"of-{LONG}-letters-or-more"}
ROLES = frozenset([Cue.HEAD, Cue.AFTER_PREPOSITION, Cue.CONJUNCT, Cue.APPOSITION, Cue.MODIFIER, Cue.PLURAL_AGREEMENT])
OPENS_SPANISH_TERM = frozenset([Cue.HEAD, Cue.SPANISH_PHRASE])
IN_A_BINOMIAL = frozenset([Cue.LATIN_NAME, Cue.GENUS, Cue.MAYBE_GENUS, Cue.MAYBE_EPITHET, Cue.AMONG_TAXA])
SETTINGS = frozenset([Cue.ALONE, Cue.MAYBE_GENUS, Cue.MAYBE_EPITHET, Cue.UNACCENTED, Cue.COMPOUND_PART, Cue.AMONG_TAXA])
"""What a word stands in. These and the roles are facts for the model, whether or not a rule heeds them."""


@dataclass(frozen=True, eq=False)
class Weights:
    rules: dict[str, float]
    """What each rule's vote is multiplied by. It is 1 for one that is not here."""
    facts: dict[str, float]
    """Positive for a common word, and negative against."""


@dataclass(frozen=True, eq=False)
class KindModel:
    in_word_list: Weights
    """For a word that the list has as a Spanish noun or adjective."""
    others: Weights


class Appearance(NamedTuple):
    """What the model sees of a word, besides its votes and its terms. It is coarse, so that many words share one."""

    listed: Listed
    length: int
    has_capital: bool
    lacks_its_accent: bool
    """Its source writes accents, and a Spanish word with these letters would have one: japonica.

    It may be a slip or Latin. So it gets the weights of a word that is not in the list, which look harder at its terms.
    """

    @property
    def is_in_spanish_list(self) -> bool:
        return _is_spanish(self.listed) and not self.lacks_its_accent


@cache
def _is_spanish(listed: Listed) -> bool:
    return bool(listed & SPANISH)


@cache
def load_kind_model() -> KindModel:
    return read_record(KindModel, read_yaml(FILE))


def is_left_to_rules(verdict: WordVerdict, usages: Usages, appearance: Appearance, rules: RuleSet) -> bool:
    """Whether the model has no say on a word."""
    if verdict.kind.value == Category.VERB and rules.rules.get(verdict.kind.rule, NO_RULE).cue:
        return True  # A verb is told by its place.
    if verdict.kind.rule in ("place-name", "eponym") and appearance.is_in_spanish_list:
        return True  # Córdoba (Argentina) is not the coin, nor has TEOREMA DE GAUSS the unit.
    if verdict.kind.rule == "capitalised" and Listed.NAME in appearance.listed:
        return True  # Its source gives a capital only to names.
    if verdict.kind.value == Category.FOREIGN and all(Cue.LATIN_NAME in usage.cues for usage in usages):
        return True  # Glutinosa could be Spanish, but is not in Alnus glutinosa.
    is_only_in_titles = all(Cue.TITLE_CASE in usage.cues for usage in usages)
    if verdict.kind.value == COMMON and appearance.is_in_spanish_list and is_only_in_titles:
        return True  # Comisión Europea and Tierra del Fuego are made of common words.
    return any([_is_beyond_doubt(vote.rule, rules) for vote in verdict.evidence if vote.feature == "kind"])


@cache
def _is_beyond_doubt(rule_id: str, rules: RuleSet) -> bool:
    """A correction is, and so is a rule of the user's, a list of words, or a decisive rule."""
    rule = rules.rules.get(rule_id)
    if not rule or rule.id in rules.changed_by_user:
        return True
    if rule.feature != "kind":
        return False
    if rule.cue == "spanish-elsewhere":
        return False  # It is heavy only so as to outweigh any number of species names.
    return bool(rule.words) or rule.weight >= DECISIVE


def appearance_of(word: Word, family: Sequence[Word]) -> Appearance:
    length = min(max(len(word.text), SHORT), LONG)
    return Appearance(word.form.evidence.listed, length, word.surface[0].isupper(), _lacks_its_accent(word, family))


def _lacks_its_accent(word: Word, family: Sequence[Word]) -> bool:
    has_accent = word.text != word.form.key
    if has_accent or seen_with(Cue.UNACCENTED, word.usages):
        return False
    if any(other.form.key == word.form.key for other in family if other is not word):
        return False  # Beside gestión, gestion is only a slip.
    if word.form.evidence.listed:
        return _is_listed_with_accent(word.form.evidence.listed)
    return word.text.endswith(spanish.STRESSED_EARLY)


@cache
def _is_listed_with_accent(listed: Listed) -> bool:
    return Listed.WORD in listed and Listed.ACCENTLESS not in listed


def facts_about(appearance: Appearance, usages: Usages) -> tuple[str, ...]:
    return _facts_of_form(appearance) + _facts_of_terms(usages, appearance.has_capital)


@cache
def _facts_of_form(appearance: Appearance) -> tuple[str, ...]:
    facts = ["any-word", LENGTHS.get(appearance.length, f"of-{appearance.length}-letters")]
    if appearance.lacks_its_accent:
        facts.append("lacks-its-accent")
    for listed in appearance.listed & ~ON_ACCENTS:
        facts.append(f"listed-as-{listed.name}".lower().replace("_", "-"))
    return tuple(facts)


@lru_cache(maxsize=1 << 14)
def _facts_of_terms(usages: Usages, has_capital: bool) -> tuple[str, ...]:
    in_some_term = frozenset().union(*[usage.cues for usage in usages])
    in_every_term = in_some_term.intersection(*[usage.cues for usage in usages])
    facts = [f"seen-as-{cue}" for cue in sorted(in_some_term & (ROLES | SETTINGS))]
    if has_capital:
        facts.append("mostly-with-capital")
        if in_every_term >= OPENS_SPANISH_TERM:
            facts.append("only-opens-spanish-terms")
        if Cue.ALONE in in_every_term:
            facts.append("only-alone-with-capital")
            if Cue.AMONG_TAXA in in_some_term:
                facts.append("only-alone-with-capital-among-taxa")
    if all(usage.cues & IN_A_BINOMIAL for usage in usages):
        facts.append("only-where-a-species-could-be")
    if len(usages) > 1 or usages[0].terms > 1:
        facts.append("in-several-terms")
    return tuple(facts)


def with_fitted_kind(word: Word, family: Sequence[Word], model: KindModel, rules: RuleSet) -> WordVerdict:
    return _reweighed(word.verdict, word.usages, appearance_of(word, family), model, rules)


@lru_cache(maxsize=1 << 15)
def _reweighed(
    verdict: WordVerdict, usages: Usages, appearance: Appearance, model: KindModel, rules: RuleSet
) -> WordVerdict:
    if is_left_to_rules(verdict, usages, appearance, rules):
        return verdict
    weights = model.in_word_list if appearance.is_in_spanish_list else model.others
    rival = _likeliest_other_kind(verdict.kind, appearance)
    scaled = [_scaled(vote, weights) for vote in verdict.evidence if vote.feature == "kind"]
    on_kind = (*filter(None, scaled), *_fitted(facts_about(appearance, usages), weights, rival))
    kind = _added_up(on_kind, rival)
    return WordVerdict(
        kind=kind,
        singular=verdict.singular,
        ends_in_s=verdict.ends_in_s,
        lacks_accents=verdict.lacks_accents,
        as_demonym=verdict.as_demonym,
        is_contested=verdict.is_contested,
        evidence=on_kind + about("singular", verdict.evidence),
        as_name=uninflected_profile(kind.value, verdict.as_name.origin, verdict.as_name.traits),
        confidence=confidence(kind.margin if kind.value == COMMON else kind.margin * SHARE_AGAINST),
        lead_as_spanish=kind.margin if kind.value == COMMON else -kind.margin,
        is_fitted=True,
    )


def _likeliest_other_kind(by_rules: Verdict, appearance: Appearance) -> str:
    """What a word is if it is not a common one. The model leaves it to the rules to tell those kinds apart."""
    scores = {kind: score for kind, score in by_rules.scores.items() if kind != COMMON}
    if scores:
        return max(sorted(scores), key=scores.__getitem__)
    if appearance.listed & (Listed.NAME | Listed.ENGLISH_NAME):
        return Category.PROPER.value
    return Category.VERB.value if appearance.listed == Listed.FINITE_VERB else Category.FOREIGN.value


@lru_cache(maxsize=1 << 14)
def _scaled(vote: Evidence, weights: Weights) -> Evidence | None:
    """Nothing, if the vote counts for nothing."""
    weight = round(vote.weight * weights.rules.get(vote.rule, 1), 2)
    return vote._replace(weight=weight) if weight else None


@lru_cache(maxsize=1 << 14)
def _fitted(facts: tuple[str, ...], weights: Weights, rival: str) -> Votes:
    return tuple([_fitted_vote(fact, weights.facts[fact], rival) for fact in facts if weights.facts.get(fact)])


@cache
def _fitted_vote(fact: str, weight: float, rival: str) -> Evidence:
    return Evidence("kind", COMMON if weight > 0 else rival, f"fitted:{fact}", float(abs(weight)))


def _added_up(votes: Votes, rival: str) -> Verdict:
    """All the other kinds count together against a common word."""
    in_favour = sum([vote.weight for vote in votes if vote.value == COMMON])
    against = sum([vote.weight for vote in votes if vote.value != COMMON])
    winner = COMMON if in_favour >= against else rival
    rule = heaviest_rule(votes, winner) if any(vote.value == winner for vote in votes) else ""
    return Verdict(winner, rule, round(abs(in_favour - against), 1), {COMMON: in_favour, rival: against})
