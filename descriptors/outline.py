"""What follows from the parts of a term, whatever its words: what inflects with its head, and what collocates."""

from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple


class Part(NamedTuple):
    role: str = ""
    """head, complement, conjunct, qualifier, apposition, adjective, adverb or number; empty for function words."""
    host: int = -1
    """The word that it depends on."""
    rivals: tuple[int, ...] = ()
    """Other words that it could depend on."""
    joined: int = -1
    """For an adjective, the one that it is coordinated with."""


class Dependent(NamedTuple):
    place: int
    first: int
    """The first of its conjuncts."""
    relation: str
    """ADJ or APPOS; empty for a preposition."""
    heads: list[int]


@dataclass(slots=True)
class Outline:
    parts: tuple[Part, ...]
    categories: list[str]
    """The one that each place calls for."""
    words: list[int]
    head: int
    nouns: list[int]
    """The head and its conjuncts."""
    agreeing: list[int]
    """Their adjectives."""
    below: list[int]
    """All that depends on the head."""
    fixed: bool
    """Whether a numeral or a preposition before the head rules out another number."""
    rivalry: bool
    dependents: list[Dependent]


RELATIONS = {"adjective": "ADJ", "apposition": "APPOS", "complement": ""}


def _dependents(parts: tuple[Part, ...]) -> list[Dependent]:
    """With coordination spread out on both sides."""
    found = []
    for place, part in enumerate(parts):
        first = part.host if part.role == "conjunct" else place
        role, host = parts[first].role, parts[first].host
        if role in RELATIONS:
            # Bare conjuncts before a modifier share it.
            lead = parts[host].host if parts[host].role == "conjunct" else host
            between = [p for p in range(lead + 1, first) if parts[p].role]
            joined = [p for p in between if parts[p][:2] == ("conjunct", lead)]
            bare = joined and all(parts[p].host != lead for p in between if p < joined[-1] and p not in joined)
            found.append(Dependent(place, first, RELATIONS[role], [lead, *joined] if bare else [host]))
    return found


@lru_cache(maxsize=1 << 14)
def outline_of(parts: tuple[Part, ...], types: tuple[str, ...]) -> Outline:
    roles = [part.role for part in parts]
    head = roles.index("head") if "head" in roles else -1
    below = [place for place, part in enumerate(parts) if part.host == head]
    nouns = [head, *[place for place in below if roles[place] == "conjunct" and types[place - 1] != "PREP"]]
    agreeing = [place for place, part in enumerate(parts) if part.role == "adjective" and part.host in nouns]
    fixed = any(roles[place] == "number" for place in below) or not {"PREP", "CONTRACTION"}.isdisjoint(types[:head])
    categories = ["adjective" if role == "adjective" else "noun" for role in roles]
    rivalry = any(part.rivals for part in parts)
    words = [place for place, kind in enumerate(types) if kind == "WORD"]
    return Outline(parts, categories, words, head, nouns, agreeing, below, fixed, rivalry, _dependents(parts))
