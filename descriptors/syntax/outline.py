"""The parts of a term, and what follows from them: which words inflect with the head, and which words collocate."""

from dataclasses import dataclass
from enum import StrEnum, auto
from functools import lru_cache
from typing import NamedTuple

from descriptors.tokens.model import GOVERNING, TokenType

NOWHERE = -1
"""The place of a word that is not there, such as the host of a term's head."""


class Role(StrEnum):
    NONE = ""
    """Function words and punctuation have no role of their own."""
    HEAD = auto()
    COMPLEMENT = auto()
    CONJUNCT = auto()
    QUALIFIER = auto()
    APPOSITION = auto()
    ADJECTIVE = auto()
    ADVERB = auto()
    NUMBER = auto()


class Part(NamedTuple):
    """What one token does in its term. Other tokens are named by their place, counted from 0."""

    role: Role = Role.NONE
    host: int = NOWHERE
    """The word that it depends on."""
    rivals: tuple[int, ...] = ()
    """Other words that it could depend on."""
    joined: int = NOWHERE
    """For an adjective, the one that it is coordinated with."""


class Dependent(NamedTuple):
    place: int
    first: int
    """The first of its conjuncts."""
    relation: str
    """ADJ or APPOS, or empty where a preposition is the relation."""
    heads: list[int]


@dataclass(slots=True)
class Outline:
    parts: tuple[Part, ...]
    categories: list[str]
    """The category that each place calls for."""
    words: list[int]
    head: int
    nouns: list[int]
    """The head and its conjuncts."""
    agreeing: list[int]
    """The adjectives of those nouns."""
    below: list[int]
    """All that depends directly on the head."""
    number_is_fixed: bool
    """Whether a numeral, or a preposition before the head, rules out the other number."""
    has_rivals: bool
    dependents: list[Dependent]


RELATIONS = {Role.ADJECTIVE: "ADJ", Role.APPOSITION: "APPOS", Role.COMPLEMENT: ""}


def _sharing_heads(parts: tuple[Part, ...], modifier: int) -> list[int]:
    """Bare conjuncts before a modifier share it, as in OFERTA Y DEMANDA DE TRABAJO."""
    host = parts[modifier].host
    lead = parts[host].host if parts[host].role == Role.CONJUNCT else host
    below_lead = [place for place in range(lead + 1, modifier) if parts[place].role and parts[place].host == lead]
    conjuncts = [place for place in below_lead if parts[place].role == Role.CONJUNCT]
    are_bare = conjuncts and conjuncts == below_lead[: len(conjuncts)]
    return [lead, *conjuncts] if are_bare else [host]


def _dependents(parts: tuple[Part, ...]) -> list[Dependent]:
    dependents = []
    for place, part in enumerate(parts):
        first = part.host if part.role == Role.CONJUNCT else place
        if parts[first].role in RELATIONS:
            dependents.append(Dependent(place, first, RELATIONS[parts[first].role], _sharing_heads(parts, first)))
    return dependents


def _conjuncts(below: list[int], roles: list[Role], types: tuple[TokenType, ...]) -> list[int]:
    """The nouns that are joined to the head with no preposition: DEMANDA in OFERTA Y DEMANDA."""
    return [place for place in below if roles[place] == Role.CONJUNCT and types[place - 1] != TokenType.PREP]


def _adjectives_of(nouns: list[int], parts: tuple[Part, ...]) -> list[int]:
    return [place for place, part in enumerate(parts) if part.role == Role.ADJECTIVE and part.host in nouns]


def _number_is_fixed(head: int, below: list[int], roles: list[Role], types: tuple[TokenType, ...]) -> bool:
    """Neither TRES DIMENSIONES nor A DISTANCIA has another number."""
    is_counted = any(roles[place] == Role.NUMBER for place in below)
    return is_counted or any(kind in GOVERNING for kind in types[:head])


@lru_cache(maxsize=1 << 14)
def outline_of(parts: tuple[Part, ...], types: tuple[TokenType, ...]) -> Outline:
    roles = [part.role for part in parts]
    head = roles.index(Role.HEAD) if Role.HEAD in roles else NOWHERE
    below = [place for place, part in enumerate(parts) if part.host == head]
    nouns = [head, *_conjuncts(below, roles, types)]
    return Outline(
        parts=parts,
        categories=["adjective" if role == Role.ADJECTIVE else "noun" for role in roles],
        words=[place for place, kind in enumerate(types) if kind == TokenType.WORD],
        head=head,
        nouns=nouns,
        agreeing=_adjectives_of(nouns, parts),
        below=below,
        number_is_fixed=_number_is_fixed(head, below, roles, types),
        has_rivals=any(part.rivals for part in parts),
        dependents=_dependents(parts),
    )
