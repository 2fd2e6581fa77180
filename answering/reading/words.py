"""Every way to read each run of a question's words: as words of the vocabulary, as numbers, or as names."""

import re
from collections.abc import Iterator
from functools import cache, partial
from math import sqrt
from typing import Any

from answering import costs
from answering.domain.identifiers import has_any
from answering.domain.model import Domain, Entity, Trait
from answering.forms import Breakdown, Named, Related, Tally, Things
from answering.language import QuestionLanguage
from answering.reading.chart import ChartWord, places_of
from answering.reading.dates import PeriodFinder
from answering.reading.declining import Declined
from answering.reading.meanings import Conjunction, NameList, NounPhrase, PhraseForm
from answering.reading.parts_of_names import Quotation, parts_of_names
from answering.reading.ruled_out import without_ruled_out
from answering.reading.stored_names import MANY_ROWS, StoredNames, reachable_by
from answering.reading.subjects import Concepts, Subjects
from answering.reading.values import FoundValue, Names, Value
from answering.reading.vocabulary import IDLE, Vocabulary
from answering.running.database import Database
from answering.running.sql import to_sql
from dictionary.consulting.selection import Selection
from morphology.cutting import Piece
from morphology.orthography import plain

QUOTATION = re.compile(r'«[^»]*»|"[^"]*"|“[^”]*”')
MOST_SOUGHT = 8
WHOLE_NUMBER = re.compile(r"[0-9]{1,15}")
YEAR = re.compile(r"\d{4}")


def _records_by_name(things: Things, database: Database, large_tables: set[str]) -> dict[Any, int]:
    for link in things.entity.links:
        if Trait.MAIN in link.far.traits and link.far.table not in large_tables and link.table not in large_tables:
            their_records = Things(link.far, (Related(link.reverse, things),) if things.conditions else ())
            counts = Breakdown(things, Tally((link,), their_records))
            return {name: count for name, count in database.rows(*to_sql(counts, database, MANY_ROWS))}
    return {}


def _like_details(domain: Domain) -> dict[Entity, list[Entity]]:
    """For each detail, those of other entities that have the same noun."""
    details = [entity for entity in domain.entities if entity.owner and entity.may_be_blank and entity.words]
    return {
        one: [other for other in details if other.owner is not one.owner and other.words[0] == one.words[0]]
        for one in details
    }


def _may_have_a_number(noun: NounPhrase) -> bool:
    """In "los libros 2015" the number is a year."""
    return noun.entity.is_numbered and not noun.is_plural and Trait.MAIN not in noun.entity.traits


class WordReader:
    def __init__(
        self,
        domain: Domain,
        language: QuestionLanguage,
        database: Database,
        dictionary: Selection,
        only_for: str | None,
    ) -> None:
        """With `only_for`, it loads no more than that one question needs."""
        self.domain = domain
        self.language = language
        self._only_for = None if only_for is None else [piece.text for piece in self.pieces(only_for)]
        self.vocabulary = Vocabulary(domain, language)
        self._multipliers = {
            language.key(word): number for number, words in language.multipliers.items() for word in words
        }
        group = re.escape(language.parsing.digit_groups)
        point = re.escape(language.parsing.decimal_sign)
        self._numeral = re.compile(rf"-?([0-9]{{1,15}}|[0-9]{{1,3}}({group}[0-9]{{3}}){{1,4}})({point}[0-9]+)?")
        self._periods = PeriodFinder(language) if domain.with_trait(Trait.DATES) else None
        self._stored = StoredNames(database, domain.entities)
        large = self._stored.large_tables
        self._records = cache(partial(_records_by_name, database=database, large_tables=large))
        self._like_details = _like_details(domain)
        self._names = Names(language)
        self._subjects: list[Subjects] = []
        self._unread: list[Entity] = []
        concepts = Concepts(dictionary, language.code) if domain.with_trait(Trait.SUBJECTS) else None
        for entity in domain.entities:
            if entity.is_named_in_text:
                self._read_names(entity, concepts)

    def _read_names(self, entity: Entity, concepts: Concepts | None) -> None:
        """Those of a large table wait for a question that has them, unless the grammar needs them all."""
        is_needed = Trait.SUBJECTS in entity.traits or Trait.KINDS in entity.traits
        if entity.table in self._stored.large_tables and not is_needed and not entity.aliases:
            self._unread.append(entity)
            return
        rows = self._stored.all_of(entity)
        if concepts and Trait.SUBJECTS in entity.traits:
            self._subjects.append(Subjects(entity, [row[0] for row in rows], concepts, self.language))
        elif self._only_for is None or entity.aliases:
            self._names.add(entity, rows)
        else:
            self._names.add(entity, reachable_by(self._only_for, rows, self.language))
        if has_any(entity.words, self.language.country_nouns):
            self.vocabulary.add_nationalities(entity, [row[0] for row in rows])
        if Trait.KINDS in entity.traits:
            self.vocabulary.add_kinds(entity, [row[0] for row in rows])

    def pieces(self, text: str) -> list[Piece]:
        pieces = self.language.question_cutter.folded(text)
        return [piece._replace(text=plain(piece.text)) if "ñ" in piece.text else piece for piece in pieces]

    def whole_values(self) -> list[Value]:
        """The ways to name, in full, something that the database has."""
        subjects = [value for entity in self._subjects for value in entity.with_records()]
        return self._names.whole + subjects

    def uses(self, value: Value) -> int:
        """How many records have it. Of two things with one name, the commoner is likelier."""
        counted = Things(value.entity)
        if self._only_for is not None and value.entity.is_named_in_text and len(value.names) <= MOST_SOUGHT:
            counted = counted.where(Named(value.names))  # One question does not repay counting for every name.
        records = self._records(counted)
        return sum(records.get(name, 0) for name in value.names)

    def __call__(self, text: str, pieces: list[Piece]) -> list[ChartWord]:
        keys = [piece.text for piece in pieces]
        words = [word for start in range(len(keys)) for word in self._general_words(keys, start)]
        values = self._values(text, pieces, words)
        for found in values:
            has_article = found.start > 0 and keys[found.start - 1] in self.language.articles
            words.append(self._value_word(found, has_article))
            if found.value.is_kind_of_thing:
                words.append(self._as_noun(words[-1]))
        words = without_ruled_out(words, keys)
        words += self._numbered(words, keys)
        words += self._overlapping(text, pieces)
        quotations = []
        for quotation in QUOTATION.finditer(text):
            inside = [place for place, piece in enumerate(pieces) if quotation.start() < piece.start < quotation.end()]
            words = self._with_one_name(words, inside, keys)
            quotations += [Quotation(inside[0], inside[-1] + 1, quotation[0][1:-1])] if inside else []
        return words + list(parts_of_names(text, pieces, words, quotations))

    def _values(self, text: str, pieces: list[Piece], general: list[ChartWord]) -> list[FoundValue]:
        """A word of a name stands for the name only where it is nothing else."""
        indexes = [self._names, *self._names_from_large_tables(pieces, general)]
        values = [found for names in indexes for found in names.found_in(text, pieces)]
        for subjects in self._subjects:
            values += subjects.found_in(text, pieces)
        values += self._in_like_details(values)
        known = places_of(general) | {place for found in values for place in range(found.start, found.end)}
        if len(known) < len(pieces):
            by_a_word = [found for names in indexes for found in names.found_by_a_word(text, pieces)]
            values += [found for found in by_a_word if found.start not in known]
        return values

    def _in_like_details(self, values: list[FoundValue]) -> list[FoundValue]:
        """Portugal is a country though only customers are from there, so "¿hay proveedores en Portugal?" gets a no."""
        found_in = {(found.start, found.end, found.value.entity) for found in values}
        elsewhere = []
        for found in values:
            for other in self._like_details.get(found.value.entity, ()):
                if (found.start, found.end, other) not in found_in:
                    found_in.add((found.start, found.end, other))
                    value = found.value._replace(entity=other, cost=found.value.cost + costs.NO_RECORDS)
                    elsewhere.append(found._replace(value=value))
        return elsewhere

    def _as_noun(self, value: ChartWord) -> ChartWord:
        """ "Monitores de menos de 200 euros" are the products whose name starts so."""
        return value._replace(category="NOUN", meaning=value.meaning.but(form=PhraseForm.NOUN))

    def _names_from_large_tables(self, pieces: list[Piece], general: list[ChartWord]) -> Iterator[Names]:
        if not self._unread:
            return
        known = places_of(general)
        sought = [piece.text for place, piece in enumerate(pieces) if place not in known]
        if not sought:
            return
        names = Names(self.language)
        for entity in self._unread:
            rows = self._stored.with_words(entity, sought[:MOST_SOUGHT])
            if rows is None:
                raise Declined("too-many", " ".join(sought))
            names.add(entity, rows)
        yield names

    def _numbered(self, words: list[ChartWord], keys: list[str]) -> list[ChartWord]:
        """The number in "el pedido 15" is its key."""
        numbered = []
        for noun in words:
            if noun.category == "NOUN" and _may_have_a_number(noun.meaning):
                has_number_word = noun.end < len(keys) and keys[noun.end] in self.language.number_words
                place = noun.end + 1 if has_number_word else noun.end
                if place < len(keys) and WHOLE_NUMBER.fullmatch(keys[place]):
                    number = int(keys[place])
                    value = Value(noun.meaning.entity, (number,), keys[place], keys=((number,),))
                    numbered.append(self._value_word(FoundValue(noun.end, place + 1, value), has_article=False))
        return numbered

    def _overlapping(self, text: str, pieces: list[Piece]) -> Iterator[ChartWord]:
        for subjects in self._subjects:
            for span, *both in subjects.overlapping_in(text, pieces):
                first, second = (self._value_word(FoundValue(*span, value), has_article=False) for value in both)
                names = NameList(Conjunction.AND, first.meaning, second.meaning)
                yield ChartWord(*span, "OVERLAPPING", names, first.cost + second.cost + costs.OTHER_WORDS)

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
        if self._periods:
            yield from self._periods.starting_at(keys, start)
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
        if entity.owner and not entity.traits:
            cost += costs.DETAIL
        if value.text.isdecimal() and entity.is_named_in_text and not value.keys:
            cost += costs.NUMBER_AS_NAME
        cost += costs.RARE_NAME / sqrt(1 + self.uses(value))
        if Trait.ARTICLE in entity.traits:
            cost += -costs.WITHOUT_ARTICLE if has_article else costs.WITHOUT_ARTICLE
        named = Named(value.names, value.descriptor if value.is_guessed or not value.names else None, value.keys)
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
