"""What a prepositional phrase or an adjective should hang from, by collocations and governed prepositions.

Torres' collocations count how often a head was seen with a relation and a dependent. Hallebeek's lists give each verb
its own prepositions.
"""

from collections import Counter
from collections.abc import Iterable, Mapping

from query_parser.language import Language

ADJECTIVE = "ADJ"
"""The relation between a noun and its adjective. In the other relations, the preposition is the name."""
Triple = tuple[str, str, str]


class Preferences:
    def __init__(self, language: Language, collocations: Mapping[Triple, int], governed: Iterable[tuple[str, str]]):
        """`governed` adds verbs, each with a preposition, to those that are built in."""
        self.triples = collocations
        self.pairs: Counter[tuple[str, str]] = Counter()
        self.heads: Counter[str] = Counter()
        for (head, relation, _), frequency in collocations.items():
            self.pairs[head, relation] += frequency
            self.heads[head] += frequency
        self.governed = {(verb, link) for link, verbs in language.governed.items() for verb in verbs}
        self.governed.update(governed)
        self.adverbial = language.adverbial_nouns
        self.of_nouns = language.prepositions_of_nouns

    def frequency(self, head: str, relation: str, dependent: str) -> int:
        return self.triples.get((head, relation, dependent), 0)

    def is_object(self, verb: str, preposition: str, noun: str) -> bool:
        """Hablar de política has an object. Hablar de noche only says when."""
        return (verb, preposition) in self.governed and noun not in self.adverbial

    def choose(self, nouns: list[str], verb: str, relation: str, dependent: str) -> int | None:
        """The place of the best host among `nouns`, nearest first, or nothing if it is the `verb` before them."""
        frequencies = [self.frequency(noun, relation, dependent) for noun in nouns]
        if any(frequencies) and max(frequencies) >= self.frequency(verb, relation, dependent):
            return frequencies.index(max(frequencies))
        if relation == ADJECTIVE:
            return 0
        if self.frequency(verb, relation, dependent):
            return None
        return self._choose_by_preposition(nouns, verb, relation, dependent)

    def _choose_by_preposition(self, nouns: list[str], verb: str, preposition: str, dependent: str) -> int | None:
        """For a phrase that was never seen with any of its possible hosts."""
        takers = [place for place, noun in enumerate(nouns) if self.pairs[noun, preposition]]
        if preposition in self.of_nouns and 0 in takers:
            return 0
        if self.is_object(verb, preposition, dependent):
            return None
        if preposition in self.of_nouns:
            return 0
        if takers:
            return takers[0]
        return None if verb else 0
