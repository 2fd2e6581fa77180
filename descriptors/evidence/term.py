"""A term as the finders of names, species and verbs see it."""

from descriptors.evidence.background import Style
from descriptors.patterns import EDGE, Pattern
from descriptors.syntax.roles import Structure


class TermInContext:
    """The edge is last in each list, so it is found both after the last place and, at -1, before the first."""

    def __init__(self, pattern: Pattern, structure: Structure, style: Style) -> None:
        symbols = (*pattern, EDGE)
        self.size, self.style = len(pattern), style
        self.types = [symbol.type for symbol in symbols]
        self.words = [symbol.word for symbol in symbols]
        self.marks = [symbol.marks for symbol in symbols]
        self.places = structure.outline.words
        """The places of its content words."""
        self.parts, self.role_cues = structure.parts, structure.cues
