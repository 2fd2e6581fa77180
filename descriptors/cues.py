"""What a term says about each of its words. It is worked out once for each pattern of term."""

import sys
from collections.abc import Callable, Sequence
from functools import lru_cache

from descriptors import hints as hint
from descriptors.roles import Slot, read_roles
from descriptors.signs import Signs
from descriptors.tokens import Token
from morphology.model import Profile
from morphology.ruleset import RuleSet

Profiles = Callable[[str], Profile]
Sighting = tuple[int, str, str]
"""A word's place, the word as written, and its cues."""


def slots_of(tokens: Sequence[Token], profiles: Profiles) -> tuple[Slot, ...]:
    slots: list[Slot] = []
    for token in tokens:
        if token.type == "WORD":
            profile = profiles(token.word)
            if "demonym" in profile.traits and slots and not isinstance(slots[-1], str):
                profile = _as_demonym(token, slots[-1], profile)
            slots.append(profile)
        elif token.type == "DET":
            slots.append("DET" + token.function.removeprefix("determiner"))
        else:
            slots.append("CONTRACTION-m-sg" if token.type == "CONTRACTION" else token.type)
    return tuple(slots)


def _as_demonym(token: Token, previous: Profile, profile: Profile) -> Profile:
    """In CULTURA CHINA the place name is an adjective."""
    leads_to_name = previous.kind != "common" or "place-type" in previous.traits or "before-noun" in previous.traits
    if profile.kind != "proper" or token.text.istitle() or leads_to_name:
        return profile
    gender, number = "m" if token.key.endswith("o") else "f", "pl" if token.key.endswith("s") else "sg"
    return Profile("common", 1, 2, gender, 2, number, gender, ())


@lru_cache(maxsize=1 << 16)
def _cues(slots: tuple[Slot, ...], looks: tuple[str, ...], hints: int, rules: RuleSet) -> tuple[str, ...]:
    structure = read_roles(slots, rules)
    shared = [cue for bit, cue in hint.CUES.items() if hints & bit]
    cues = Signs(slots, looks, structure, hints).cues() if "latin-name" in rules.cues else structure.cues
    return tuple([sys.intern(" ".join([*own, *shared])) for own in cues])


def sightings(tokens: Sequence[Token], hints: int, profiles: Profiles, rules: RuleSet) -> list[Sighting]:
    cues = _cues(slots_of(tokens, profiles), tuple([token.look for token in tokens]), hints, rules)
    found = []
    for place, token in enumerate(tokens):
        if token.type == "WORD":
            found.append((place, token.text, cues[place]))
        elif token.type == "LATIN":
            found += [(place, word, "language-mark") for word in token.text.split() if len(word) > 2]
        elif token.type in ("NUMBER", "ADV") and not token.function:
            found.append((place, token.text, "unaccented" if hints & hint.UNACCENTED else ""))
    return found
