"""Everything about one term, once its words have entries."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from functools import cache

from descriptors import attachment
from descriptors.attachment import Collocation, Seen
from descriptors.cues import LOOK, Slots, read_pattern
from descriptors.hints import UNACCENTED
from descriptors.outline import Part, outline_of
from descriptors.phrases import Phrase, Reading, Use, use_of, whole
from descriptors.roles import Structure
from descriptors.tokens import Token
from morphology.model import INFLECTING
from morphology.ruleset import RuleSet

Readings = Callable[[str], Sequence[Reading]]
"""The attested readings of a folded word."""


@dataclass(slots=True)
class TermAnalysis:
    tokens: Sequence[Token]
    structure: Structure
    parts: tuple[Part, ...]
    uses: list[Use]
    phrase: Phrase
    collocations: Collection[Collocation]
    open: bool
    """Whether collocations had a say in it."""


class Analyser:
    def __init__(self, slots: Slots, readings: Readings, rules: RuleSet) -> None:
        self.slots, self.readings, self.rules = slots, readings, rules
        self._use = cache(self._choose)

    def _choose(self, token: Token, wanted: str, unaccented: int) -> Use:
        found = () if token.function else self.readings(token.key)
        if len(found) > 1:
            found = [max(found, key=lambda reading: _fitness(reading, token, wanted))]
        return use_of(token, found[0] if found else None, unaccented, self.rules)

    def __call__(self, tokens: Sequence[Token], hints: int, seen: Seen) -> TermAnalysis:
        slots, structure = read_pattern(tuple(map(self.slots, tokens)), tuple(map(LOOK, tokens)), self.rules)
        parts, outline, size = structure.parts, structure.outline, len(tokens)
        uses = list(map(self._use, tokens, outline.categories, [hints & UNACCENTED] * size))
        doubt, found = size, set()
        if size > 1 and any([use.category not in ("", "foreign") for use in uses]):
            links = attachment.prepositions(tokens, structure)
            if outline.rivalry:
                parts, doubt = attachment.settle(structure, slots, [use.lemma for use in uses], links, seen)
                outline = outline_of(parts, structure.types)
            found = attachment.collocations(outline, uses, links, doubt)
        phrase = whole(tokens, outline, uses, hints, self.rules)
        return TermAnalysis(tokens, structure, parts, uses, phrase, found, doubt < size)


def _fitness(reading: Reading, token: Token, wanted: str) -> tuple[bool, ...]:
    entry, form = reading
    return form.form.lower() == token.word, entry.category == wanted, entry.category not in INFLECTING
