"""Everything about one term, once its words have entries."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from descriptors import attachment
from descriptors.attachment import Collocation, Seen
from descriptors.cues import Profiles, slots_of
from descriptors.phrases import Phrase, Reading, whole
from descriptors.roles import Part, Structure, read_roles
from descriptors.tokens import Token
from morphology.model import INFLECTING
from morphology.ruleset import RuleSet

Readings = Callable[[str], Sequence[Reading]]
"""The attested readings of a folded word."""


class TermAnalysis(NamedTuple):
    tokens: Sequence[Token]
    structure: Structure
    parts: tuple[Part, ...]
    readings: list[Reading | None]
    phrase: Phrase
    collocations: set[Collocation]
    open: bool
    """Whether collocations had a say in it."""


def _choose(found: Sequence[Reading], token: Token, role: str) -> Reading | None:
    if len(found) < 2:
        return found[0] if found else None
    wanted = "adjective" if role == "adjective" else "noun"
    return max(
        found,
        key=lambda r: (r[1].form.lower() == token.word, r[0].category == wanted, r[0].category not in INFLECTING),
    )


def analyse(
    tokens: Sequence[Token], hints: int, profiles: Profiles, readings: Readings, seen: Seen, rules: RuleSet
) -> TermAnalysis:
    slots = slots_of(tokens, profiles)
    structure = read_roles(slots, rules)
    chosen = [
        None if token.function else _choose(readings(token.key), token, part.role)
        for token, part in zip(tokens, structure.parts, strict=True)
    ]
    parts, doubt, found = structure.parts, len(tokens), set()
    if len(tokens) > 1 and any([reading and reading[0].category != "foreign" for reading in chosen]):
        lemmas = [reading[0].lemma if reading else "" for reading in chosen]
        links = attachment.prepositions(tokens, structure)
        if any(part.rivals for part in parts):
            parts, doubt = attachment.settle(structure, slots, lemmas, links, seen)
        categories = [reading[0].category if reading else "" for reading in chosen]
        found = attachment.collocations(parts, lemmas, categories, links, doubt)
    return TermAnalysis(
        tokens, structure, parts, chosen, whole(tokens, parts, chosen, hints, rules), found, doubt < len(tokens)
    )
