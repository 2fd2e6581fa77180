"""Collocations, and their use in settling the attachments that agreement leaves open."""

from collections.abc import Callable, Sequence

from descriptors.outline import Outline, Part
from descriptors.phrases import Use
from descriptors.roles import Slot, Structure
from descriptors.tokens import Token

Seen = Callable[[str, str, str], bool]
"""Whether a head, relation and dependent were seen beyond doubt. An empty dependent stands for any."""
Collocation = tuple[str, str, str, str, int]
"""Head, its category, relation (ADJ, APPOS or a preposition), dependent, and 1 if no other head was possible."""


def prepositions(tokens: Sequence[Token], structure: Structure) -> dict[int, str]:
    """The preposition that introduces each word, with del and al undone."""
    found = {}
    for group in structure.groups:
        if group.markers:
            markers = [tokens[place] for place in group.markers if tokens[place].type != "DET"]
            link = " ".join([token.word[:-1] if token.type == "CONTRACTION" else token.word for token in markers])
            for place in group.run:
                found[place] = link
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


def collocations(outline: Outline, uses: Sequence[Use], links: dict[int, str], doubt: int) -> set[Collocation]:
    found = set()
    for place, first, relation, heads in outline.dependents:
        relation = relation or links.get(place) or links.get(first, "")
        if relation and uses[place].category not in ("", "other", "foreign"):
            for head in heads:
                if uses[head].category in ("noun", "adjective", "acronym", "verb"):
                    found.add((uses[head].lemma, uses[head].category, relation, uses[place].lemma, int(place < doubt)))
    return found
