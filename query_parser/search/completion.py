"""Completing the term that a query ends in."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import product
from typing import NamedTuple

from dictionary.consulting.labels import LabelOfConcept
from dictionary.storage.store import DictionaryError
from morphology.cutting import word_starts, words_of
from morphology.orthography import family, fold
from query_parser.language import SPANISH, load_language
from query_parser.search.beginnings import SHORTEST_INSIDE, Beginnings, inner_keys, key_of, tails
from query_parser.search.variants.rules import variant_rules

LONGEST_DETERMINER = 20
"""In characters, with the signs after it."""


@dataclass(frozen=True)
class Suggestion:
    text: str
    """The whole query, completed."""
    descriptor: str | None


class Completion(NamedTuple):
    text: str
    gender: str
    number: str
    label: LabelOfConcept


def check_limit(limit: int) -> None:
    if limit < 1:
        raise DictionaryError(f"the limit must be 1 or more, not {limit}")


def _preference(label: LabelOfConcept) -> tuple[int, str, bool, str]:
    """The better-connected concept is first; within one, the descriptor."""
    return -label.connections, label.descriptor, bool(label.kind), label.term.text


def _determiners() -> dict[str, tuple[str, str]]:
    """Each with its gender and number."""
    groups = [group for group in load_language(SPANISH).words if group.tag == "DET" and not group.inflects_as]
    return {fold(word): (group.gender, group.number) for group in groups for word in group.words}


def _without_words_of(term: str, typed: str) -> str:
    """ "Cáncer pulm" is completed to "cáncer de pulmón", so what was typed of the term must not come twice."""
    rules = variant_rules()
    linking_words = rules.articles | rules.prepositions | rules.contractions
    in_term = {family(word) for word in words_of(fold(term)) if word not in linking_words}
    end = len(typed)
    for start, word in reversed(list(zip(word_starts(typed), words_of(typed), strict=True))):
        if fold(word) not in linking_words:
            if family(word) not in in_term:
                break
            end = start
    return typed[:end]


class Completer:
    def __init__(self, labels: Iterable[LabelOfConcept]) -> None:
        self._determiners = _determiners()
        self._ranked: list[Completion] = []
        self._typed_as: list[str] = []
        for label in sorted(labels, key=_preference):
            term = label.term
            # The number that the term is written in comes first.
            for text, number in sorted(term.forms, key=lambda form: form.text != term.spelling):
                shown = label.descriptor_spelling if label.kind == "hidden" else text
                self._ranked.append(Completion(shown, term.gender, number, label))
                self._typed_as.append(text)
        self._beginnings = Beginnings(self._typed_as)

    @cached_property
    def _inner_words(self) -> Beginnings:
        return Beginnings(self._typed_as, inner_keys)

    def _inside(self, tail: str) -> list[int]:
        return self._inner_words.exactly(tail) if len(tail) >= SHORTEST_INSIDE else []

    def __call__(self, text: str, limit: int = 10) -> list[Suggestion]:
        check_limit(limit)
        exact = self._suggestions(text, [self._beginnings.exactly, self._inside], limit)
        return exact or self._suggestions(text, [self._beginnings.with_slip], limit)

    def terms_starting(self, text: str, with_slip: bool) -> Iterator[tuple[str, str]]:
        """The terms that start with the text, or have it at a later word, the likeliest first, with descriptors."""
        key = key_of(text)
        if not key:
            return
        ranks = [*self._beginnings.exactly(key), *self._inside(key)]
        if with_slip and not ranks:
            ranks = self._beginnings.with_slip(key)
        for rank in ranks:
            label = self._ranked[rank].label
            yield label.descriptor, label.descriptor if label.kind == "hidden" else label.term.text

    def matches_exactly(self, text: str) -> bool:
        return any(self._beginnings.exactly(tail) or self._inside(tail) for _, tail in tails(text))

    def _suggestions(self, text: str, searches: list[Callable[[str], list[int]]], limit: int) -> list[Suggestion]:
        by_descriptor: dict[str, Suggestion] = {}
        for (start, tail), search in product(tails(text), searches):
            ranks = search(tail)
            if not ranks:
                continue
            is_inside = search == self._inside
            opening = _without_words_of(self._ranked[ranks[0]].text, text[:start]) if is_inside else text[:start]
            for completion in self._agreeing(ranks, opening, limit):
                descriptor = completion.label.descriptor
                before = _without_words_of(completion.text, text[:start]) if is_inside else opening
                by_descriptor.setdefault(descriptor, Suggestion(before + completion.text, descriptor))
            if len(by_descriptor) >= limit:
                break
        return list(by_descriptor.values())[:limit]

    def _agreeing(self, ranks: list[int], before: str, limit: int) -> list[Completion]:
        """One form for each concept. After a determiner, the forms that agree with it come first."""
        last_word = key_of(before[-LONGEST_DETERMINER:]).rstrip().rpartition(" ")[2]
        gender, number = self._determiners.get(last_word, ("", ""))
        agreeing: dict[str, Completion] = {}
        others: dict[str, Completion] = {}
        for rank in ranks:
            completion = self._ranked[rank]
            descriptor = completion.label.descriptor
            if {gender, completion.gender} != {"m", "f"} and {number, completion.number} != {"sg", "pl"}:
                agreeing.setdefault(descriptor, completion)
            elif descriptor not in others or completion.number == number != others[descriptor].number:
                others[descriptor] = completion  # El agua is feminine, and still singular.
            if len(agreeing) >= limit:
                break
        return [*agreeing.values(), *others.values()]
