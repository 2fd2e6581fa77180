"""What may come next in a question, such that it can still be answered."""

import re
from bisect import bisect_left
from collections.abc import Hashable, Iterator
from functools import cached_property
from itertools import product
from typing import NamedTuple

from answering.domain.model import Trait
from answering.reading.chart import TooInvolved
from answering.reading.reader import MAX_LENGTH, Reader
from answering.reading.vocabulary import IDLE, Sense
from query_parser.search.completion import LAST_LETTER, Suggestion, check_limit, key_of, tails

MAX_TRIALS = 1500
AGREEING = ("NOUN", "AMOUNT", "VALUE", "ADJECTIVE", "THRESHOLD")
LINKING = ("PREPOSITION", "PARTICIPLE")
AS_IT_STANDS, WITH_MORE_WORDS = True, False


class Offer(NamedTuple):
    key: str
    text: str
    descriptor: str | None
    uses: int
    category: str
    kind: Hashable
    """Offers of one kind fit in the same places, so one of them is tried for all."""
    meaning: Hashable
    """Of the forms of one word, only one is suggested."""


def _meaning(sense: Sense) -> Hashable:
    return sense.meaning.but(is_plural=False) if sense.category in ("NOUN", "AMOUNT") else sense[:2]


class Predictor:
    """A word is offered if the question has a reading with it, either as it then stands or with a few words more."""

    def __init__(self, reader: Reader) -> None:
        self.reader = reader
        self.agreement = reader.language["agreement"]

    @cached_property
    def _offers(self) -> list[Offer]:
        vocabulary, offers = self.reader.vocabulary, []
        for key, senses in vocabulary.senses.items():
            text = vocabulary.spellings[key]
            if all(sense.category != IDLE for sense in senses):
                offers.append(
                    Offer(key_of(text), text, None, 0, senses[0].category, tuple(senses), _meaning(senses[0]))
                )
        for own in (value for values in self.reader.values.by_key.values() for value in values if not value.cost):
            uses = self.reader.uses(own)
            offers.append(Offer(key_of(own.text), own.text, own.descriptor, uses, "VALUE", own.entity, own[:2]))
        return sorted(offers, key=lambda offer: offer.key)

    @cached_property
    def _endings(self) -> list[str]:
        """A few ways to finish a question, with a word of each kind that the domain has."""
        domain = self.reader.domain
        names = {offer.kind: offer.text for offer in self._offers if offer.category == "VALUE"}
        names |= dict.fromkeys(domain.with_trait(Trait.YEARS), "2000")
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
        found: dict[Hashable, Suggestion] = {}
        trials = iter(range(MAX_TRIALS))
        next_word = [] if text[-1:].isalnum() else [(len(text), "")]
        for start, tail in tails(text) + next_word if len(text) <= MAX_LENGTH else ():
            for offer in self._viable(text[:start], tail, trials):
                suggestion = Suggestion(text[:start] + offer.text, offer.descriptor)
                if suggestion not in found.values():
                    found.setdefault(offer.meaning, suggestion)
                if len(found) == limit:
                    return list(found.values())
        return list(found.values())

    def _viable(self, before: str, tail: str, trials: Iterator[int]) -> Iterator[Offer]:
        """Words that agree with the text or link on to it come first, and among them those that finish it."""
        low, high = (bisect_left(self._offers, (key,)) for key in (tail, tail + LAST_LETTER))
        typed = key_of(before)
        offers = sorted(self._offers[low:high], key=lambda own: (-own.uses, not self._is_plain(own), len(own.key)))
        verdicts: dict[tuple[Hashable, bool], bool] = {}
        for is_likely, how in product((True, False), (AS_IT_STANDS, WITH_MORE_WORDS)):
            for offer in (own for own in offers if self._follows_well(typed, own) == is_likely):
                if (offer.kind, how) not in verdicts:
                    verdicts[offer.kind, how] = self._can_be_answered(before + offer.text, how, trials)
                if verdicts[offer.kind, how]:
                    yield offer

    def _is_plain(self, offer: Offer) -> bool:
        return offer.category != "PARTICIPLE" or bool(re.search(self.agreement["plain-participle"], offer.key))

    def _follows_well(self, typed: str, offer: Offer) -> bool:
        rules = self.agreement["clashes"] if offer.category in AGREEING else ()
        return offer.category in (*AGREEING, *LINKING) and not any(
            re.search(before, typed) and re.match(word, offer.key) for before, word in rules
        )

    def _can_be_answered(self, text: str, as_it_stands: bool, trials: Iterator[int]) -> bool:
        typed = len(self.reader.pieces(text))
        for ending, _ in zip([""] if as_it_stands else self._endings, trials, strict=False):
            whole = f"{text} {ending}"
            pieces = self.reader.pieces(whole)
            try:
                readings, reached = self.reader.readings(self.reader.words(whole, pieces), len(pieces))
            except (TooInvolved, RecursionError):
                return False
            if readings or reached < typed:
                return bool(readings)
        return False
