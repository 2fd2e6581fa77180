"""How a word is spelt, when its sources write no accents or disagree about them."""

from morphology.accents import restore_accents
from morphology.lexicons.known import Lexicons
from morphology.lexicons.word_list import Listed
from morphology.model import COMMON, Category, Evidence, Votes
from morphology.orthography import WRITTEN_ACCENT, fold, nuclei, stressed_at
from morphology.resolving.weighing import weigh
from morphology.resolving.words import SYMBOL_LETTERS, Word
from morphology.rules import spanish
from morphology.rules.ruleset import RuleSet

BY_ENDING, BY_LIST = 2, 4
"""The weights of a restored spelling. Both are under that of a known lexicon."""
OUTNUMBERED = 3
"""A spelling that one term has is a slip if this many terms have another."""


def mended(singular: str, rules: RuleSet, lexicons: Lexicons) -> tuple[str, Votes]:
    """The right spelling of a singular from a source that has accents, where a slip can be proven."""
    key = fold(singular)
    known = {reading.form.lower() for reading in lexicons.lookup(key)}
    if singular in known or not rules.uses("slip") or "-" in key or key in spanish.EITHER_SPELLING:
        return singular, ()
    common = {reading.form for reading in lexicons.lookup(key) if reading.kind == COMMON}
    right = common.pop() if len(common) == 1 else _by_orthography(singular, key, rules)
    return right, () if right == singular else rules.vote("slip", "spelling", right)


def _by_orthography(singular: str, key: str, rules: RuleSet) -> str:
    if WRITTEN_ACCENT.search(singular):
        return _with_accent_checked(singular, key, rules)
    is_proven = singular == key and (key in rules.spellings or spanish.PROVEN_SLIP.search(key))
    return restore_accents(key, rules).text if is_proven else singular


def _with_accent_checked(singular: str, key: str, rules: RuleSet) -> str:
    """The spelling of a word whose accent may be needless or misplaced: exámen, nacíon."""
    if len(nuclei(key)) == 1:
        return singular  # The accent of té or sí tells two words apart.
    accents = [accent.start() for accent in WRITTEN_ACCENT.finditer(singular)]
    if len(accents) == 1 and not spanish.PROVEN_SLIP.search(key):
        return stressed_at(singular, accents[0])  # This drops an accent that its place does not call for.
    by_rule = restore_accents(key, rules)
    return by_rule.text if by_rule.rule and "ü" not in singular and by_rule.text != key else singular


def usual(singular: str, written: dict[str, int], rules: RuleSet) -> str:
    """In a source with accents, its own spelling elsewhere mends a slip or a bare capital, as in Acido.

    `written` counts the terms with each singular of the family.
    """
    key = fold(singular)
    rivals = sorted((other for other in written if other != singular and fold(other) == key), reverse=True)
    if not rivals:
        return singular
    by_rule = restore_accents(key, rules)
    if by_rule.rule and by_rule.text != key and by_rule.text in (singular, *rivals):
        return by_rule.text
    return _better_rival(singular, rivals, written) or singular


def _better_rival(singular: str, rivals: list[str], written: dict[str, int]) -> str | None:
    """The same word with an accent on its first letter, or else a spelling that far more terms have."""
    for rival in rivals:
        if rival[1:] == singular[1:] and rival > singular:
            return rival
    for rival in rivals:
        if written[singular] == 1 and written[rival] >= OUTNUMBERED and rival[1:] != singular[1:]:
            return rival
    return None


def restored(word: Word, key: str, written: dict[str, int], rules: RuleSet, lexicons: Lexicons) -> tuple[str, Votes]:
    """The spelling of a singular that is seen only without accents, and the evidence for it."""
    text, rule = restore_accents(key, rules)
    if key == word.form.key and key not in rules.spellings and _has_no_accent(word.form.evidence.listed):
        text, rule = key, ""
    takes_es = word.verdict.singular.value == "drop-es"
    if not rule and key[-1] in "iu" and takes_es and rules.uses("stress"):
        text = stressed_at(key, len(key) - 1)  # Only a stressed í or ú takes -es.
        rule = word.verdict.singular.rule
    weight = BY_LIST if key in rules.spellings else BY_ENDING
    by_rule: Votes = (Evidence("spelling", text, rule, weight),) if rule else ()
    others = _spelt_elsewhere(key, written, rules, lexicons)
    if others:
        text = weigh(by_rule + others, rules, text).value
    return text, by_rule + others


def _has_no_accent(listed: Listed) -> bool:
    """The word list has salvia, and no salvía."""
    return Listed.WORD in listed and Listed.ACCENTED_WORD not in listed


def _spelt_elsewhere(key: str, written: dict[str, int], rules: RuleSet, lexicons: Lexicons) -> Votes:
    """The spellings that sources with accents, and known lexicons, have for a singular."""
    votes: Votes = ()
    for other in sorted(written):
        if fold(other) == key:
            votes += rules.vote("spelling-seen", "spelling", other)
    for form in sorted({known.form.lower() for known in lexicons.lookup(key) if known.kind == COMMON}):
        votes += rules.vote("known-common", "spelling", form)
    return votes


def of_name(word: Word, kind: str, rules: RuleSet) -> str:
    """How a word that does not inflect is written."""
    surface = word.surface
    if kind == Category.FOREIGN:
        return word.text
    if kind == Category.ACRONYM:
        return surface.upper() if surface.islower() and len(surface) > SYMBOL_LETTERS else surface
    if kind == Category.OTHER:
        return surface
    text = _name_with_accents(word, kind, rules) if word.lacks_accents else word.text
    if kind != Category.PROPER:
        return text.lower()
    return text.title() if word.lacks_accents or surface.isupper() or surface.islower() else surface


def _name_with_accents(word: Word, kind: str, rules: RuleSet) -> str:
    """Only a list or a lexicon can spell Perú, but an adverb keeps the accent of its adjective: genéticamente."""
    known = (reading.form for reading in word.known if reading.kind == kind)
    text = rules.spellings.get(word.text) or next(known, word.text)
    if kind == Category.ADVERB and text.endswith(spanish.ADVERB_SUFFIX):
        adjective = text.removesuffix(spanish.ADVERB_SUFFIX)
        return restore_accents(adjective, rules).text + spanish.ADVERB_SUFFIX
    return text
