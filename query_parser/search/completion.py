"""Completing the term that a query ends in."""

import re
from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from dictionary.consulting.labels import LabelOfConcept
from dictionary.storage.store import DictionaryError
from morphology.orthography import plain
from query_parser.language import load_language
from query_parser.tagging.base import BaseLexicon

WORD = re.compile(r"(?:[^\W_][\u0300-\u036f]*)+")
SIGNS = re.compile(r"[\W_]+")
LAST_LETTER = "\U0010ffff"
LONGEST_TERM, SHORTEST_WITH_SLIP, FIRST_LETTERS, MANY = 16, 4, 6, 200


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


def key_of(text: str) -> str:
    """Case, accents and signs do not matter. A last sign or space stays, as a space: it says that a word has ended."""
    return SIGNS.sub(" ", plain(text)).lstrip()


def tails(text: str) -> list[tuple[int, str]]:
    """Each place where the last term may begin, with the key of what was typed from there. The longest is first."""
    return [(word.start(), key_of(text[word.start() :])) for word in list(WORD.finditer(text))[-LONGEST_TERM:]]


def check_limit(limit: int) -> None:
    if limit < 1:
        raise DictionaryError(f"the limit must be 1 or more, not {limit}")


def _with_one_slip(letters: list[str]) -> str:
    """A pattern in which the first letter is right and the slip comes later, or else the slip is at that letter."""
    if not letters:
        return ""
    own, *after = letters
    swapped = "".join([*after[:1], own, *after[1:]])
    return rf"(?:{own}{_with_one_slip(after)}|(?:\w\W*)?(?:{own})?{''.join(after)}|{swapped})"


def could_complete(text: str, with_slip: bool) -> Callable[[str], object]:
    """A quick test by first letters, which every term passes that could be suggested for this text."""
    alike: dict[str, str] = {}
    for letter in map(chr, range(0xC0, 0x250)):
        alike[key_of(letter)] = alike.get(key_of(letter), "") + letter
    patterns = set()
    for _, tail in tails(text):
        letters = [rf"[{re.escape(own + alike.get(own, ''))}]\W*" for own in tail.replace(" ", "")[:FIRST_LETTERS]]
        patterns.add(_with_one_slip(letters) if with_slip and len(tail) >= SHORTEST_WITH_SLIP else "".join(letters))
    return re.compile(rf"\W*(?:{'|'.join(sorted(patterns)) or '(?!)'})", re.IGNORECASE).match


class Completer:
    def __init__(self, labels: Iterable[LabelOfConcept]) -> None:
        self._base = BaseLexicon(load_language("es") | {"verbs": ""})
        self._ranked: list[Completion] = []
        """The better-connected concept is first; within one, the descriptor in the number that it is written in."""
        keys: list[tuple[str, int]] = []
        for label in sorted(labels, key=lambda own: (-own.connections, own.descriptor, bool(own.kind), own.term.text)):
            term = label.term
            for text, number in sorted(term.forms, key=lambda form: form.text != term.spelling):
                keys.append((key_of(text).rstrip(), len(keys)))
                shown = label.descriptor_spelling if label.kind == "hidden" else text
                self._ranked.append(Completion(shown, term.gender, number, label))
        keys.sort()
        self._keys, self._ranks = [key for key, _ in keys], [rank for _, rank in keys]
        self._crowded: dict[tuple[int, int], list[int]] = {}

    def __call__(self, text: str, limit: int = 10) -> list[Suggestion]:
        check_limit(limit)
        found: dict[str, Suggestion] = {}
        typed = tails(text)
        for search in (self._exactly, self._with_slip):
            for start, tail in typed:
                if len(found) < limit and (ranks := search(tail)):
                    for completion in self._agreeing(ranks, text[:start], limit):
                        descriptor = completion.label.descriptor
                        found.setdefault(descriptor, Suggestion(text[:start] + completion.text, descriptor))
            if found:
                break
        return list(found.values())[:limit]

    def matches_exactly(self, text: str) -> bool:
        return any(self._exactly(tail) for _, tail in tails(text))

    def _exactly(self, beginning: str) -> list[int]:
        low = bisect_left(self._keys, beginning)
        if low == len(self._keys) or not self._keys[low].startswith(beginning):
            return []
        span = low, bisect_left(self._keys, beginning + LAST_LETTER, low)
        ranks = self._crowded.get(span) or sorted(self._ranks[slice(*span)])
        if len(ranks) > MANY:
            self._crowded[span] = ranks
        return ranks

    def _next_letters(self, beginning: str) -> Iterator[str]:
        place = bisect_left(self._keys, beginning + " ")
        while place < len(self._keys) and self._keys[place].startswith(beginning):
            letter = self._keys[place][len(beginning)]
            yield letter
            place = bisect_left(self._keys, beginning + letter + LAST_LETTER, place + 1)

    def _with_slip(self, typed: str) -> list[int]:
        """One letter too many, too few or wrong, or two that changed places."""
        meant = set()
        for place in range(len(typed)) if len(typed) >= SHORTEST_WITH_SLIP else ():
            before, own, after = typed[:place], typed[place], typed[place + 1 :]
            letters = list(self._next_letters(before))
            meant |= {before + after, before + after[:1] + own + after[1:]}
            meant |= {before + letter + rest for letter in letters for rest in (after, own + after)}
            if own not in letters:
                break
        return sorted({rank for beginning in meant for rank in self._exactly(beginning)})

    def _agreeing(self, ranks: list[int], before: str, limit: int) -> list[Completion]:
        """One form for each concept. After a determiner, the forms that agree with it come first."""
        words = key_of(before[-20:]).split()[-1:]
        determiners = [own for word in words for own in self._base.listed.get(word, ()) if own.tag == "DET"]
        gender, number = (determiners[0].gender, determiners[0].number) if determiners else ("", "")
        agreeing: dict[str, Completion] = {}
        others: dict[str, Completion] = {}
        for rank in ranks:
            own = self._ranked[rank]
            agrees = not {gender, own.gender} >= {"m", "f"} and not {number, own.number} >= {"sg", "pl"}
            kept = agreeing if agrees else others
            rival = kept.setdefault(own.label.descriptor, own)
            if not agrees and own.number == number != rival.number:
                kept[own.label.descriptor] = own  # El agua is feminine, and still singular.
            if len(agreeing) >= limit:
                break
        return [*agreeing.values(), *others.values()]
