"""What a term says about each of its words. It is worked out once for each pattern of term."""

import sys
from collections.abc import Callable, Sequence
from functools import cache, lru_cache
from operator import attrgetter

from descriptors import hints as hint
from descriptors.roles import Slot, Structure, coarse, read_roles
from descriptors.signs import Signs
from descriptors.tokens import Token
from morphology.model import Profile, profile
from morphology.ruleset import RuleSet

Slots = Callable[[Token], Slot]
LOOK = attrgetter("look")


class _Slots(dict[Token, Slot]):
    def __init__(self, profiles: Callable[[str], Profile]) -> None:
        self.profiles = profiles

    def __missing__(self, token: Token) -> Slot:
        slot = self[token] = token.slot or self.profiles(token.word)
        return slot


def slots_by(profiles: Callable[[str], Profile]) -> Slots:
    return _Slots(profiles).__getitem__


@lru_cache(maxsize=1 << 16)
def read_pattern(slots: tuple[Slot, ...], looks: tuple[str, ...], rules: RuleSet) -> tuple[tuple[Slot, ...], Structure]:
    if "demonym" in "".join(looks):
        slots = _with_demonyms(list(slots), looks)
    return slots, read_roles(tuple(map(coarse, slots)), rules)


def _with_demonyms(slots: list[Slot], looks: tuple[str, ...]) -> tuple[Slot, ...]:
    """In CULTURA CHINA the place name is an adjective."""
    for place in range(1, len(slots)):
        previous, word = slots[place - 1], slots[place]
        if "demonym" in looks[place] and isinstance(previous, Profile) and isinstance(word, Profile):
            leads_to_name = previous.kind != "common" or {"place-type", "before-noun"}.intersection(previous.traits)
            if word.kind == "proper" and not leads_to_name:
                _, gender, number = looks[place].split()[-1].split("-")
                slots[place] = profile("common", 1, 2, gender, 2, number, gender, ())
    return tuple(slots)


@cache
def _line(own: tuple[str, ...], hints: int) -> str:
    return sys.intern(" ".join([*own, *[cue for bit, cue in hint.CUES.items() if hints & bit]]))


@lru_cache(maxsize=1 << 16)
def _cues(slots: tuple[Slot, ...], looks: tuple[str, ...], hints: int, rules: RuleSet) -> list[str]:
    slots, structure = read_pattern(slots, looks, rules)
    cues = Signs(slots, looks, structure, hints).cues() if "latin-name" in rules.cues else structure.cues
    bare = _line((), hints & hint.UNACCENTED)
    return [
        _line(own, hints) if kind == "WORD" else "language-mark" if kind == "LATIN" else bare
        for own, kind in zip(cues, structure.types, strict=False)
    ]


def cues_of(tokens: Sequence[Token], hints: int, slots: Slots, rules: RuleSet) -> Sequence[str]:
    """For each token, the cues on the words that it gives to the dictionary, separated by spaces."""
    return _cues(tuple(map(slots, tokens)), tuple(map(LOOK, tokens)), hints, rules)
