"""Reading a question: its words, its readings, or the reason why it has none."""

import re
from collections.abc import Iterable, Iterator
from functools import cache
from math import sqrt
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from answering import costs
from answering.domain.model import Domain, Entity, Trait
from answering.forms import Breakdown, Named, Tally, Things
from answering.reading.actions import ACTIONS
from answering.reading.chart import GOAL, Chart, ChartWord, PredictiveGrammar, Reading, TooInvolved
from answering.reading.meanings import Conjunction, NounPhrase, PhraseForm, Role
from answering.reading.values import WORD, Key, Value, Values
from answering.reading.vocabulary import IDLE, Vocabulary
from answering.running.database import Database
from answering.running.sql import to_sql
from dictionary.consulting.terms import NamedConcept
from morphology.orthography import plain
from query_parser.language import Language, load_files

LANGUAGES = Path(__file__).parent.parent / "languages"
MAX_WORDS, MAX_LENGTH, MAX_NAMES = 200, 2000, 200_000
PIECE = re.compile(rf"""\w+n['’]t\b|what['’]s\b|(?<=\w)['’]s\b|(?<!\w)-(?=\d)\d+|{WORD.pattern}|[,<>=≤≥≠%$€£+]""", re.I)
QUOTATION = re.compile(r'«[^»]*»|"[^"]*"|“[^”]*”')


class TypedWord(NamedTuple):
    key: str
    start: int
    end: int


class Declined(Exception):
    """Why a question has no reading: the name of a message, and the words at fault."""

    def __init__(self, cause: str, words: str = "") -> None:
        self.cause, self.words = cause, words


@cache
def language_and_grammar(code: str) -> tuple[Language, PredictiveGrammar]:
    language = load_files(LANGUAGES, code)
    rules = yaml.safe_load((LANGUAGES / "grammar.yaml").read_text("utf-8")) + language["productions"]
    actions = ACTIONS
    return language, PredictiveGrammar(rules, actions)


def _uses(entity: Entity, database: Database) -> dict[Any, int]:
    for link in entity.links:
        if Trait.MAIN in link.far.traits:
            counts = Breakdown(Things(entity), Tally((link,), Things(link.far)))
            return {name: count for name, count in database.rows(*to_sql(counts, database.marker, MAX_NAMES))}
    return {}


class Reader:
    def __init__(self, domain: Domain, database: Database, concepts: Iterable[NamedConcept]) -> None:
        self.domain = domain
        self.language, self.grammar = language_and_grammar(domain.language)
        self.values = Values(frozenset(self.language["articles"].split()), self.language["contractions"])
        self.vocabulary = Vocabulary(domain, self.language, self.values)
        self.multipliers = {
            tuple(plain(word).split("_")): int(number)
            for number, words in self.language["multipliers"].items()
            for word in words.split()
        }
        group, point = re.escape(self.language["digit-groups"]), re.escape(self.language["decimal-sign"])
        self._numeral = re.compile(rf"-?([0-9]{{1,15}}|[0-9]{{1,3}}({group}[0-9]{{3}}){{1,4}})({point}[0-9]+)?")
        self._uses: dict[Entity, dict[Any, int]] = {}
        for entity in domain.entities:
            names = [] if Trait.YEARS in entity.traits else database.distinct(entity.table, entity.name, MAX_NAMES)
            if Trait.SUBJECTS in entity.traits:
                self.values.add_subjects(entity, names, concepts, domain.language)
            else:
                self.values.add_names(entity, names)
            self._uses[entity] = _uses(entity, database)
            if Trait.KINDS in entity.traits:
                self.vocabulary.add_kinds(entity, names)

    def pieces(self, text: str) -> list[TypedWord]:
        found = [(plain(match[0]).replace("’", "'"), match.span()) for match in PIECE.finditer(text)]
        return [
            TypedWord(part, *span) for key, span in found for part in self.values.contractions.get(key, key).split()
        ]

    def read(self, text: str) -> list[Reading]:
        """Every reading that makes sense, with its cost, the likeliest first."""
        if len(text) > MAX_LENGTH or len(text.split()) > MAX_WORDS:
            raise Declined("too-long")
        pieces = self.pieces(text)
        if not pieces:
            raise Declined("empty")
        words = self.words(text, pieces)
        known = {place for word in words for place in range(word.start, word.end)}
        if unknown := [piece for place, piece in enumerate(pieces) if place not in known]:
            quoted = [own[0][1:-1] for own in QUOTATION.finditer(text) if own.start() < unknown[0].start < own.end()]
            raise Declined("unknown", ", ".join(quoted or dict.fromkeys(text[start:end] for _, start, end in unknown)))
        try:
            readings, reached = self.readings(words, len(pieces))
        except (TooInvolved, RecursionError):
            raise Declined("too-involved") from None
        if not readings:
            culprits = self._culprits(words, reached, len(pieces))
            raise Declined(
                "senseless", ", ".join(text[pieces[start].start : pieces[end - 1].end] for start, end in culprits)
            )
        return readings

    def readings(self, words: list[ChartWord], length: int) -> tuple[list[Reading], int]:
        """Also returns how far the grammar got. An idle word is taken in with the word that follows it."""
        starts = [{place} for place in range(length + 1)]
        for idle in sorted((word.end, word.start) for word in words if word.category == IDLE):
            starts[idle[0]] |= starts[idle[1]]
        taken_in = [
            word._replace(start=start) for word in words if word.category != IDLE for start in starts[word.start]
        ]
        chart = Chart(self.grammar, taken_in, length, self.domain)
        found = [reading for end in sorted(starts[length]) for reading in chart.readings(GOAL, 0, end)]
        return sorted(found, key=lambda reading: reading.cost), chart.reached

    def _culprits(self, words: list[ChartWord], reached: int, length: int) -> list[tuple[int, int]]:
        """Subjects that are asked for as if they were facts, such as a price; or else where the grammar stopped."""
        subjects = {
            w.start: w.end for w in words if w.category == "VALUE" and Trait.SUBJECTS in w.meaning.entity.traits
        }
        others = [
            word for word in words if word.category != "VALUE" or Trait.SUBJECTS not in word.meaning.entity.traits
        ]
        explained = {place for word in others for place in range(word.start, word.end)}
        explained |= {place for start, end in subjects.items() for place in range(start + 1, end)}
        about = {w.end for w in words if w.category == "PREPOSITION" and w.meaning.role is Role.ABOUT}
        explained |= about | {word.end for word in words if word.category == IDLE and word.start in about}
        loose = [(start, end) for start, end in subjects.items() if start not in explained]
        return loose or [(reached, reached + 1) if reached < length else (0, length)]

    def words(self, text: str, pieces: list[TypedWord]) -> list[ChartWord]:
        """Every way to read each run of pieces. What stands in quotation marks can only be one name."""
        keys = [piece.key for piece in pieces]
        found = [word for start in range(len(keys)) for word in self._words_at(keys, start)]
        for quotation in QUOTATION.finditer(text):
            inside = [place for place, piece in enumerate(pieces) if quotation.start() < piece.start < quotation.end()]
            content = [place for place in inside if keys[place] not in self.values.articles]
            if content:
                names = [
                    own
                    for own in found
                    if own.category == "VALUE" and (own.start, own.end - 1) == (content[0], content[-1])
                ]
                found = [word for word in found if word.end <= inside[0] or word.start > inside[-1]]
                for name in names:
                    cost = name.cost - costs.UNQUOTED_TITLE * (Trait.MAIN in name.meaning.entity.traits)
                    found.append(name._replace(start=inside[0], end=inside[-1] + 1, cost=cost))
        return found

    def _words_at(self, keys: list[str], start: int) -> Iterator[ChartWord]:
        if keys[start] == ",":
            yield from (
                ChartWord(start, start + 1, IDLE, None),
                ChartWord(start, start + 1, "CONJUNCTION", Conjunction.COMMA),
            )
        key: Key = ()
        for end in range(start + 1, len(keys) + 1):
            key += (keys[end - 1],)
            if key not in self.vocabulary.beginnings:
                break
            for sense in self.vocabulary.senses.get(key, ()):
                yield ChartWord(start, end, *sense)
                if sense.category == "NUMBER":
                    yield from self._multiplied(keys, start, end, sense.meaning)
        yield from self._number(keys, start)
        has_article = start > 0 and keys[start - 1] in self.values.articles
        for end, value in self.values.starting_at(keys, start):
            yield self.value_word(start, end, value, has_article)

    def uses(self, value: Value) -> int:
        """How many records have it. Of two things with one name, the commoner is likelier."""
        return sum(self._uses[value.entity].get(name, 0) for name in value.names)

    def value_word(self, start: int, end: int, value: Value, has_article: bool) -> ChartWord:
        entity = value.entity
        cost = value.cost + self.vocabulary.rank(entity) + costs.UNQUOTED_TITLE * (Trait.MAIN in entity.traits)
        cost += costs.RARE_NAME / sqrt(1 + self.uses(value))
        if Trait.ARTICLE in entity.traits:
            cost += -costs.WITHOUT_ARTICLE if has_article else costs.WITHOUT_ARTICLE
        return ChartWord(
            start, end, "VALUE", NounPhrase(Things(entity, (Named(value.names),)), form=PhraseForm.NAME), cost
        )

    def _number(self, keys: list[str], start: int) -> Iterator[ChartWord]:
        if self._numeral.fullmatch(keys[start]):
            digits = keys[start].replace(self.language["digit-groups"], "").replace(self.language["decimal-sign"], ".")
            number = float(digits) if "." in digits else int(digits)
            yield ChartWord(start, start + 1, "NUMBER", number)
            yield from self._multiplied(keys, start, start + 1, number)
            for years in self.domain.with_trait(Trait.YEARS) if len(keys[start]) == 4 and keys[start].isdigit() else ():
                yield self.value_word(start, start + 1, Value(years, (number,), digits), False)

    def _multiplied(self, keys: list[str], start: int, end: int, number: float) -> Iterator[ChartWord]:
        for key, multiplier in self.multipliers.items():
            if tuple(keys[end : end + len(key)]) == key:
                yield ChartWord(start, end + len(key), "NUMBER", number * multiplier)
