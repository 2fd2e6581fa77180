"""Every way to read each run of a question's words: as words of the vocabulary, as numbers, or as names."""

import re
from collections.abc import Iterator
from math import sqrt
from typing import Any

from answering import costs
from answering.domain.model import Domain, Entity, Trait
from answering.forms import Breakdown, Named, Tally, Things
from answering.language import QuestionLanguage
from answering.reading.chart import ChartWord
from answering.reading.meanings import Conjunction, NounPhrase, PhraseForm
from answering.reading.subjects import Concepts, Subjects
from answering.reading.values import FoundValue, Names, Value
from answering.reading.vocabulary import IDLE, Vocabulary
from answering.running.database import Database
from answering.running.sql import to_sql
from dictionary.consulting.selection import Selection
from morphology.cutting import Piece
from morphology.orthography import plain

MAX_NAMES = 200_000
QUOTATION = re.compile(r'«[^»]*»|"[^"]*"|“[^”]*”')
YEAR = re.compile(r"\d{4}")


def _records_by_name(entity: Entity, database: Database) -> dict[Any, int]:
    for link in entity.links:
        if Trait.MAIN in link.far.traits:
            counts = Breakdown(Things(entity), Tally((link,), Things(link.far)))
            return {name: count for name, count in database.rows(*to_sql(counts, database.marker, MAX_NAMES))}
    return {}


class WordReader:
    def __init__(self, domain: Domain, language: QuestionLanguage, database: Database, dictionary: Selection) -> None:
        self.domain = domain
        self.language = language
        self.vocabulary = Vocabulary(domain, language)
        self._multipliers = {
            language.key(word): number for number, words in language.multipliers.items() for word in words
        }
        group = re.escape(language.parsing.digit_groups)
        point = re.escape(language.parsing.decimal_sign)
        self._numeral = re.compile(rf"-?([0-9]{{1,15}}|[0-9]{{1,3}}({group}[0-9]{{3}}){{1,4}})({point}[0-9]+)?")
        self._records = {entity: _records_by_name(entity, database) for entity in domain.entities}
        self._names = Names(language)
        self._subjects: list[Subjects] = []
        concepts = Concepts(dictionary, language.code) if domain.with_trait(Trait.SUBJECTS) else None
        for entity in domain.entities:
            names = [] if Trait.YEARS in entity.traits else database.distinct(entity.table, entity.name, MAX_NAMES)
            if concepts and Trait.SUBJECTS in entity.traits:
                self._subjects.append(Subjects(entity, names, concepts, language))
            else:
                self._names.add(entity, names)
            if Trait.KINDS in entity.traits:
                self.vocabulary.add_kinds(entity, names)

    def pieces(self, text: str) -> list[Piece]:
        pieces = self.language.question_cutter.folded(text)
        return [piece._replace(text=plain(piece.text)) if "ñ" in piece.text else piece for piece in pieces]

    def whole_values(self) -> list[Value]:
        """The ways to name, in full, something that the database has."""
        subjects = [value for entity in self._subjects for value in entity.with_records()]
        return self._names.whole + subjects

    def uses(self, value: Value) -> int:
        """How many records have it. Of two things with one name, the commoner is likelier."""
        return sum(self._records[value.entity].get(name, 0) for name in value.names)

    def __call__(self, text: str, pieces: list[Piece]) -> list[ChartWord]:
        keys = [piece.text for piece in pieces]
        words = [word for start in range(len(keys)) for word in self._general_words(keys, start)]
        values = list(self._names.found_in(keys))
        for subjects in self._subjects:
            values += subjects.found_in(text, pieces)
        for found in values:
            has_article = found.start > 0 and keys[found.start - 1] in self.language.articles
            words.append(self._value_word(found, has_article))
        for quotation in QUOTATION.finditer(text):
            inside = [place for place, piece in enumerate(pieces) if quotation.start() < piece.start < quotation.end()]
            words = self._with_one_name(words, inside, keys)
        return words

    def _with_one_name(self, words: list[ChartWord], quoted: list[int], keys: list[str]) -> list[ChartWord]:
        """What stands in quotation marks can only be one name."""
        content = [place for place in quoted if keys[place] not in self.language.articles]
        if not content:
            return words
        start, end = quoted[0], quoted[-1] + 1
        kept = [word for word in words if word.end <= start or word.start >= end]
        for word in words:
            if word.category != "VALUE" or (word.start, word.end - 1) != (content[0], content[-1]):
                continue
            refund = costs.UNQUOTED_TITLE if Trait.MAIN in word.meaning.entity.traits else 0
            kept.append(word._replace(start=start, end=end, cost=word.cost - refund))
        return kept

    def _general_words(self, keys: list[str], start: int) -> Iterator[ChartWord]:
        if keys[start] == ",":
            yield ChartWord(start, start + 1, IDLE, None)
            yield ChartWord(start, start + 1, "CONJUNCTION", Conjunction.COMMA)
        for word in (*self.vocabulary.starting_at(keys, start), *self._in_digits(keys[start], start)):
            yield word
            if word.category == "NUMBER":
                yield from self._multiplied(word, keys)

    def _value_word(self, found: FoundValue, has_article: bool) -> ChartWord:
        value = found.value
        entity = value.entity
        cost = value.cost + self.vocabulary.rank(entity)
        if Trait.MAIN in entity.traits:
            cost += costs.UNQUOTED_TITLE
        cost += costs.RARE_NAME / sqrt(1 + self.uses(value))
        if Trait.ARTICLE in entity.traits:
            cost += -costs.WITHOUT_ARTICLE if has_article else costs.WITHOUT_ARTICLE
        named = Named(value.names, value.descriptor if value.is_guessed else None)
        name = NounPhrase(Things(entity, (named,)), form=PhraseForm.NAME)
        return ChartWord(found.start, found.end, "VALUE", name, cost)

    def _in_digits(self, key: str, place: int) -> Iterator[ChartWord]:
        """A number, which may be a year too."""
        if not self._numeral.fullmatch(key):
            return
        digits = key.replace(self.language.parsing.digit_groups, "").replace(self.language.parsing.decimal_sign, ".")
        number = float(digits) if "." in digits else int(digits)
        yield ChartWord(place, place + 1, "NUMBER", number)
        if YEAR.fullmatch(key):
            for years in self.domain.with_trait(Trait.YEARS):
                yield self._value_word(FoundValue(place, place + 1, Value(years, (number,), digits)), has_article=False)

    def _multiplied(self, number: ChartWord, keys: list[str]) -> Iterator[ChartWord]:
        """Dos mil, 3 millones de."""
        for key, multiplier in self._multipliers.items():
            end = number.end + len(key)
            if tuple(keys[number.end : end]) == key:
                yield ChartWord(number.start, end, "NUMBER", number.meaning * multiplier)
