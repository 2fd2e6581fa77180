"""Locutions and names as single tokens."""

from collections.abc import Collection

from descriptors.tokens.function_words import Locutions
from morphology.orthography import fold
from query_parser.language import Language
from query_parser.tagging.lexicon import GUESSED, Lexicon
from query_parser.tagging.values import Untagged


class Joiner:
    def __init__(self, language: Language, lexicon: Lexicon) -> None:
        self.language = language
        self.lexicon = lexicon
        self.locutions = Locutions(lexicon.base.listed)

    def __call__(self, pieces: list[Untagged], text: str, in_terms: Collection[int]) -> list[Untagged]:
        """`in_terms` has the places in the text where the words of thesaurus terms start. No name starts there."""
        keys = [fold(piece.text) for piece in pieces]
        capitals = self._telling_capitals(pieces, text)
        joined = []
        start = 0
        while start < len(pieces):
            first = pieces[start]
            if end := self.locutions.end(keys, start):
                locution = " ".join(piece.text for piece in pieces[start:end])
                joined.append(Untagged(locution, first.start, pieces[end - 1].end))
            elif capitals[start] and first.start not in in_terms and self._opens_name(keys, capitals, start):
                end = self._name_end(keys, capitals, start)
                name = text[first.start : pieces[end - 1].end]
                joined.append(Untagged(name, first.start, pieces[end - 1].end, "name", name))
            else:
                end = start + 1
                joined.append(first)
            start = end
        return joined

    def _telling_capitals(self, pieces: list[Untagged], text: str) -> list[bool]:
        """For each piece, whether it has a capital that suggests a name."""
        always = self.language.always_capitals
        capitals = [piece.text[0].isupper() and not piece.kind and piece.text not in always for piece in pieces]
        words = sum(piece.text.isalpha() for piece in pieces)
        are_everywhere = text.isupper() or sum(capitals) >= words > 2
        return [False] * len(pieces) if are_everywhere else capitals

    def _opens_name(self, keys: list[str], capitals: list[bool], start: int) -> bool:
        """Any first word has a capital: there it takes a noun or an unknown word, and a second capital."""
        if start > 0 and keys[start - 1] not in self.language.sentence_openers:
            return True
        tags = {candidate.tag for candidate in self.lexicon.candidates(keys[start]) if candidate.layer != GUESSED}
        return tags <= self.language.naming and any(capitals[start + 1 : start + 2])

    def _name_end(self, keys: list[str], capitals: list[bool], start: int) -> int:
        end = start + 1
        for place in range(start + 1, len(keys)):
            if capitals[place]:
                end = place + 1
            elif keys[place] not in self.language.name_joiners:
                break
        return end
