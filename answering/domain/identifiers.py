"""The words in the name of a table or a column."""

import re
from collections.abc import Mapping, Sequence

from answering.domain.kinds import Kind
from answering.language import Drafting
from morphology.cutting import words_of
from morphology.orthography import family, plain

JOINT = re.compile(r"(?<=[a-zñáéíóú])(?=[A-ZÑ])|(?<=[A-Z])(?=[A-Z][a-z])")
LAST_DIGIT = re.compile(r"(?<=[^\W\d]{3})\d$")
LONGEST_PREFIX = 4
SHORTEST_REST = 2


class Identifiers:
    def __init__(self, hints: Drafting) -> None:
        self._hints = hints

    def parts(self, identifier: str, prefix: str = "") -> list[str]:
        """The words of fecha_alta, fechaAlta or tbl_fec_alta. `prefix` is one that all its neighbours have."""
        parts = [LAST_DIGIT.sub("", part) for part in words_of(JOINT.sub(" ", identifier).lower())]
        if len(parts) > 1 and parts[0] in (prefix, *self._hints.prefixes):
            del parts[0]
        return [word for part in parts for word in self._written_out(part)]

    def _written_out(self, part: str) -> list[str]:
        if part in self._hints.abbreviations:
            return [self._hints.abbreviations[part]]
        for opening in self._hints.glued_openings:
            rest = part.removeprefix(opening)
            if rest != part and len(rest) >= SHORTEST_REST and not part.startswith(self._hints.not_glued):
                return [self._hints.abbreviations.get(opening, opening), rest]  # nompuerto, idcliente
        return [part]

    def shared_prefix(self, identifiers: Sequence[str]) -> str:
        """As cli is for cli_nombre and cli_ciudad."""
        firsts = [parts[0] for parts in map(self.parts, identifiers) if len(parts) > 1]
        for first in firsts:
            is_a_word = has_any([first], self._hints.keys + self._hints.names)
            if len(first) <= LONGEST_PREFIX and not is_a_word and firsts.count(first) > max(1, len(identifiers) / 2):
                return first
        return ""


def has_any(parts: Sequence[str], hints: Sequence[str]) -> bool:
    return not set(map(plain, parts)).isdisjoint(map(plain, hints))


def share_a_word(parts: Sequence[str], others: Sequence[str]) -> bool:
    return not set(map(family, parts)).isdisjoint(map(family, others))


def kind_among(kinds: Mapping[str, Kind], parts: Sequence[str]) -> str:
    """The name of the first kind that the parts hint at, or nothing."""
    return next((name for name, kind in kinds.items() if has_any(parts, kind.hints)), "")
