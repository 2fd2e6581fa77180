"""The names that the database holds."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import dropwhile
from typing import Any, Generic, NamedTuple

from answering import costs
from answering.domain.model import Entity, Trait
from answering.language import QuestionLanguage
from query_parser.search.term_index import Key, Match, Meaning, TermIndex

SUBTITLE = re.compile(r": | = | - | \(")


class Value(NamedTuple):
    entity: Entity
    names: tuple[Any, ...]
    """As the database has them. A concept that no record is catalogued under has none."""
    text: str
    """A way to write it."""
    cost: float = 0
    descriptor: str | None = None
    is_guessed: bool = False
    """Whether the question has that descriptor only in other words."""


class FoundValue(NamedTuple):
    """A value that the words of a question name, from `start` up to `end`."""

    start: int
    end: int
    value: Value


class NameIndex(Generic[Meaning]):
    """Neither number nor articles tell two names apart. It is given each as `QuestionLanguage.key` cuts it."""

    def __init__(self, language: QuestionLanguage) -> None:
        self._language = language
        self._terms: TermIndex[Meaning] = TermIndex(language.inflector.numberless, language.articles, is_strict=False)

    def _words(self, name: Key) -> list[str]:
        """An opening article is left out, since a question may have it or not."""
        return list(dropwhile(self._language.articles.__contains__, name))

    def add(self, name: Key, meaning: Meaning) -> None:
        self._terms.add(self._words(name), meaning)

    def loose_key(self, name: Key) -> Key:
        return self._terms.loose_key(self._words(name))

    def meanings_of(self, name: Key) -> list[Meaning]:
        return self._terms.meanings_of(self._words(name))

    def matches(self, words: Sequence[str]) -> Iterator[Match[Meaning]]:
        for start, word in enumerate(words):
            if word not in self._language.articles:
                yield from self._terms.starting_at(words, start)


class Names:
    """Those of all the entities that are not subjects."""

    def __init__(self, language: QuestionLanguage) -> None:
        self._language = language
        self._index: NameIndex[Value] = NameIndex(language)
        self.whole: list[Value] = []

    def add(self, entity: Entity, names: Iterable[Any]) -> None:
        """Names that differ only in capitals, accents or signs are one. Those that only share a part are not."""
        alike: dict[tuple[Key, str | None], dict[Any, str]] = defaultdict(dict)
        for name in names:
            for text, is_part in _ways_to_say(str(name), entity):
                part_of = str(name) if is_part else None
                alike[self._language.key(text), part_of][name] = text
        for (key, part_of), texts in alike.items():
            if key:
                cost = 0 if part_of is None else costs.PART_OF_NAME
                value = Value(entity, tuple(texts), next(iter(texts.values())), cost)
                self._index.add(key, value)
                if part_of is None:
                    self.whole.append(value)

    def found_in(self, words: Sequence[str]) -> Iterator[FoundValue]:
        for match in self._index.matches(words):
            start, last = match.places[0], match.places[-1]
            for value in match.meanings:
                if words[last] != self._language.key(value.text)[-1]:
                    value = value._replace(cost=value.cost + costs.OTHER_NUMBER)
                yield FoundValue(start, last + 1, value)


def _ways_to_say(name: str, entity: Entity) -> Iterator[tuple[str, bool]]:
    """Each, and whether it is only a part. "Surname, Name" may be turned round or cut; a subtitle may be cut."""
    surname, comma, given = name.partition(", ")
    if comma and "," not in given and Trait.MAIN not in entity.traits:
        yield f"{given} {surname}", False
        if Trait.PEOPLE in entity.traits:
            yield surname, True
            yield f"{_first_word(given)} {_first_word(surname)}", True
    yield name, False
    title = SUBTITLE.split(name)[0]
    if title != name:
        yield title, True


def _first_word(text: str) -> str:
    return text.strip().partition(" ")[0]
