"""Terms and concepts as exports and parsers see them: spelt out, and in both numbers."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

QUALIFIER = re.compile(r"\s+\([^()]*\)")
ARTICLE_AND_NAME = re.compile(r"(El|La|Los|Las) [A-ZÁÉÍÓÚÑ]\w+")


class TermForm(NamedTuple):
    text: str
    number: str


class Term(NamedTuple):
    text: str
    spelling: str
    head: str
    gender: str
    number: str
    other: str

    @property
    def lemma(self) -> str:
        """The term in the singular, if it has one."""
        return self.other if self.number == "pl" else self.spelling

    @property
    def forms(self) -> list[TermForm]:
        """The singular comes first."""
        if self.other == self.spelling:
            return [TermForm(self.spelling, self.number)]
        if self.number == "sg":
            return [TermForm(self.spelling, "sg"), TermForm(self.other, "pl")]
        return [TermForm(self.other, "sg"), TermForm(self.spelling, "pl")]

    @property
    def is_name(self) -> bool:
        """Common words are spelt in lower case, so a first capital marks a name, such as Naciones Unidas."""
        return self.spelling[:1].isupper()

    @property
    def is_article_and_name(self) -> bool:
        """Such as El Niño or La Paz, which only its capitals tell from an everyday phrase."""
        return bool(ARTICLE_AND_NAME.fullmatch(self.spelling))

    @property
    def bare(self) -> "Term":
        """The term as running text has it: aceleración, for aceleración (física)."""
        if "(" not in self.spelling:
            return self
        return self._replace(spelling=QUALIFIER.sub("", self.spelling), other=QUALIFIER.sub("", self.other))


class NonDescriptor(NamedTuple):
    term: Term
    kind: str
    """alternative, hidden, or see (for one of several descriptors to choose from)."""


@dataclass
class NamedConcept:
    source: str
    id: str
    descriptor: Term
    labels: list[NonDescriptor] = field(default_factory=list)
    equivalents: tuple[tuple[str, str], ...] = ()
    """Its labels in other languages, each after its language."""

    @property
    def synonyms(self) -> list[Term]:
        """The terms by which a search should find it. A `see` reference means more than this concept."""
        return list(dict.fromkeys([self.descriptor, *(term for term, kind in self.labels if kind != "see")]))

    @property
    def proper_terms(self) -> list[Term]:
        """The synonyms that a lexicon may hold, which leaves out the hidden labels."""
        return list(dict.fromkeys([self.descriptor, *(term for term, kind in self.labels if kind == "alternative")]))
