"""A singular and its plural: noun, adjective or both, and of which gender?"""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

from morphology import corrections
from morphology.inflection import AGREEMENT
from morphology.known import Lexicons
from morphology.model import INFLECTING, Correction, Profile, profile
from morphology.orthography import fold
from morphology.ruleset import RuleSet
from morphology.weighing import CORRECTION, Cues, Verdict, Votes, from_cues, weigh
from morphology.words import Loan, Word, WordVerdict

FIRM = (3, 4.5)
"""The leads at which a gender becomes firm; see `Profile.firm`."""
SURE_NOUN = 5
"""The lead at which a noun that does not look like an adjective is never taken for one."""


@dataclass(frozen=True, slots=True, eq=False)
class Endings:
    """What a singular's letters say. The singulars that match the same rules share one."""

    paradigm: Votes
    category: Votes
    gender: Votes
    traits: tuple[str, ...]


_endings = lru_cache(maxsize=1 << 14)(Endings)


@dataclass(slots=True)
class Singular:
    text: str
    key: str
    base: str
    endings: Endings


@dataclass(slots=True, eq=False)
class LexemeVerdict:
    """All that is concluded about a singular but its spelling. Those with the same evidence share one."""

    category: Verdict
    categories: tuple[str, ...]
    gender: Verdict
    paradigm: str
    can_modify: bool
    traits: tuple[str, ...]
    evidence: Votes
    loan: Loan

    @property
    def values(self) -> tuple[str, ...]:
        return self.gender.value, self.paradigm, *self.categories


@dataclass(slots=True)
class Lexeme:
    singular: Singular
    words: list[Word]
    verdict: LexemeVerdict
    spelling: Votes


@lru_cache(maxsize=1 << 16)
def common_profile(lexeme: LexemeVerdict, word: WordVerdict) -> Profile:
    scores = lexeme.category.scores
    lead = scores.get("adjective", 0) - scores.get("noun", 0)
    lean = max(-3, min(3, int(lead / 2 + (0.6 if lead > 0 else -0.6))))
    agreement = AGREEMENT[lexeme.paradigm] if lexeme.can_modify else ""
    margin = 0 if "either-gender" in lexeme.traits else lexeme.gender.margin
    firm = (margin >= FIRM[0]) + (margin >= FIRM[1])
    return profile(
        "common", word.as_name.native, lean, lexeme.gender.value, firm, word.number, agreement, lexeme.traits
    )


def singular_form(rules: RuleSet, singular: str) -> Singular:
    key = fold(singular)
    base = rules.base(key)
    paradigm = rules.paradigm.match(key, base)
    # Lists have an adjective once, in the masculine.
    masculine = key[:-1] + "o" if paradigm and paradigm.value == "a" else key
    category = rules.category.words.get(masculine) or rules.category.match(key, base)
    gender = rules.gender.match(key, base, singular)
    traits = rules.traits_of(masculine if masculine in rules.traits and key not in rules.traits else key)
    categories: Votes = (category,) if category else ()
    if key in rules.gender.words and not (category and category.value == "adjective"):
        categories += rules.vote("listed-noun", "category", "noun")
    if "demonym" in traits:
        categories = rules.vote("demonym", "category", "adjective")
    endings = _endings((paradigm,) if paradigm else (), categories, (gender,) if gender else (), traits)
    return Singular(singular, key, base, endings)


def _other_gender(key: str, paradigm: str) -> str:
    if paradigm in ("o", "a"):
        return key[:-1] + ("a" if paradigm == "o" else "o")
    return key + "a" if paradigm == "consonant" else key[:-1] if paradigm == "consonant-a" else ""


def _modifies(key: str, groups: Mapping[str, list[Word]]) -> bool:
    words = [word for singular, group in groups.items() if fold(singular) == key for word in group]
    return any("modifier" in names or "before-noun" in names for word in words for names, _ in word.cues)


def _from_lexicons(words: list[Word], other: str, rules: RuleSet, lexicons: Lexicons) -> Votes:
    known = [reading for word in words for reading in word.known if reading.category in INFLECTING]
    categories = sorted({reading.category for reading in known})
    genders = sorted({reading.gender for reading in known if reading.category == "noun" and reading.gender})
    listed = any(word.known for word in words)
    if listed and not known and other and not any(reading.kind == "common" for reading in lexicons.lookup(other)):
        return rules.vote("known-one-gender", "category", "noun")
    values = [("category", value) for value in categories] + [("gender", value) for value in genders]
    return tuple(vote for feature, value in values for vote in rules.vote("known-common", feature, value))


def read_lexeme(
    singular: Singular,
    words: list[Word],
    groups: Mapping[str, list[Word]],
    loan: Loan | None,
    decided: list[Correction],
    rules: RuleSet,
    lexicons: Lexicons,
) -> LexemeVerdict:
    """`groups` has the words of every singular of the family."""
    key = singular.key
    cues = words[0].cues
    for word in words[1:]:
        cues += word.cues
    context = from_cues(cues, rules)
    classes = singular.endings.paradigm
    # A word in -a that seems to modify masculine nouns is no one-form adjective if its own masculine is seen.
    if "paradigm" in context and not _modifies(_other_gender(key, "a"), groups):
        classes += context["paradigm"]
    against = loan and loan.category == "noun" and key.startswith(("anti", "multi"))
    if against:
        classes += rules.vote("against-a-noun", "paradigm", "invariable")
    paradigm = weigh(classes, rules, "invariable").value

    others: Votes = ()
    if len(groups) > 1 and _modifies(_other_gender(key, paradigm), groups):
        others += rules.vote("both-genders", "category", "adjective")
    if against and _modifies(key, groups):
        others += rules.vote("against-modifier", "category", "adjective")
    if loan:
        others += rules.vote("prefixed-category", "category", loan.category)
        others += rules.vote("prefixed", "gender", loan.gender) if loan.gender else ()
    if lexicons.paths:
        others += _from_lexicons(words, _other_gender(key, paradigm), rules, lexicons)
    if decided:
        others += corrections.about_lexeme(key, key[:-1] + "o" if paradigm == "a" else key, words, decided)
    return _judge(singular.endings, cues, classes, others, rules)


@lru_cache(maxsize=1 << 16)
def _judge(endings: Endings, cues: Cues, classes: Votes, others: Votes, rules: RuleSet) -> LexemeVerdict:
    context = from_cues(cues, rules)
    category, gender = endings.category + context.get("category", ()), endings.gender + context.get("gender", ())
    for item in others:
        if item.feature == "category":
            category += (item,)
        else:
            gender += (item,)
    if gender and gender[0].value == "mf":
        # El periodista and la periodista both bear out a common gender.
        gender = tuple(item._replace(value="mf") if item.terms else item for item in gender)
    paradigm = weigh(classes, rules, "invariable").value
    verdict, kept, can_modify = _categories(category, paradigm != "none", rules)
    if "adjective" in kept and paradigm == "none":
        paradigm = "invariable"
    shown = category + gender * ("noun" in kept) + classes * ("adjective" in kept)
    by_gender = weigh(gender, rules, "m")
    loan = Loan(by_gender.value if len(gender) > 1 else "", verdict.value)
    return LexemeVerdict(verdict, kept, by_gender, paradigm, can_modify, endings.traits, shown, loan)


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
