"""Locutions and names as single pieces."""

from collections.abc import Collection

from descriptors.tokens.function_words import Locutions
from morphology.orthography import fold
from query_parser.language import Language
from query_parser.tagging.lexicon import GUESSED, Lexicon
from query_parser.tagging.values import Piece


class Joiner:
    def __init__(self, language: Language, lexicon: Lexicon) -> None:
        self.lexicon = lexicon
        self.links = language["name-joiners"].split()
        self.openers = language["sentence-openers"].split()
        self.name_openers = set(language["naming"].split())
        self.locutions = Locutions(lexicon.base.listed)
        self.always_capitals = language["always-capitals"].split()

    def __call__(self, pieces: list[Piece], text: str, in_terms: Collection[int]) -> list[Piece]:
        keys = [fold(piece.text) for piece in pieces]
        capitals = [
            piece.text[0].isupper() and not piece.kind and piece.text not in self.always_capitals for piece in pieces
        ]
        words = sum(piece.text.isalpha() for piece in pieces)
        if text.isupper() or sum(capitals) >= words > 2:
            capitals = [False] * len(pieces)  # They are everywhere, and tell nothing.
        found, start = [], 0
        while start < len(pieces):
            first = pieces[start]
            if end := self.locutions.end(keys, start):
                found.append(Piece(" ".join(p.text for p in pieces[start:end]), first.start, pieces[end - 1].end))
            elif first.start not in in_terms and (end := self._name_end(keys, capitals, start)):
                name = text[first.start : pieces[end - 1].end]
                found.append(Piece(name, first.start, pieces[end - 1].end, "name", name))
            else:
                found.append(first)
            start = end or start + 1
        return found

    def _name_end(self, keys: list[str], capitals: list[bool], start: int) -> int:
        if not capitals[start]:
            return 0
        if not start or keys[start - 1] in self.openers:
            # Any first word has a capital: it takes a noun or an unknown word, and a second capital to make a name.
            tags = {own.tag for own in self.lexicon.candidates(keys[start]) if own.layer != GUESSED}
            if not (tags <= self.name_openers and any(capitals[start + 1 : start + 2])):
                return 0
        end = start + 1
        for place in range(start + 1, len(keys)):
            if capitals[place]:
                end = place + 1
            elif keys[place] not in self.links:
                break
        return end
