"""A singular and its plural: noun, adjective or both, and of which gender?"""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from morphology import corrections
from morphology.inflection import AGREEMENT
from morphology.known import Lexicons
from morphology.model import INFLECTING, Correction, Profile
from morphology.orthography import fold
from morphology.ruleset import RuleSet
from morphology.weighing import CORRECTION, Verdict, from_cues, weigh
from morphology.words import Loan, Votes, Word

FIRM = (3, 4.5)
"""The leads at which a gender becomes firm; see `Profile.firm`."""
SURE_NOUN = 5
"""The lead at which a noun that does not look like an adjective is never taken for one."""

_profile = lru_cache(maxsize=1 << 14)(Profile)


class SingularForm(NamedTuple):
    """What a singular's letters say."""

    key: str
    base: str
    paradigm: Votes
    category: Votes
    gender: Votes
    traits: tuple[str, ...]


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
    evidence: Votes

    def profile(self, word: Word) -> Profile:
        scores = self.category.scores
        lead = scores.get("adjective", 0) - scores.get("noun", 0)
        lean = max(-3, min(3, int(lead / 2 + (0.6 if lead > 0 else -0.6))))
        agreement = AGREEMENT[self.paradigm] if self.can_modify else ""
        firm = 0 if "either-gender" in self.traits else sum([self.gender.margin >= lead for lead in FIRM])
        return _profile("common", _native(word), lean, self.gender.value, firm, number_of(word), agreement, self.traits)


def name_profile(word: Word) -> Profile:
    return _profile(word.kind.value, _native(word), -3, "", 0, "", "", word.shape.traits)


def _native(word: Word) -> int:
    scores = word.kind.scores
    lead = scores.get("common", 0) - scores.get("foreign", 0)
    return 2 if lead >= 5 else 1 if lead >= 3 else 0 if lead > 1 else -1 if lead > -2 else -2


def number_of(word: Word) -> str:
    operation = word.number.value
    return "sg" if operation == "itself" else "inv" if operation == "invariable" else "pl"


def form_of(singular: str, rules: RuleSet) -> SingularForm:
    key = fold(singular)
    base = rules.base(key)
    paradigm = rules.paradigm.match(key, base)
    # Lists have an adjective once, in the masculine.
    masculine = key[:-1] + "o" if paradigm and paradigm.value == "a" else key
    category = rules.category.words.get(masculine) or rules.category.match(key, base)
    gender = rules.gender.match(key, base, singular)
    traits = rules.traits_of(masculine if masculine in rules.traits and key not in rules.traits else key)
    votes: list[Votes] = [(item,) if item else () for item in (paradigm, category, gender)]
    if key in rules.gender.words and not (category and category.value == "adjective"):
        votes[1] += rules.vote("listed-noun", "category", "noun")
    if "demonym" in traits:
        votes[1] = rules.vote("demonym", "category", "adjective")
    return SingularForm(key, base, votes[0], votes[1], votes[2], traits)


def _other_gender(key: str, paradigm: str) -> str:
    if paradigm in ("o", "a"):
        return key[:-1] + ("a" if paradigm == "o" else "o")
    return key + "a" if paradigm == "consonant" else key[:-1] if paradigm == "consonant-a" else ""


def _modifies(key: str, groups: Mapping[str, list[Word]]) -> bool:
    words = [word for singular, group in groups.items() if fold(singular) == key for word in group]
    return any("modifier" in names or "before-noun" in names for word in words for names, _ in word.cues)


def _from_lexicons(words: list[Word], other: str, rules: RuleSet, lexicons: Lexicons) -> tuple[Votes, Votes]:
    """Evidence on category and gender."""
    known = [reading for word in words for reading in word.known if reading.category in INFLECTING]
    categories = sorted({reading.category for reading in known})
    genders = sorted({reading.gender for reading in known if reading.category == "noun" and reading.gender})
    listed = any(word.known for word in words)
    if listed and not known and other and not any(reading.kind == "common" for reading in lexicons.lookup(other)):
        return rules.vote("known-one-gender", "category", "noun"), ()
    return (
        tuple(vote for value in categories for vote in rules.vote("known-common", "category", value)),
        tuple(vote for value in genders for vote in rules.vote("known-common", "gender", value)),
    )


def read_lexeme(
    singular: str,
    form: SingularForm,
    words: list[Word],
    groups: Mapping[str, list[Word]],
    loan: Loan | None,
    decided: list[Correction],
    rules: RuleSet,
    lexicons: Lexicons,
) -> Lexeme:
    """`groups` has the words of every singular of the family."""
    key = form.key
    context = from_cues(words[0].cues if len(words) == 1 else tuple(c for word in words for c in word.cues), rules)
    # A word in -a that seems to modify masculine nouns is no one-form adjective if its own masculine is seen.
    paired = "paradigm" in context and _modifies(_other_gender(key, "a"), groups)
    classes = form.paradigm + (() if paired else context.get("paradigm", ()))
    against = loan and loan.category == "noun" and key.startswith(("anti", "multi"))
    if against:
        classes += rules.vote("against-a-noun", "paradigm", "invariable")
    paradigm = weigh(classes, rules, "invariable").value

    category, gender = form.category + context.get("category", ()), form.gender + context.get("gender", ())
    if len(groups) > 1 and _modifies(_other_gender(key, paradigm), groups):
        category += rules.vote("both-genders", "category", "adjective")
    if against and _modifies(key, groups):
        category += rules.vote("against-modifier", "category", "adjective")
    if loan:
        category += rules.vote("prefixed-category", "category", loan.category)
        gender += rules.vote("prefixed", "gender", loan.gender) if loan.gender else ()
    if lexicons:
        categories, genders = _from_lexicons(words, _other_gender(key, paradigm), rules, lexicons)
        category, gender = category + categories, gender + genders
    if gender and gender[0].value == "mf":
        # El periodista and la periodista both bear out a common gender.
        gender = tuple(item._replace(value="mf") if item.terms else item for item in gender)
    if decided:
        corrected = corrections.about_lexeme(key, key[:-1] + "o" if paradigm == "a" else key, words, decided)
        category += tuple(item for item in corrected if item.feature == "category")
        gender += tuple(item for item in corrected if item.feature == "gender")

    verdict, kept, can_modify = _categories(category, paradigm != "none", rules)
    if "adjective" in kept:
        paradigm = "invariable" if paradigm == "none" else paradigm
    shown = category + gender * ("noun" in kept) + classes * ("adjective" in kept)
    by_gender = weigh(gender, rules, "m")
    return Lexeme(
        singular, key, words, verdict, kept, by_gender, len(gender) > 1, paradigm, can_modify, form.traits, shown
    )


@lru_cache(maxsize=1 << 16)
def _categories(evidence: Votes, inflects: bool, rules: RuleSet) -> tuple[Verdict, tuple[str, ...], bool]:
    """The verdict, the readings to keep, and whether the word could modify a noun in some other term."""
    verdict = weigh(evidence, rules, "noun")
    borrowed = [rule.id for rule in rules.cues.get("prefixed-category", ())]
    adjectival = any(e.value == "adjective" and not e.terms and e.rule not in borrowed for e in evidence)
    confirmed = {item.value for item in evidence if item.rule == "confirmation"}
    if verdict.rule == "correction":
        kept = {value for value in INFLECTING if verdict.scores.get(value, 0) >= CORRECTION}
    elif "second-reading" in rules.cues:
        kept = _borne_out(verdict, evidence, adjectival, rules) if inflects else {"noun"}
    else:
        kept = {item.value for item in evidence if item.terms} or {verdict.value}
    kept |= confirmed
    can_modify = "adjective" in kept or verdict.rule != "correction" and (adjectival or verdict.margin < SURE_NOUN)
    return verdict, tuple(value for value in INFLECTING if value in kept), can_modify


def _borne_out(verdict: Verdict, evidence: Votes, adjectival: bool, rules: RuleSet) -> set[str]:
    """A reading needs terms that use it, and the weaker of two needs more than one odd term."""

    def by_cues(*cues: str) -> float:
        ids = [rule.id for cue in cues for rule in rules.cues.get(cue, ())]
        return sum(item.weight for item in evidence if item.rule in ids)

    enough = rules.cues["second-reading"][0].weight
    as_noun, as_adjective = (sum(e.weight for e in evidence if e.value == value and e.terms) for value in INFLECTING)
    if not as_adjective:
        return {"noun" if as_noun >= enough else verdict.value}
    if not as_noun:
        return {"adjective" if adjectival or as_adjective >= enough >= verdict.scores.get("noun", 0) else verdict.value}
    lead = verdict.margin if verdict.value == "adjective" else -verdict.margin
    noun = lead <= 0 or as_noun >= enough
    if lead > 3 * enough and sum(item.terms for item in evidence if item.value == "noun") < 2:
        noun = bool(by_cues("alone"))
    # A noun that also follows nouns is in apposition (efecto invernadero), unless its form or its plural denies it.
    support = sum(item.weight for item in evidence if item.value == "adjective" and not item.terms)
    if adjectival or not by_cues("apposition"):
        support += by_cues("plural-agreement", "graded", "before-noun")
    if support >= enough or adjectival and as_adjective > as_noun or lead > enough:
        return {"noun", "adjective"} if noun else {"adjective"}
    return {"noun"}
