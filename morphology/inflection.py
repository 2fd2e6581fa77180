"""From one form to the others."""

from functools import lru_cache

from morphology.orthography import change_ending, fold, nuclei, shift_stress, stress, stressed_at
from morphology.ruleset import RuleSet

Cell = tuple[str, str, str]
"""A form, its gender and its number."""
AGREEMENT = {
    "o": "m",
    "a": "f",
    "consonant": "m",
    "consonant-a": "f",
    "feminine": "f",
    "short-o": "m",
    "short-de": "mf",
    "invariable": "mf",
    "masculine": "m",
    "none": "",
}
"""The gender that a form of each adjective class shows."""


def singular_of(word: str, operation: str, rules: RuleSet) -> str:
    if len(word) < 3:
        return word
    if operation == "drop-s":
        return word[:-1]
    if operation == "ces-to-z":
        return word[:-3] + "z"
    if operation != "drop-es":
        return word
    key = fold(word[:-2])
    rule = rules.plural.match(key, rules.base(key))
    if rule and rule.value == "shift-stress":
        return shift_stress(word, 2, "", -1)
    if word.endswith("genes") and word.isascii():
        return word[:-2]  # Imagenes lacks its accent; no singular ends in -gén.
    return change_ending(word, 2, "") if "stress" in rules.cues else word[:-2]


def plurals_of(singular: str, rules: RuleSet) -> list[str]:
    """The plural, and a second one where both are standard. An invariable word is its own plural."""
    key = fold(singular)
    rule = rules.plural.match(key, "", singular)
    operation = rule.value if rule else "invariable"
    if operation == "add-s":
        return [singular + "s"]
    if operation == "by-stress":
        places = nuclei(singular)
        listed = rules.singular.words.get(rules.base(key))
        if listed and listed.value == "itself" and singular == key:
            return [singular + "es"]  # Autobus lacks its accent, but bus shows the stress.
        operation = "add-es" if places and stress(singular) == places[-1] else "invariable"
    if operation == "add-es":
        if "stress" not in rules.cues or singular.endswith("ion"):
            return [singular + "es"]
        plural = change_ending(singular, 0, "es")
        # No word is stressed before its third syllable from the end: el júpiter, los júpiter.
        return [singular if len(singular) > 6 and stress(plural) in nuclei(plural)[:-3] else plural]
    if operation == "add-es-or-s":
        return [singular + "es", singular + "s"]
    if operation == "z-to-ces":
        return [singular[:-1] + "ces"]
    return [shift_stress(singular, 0, "es", 1) if operation == "shift-stress" else singular]


def numbers(singular: str, gender: str, plurals: list[str]) -> list[Cell]:
    if plurals == [singular]:
        return [(singular, gender, "inv")]
    return [(singular, gender, "sg")] + [(plural, gender, "pl") for plural in plurals]


def adjective_lemma(singular: str, paradigm: str) -> tuple[str, str]:
    """The masculine singular, and its class."""
    if paradigm == "a":
        return singular[:-1] + "o", "o"
    if paradigm == "consonant-a":
        return change_ending(singular, 1, ""), "consonant"
    if paradigm == "short-o":
        return singular + "o", "o"
    if paradigm == "short-de":
        return singular + "de", "invariable"
    return singular, paradigm


def adjective_forms(lemma: str, paradigm: str, rules: RuleSet) -> list[Cell]:
    if paradigm not in ("o", "consonant"):
        return numbers(lemma, AGREEMENT[paradigm], plurals_of(lemma, rules))
    feminine = lemma[:-1] + "a" if paradigm == "o" else change_ending(lemma, 0, "a")
    masculine = numbers(lemma, "m", [lemma + "s"] if paradigm == "o" else plurals_of(lemma, rules))
    return masculine + numbers(feminine, "f", [feminine + "s"])


@lru_cache(maxsize=1 << 14)
def restore_accents(key: str, rules: RuleSet) -> tuple[str, str]:
    """The spelling of a singular that was written without accents, and the rule behind it."""
    if "stress" not in rules.cues:
        return key, ""
    if "-" in key:
        *first, last = key.split("-")
        spelt, rule = restore_accents(last, rules)
        return "-".join([*(p if p in rules.prefixes else restore_accents(p, rules)[0] for p in first), spelt]), rule
    base = rules.base(key)
    for word in (key, base):
        # An adjective is listed once, in the masculine.
        twin = word[:-1] + "o" if word.endswith("a") and word not in rules.spellings else word
        if twin in rules.spellings:
            spelt = rules.spellings[twin].lower()
            listed = rules.spelling.words.get(twin)
            spelt = spelt if twin == word else spelt[:-1] + "a"
            return key[: len(key) - len(word)] + spelt, listed.rule if listed else "listed-word"
    if key in rules.singular.words:
        return key, ""  # Its list would have shown the accent: diabetes, but interés.
    if base in rules.singulars and len(nuclei(base)) == 1:
        return stressed_at(key, nuclei(key)[-1]), "prefixed"
    evidence = rules.spelling.ending(key)
    if not evidence:
        return key, ""
    if evidence.value == "antepenult":
        places = nuclei(key)
        return (stressed_at(key, places[-3]) if len(places) > 2 else key), evidence.rule
    start = next(start for start in range(len(key) + 1) if key[start:] in rules.written_endings)
    spelt = key[:start] + rules.written_endings[key[start:]]
    return (spelt if len(nuclei(spelt)) > 1 else key), evidence.rule
