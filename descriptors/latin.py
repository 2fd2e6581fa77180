"""Which words of a term belong to a species name."""

from collections.abc import Sequence
from typing import NamedTuple

from morphology.model import Profile


class Species(NamedTuple):
    types: Sequence[str]
    """Of the term's tokens, and an empty one after them."""
    words: Sequence[Profile]
    looks: Sequence[frozenset[str]]
    cues: Sequence[tuple[str, ...]]
    taxonomic: bool
    """Whether the source is full of Latin names, so that less evidence will do."""

    def places(self) -> list[int]:
        found, run = [], []
        for place, kind in enumerate(self.types):
            if kind == "WORD":
                run.append(place)
            elif kind not in ("DOT", "HYPHEN"):
                while len(run) > 2 and self.words[run[-1]].native > 0 and self.words[run[-1]].agreement == "m":
                    run.pop()  # Rickettsia prowazekii transmitido; no epithet ends in -o.
                found += self._latin_part(run) if len(run) > 1 else []
                run = []
        return found

    def may_be_epithet(self, place: int) -> bool:
        """An adjective in -a with no accent is spelt alike in both languages: Melilotus indica."""
        word = self.words[place]
        return self.taxonomic and (word.agreement, word.number) == ("f", "sg") and "accented" not in self.looks[place]

    def _latin_part(self, run: list[int]) -> list[int]:
        """All of a run of words that has a rank such as subsp., or more Latin than Spanish; or only its epithets."""
        genus, *epithets = [self.words[place].native for place in run]
        if genus < 2 and any("rank" in self.words[place].traits for place in run[1:]):
            return run
        if not self._written_as_name(run):
            return []
        if max(genus, *epithets) < 2 and genus + sum(epithets) < 0:
            return run
        if not self.taxonomic:
            return []
        if genus < 0 and all(self.words[place].native < 2 or self.may_be_epithet(place) for place in run[1:]):
            return run
        # A genus may be a Spanish noun too, as in Salvia multicaulis; but hardly inmunidad in Inmunidad innata.
        spanish = "modifier" in self.cues[run[1]] and self.looks[0] & {"accented", "closed"}
        return run[1:] if run[0] == 0 and max(epithets) < (-1 if spanish else 0) else []

    def _written_as_name(self, run: list[int]) -> bool:
        case = "upper" if "upper" in self.looks[0] else "lower"
        # An epithet in lower case is no name or verb, whatever it looks like: Odonus niger.
        telling = run[:1] if case == "lower" and self.taxonomic else run
        return (
            self.types[run[-1] + 1] != "DOT"
            and all(self.words[place].kind in ("common", "foreign") for place in telling)
            and all(case in self.looks[place] and "accented" not in self.looks[place] for place in run[1:])
        )
