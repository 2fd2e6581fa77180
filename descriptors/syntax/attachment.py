"""Collocations, and their use in settling the attachments that agreement leaves open.

In POLITICA DE DEFENSA COMUN the adjective agrees with both nouns. If the thesaurus also has POLITICA COMUN, where
there is no doubt, that pair decides.
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from descriptors.patterns import Pattern
from descriptors.syntax.outline import Outline, Part, Role
from descriptors.syntax.roles import Structure
from descriptors.tokens.model import Token, TokenType
from descriptors.whole_term import ReadToken
from morphology.profiles import Profile
from morphology.rules import spanish

IsSeen = Callable[[str, str, str], bool]
"""Whether a head, relation and dependent were seen together beyond doubt. An empty dependent stands for any."""
HEADS = ("noun", "adjective", "acronym", "verb")
NOT_DEPENDENTS = ("", "other", "foreign")


class Pair(NamedTuple):
    """One collocation of one term."""

    head: str
    category: str
    """The category of the head."""
    relation: str
    """ADJ, APPOS or a preposition."""
    dependent: str
    sure: bool
    """Whether no other head was possible."""


def prepositions(tokens: Sequence[Token], structure: Structure) -> dict[int, str]:
    """The preposition that introduces each word. Del and al count as de and a."""
    introduced_by = {}
    for group in structure.groups:
        if group.markers:
            markers = [tokens[place] for place in group.markers if tokens[place].type != TokenType.DET]
            words = [token.word[:-1] if token.type == TokenType.CONTRACTION else token.word for token in markers]
            introduced_by.update(dict.fromkeys(group.run, " ".join(words)))
    return introduced_by


def settle(
    structure: Structure, pattern: Pattern, lemmas: Sequence[str], introduced_by: dict[int, str], is_seen: IsSeen
) -> tuple[tuple[Part, ...], int]:
    """The parts with their final hosts, and the place of the first one that had a choice."""
    parts = list(structure.parts)
    first_doubt = len(parts)
    closed: set[int] = set()  # Attaching to these words would cross an attachment that is already made.
    for place, part in enumerate(parts):
        if not part.rivals and part.host not in closed:
            continue
        hosts = [host for host in (part.host, *part.rivals) if host not in closed] or [part.host]
        relation = introduced_by.get(place, "") if part.role == Role.COMPLEMENT else "ADJ"
        host = _governing_adjective(hosts, relation, parts, pattern)
        if host is None:
            first_doubt = min(first_doubt, place)
            host = _likeliest(hosts, relation, lemmas, place, parts, is_seen)
        while host in closed:
            host = parts[host].host
        parts[place] = part._replace(host=host)
        closed.update(range(host + 1, place))
        closed -= _adjectives_of(place, closed, parts)
    return tuple(parts), first_doubt


def _adjectives_of(noun: int, places: set[int], parts: list[Part]) -> set[int]:
    return {place for place in places if parts[place].role == Role.ADJECTIVE and parts[place].host == noun}


def _governing_adjective(hosts: list[int], relation: str, parts: list[Part], pattern: Pattern) -> int | None:
    """The first adjective among the hosts, if it takes this preposition: PLANTAS RESISTENTES A LA SEQUIA."""
    for host in hosts:
        if parts[host].role == Role.ADJECTIVE:
            return host if _governs(pattern[host].word, relation) else None
    return None


def _governs(adjective: Profile, preposition: str) -> bool:
    """A participle takes any preposition but de, which goes on with the noun: PIEZAS MOLDEADAS DE METAL."""
    return ("takes-de" if preposition == spanish.OF else "participle") in adjective.traits


def _likeliest(
    hosts: list[int], relation: str, lemmas: Sequence[str], place: int, parts: list[Part], is_seen: IsSeen
) -> int:
    for host in hosts:
        if is_seen(lemmas[host], relation, lemmas[place]):
            return host
    if relation in (spanish.OF, "ADJ") or parts[place].role != Role.COMPLEMENT:
        return hosts[0]
    for host in hosts:
        if is_seen(lemmas[host], relation, ""):
            return host
    return _usual_host(hosts, parts)


def _usual_host(hosts: list[int], parts: list[Part]) -> int:
    """After a complement, a preposition other than de more often goes back to the noun above it."""
    nouns = [host for host in hosts if parts[host].role != Role.ADJECTIVE] or hosts
    if len(nouns) > 1 and parts[nouns[0]].role == Role.COMPLEMENT:
        return nouns[1]
    return nouns[0]


def pairs_of(outline: Outline, read: Sequence[ReadToken], introduced_by: dict[int, str], first_doubt: int) -> set[Pair]:
    pairs = set()
    for place, first, relation, heads in outline.dependents:
        relation = relation or introduced_by.get(place) or introduced_by.get(first, "")
        if not relation or read[place].category in NOT_DEPENDENTS:
            continue
        for head in heads:
            if read[head].category in HEADS:
                pairs.add(Pair(read[head].lemma, read[head].category, relation, read[place].lemma, place < first_doubt))
    return pairs
