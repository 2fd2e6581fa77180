"""What a prepositional phrase or an adjective should hang from, by collocations and governed prepositions.

Torres' collocations count how often a head was seen with a relation and a dependent. Hallebeek's lists give each verb
its own prepositions.
"""

from collections import Counter
from collections.abc import Iterable, Mapping

from query_parser.language import Language, word_set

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
        self.governed = {(verb, link) for link, verbs in language["governed"].items() for verb in verbs.split()}
        self.governed.update(governed)
        self.adverbial = word_set(language["adverbial-nouns"])
        self.of_nouns = word_set(language["prepositions-of-nouns"])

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
        if relation in self.of_nouns and self.pairs[nouns[0], relation]:
            return 0
        if self.is_object(verb, relation, dependent):
            return None
        if relation in self.of_nouns:
            return 0
        # The whole triple was never seen, so back off to the head and the preposition.
        takers = [place for place, noun in enumerate(nouns) if self.pairs[noun, relation]]
        return takers[0] if takers else None if verb else 0
