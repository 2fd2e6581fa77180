"""One written word: is it a common word at all, and what is its singular?"""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from morphology.known import Known
from morphology.model import Profile, profile
from morphology.orthography import family, fold
from morphology.ruleset import RuleSet
from morphology.weighing import Cues, Verdict, Votes, confidence, from_cues, weigh

CUTS = (("drop-s", "s", ""), ("drop-es", "es", ""), ("ces-to-z", "ces", "z"))
NUMBERS = {"itself": "sg", "invariable": "inv"}
NAMING = re.compile("latin-name|language-mark|capitalised")


class Loan(NamedTuple):
    """What a common noun or adjective lends to its prefixed forms."""

    gender: str
    category: str


@dataclass(frozen=True, slots=True, eq=False)
class Letters:
    """What a word's letters say. The words that match the same rules share one."""

    kind: Votes
    singular: Votes
    traits: tuple[str, ...]
    ends_in_s: bool


_letters = lru_cache(maxsize=1 << 14)(Letters)


@dataclass(slots=True)
class Shape:
    key: str
    base: str
    lender: str
    """The family of its base."""
    letters: Letters


@dataclass(slots=True, eq=False)
class WordVerdict:
    """All that is concluded about a word but its spelling. The words with the same evidence share one."""

    kind: Verdict
    singular: Verdict
    evidence: Votes
    ends_in_s: bool
    bare: bool
    """Whether it is seen only where accents are not written: in a source with none, or in Latin."""
    demonym: Cues
    """The uses of a place name as an adjective: China, cultura china."""
    as_name: Profile
    confidence: float
    """In its kind, if that does not inflect."""

    @property
    def values(self) -> tuple[str, ...]:
        return self.kind.value, self.singular.value

    @property
    def number(self) -> str:
        return NUMBERS.get(self.singular.value, "pl")


@dataclass(slots=True)
class Word:
    text: str
    """In lower case, with the accents that the source gives it."""
    surface: str
    shape: Shape
    cues: Cues
    bare: bool
    known: tuple[Known, ...]
    verdict: WordVerdict


def shape_of(rules: RuleSet, word: str) -> Shape:
    key = fold(word)
    base = rules.base(key)
    kind: Votes = ()
    for pattern, evidence in rules.kind.patterns:
        if pattern.search(word):
            kind += (evidence,)
    if listed := rules.kind.words.get(key) or rules.kind.ending(key):
        kind += (listed,)
    found = rules.singular.match(key, base, word)
    singular: Votes = (found,) if found else ()
    if key in rules.singulars:
        kind += rules.vote("listed-word", "kind", "common")
    elif key[-1] == "s":
        for operation, candidate in candidates(key):
            if candidate in rules.singulars or base and candidate[len(key) - len(base) :] in rules.singulars:
                singular += rules.vote("listed-singular", "singular", operation)
                kind += rules.vote("listed-word", "kind", "common")
    letters = _letters(kind, singular, rules.traits_of(key), key[-1] == "s")
    return Shape(word if key == word else key, base, base and family(base), letters)


def candidates(key: str) -> list[tuple[str, str]]:
    """The singulars that a plural could have."""
    found = []
    for operation, ending, replacement in CUTS:
        if key.endswith(ending) and len(key) > len(ending) + 1:
            singular = key[: -len(ending)] + replacement
            if operation != "drop-es" or singular[-1] not in "aeo":
                found.append((operation, singular))
    return found


def _could_be_plural(shape: Shape) -> bool:
    """CRISIS is no plural, whatever else the thesaurus has; TRIBUS may be one."""
    if not shape.letters.singular or shape.key.endswith("us"):
        return True
    ending = shape.letters.singular[0]
    return ending.value != "invariable" and (ending.value != "itself" or ending.weight < 6)


def _spanish_elsewhere(shape: Shape, cues: Cues, siblings: Mapping[str, bool]) -> bool:
    """Rana esculenta and Junta de Escuela must not cost us la rana and la escuela."""
    key = shape.key
    twins = (key, key + "s", key[:-1] + "o", key[:-1] + "os") if key[-1] == "a" else (key, key + "s", key + "es")
    return (
        any([NAMING.search(names) for names, _ in cues])
        and any(map(siblings.get, twins))
        and not any([item.value != "common" and item.weight > 2 for item in shape.letters.kind])
    )


def from_other_words(
    shape: Shape,
    cues: Cues,
    siblings: Mapping[str, bool],
    loans: Mapping[str, Loan],
    known: tuple[Known, ...],
    rules: RuleSet,
) -> Votes:
    """`siblings` has the words of its family, and whether each is used as Spanish; `loans`, its base's family."""
    key = shape.key
    votes: Votes = ()
    if known:
        for value in sorted({reading.kind for reading in known}):
            votes += rules.vote("known-common" if value == "common" else "known-name", "kind", value)
    if True in siblings.values() and _spanish_elsewhere(shape, cues, siblings):
        votes += rules.vote("spanish-elsewhere", "kind", "common")
    if len(siblings) == 1 and not loans and not known:
        return votes
    if shape.base in loans:
        votes += rules.vote("prefixed", "kind", "common")
    if key[-1] != "s":
        plural = key + "s" in siblings or key + "es" in siblings
        return votes + rules.vote("both-numbers", "kind", "common") if plural else votes
    for operation, candidate in candidates(key) if _could_be_plural(shape) else ():
        if candidate in siblings:
            votes += rules.vote("singular-seen", "singular", operation) + rules.vote("both-numbers", "kind", "common")
        elif shape.base and candidate[len(key) - len(shape.base) :] in loans:
            votes += rules.vote("prefixed", "singular", operation)
        if known and any(reading.is_plural_of(candidate) for reading in known):
            votes += rules.vote("known-common", "singular", operation)
    return votes + rules.vote("plural-seen", "singular", "itself") if key + "es" in siblings else votes


@lru_cache(maxsize=1 << 16)
def judge_word(letters: Letters, cues: Cues, others: Votes, rules: RuleSet) -> WordVerdict:
    """`others` is the evidence of other words, lexicons and corrections."""
    seen = from_cues(cues, rules)
    kinds = letters.kind + seen.get("kind", ())
    singulars = letters.singular + seen.get("singular", ()) * letters.ends_in_s
    for item in others:
        if item.feature == "kind":
            kinds += (item,)
        else:
            singulars += (item,)
    kind = weigh(kinds, rules, "common")
    bare = all(["unaccented" in names or "latin-name" in names for names, _ in cues])
    demonym: Cues = ()
    if "demonym" in letters.traits and kind.rule != "correction":
        demonym = tuple([use for use in cues if "modifier" in use[0]])
    lead = kind.scores.get("common", 0) - kind.scores.get("foreign", 0)
    native = 2 if lead >= 5 else 1 if lead >= 3 else 0 if lead > 1 else -1 if lead > -2 else -2
    as_name = profile(kind.value, native, -3, "", 0, "", "", letters.traits)
    margin = kind.margin
    if kind.value in ("foreign", "proper") and kind.rule != "correction":
        # Context cannot rule out that a Spanish word is spelt the same.
        margin = min(margin, sum([item.weight for item in letters.kind if item.value == kind.value]) + 1) / 2
    singular = weigh(singulars, rules, "itself")
    return WordVerdict(kind, singular, kinds + singulars, letters.ends_in_s, bare, demonym, as_name, confidence(margin))
