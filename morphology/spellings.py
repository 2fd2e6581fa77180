"""How a word is spelt, when its sources write no accents or disagree."""

from morphology.inflection import restore_accents
from morphology.known import Lexicons
from morphology.model import Evidence
from morphology.orthography import fold, stressed_at
from morphology.ruleset import RuleSet
from morphology.weighing import weigh
from morphology.words import Word

BY_ENDING, BY_LIST = 2, 4
"""The weights of a restored spelling, both under that of a known lexicon."""


def usual(singular: str, written: dict[str, int], rules: RuleSet) -> str:
    """In a source with accents, only its own spelling elsewhere mends a slip or a bare capital (Acido).

    `written` counts the terms with each singular of the family.
    """
    key = fold(singular)
    twins = sorted((twin for twin in written if twin != singular and fold(twin) == key), reverse=True)
    if not twins:
        return singular
    spelt, rule = restore_accents(key, rules)
    if rule and spelt != key and spelt in (singular, *twins):
        return spelt
    capital = (twin for twin in twins if twin[1:] == singular[1:] and twin > singular)
    commoner = (twin for twin in twins if written[singular] == 1 and written[twin] > 2 and twin[1:] != singular[1:])
    return next(capital, None) or next(commoner, singular)


def restored(
    word: Word, key: str, written: dict[str, int], rules: RuleSet, lexicons: Lexicons
) -> tuple[str, tuple[Evidence, ...]]:
    """The spelling of a singular that is seen only without accents."""
    spelt, rule = restore_accents(key, rules)
    if not rule and key[-1] in "iu" and word.verdict.singular.value == "drop-es" and "stress" in rules.cues:
        spelt, rule = stressed_at(key, len(key) - 1), word.verdict.singular.rule  # Only a stressed í or ú takes -es.
    evidence = [Evidence("spelling", spelt, rule, BY_LIST if key in rules.spellings else BY_ENDING)] if rule else []
    for twin in sorted(written):
        evidence += rules.vote("spelling-seen", "spelling", twin) if fold(twin) == key else ()
    if lexicons.paths:
        for form in sorted({known.form.lower() for known in lexicons.lookup(key) if known.kind == "common"}):
            evidence += rules.vote("known-common", "spelling", form)
    if len(evidence) > bool(rule):  # A rule on its own has nothing to be weighed against.
        spelt = weigh(tuple(evidence), rules, spelt).value
    return spelt, tuple(evidence)


def of_name(word: Word, kind: str, rules: RuleSet) -> str:
    """How a word that does not inflect is written."""
    text, surface = word.text, word.surface
    if kind in ("acronym", "other"):
        return surface.upper() if surface.islower() and kind == "acronym" else surface
    if kind != "foreign" and word.bare:
        known = [reading.form for reading in word.known if reading.kind == kind]
        text = rules.spellings.get(text) or (known[0] if known else text)
        if kind == "adverb" and text.endswith("mente"):
            text = restore_accents(text[:-5], rules)[0] + "mente"
    if kind != "proper":
        return text.lower()
    return surface if not (word.bare or surface.isupper() or surface.islower()) else text.title()
