"""The names that the database holds, and the thesaurus' other terms for those that are subjects."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from answering import costs
from answering.domain.model import Entity, Trait
from dictionary.consulting.terms import QUALIFIER, NamedConcept
from morphology.orthography import plain

WORD = re.compile(r"\d+(?:[.,]\d+)+|[^\W_]+")
Key = tuple[str, ...]


class Value(NamedTuple):
    entity: Entity
    names: tuple[Any, ...]
    """As the database has them. A concept that no record is catalogued under has none."""
    text: str
    """A way to write it."""
    cost: float = 0
    descriptor: str | None = None


def stem(word: str) -> str:
    """What a word's singular and plural share."""
    word = word.rstrip("es") if len(word) > 3 else word
    return word[:-1] + "c" if word.endswith("z") else word or "e"


class Values:
    def __init__(self, articles: Collection[str], contractions: dict[str, str]) -> None:
        self.articles, self.contractions = articles, contractions
        self.by_key: dict[Key, list[Value]] = defaultdict(list)
        self.beginnings: set[Key] = set()

    def words(self, text: str) -> list[str]:
        return [part for word in WORD.findall(plain(text)) for part in self.contractions.get(word, word).split()]

    def key(self, text: str) -> Key:
        """Neither number nor articles tell two names apart."""
        return tuple([stem(word) for word in self.words(text) if word not in self.articles])

    def _add(self, value: Value) -> None:
        if key := self.key(value.text):
            self.by_key[key].append(value)
            self.beginnings.update(key[:end] for end in range(1, len(key) + 1))

    def add_names(self, entity: Entity, names: Iterable[Any]) -> None:
        """Names that differ only in capitals, accents or signs are one."""
        same: dict[tuple[Key, float], dict[Any, str]] = defaultdict(dict)
        for name in names:
            for text, cost in _ways_to_say(str(name), entity):
                same[(*self.words(text), str(name) if cost else ""), cost][name] = text
        for (_, cost), texts in same.items():
            self._add(Value(entity, tuple(texts), next(iter(texts.values())), cost))

    def add_subjects(
        self, entity: Entity, names: Iterable[Any], concepts: Iterable[NamedConcept], language: str
    ) -> None:
        """Any term of a concept stands for all the names that are terms of that concept."""
        held: dict[Key, list[Any]] = defaultdict(list)
        for name in names:
            held[self.key(str(name))].append(name)
        meant: dict[Key, dict[Any, None]] = {key: dict.fromkeys(own) for key, own in held.items()}
        texts = {key: str(own[0]).lower() if str(own[0]).isupper() else str(own[0]) for key, own in held.items()}
        descriptors: dict[Key, str] = {}
        for concept in concepts:
            terms = [term.spelling for term in concept.synonyms]
            found = dict.fromkeys(name for term in terms for name in held.get(self.key(term), ()))
            terms += [label for own, label in concept.equivalents if own == language != "es"]
            bare = [QUALIFIER.sub("", term) for term in terms if "(" in term]
            for term in terms + [term for term in bare if self.key(term) not in held]:
                key = self.key(term)
                meant.setdefault(key, {}).update(found)
                texts[key], descriptors[key] = term, concept.descriptor.text
        for key, own_names in meant.items():
            cost = 0 if own_names else costs.NO_RECORDS
            self._add(Value(entity, tuple(sorted(own_names, key=str)), texts[key], cost, descriptors.get(key)))

    def starting_at(self, words: Sequence[str], start: int) -> Iterator[tuple[int, Value]]:
        """Each value that the words from this place on begin with, and the place where it ends."""
        key: Key = ()
        for place in range(start, len(words)):
            if words[place] == "," or words[place] in self.articles:
                if not key:
                    return
                continue
            key += (stem(words[place]),)
            if key not in self.beginnings:
                return
            for value in self.by_key.get(key, ()):
                is_exact = Trait.SUBJECTS in value.entity.traits or words[place] == self.words(value.text)[-1]
                yield place + 1, value if is_exact else value._replace(cost=value.cost + costs.OTHER_NUMBER)


def _ways_to_say(name: str, entity: Entity) -> Iterator[tuple[str, float]]:
    """ "Surname, Name" may be turned round or cut to the surname, and a title may lose its subtitle."""
    surname, comma, given = name.partition(", ")
    if comma and "," not in given and Trait.MAIN not in entity.traits:
        yield f"{given} {surname}", 0
        if Trait.PEOPLE in entity.traits:
            yield surname, costs.PART_OF_NAME
            yield f"{(given.split() or [''])[0]} {(surname.split() or [''])[0]}", costs.PART_OF_NAME
    yield name, 0
    if (short := re.split(r": | = | - | \(", name)[0]) != name:
        yield short, costs.PART_OF_NAME
