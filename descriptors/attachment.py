"""Collocations, and their use in settling the attachments that agreement leaves open."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from descriptors.roles import Part, Slot, Structure
from descriptors.tokens import Token

Seen = Callable[[str, str, str], bool]
"""Whether a head, relation and dependent were seen beyond doubt. An empty dependent stands for any."""


class Collocation(NamedTuple):
    head: str
    category: str
    """Of the head."""
    relation: str
    """ADJ, APPOS or a preposition."""
    dependent: str
    sure: bool


def prepositions(tokens: Sequence[Token], structure: Structure) -> dict[int, str]:
    """The preposition that introduces each word, with del and al undone."""
    found = {}
    for group in structure.groups:
        words = [
            tokens[p].word[: -1 if tokens[p].type == "CONTRACTION" else None]
            for p in group.markers
            if tokens[p].type != "DET"
        ]
        if words:
            found.update(dict.fromkeys(group.run, " ".join(words)))
    return found


def settle(
    structure: Structure, slots: Sequence[Slot], lemmas: Sequence[str], links: dict[int, str], seen: Seen
) -> tuple[tuple[Part, ...], int]:
    """The parts with their final hosts, and the place of the first one that had a choice."""
    parts = list(structure.parts)
    doubt = len(parts)
    closed: set[int] = set()
    for place, part in enumerate(parts):
        if not part.rivals and part.host not in closed:
            continue
        hosts = [host for host in (part.host, *part.rivals) if host not in closed] or [part.host]
        relation = links.get(place, "") if part.role == "complement" else "ADJ"
        adjective = next((host for host in hosts if parts[host].role == "adjective"), None)
        if adjective is not None and _governs(slots[adjective], relation):
            host = adjective
        else:
            doubt = min(doubt, place)
            host = _best(hosts, relation, lemmas, place, parts, seen)
        while host in closed:
            host = parts[host].host
        parts[place] = part._replace(host=host)
        closed.update(range(host + 1, place))
        closed -= {p for p in closed if parts[p].role == "adjective" and parts[p].host == place}
    return tuple(parts), doubt


def _governs(adjective: Slot, preposition: str) -> bool:
    """De after a participle nearly always goes on with the noun: PIEZAS MOLDEADAS DE METAL."""
    return not isinstance(adjective, str) and ("takes-de" if preposition == "de" else "participle") in adjective.traits


def _best(hosts: list[int], relation: str, lemmas: Sequence[str], place: int, parts: list[Part], seen: Seen) -> int:
    for host in hosts:
        if seen(lemmas[host], relation, lemmas[place]):
            return host
    if relation in ("de", "ADJ") or parts[place].role != "complement":
        return hosts[0]
    nouns = [host for host in hosts if parts[host].role != "adjective"] or hosts
    # After a complement, a preposition other than de more often goes back to the noun above it.
    fallback = nouns[1] if len(nouns) > 1 and parts[nouns[0]].role == "complement" else nouns[0]
    return next((host for host in hosts if seen(lemmas[host], relation, "")), fallback)


def collocations(
    parts: Sequence[Part], lemmas: Sequence[str], categories: Sequence[str], links: dict[int, str], doubt: int
) -> set[Collocation]:
    """Head, relation and dependent, with coordination spread out on both sides."""
    found = set()
    for place, part in enumerate(parts):
        first = part.host if part.role == "conjunct" else place
        role, host = parts[first].role, parts[first].host
        relation = (
            "ADJ" if role == "adjective" else "APPOS" if role == "apposition" else links.get(place) or links.get(first)
        )
        if (
            role not in ("adjective", "apposition", "complement")
            or not relation
            or categories[place] in ("", "other", "foreign")
        ):
            continue
        # Bare conjuncts before a modifier share it.
        lead = parts[host].host if parts[host].role == "conjunct" else host
        between = [p for p in range(lead + 1, first) if parts[p].role]
        joined = [p for p in between if parts[p][:2] == ("conjunct", lead)]
        bare = joined and all(parts[p].host != lead for p in between if p < joined[-1] and p not in joined)
        heads = [lead, *joined] if bare else [host]
        for head in heads:
            if categories[head] in ("noun", "adjective", "acronym", "verb"):
                found.add(Collocation(lemmas[head], categories[head], relation, lemmas[place], place < doubt))
    return found
