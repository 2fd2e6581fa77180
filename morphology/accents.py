"""Putting the accents back on a word that was written without them, by the rules in `accents.yaml`."""

from functools import lru_cache
from typing import NamedTuple

from morphology.inflection import other_gender
from morphology.orthography import nuclei, stressed_at
from morphology.rules import spanish
from morphology.rules.ruleset import RuleSet


class Spelling(NamedTuple):
    text: str
    rule: str = ""
    """The rule that gave this spelling, or nothing if no rule had a say."""


@lru_cache(maxsize=1 << 14)
def restore_accents(key: str, rules: RuleSet) -> Spelling:
    """The spelling of a singular: from nacion, nación."""
    if not rules.uses("stress"):
        return Spelling(key)
    if "-" in key:
        return _hyphenated(key, rules)
    base = rules.base(key)
    if listed := _as_listed(key, key, rules) or _as_listed(key, base, rules):
        return listed
    if key in rules.singular.words or key.endswith(spanish.UNSTRESSED_ES):
        return Spelling(key)  # Its list would have shown the accent: diabetes, but interés.
    if base in rules.listed_singulars and len(nuclei(base)) == 1:
        return Spelling(stressed_at(key, nuclei(key)[-1]), "prefixed")
    return _by_ending(key, rules)


def _hyphenated(key: str, rules: RuleSet) -> Spelling:
    """Each part but a prefix keeps its accent: teórico-práctico."""
    *first, last = key.split("-")
    parts = [part if part in rules.prefixes else restore_accents(part, rules).text for part in first]
    ending = restore_accents(last, rules)
    return Spelling("-".join([*parts, ending.text]), ending.rule)


def _as_listed(key: str, word: str, rules: RuleSet) -> Spelling | None:
    """The spelling of `key`, if a list has the `word` that it ends in. An adjective is listed in the masculine."""
    feminine = word.endswith("a") and word not in rules.spellings
    listed = other_gender(word, "a") if feminine else word
    if listed not in rules.spellings:
        return None
    text = rules.spellings[listed].lower()
    if feminine:
        text = other_gender(text, "o")
    evidence = rules.spelling.words.get(listed)
    return Spelling(key.removesuffix(word) + text, evidence.rule if evidence else "listed-word")


def _by_ending(key: str, rules: RuleSet) -> Spelling:
    evidence = rules.spelling.ending(key)
    if not evidence:
        return Spelling(key)
    if evidence.value == "antepenult":
        places = nuclei(key)
        return Spelling(stressed_at(key, places[-3]) if len(places) >= 3 else key, evidence.rule)
    start = next(start for start in range(len(key) + 1) if key[start:] in rules.written_endings)
    text = key[:start] + rules.written_endings[key[start:]]
    is_monosyllable = len(nuclei(text)) <= 1
    return Spelling(key if is_monosyllable else text, evidence.rule)
