"""One written word: is it a common word at all, and what is its singular?"""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from morphology.known import Known, Lexicons
from morphology.model import Evidence
from morphology.orthography import fold
from morphology.ruleset import RuleSet
from morphology.weighing import Cues, Verdict, from_cues, weigh

CUTS = (("drop-s", "s", ""), ("drop-es", "es", ""), ("ces-to-z", "ces", "z"))


class Loan(NamedTuple):
    """What a common noun or adjective lends to its prefixed forms."""

    singular: str
    gender: str
    category: str


class Shape(NamedTuple):
    """What a word's letters say."""

    key: str
    base: str
    kind: tuple[Evidence, ...]
    singular: tuple[Evidence, ...]


@dataclass(slots=True)
class Word:
    text: str
    """In lower case, with the accents that the source gives it."""
    shape: Shape
    cues: Cues
    surface: str
    kind: Verdict
    number: Verdict
    evidence: tuple[Evidence, ...]
    known: tuple[Known, ...]

    @property
    def bare(self) -> bool:
        """Whether it is seen only where accents are not written: in a source with none, or in Latin."""
        return all("unaccented" in names or "latin-name" in names for names, _ in self.cues)


def shape_of(word: str, rules: RuleSet) -> Shape:
    key = fold(word)
    base = rules.base(key)
    kind = [evidence for pattern, evidence in rules.kind.patterns if pattern.search(word)]
    if listed := rules.kind.words.get(key) or rules.kind.ending(key):
        kind.append(listed)
    singular = []
    if found := rules.singular.match(key, base, word):
        singular.append(found)
    if key in rules.singulars:
        kind += rules.vote("listed-word", "kind", "common")
    if key.endswith("s"):
        for operation, candidate in candidates(key) if key not in rules.singular.words else ():
            if candidate in rules.singulars or base and candidate[len(key) - len(base) :] in rules.singulars:
                singular += rules.vote("listed-singular", "singular", operation) * (key not in rules.singulars)
                kind += rules.vote("listed-word", "kind", "common")
    return Shape(key, base, tuple(kind), tuple(singular))


def candidates(key: str) -> list[tuple[str, str]]:
    """The singulars that a plural could have."""
    found = []
    for operation, ending, replacement in CUTS:
        if key.endswith(ending) and len(key) > len(ending) + 1:
            singular = key[: -len(ending)] + replacement
            if operation != "drop-es" or singular[-1] not in "aeo":
                found.append((operation, singular))
    return found


def read_word(
    text: str,
    shape: Shape,
    cues: Cues,
    surface: str,
    siblings: Mapping[str, bool],
    loans: Mapping[str, Loan],
    corrected: tuple[Evidence, ...],
    rules: RuleSet,
    lexicons: Lexicons,
) -> Word:
    """`siblings` has the words of its family, and whether each is used as Spanish; `loans`, its base's family."""
    context = from_cues(cues, rules)
    kind = [*shape.kind, *context.get("kind", ())]
    singular = list(shape.singular)
    key = shape.key
    known = lexicons.lookup(key)
    if known:
        for value in sorted({reading.kind for reading in known}):
            kind += rules.vote("known-common" if value == "common" else "known-name", "kind", value)
    if any(item.value == "foreign" and item.weight > 3 for item in context.get("kind", ())):
        # Rana esculenta must not cost us la rana.
        twins = (key, key + "s", *(key[:-1] + ending for ending in ("o", "os") if key.endswith("a")))
        if any(map(siblings.get, twins)) and not any(e.value == "foreign" and e.weight > 2 for e in shape.kind):
            kind += rules.vote("spanish-elsewhere", "kind", "common")
    if shape.base in loans:
        kind += rules.vote("prefixed", "kind", "common")
    if key.endswith("s"):
        singular += context.get("singular", ())
        plural_like = (
            not singular
            or singular[0].value not in ("invariable", "itself")
            or key[-2] == "u"
            or singular[0].value == "itself"
            and singular[0].weight < 6
        )
        for operation, candidate in candidates(key) if plural_like else ():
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
    for evidence in corrected:
        (kind if evidence.feature == "kind" else singular).append(evidence)
    verdicts = weigh(tuple(kind), rules, "common"), weigh(tuple(singular), rules, "itself")
    return Word(text, shape, cues, surface, *verdicts, (*kind, *singular), known)
