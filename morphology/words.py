"""One written word: is it a common word at all, and what is its singular?"""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from morphology.known import Known
from morphology.model import Evidence
from morphology.orthography import fold
from morphology.ruleset import RuleSet
from morphology.weighing import Cues, Verdict, from_cues, weigh

CUTS = (("drop-s", "s", ""), ("drop-es", "es", ""), ("ces-to-z", "ces", "z"))
Votes = tuple[Evidence, ...]


class Loan(NamedTuple):
    """What a common noun or adjective lends to its prefixed forms."""

    gender: str
    category: str


class Shape(NamedTuple):
    """What a word's letters say."""

    key: str
    base: str
    kind: Votes
    singular: Votes
    traits: tuple[str, ...]


@dataclass(slots=True)
class Word:
    text: str
    """In lower case, with the accents that the source gives it."""
    shape: Shape
    cues: Cues
    surface: str
    bare: bool
    """Whether it is seen only where accents are not written: in a source with none, or in Latin."""
    kind: Verdict
    number: Verdict
    evidence: Votes
    known: tuple[Known, ...]

    def uses_as_demonym(self) -> Cues:
        """A place name may be an adjective too: China, cultura china."""
        if "demonym" not in self.shape.traits or self.kind.rule == "correction":
            return ()
        return tuple(use for use in self.cues if "modifier" in use[0])


@lru_cache(maxsize=1 << 16)
def _shared(votes: Votes) -> Votes:
    """One tuple for all the words with the same evidence."""
    return votes


@lru_cache(maxsize=1 << 16)
def _contexts(cues: Cues, rules: RuleSet) -> tuple[Votes, Votes, bool, bool]:
    """Evidence on kind and singular; whether accents would not show; whether some term takes it for a name."""
    found = from_cues(cues, rules)
    bare = all("unaccented" in names or "latin-name" in names for names, _ in cues)
    named = any("latin-name" in names or "language-mark" in names or "capitalised" in names for names, _ in cues)
    return found.get("kind", ()), found.get("singular", ()), bare, named


def shape_of(word: str, rules: RuleSet) -> Shape:
    key = fold(word)
    base = rules.base(key)
    kind = tuple([evidence for pattern, evidence in rules.kind.patterns if pattern.search(word)])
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
    return Shape(word if key == word else key, base, _shared(kind), _shared(singular), rules.traits_of(key))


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
    if not shape.singular or shape.key.endswith("us"):
        return True
    ending = shape.singular[0]
    return ending.value != "invariable" and (ending.value != "itself" or ending.weight < 6)


def read_word(
    text: str,
    shape: Shape,
    cues: Cues,
    surface: str,
    siblings: Mapping[str, bool],
    loans: Mapping[str, Loan],
    corrected: Votes,
    known: tuple[Known, ...],
    rules: RuleSet,
) -> Word:
    """`siblings` has the words of its family, and whether each is used as Spanish; `loans`, its base's family."""
    key = shape.key
    seen_kind, seen_singular, bare, named = _contexts(cues, rules)
    kind, singular = shape.kind + seen_kind, shape.singular
    for value in sorted({reading.kind for reading in known}) if known else ():
        kind += rules.vote("known-common" if value == "common" else "known-name", "kind", value)
    if named and any(siblings.values()):
        # Rana esculenta and Junta de Escuela must not cost us la rana and la escuela.
        twins = (key, key + "s", *(key[:-1] + ending for ending in ("o", "os") if key.endswith("a")))
        if any(map(siblings.get, twins)) and not any(e.value != "common" and e.weight > 2 for e in shape.kind):
            kind += rules.vote("spanish-elsewhere", "kind", "common")
    if shape.base in loans:
        kind += rules.vote("prefixed", "kind", "common")
    if key[-1] == "s":
        singular += seen_singular
        for operation, candidate in (
            candidates(key) if (len(siblings) > 1 or loans or known) and _could_be_plural(shape) else ()
        ):
            if candidate in siblings:
                singular += rules.vote("singular-seen", "singular", operation)
                kind += rules.vote("both-numbers", "kind", "common")
            elif shape.base and candidate[len(key) - len(shape.base) :] in loans:
                singular += rules.vote("prefixed", "singular", operation)
            if any(reading.is_plural_of(candidate) for reading in known):
                singular += rules.vote("known-common", "singular", operation)
        if key + "es" in siblings:
            singular += rules.vote("plural-seen", "singular", "itself")
    elif key + "s" in siblings or key + "es" in siblings:
        kind += rules.vote("both-numbers", "kind", "common")
    if corrected:
        kind += tuple(item for item in corrected if item.feature == "kind")
        singular += tuple(item for item in corrected if item.feature == "singular")
    by_kind, by_number = weigh(kind, rules, "common"), weigh(singular, rules, "itself")
    return Word(text, shape, cues, surface, bare and text == key, by_kind, by_number, kind + singular, known)
