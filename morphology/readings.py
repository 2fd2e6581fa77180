"""A singular and its plural: noun, adjective or both, and of which gender?"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from morphology import corrections
from morphology.inflection import AGREEMENT
from morphology.known import Lexicons
from morphology.model import INFLECTING, Correction, Evidence, Profile
from morphology.ruleset import RuleSet
from morphology.weighing import CORRECTION, Verdict, from_cues, weigh
from morphology.words import Loan, Shape, Word

FIRM = 4.5
"""The lead at which a gender stands against one adjective of the other gender."""


@dataclass(slots=True)
class Lexeme:
    singular: str
    key: str
    words: list[Word]
    category: Verdict
    categories: tuple[str, ...]
    gender: Verdict
    attested_gender: bool
    paradigm: str
    can_modify: bool
    traits: tuple[str, ...]
    evidence: tuple[Evidence, ...]

    def profile(self, word: Word, native: int) -> Profile:
        scores = self.category.scores
        lead = scores.get("adjective", 0) - scores.get("noun", 0)
        lean = max(-3, min(3, int(lead / 2 + (0.6 if lead > 0 else -0.6))))
        agreement = AGREEMENT[self.paradigm] if self.can_modify else ""
        firm = self.gender.margin >= FIRM and "either-gender" not in self.traits
        return Profile("common", native, lean, self.gender.value, firm, number_of(word), agreement, self.traits)


def number_of(word: Word) -> str:
    return {"itself": "sg", "invariable": "inv"}.get(word.number.value, "pl")


def traits_of(key: str, rules: RuleSet) -> tuple[str, ...]:
    traits = rules.traits.get(key, ())
    by_ending = rules.trait_endings.ending(key)
    return (*traits, by_ending.value) if by_ending and by_ending.value not in traits else traits


def _modifies(uses: Sequence[tuple[str, int]]) -> bool:
    return any("modifier" in names or "before-noun" in names for names, _ in uses)


def _other_gender(key: str, paradigm: str) -> str:
    return {"o": key[:-1] + "a", "a": key[:-1] + "o", "consonant": key + "a", "consonant-a": key[:-1]}.get(paradigm, "")


def read_lexeme(
    singular: str,
    shape: Shape,
    words: list[Word],
    uses: Mapping[str, Sequence[tuple[str, int]]],
    loan: Loan | None,
    decided: list[Correction],
    rules: RuleSet,
    lexicons: Lexicons,
) -> Lexeme:
    """`uses` has the cues of every singular of the family."""
    key, base = shape.key, shape.base
    context = from_cues(words[0].cues if len(words) == 1 else tuple(c for word in words for c in word.cues), rules)
    by_form = rules.paradigm.match(key, base)
    classes = (*filter(None, [by_form]), *context.get("paradigm", ()))
    if key.startswith(("anti", "multi")) and loan and loan.category == "noun":
        classes += tuple(rules.vote("against-a-noun", "paradigm", "invariable"))
    paradigm = weigh(classes, rules, "invariable").value

    masculine = key[:-1] + "o" if paradigm == "a" else key
    ending = rules.category.words.get(masculine) or rules.category.match(key, base)
    category = [*filter(None, [ending]), *context.get("category", ())]
    other = _other_gender(key, paradigm)
    paired = other in uses and _modifies(uses[other])
    if paired:
        category += rules.vote("both-genders", "category", "adjective")
    gender = [*filter(None, [rules.gender.match(key, base)]), *context.get("gender", ())]
    if loan:
        category += rules.vote("prefixed-category", "category", loan.category)
        gender += rules.vote("prefixed", "gender", loan.gender) if loan.gender else []
    if known := [reading for word in words for reading in word.known if reading.category in INFLECTING]:
        for value in sorted({reading.category for reading in known}):
            category += rules.vote("known-common", "category", value)
        for value in sorted({reading.gender for reading in known if reading.category == "noun" and reading.gender}):
            gender += rules.vote("known-common", "gender", value)
    elif other and any(word.known for word in words) and not any(k.kind == "common" for k in lexicons.lookup(other)):
        category += rules.vote("known-one-gender", "category", "noun")
    if gender and gender[0].value == "mf":
        # El periodista and la periodista both bear out a common gender.
        gender = [item._replace(value="mf") if item.terms else item for item in gender]
    for item in corrections.about_lexeme(key, masculine, words, decided) if decided else ():
        (gender if item.feature == "gender" else category).append(item)

    verdict = weigh(tuple(category), rules, "noun")
    adjectival = paired or bool(ending and ending.value == "adjective") or any(k.category == "adjective" for k in known)
    categories = _categories(verdict, tuple(category), paradigm, adjectival, rules)
    if decided:
        categories = tuple(sorted({*categories, *(item.value for item in category if item.rule == "confirmation")}))
    if paradigm == "none" and "adjective" in categories:
        paradigm = "invariable"
    can_modify = "adjective" in categories or verdict.margin < CORRECTION / 2 and (adjectival or verdict.margin < 5)
    shown = (*category, *(gender if "noun" in categories else ()), *(classes if "adjective" in categories else ()))
    return Lexeme(
        singular,
        key,
        words,
        verdict,
        categories,
        weigh(tuple(gender), rules, "m"),
        len(gender) > 1,
        paradigm,
        can_modify,
        traits_of(masculine if masculine in rules.traits and key not in rules.traits else key, rules),
        shown,
    )


def _plural_rules(rules: RuleSet) -> list[str]:
    return [rule.id for cue in ("plural-agreement", "graded", "before-noun") for rule in rules.cues.get(cue, ())]


def _categories(
    verdict: Verdict, evidence: tuple[Evidence, ...], paradigm: str, adjectival: bool, rules: RuleSet
) -> tuple[str, ...]:
    """The readings to keep. A reading needs terms that use it; the weaker of two needs more than one odd term."""
    used = {value: sum(e.weight for e in evidence if e.value == value and e.terms) for value in INFLECTING}
    if "second-reading" not in rules.cues:
        return tuple(value for value in INFLECTING if used[value]) or (verdict.value,)
    if verdict.rule == "correction":
        return tuple(value for value in INFLECTING if verdict.scores.get(value, 0) >= CORRECTION)
    if paradigm == "none":
        return ("noun",)
    enough = rules.cues["second-reading"][0].weight
    if not used["adjective"]:
        return ("noun",) if used["noun"] >= enough else (verdict.value,)
    if not used["noun"]:
        return ("adjective",) if adjectival or used["adjective"] > enough else (verdict.value,)
    noun = verdict.value == "noun" or used["noun"] >= enough
    if (
        verdict.value == "adjective"
        and verdict.margin > 3 * enough
        and sum(e.terms for e in evidence if e.value == "noun") < 2
    ):
        noun = any(e.rule == rule.id for e in evidence for rule in rules.cues.get("alone", ()))
    # A noun that also follows nouns is in apposition (efecto invernadero), unless its form or its plural says otherwise.
    support = sum(
        e.weight for e in evidence if e.value == "adjective" and (not e.terms or e.rule in _plural_rules(rules))
    )
    adjective = (
        support >= enough
        or adjectival
        and used["adjective"] > used["noun"]
        or verdict.value == "adjective"
        and verdict.margin > enough
    )
    noun = noun or not adjective
    return ("noun",) * noun + ("adjective",) * adjective
