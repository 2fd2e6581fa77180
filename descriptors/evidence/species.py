"""Which words of a term belong to a species name, such as Pinus sylvestris."""

from collections.abc import Sequence
from typing import NamedTuple

from descriptors.patterns import Symbol
from descriptors.tokens.model import Mark, TokenType
from morphology.cues import Cue, Cues
from morphology.profiles import Origin


class SpeciesFinder(NamedTuple):
    symbols: Sequence[Symbol]
    """The term's pattern, with the edge after it."""
    cues: Sequence[Cues]
    taxonomic: bool
    """Whether the source is full of Latin names, so that less evidence will do."""

    def places(self) -> list[int]:
        found, run = [], []
        for place, symbol in enumerate(self.symbols):
            if symbol.type == TokenType.WORD:
                run.append(place)
            elif symbol.type not in (TokenType.DOT, TokenType.HYPHEN):
                while len(run) > 2 and self._is_spanish_masculine(run[-1]):
                    run.pop()  # Rickettsia prowazekii transmitido: no epithet ends in -o.
                if len(run) > 1:
                    found += self._latin_part(run)
                run = []
        return found

    def _is_spanish_masculine(self, place: int) -> bool:
        word = self.symbols[place].word
        return word.looks_spanish and word.agreement == "m"

    def may_be_epithet(self, place: int) -> bool:
        """An adjective in -a with no accent is spelt alike in both languages: Melilotus indica."""
        word, marks = self.symbols[place].word, self.symbols[place].marks
        is_spanish_only = Mark.ACCENTED in marks or "participle" in word.traits
        return self.taxonomic and word.agreement == "f" and word.number == "sg" and not is_spanish_only

    def _latin_part(self, run: list[int]) -> list[int]:
        """Of a run of words, those that are Latin: all of them, only the epithets, or none."""
        genus, *epithets = words = [self.symbols[place].word for place in run]
        if not genus.is_surely_spanish and any("rank" in epithet.traits for epithet in epithets):
            return run
        if not self._is_written_as_name(run):
            return []
        mostly_latin = sum(word.origin for word in words) < Origin.UNCLEAR
        if mostly_latin and not any(word.is_surely_spanish for word in words):
            return run
        if not self.taxonomic:
            return []
        spanish = [p for p in run[1:] if self.symbols[p].word.is_surely_spanish and not self.may_be_epithet(p)]
        if genus.looks_foreign and not spanish:
            return run
        # The first word ends like a genus, and the second in a way that Latin has too: Eastonia rugosa.
        unclear = [
            place for place in run[1:] if not self.symbols[place].word.looks_spanish or self.may_be_epithet(place)
        ]
        if run == [0, 1] and not genus.looks_spanish and "taxon" in genus.traits and unclear:
            return run
        # A genus may be a Spanish noun too, as in Salvia multicaulis, but hardly inmunidad in Inmunidad innata.
        spanish_phrase = Cue.MODIFIER in self.cues[run[1]] and self.symbols[0].marks & {Mark.ACCENTED, Mark.CLOSED_END}
        limit = Origin.SURELY_FOREIGN if spanish_phrase else Origin.FOREIGN
        return run[1:] if run[0] == 0 and all(epithet.origin <= limit for epithet in epithets) else []

    def _is_written_as_name(self, run: list[int]) -> bool:
        if self.symbols[run[-1] + 1].type == TokenType.DOT:
            return False
        case = Mark.UPPER if Mark.UPPER in self.symbols[0].marks else Mark.LOWER
        # An epithet in lower case is no name or verb, whatever it looks like: Odonus niger.
        telling = run[:1] if case == Mark.LOWER and self.taxonomic else run
        if any(self.symbols[place].word.kind not in ("common", "foreign") for place in telling):
            return False
        epithets = [self.symbols[place] for place in run[1:]]
        return all(case in epithet.marks and Mark.ACCENTED not in epithet.marks for epithet in epithets)
