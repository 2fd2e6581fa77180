"""What may come next in a question, such that it can still be answered."""

from collections.abc import Hashable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import product
from typing import NamedTuple

from answering.domain.model import Entity, Trait
from answering.reading.chart import TooInvolved
from answering.reading.declining import Declined
from answering.reading.reader import Reader
from answering.reading.vocabulary import IDLE, WordSense
from answering.running.database import QueryFailed
from query_parser.limits import MAX_LENGTH
from query_parser.search.beginnings import Beginnings, key_of, tails
from query_parser.search.completion import Suggestion, check_limit

MAX_TRIALS = 1500
MAX_STEPS = 400_000
"""The parser's work for all the trials of one text, so that a long one takes no more than a second or two."""
STEPS_PER_WORD = 10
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


def _meaning(sense: WordSense) -> Hashable:
    if sense.category in ("NOUN", "AMOUNT"):
        return sense.meaning.but(is_plural=False)  # type: ignore[no-any-return]
    return sense.category, sense.meaning


def _ways_to_finish(entity: Entity, names: dict[Hashable, str]) -> tuple[list[str], ...]:
    """Its noun; a preposition and a name for each of its links; its amounts; and their adjectives."""
    linked = [
        f"{link.prepositions[0]} {names[link.far]}" for link in entity.links if link.prepositions and link.far in names
    ]
    amounts = []
    adjectives: list[str] = []
    for attribute in entity.attributes:
        if attribute.words:
            amounts += [attribute.words[0], f"10 {attribute.words[0]}"]
        adjectives += attribute.more[:1]
    return list(entity.words[:1]), linked, amounts, adjectives


@dataclass
class _Budget:
    trials: int = MAX_TRIALS
    steps: int = MAX_STEPS

    @property
    def is_spent(self) -> bool:
        return self.trials <= 0 or self.steps <= 0


class Predictor:
    """A word is offered if the question has a reading with it, either as it then stands or with a few words more."""

    def __init__(self, reader: Reader) -> None:
        self.reader = reader
        self.language = reader.language

    @cached_property
    def _offers(self) -> list[Offer]:
        """The likeliest first: the commonest name, and then the shortest word."""
        words = self.reader.words
        offers = []
        for key, senses in words.vocabulary.senses.items():
            text = words.vocabulary.spellings[key]
            if all(sense.category != IDLE for sense in senses):
                first = senses[0]
                offers.append(Offer(key_of(text), text, None, 0, first.category, tuple(senses), _meaning(first)))
        for value in words.whole_values():
            key_typed = key_of(value.text)
            meaning = value.entity, value.names
            offers.append(
                Offer(key_typed, value.text, value.descriptor, words.uses(value), "VALUE", value.entity, meaning)
            )
        return sorted(offers, key=lambda offer: (-offer.uses, not self._is_plain(offer), len(offer.key), offer.key))

    @cached_property
    def _beginnings(self) -> Beginnings:
        return Beginnings(offer.text for offer in self._offers)

    @cached_property
    def _endings(self) -> list[str]:
        """A few ways to finish a question, with a word of each kind that the domain has."""
        domain = self.reader.domain
        values = sorted((offer for offer in self._offers if offer.category == "VALUE"), key=lambda offer: offer.key)
        names = {offer.kind: offer.text for offer in values}
        names |= dict.fromkeys(domain.with_trait(Trait.YEARS), "2000")
        endings = list(names.values())
        for of_one_kind in zip(*(_ways_to_finish(entity, names) for entity in domain.entities), strict=True):
            for texts in of_one_kind:
                endings += texts
        return list(dict.fromkeys(endings))

    def __call__(self, text: str, limit: int) -> list[Suggestion]:
        check_limit(limit)
        if len(text) > MAX_LENGTH:
            return []
        by_meaning: dict[Hashable, Suggestion] = {}
        budget = _Budget()
        is_inside_word = text[-1:].isalnum() or text.endswith(("+", "#", "%"))
        next_word = [] if is_inside_word else [(len(text), "")]
        for start, tail in tails(text) + next_word:
            for offer in self._viable(text[:start], tail, budget):
                suggestion = Suggestion(text[:start] + offer.text, offer.descriptor)
                if suggestion not in by_meaning.values():
                    by_meaning.setdefault(offer.meaning, suggestion)
                if len(by_meaning) == limit:
                    return list(by_meaning.values())
        return list(by_meaning.values())

    def _viable(self, before: str, tail: str, budget: _Budget) -> Iterator[Offer]:
        """Words that agree with the text or link on to it come first, and among them those that finish it."""
        typed = key_of(before)
        offers = [self._offers[rank] for rank in self._beginnings.exactly(tail)]
        verdicts: dict[tuple[Hashable, bool], bool] = {}
        for is_likely, how in product((True, False), (AS_IT_STANDS, WITH_MORE_WORDS)):
            for offer in offers:
                if self._follows_well(typed, offer) != is_likely:
                    continue
                if (offer.kind, how) not in verdicts:
                    verdicts[offer.kind, how] = self._can_be_answered(before + offer.text, how, budget)
                if verdicts[offer.kind, how]:
                    yield offer

    def _is_plain(self, offer: Offer) -> bool:
        return offer.category != "PARTICIPLE" or bool(self.language.plain_participle.search(offer.key))

    def _follows_well(self, typed: str, offer: Offer) -> bool:
        if offer.category not in AGREEING:
            return offer.category in LINKING
        return not any(clash.after.search(typed) and clash.word.match(offer.key) for clash in self.language.clashes)

    def _can_be_answered(self, text: str, as_it_stands: bool, budget: _Budget) -> bool:
        if budget.is_spent:
            return False
        typed = len(self.reader.words.pieces(text))
        for ending in [""] if as_it_stands else self._endings:
            whole = f"{text} {ending}"
            pieces = self.reader.words.pieces(whole)
            try:
                parse = self.reader.parse(self.reader.words(whole, pieces), len(pieces))
            except Declined:
                budget.trials -= 1
                return False
            except (TooInvolved, RecursionError, QueryFailed):
                budget.steps = 0
                return False
            budget.trials -= 1
            budget.steps -= parse.steps + STEPS_PER_WORD * len(pieces)
            if parse.readings or parse.reached < typed or budget.is_spent:
                return bool(parse.readings)
        return False
