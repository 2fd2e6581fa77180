"""What may come next in a question, such that it can still be answered."""

from bisect import bisect_left
from collections.abc import Hashable, Iterator
from functools import cached_property
from itertools import product
from typing import NamedTuple

from answering.reading.chart import TooInvolved
from answering.reading.reader import MAX_LENGTH, Reader
from answering.reading.vocabulary import IDLE
from query_parser.search.completion import LAST_LETTER, Suggestion, check_limit, key_of, tails

MAX_TRIALS = 1500


class Offer(NamedTuple):
    key: str
    text: str
    descriptor: str | None
    uses: int
    kind: Hashable
    """Offers of one kind fit in the same places, so one of them is tried for all."""


class Predictor:
    """A word is offered if the question has a reading with it, either as it then stands or with a few words more."""

    def __init__(self, reader: Reader) -> None:
        self.reader = reader

    @cached_property
    def _offers(self) -> list[Offer]:
        vocabulary = self.reader.vocabulary
        offers = [
            Offer(key_of(vocabulary.spellings[key]), vocabulary.spellings[key], None, 0, tuple(senses))
            for key, senses in vocabulary.senses.items()
            if any(sense.category != IDLE for sense in senses)
        ]
        for values in self.reader.values.by_key.values():
            offers += [
                Offer(key_of(own.text), own.text, own.descriptor, self.reader.uses(own), own.entity)
                for own in values
                if not own.cost
            ]
        return sorted(offers, key=lambda offer: offer.key)

    @cached_property
    def _endings(self) -> list[str]:
        """A few ways to finish a question, with a word of each kind that the domain has."""
        domain = self.reader.domain
        names = {offer.kind: offer.text for offer in self._offers if offer.kind in domain.entities}
        names |= dict.fromkeys(domain.with_trait("years"), "2000")
        attributes = [attribute for entity in domain.entities for attribute in entity.attributes]
        nouns = [word for entity in domain.entities for word in entity.words[:1]]
        amounts = [f"{number}{word}" for own in attributes for word, number in product(own.words[:1], ("", "10 "))]
        adjectives = [word for own in attributes for word in own.more[:1]]
        linked = [
            f"{link.prepositions[0]} {names[link.far]}"
            for entity in domain.entities
            for link in entity.links
            if link.prepositions and link.far in names
        ]
        return list(dict.fromkeys([*names.values(), *nouns, *linked, *amounts, *adjectives]))

    def __call__(self, text: str, limit: int) -> list[Suggestion]:
        check_limit(limit)
        found: dict[str, Suggestion] = {}
        trials = iter(range(MAX_TRIALS))
        next_word = [] if text[-1:].isalnum() else [(len(text), "")]
        for start, tail in tails(text) + next_word if len(text) <= MAX_LENGTH else ():
            verdicts: dict[Hashable, bool] = {}
            low, high = (bisect_left(self._offers, (key,)) for key in (tail, tail + LAST_LETTER))
            for offer in sorted(self._offers[low:high], key=lambda own: (-own.uses, len(own.key))):
                completed = text[:start] + offer.text
                if offer.kind not in verdicts:
                    verdicts[offer.kind] = self._can_be_answered(completed, trials)
                if verdicts[offer.kind]:
                    found.setdefault(key_of(completed), Suggestion(completed, offer.descriptor))
                if len(found) == limit:
                    return list(found.values())
        return list(found.values())

    def _can_be_answered(self, text: str, trials: Iterator[int]) -> bool:
        for ending, _ in zip(["", *self._endings], trials, strict=False):
            whole = f"{text} {ending}"
            pieces = self.reader.pieces(whole)
            try:
                readings, reached = self.reader.readings(self.reader.words(whole, pieces), len(pieces))
            except (TooInvolved, RecursionError):
                return False
            if readings or (not ending and reached < len(pieces)):
                return bool(readings)
        return False
