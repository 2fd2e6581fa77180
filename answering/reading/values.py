"""The names that the database holds."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from itertools import dropwhile
from typing import Any, Generic, NamedTuple

from answering import costs
from answering.domain.model import Entity, Trait
from answering.language import QuestionLanguage
from answering.running.database import Row
from morphology.cutting import Piece, words_of
from morphology.orthography import fold
from query_parser.search.term_index import Key, Match, Meaning, TermIndex

SUBTITLE = re.compile(r": | = | - | \(")
LONGEST_NAME = 120
"""A longer detail is a description, which nobody types."""
SHORTEST_WORD = 4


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
    keys: tuple[tuple[Any, ...], ...] = ()
    """Of the things that it names, where their names would not pick them out."""
    is_kind_of_thing: bool = False
    """Whether it is the word that their names start with, and so a noun for them."""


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
        self._by_word: NameIndex[Value] = NameIndex(language)
        self.whole: list[Value] = []

    def add(self, entity: Entity, rows: Sequence[Row]) -> None:
        """The rows are those of `StoredNames`."""
        if entity.surnames:
            self._add_people(entity, rows)
            return
        names = [name for (name,) in rows if len(str(name)) <= LONGEST_NAME or not entity.owner]
        self._add_names(entity, names)
        if not entity.owner and Trait.MAIN not in entity.traits:
            self._add_words_of(entity, names)

    def _add_names(self, entity: Entity, names: list[Any]) -> None:
        """Names that differ only in capitals, accents or signs are one. Those that only share a part are not."""
        alike: dict[tuple[Key, int, str | None], dict[Any, str]] = defaultdict(dict)
        for name in names:
            ways = [*_ways_to_say(str(name), entity), *((alias, False) for alias in entity.aliases.get(str(name), ()))]
            for text, is_part in ways:
                part_of = str(name) if is_part else None
                alike[self._language.key(text), fold(text).count("ñ"), part_of][name] = text
        for (key, _, part_of), texts in alike.items():
            if key:
                cost = 0 if part_of is None else costs.PART_OF_NAME
                value = Value(entity, tuple(texts), next(iter(texts.values())), cost)
                self._index.add(key, value)
                if part_of is None:
                    self.whole.append(value)

    def _add_words_of(self, entity: Entity, names: list[Any]) -> None:
        """Induráin stands for each person that has the word, and monitor for each thing that starts with it."""
        having: dict[tuple[Key, int], dict[Any, str]] = defaultdict(dict)
        for name in names:
            words = words_of(str(name))
            for word in words if Trait.PEOPLE in entity.traits else words[:1]:
                if len(words) > 1 and len(word) >= SHORTEST_WORD and word.isalpha():
                    having[self._by_word.loose_key(self._language.key(word)), fold(word).count("ñ")][name] = word
        for words_by_name in having.values():
            word = next(iter(words_by_name.values()))
            value = Value(entity, tuple(words_by_name), word, costs.PART_OF_NAME)
            self._by_word.add(
                self._language.key(word), value._replace(is_kind_of_thing=Trait.PEOPLE not in entity.traits)
            )

    def _add_people(self, entity: Entity, rows: Sequence[Row]) -> None:
        """Each is found by the whole name or by a part of it, and all who share that part are meant."""
        sharing: dict[tuple[str, bool], dict[tuple[Any, ...], str]] = defaultdict(dict)
        for row in rows:
            given, *surnames = [str(part) for part in row[: 1 + len(entity.surnames)] if part] or [""]
            key, whole = tuple(row[1 + len(entity.surnames) :]), " ".join([given, *surnames])
            for text, is_part in _ways_to_call(given, surnames):
                sharing[fold(text), is_part][key] = whole
        for (text, is_part), people in sharing.items():
            names = tuple(people.values())
            value = Value(entity, names, names[0], keys=tuple(people))
            if is_part:
                value = value._replace(text=text, cost=costs.PART_OF_NAME)
            self._index.add(self._language.key(text), value)
            if not is_part and text == fold(names[0]):
                self.whole.append(value)

    def found_in(self, text: str, pieces: Sequence[Piece]) -> Iterator[FoundValue]:
        return self._found(self._index, text, pieces)

    def found_by_a_word(self, text: str, pieces: Sequence[Piece]) -> Iterator[FoundValue]:
        return self._found(self._by_word, text, pieces)

    def _found(self, index: NameIndex[Value], text: str, pieces: Sequence[Piece]) -> Iterator[FoundValue]:
        words = [piece.text for piece in pieces]
        for match in index.matches(words):
            start, last = match.places[0], match.places[-1]
            typed = text[pieces[start].start : pieces[last].end]
            for value in spelt_as_typed(typed, match.meanings, lambda value: value.text):
                if words[last] != self._language.key(value.text)[-1]:
                    if value.keys and start == last:
                        continue  # Han is not the singular of Hans.
                    value = value._replace(cost=value.cost + costs.OTHER_NUMBER)
                yield FoundValue(start, last + 1, value)


def spelt_as_typed(typed: str, candidates: list[Meaning], text_of: Callable[[Meaning], str]) -> list[Meaning]:
    """Peña is not Pena where the data have both. Where they have one, it is meant: ñ is often lost on the way."""
    enyes = fold(typed).count("ñ")
    alike = [candidate for candidate in candidates if fold(text_of(candidate)).count("ñ") == enyes]
    return alike or candidates


def _ways_to_call(given: str, surnames: list[str]) -> Iterator[tuple[str, bool]]:
    """Each, and whether it is only a part."""
    yield " ".join([given, *surnames]), False
    if surnames:
        first_surname = _first_word(surnames[0])
        yield " ".join([*surnames, given]), False
        yield from ((f"{given} {surname}", False) for surname in {surnames[0], first_surname})
        yield from ((part, True) for part in {given, first_surname, surnames[0], " ".join(surnames)})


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
