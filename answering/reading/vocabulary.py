"""Every word that a domain and its language know, in every form, with its category and meaning."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from enum import StrEnum
from typing import Any, NamedTuple

from answering import costs
from answering.domain.model import Attribute, Domain, Entity, Link, Trait
from answering.figures import Aggregate, Operator
from answering.forms import Among, Compared, Named, Position, Related, Things
from answering.language import QuestionLanguage
from answering.reading.chart import ChartWord
from answering.reading.meanings import (
    Adjective,
    Conjunction,
    NounPhrase,
    OtherUnit,
    PhraseForm,
    Preposition,
    Quantifier,
    RangeWord,
    Restriction,
    Role,
    Than,
    Verb,
    VerbKind,
)
from answering.reading.nationalities import nationalities
from morphology.orthography import plain
from query_parser.search.term_index import Key, TermIndex
from query_parser.tagging.base import base_lexicon

IDLE = "IDLE"
MEANINGS: dict[str, type[StrEnum]] = {
    "QUANTIFIER": Quantifier,
    "NUMBER_OF": Quantifier,
    "MORE": Aggregate,
    "FIRST_TIME": Aggregate,
    "AGGREGATE": Aggregate,
    "OVER": Operator,
    "OR_MORE": Operator,
    "SINCE": Operator,
    "CONJUNCTION": Conjunction,
    "THAN": Than,
    "BETWEEN": RangeWord,
    "UP_TO": RangeWord,
    "DIRECTION": Aggregate,
    "TEXT_TEST": Position,
}
"""What the words of these categories may mean."""
VERB_CATEGORIES = {"V": "VERB", "BE": "VERB", "INF": "VERB", "PART": "PARTICIPLE", "GER": "PARTICIPLE"}
"""Our category for each of the query parser's tags."""


class WordSense(NamedTuple):
    category: str
    meaning: Any
    cost: float = 0


class Vocabulary:
    def __init__(self, domain: Domain, language: QuestionLanguage) -> None:
        self.domain = domain
        self.language = language
        self.senses: dict[Key, list[WordSense]] = defaultdict(list)
        self.spellings: dict[Key, str] = {}
        # Every form is listed, so no word stands for another.
        self._index: TermIndex[WordSense] = TermIndex(numberless=str, articles=(), is_strict=True)
        self._add_general_words()
        for entity in domain.entities:
            self._add_entity(entity)
        links = [link for entity in domain.entities for link in entity.links]
        self._add_prepositions(links)
        self._add_verbs(links)
        self._add_adjectives(domain.attributes)
        self._add_pronouns()

    def rank(self, entity: Entity) -> float:
        return costs.PER_ENTITY * self.domain.declared.index(entity.owner or entity)

    def starting_at(self, words: Sequence[str], start: int) -> Iterator[ChartWord]:
        for match in self._index.starting_at(words, start):
            for sense in match.meanings:
                yield ChartWord(start, match.places[-1] + 1, *sense)

    def _add(self, texts: Iterable[str], category: str, meaning: Any, cost: float = 0) -> None:
        sense = WordSense(category, meaning, cost)
        for text in texts:
            key = self.language.key(text)
            if sense not in self.senses[key]:
                self.senses[key].append(sense)
                self._index.add(key, sense)
            self.spellings.setdefault(key, text)

    def _add_general_words(self) -> None:
        language = self.language
        meaningful = self._adjectives_of_thresholds()  # Disponible says nothing, unless a column says who is.
        self._add([*(word for word in language.idle if word not in meaningful), *sorted(language.articles)], IDLE, None)
        self._add(self.domain.whole, "WHOLE", None)
        for category, groups in language.words.items():
            for written, words in groups.items():
                meaning = MEANINGS[category](written) if category in MEANINGS else written
                self._add(words, category, meaning)
        for number, words in language.other_numbers.items():
            self._add(words, "NUMBER", number)
        for word, number in language.cardinals.items():
            self._add([word], "NUMBER", number)
        for number, words in language.multipliers.items():
            self._add(words, "MULTIPLIER", number)
        for number, words in language.ordinals.items():
            self._add(words, "ORDINAL", number)

    def _adjectives_of_thresholds(self) -> set[str]:
        thresholds = [threshold for attribute in self.domain.attributes for threshold in attribute.thresholds]
        words = [word for threshold in thresholds for word in threshold.words]
        return {form for word in words for form in self._adjective_forms(word)}

    def _add_nouns(self, words: Sequence[str], category: str, phrase: NounPhrase, cost: float) -> None:
        plurals = {plain(plural): plural for word in words if len(word) > 1 for plural in self.language.plurals(word)}
        self._add([word for word in words if plain(word) not in plurals], category, phrase, cost)
        if phrase.attribute and phrase.attribute.units and words == phrase.attribute.words:
            cost += costs.NOUN_AS_UNIT
        self._add(plurals.values(), category, phrase.but(is_plural=True), cost)

    def _add_entity(self, entity: Entity) -> None:
        things = Things(entity)
        rank = self.rank(entity)
        self._add_nouns(entity.words, "NOUN", NounPhrase(things), rank)
        if entity.parent:
            wider = NounPhrase(Things(entity.parent, (Among(things),)))
            self._add_nouns(entity.words, "NOUN", wider, rank + costs.AS_WIDER_KIND)
        for link in entity.links:
            self._add_nouns(link.nouns, "NOUN", NounPhrase(Things(link.far), named_link=link), rank)
        earlier: Counter[str] = Counter()
        for attribute in entity.attributes:
            for words, cost in ((attribute.words, rank), (attribute.units, rank + costs.UNIT)):
                namesakes = max((earlier[word] for word in words), default=0)
                self._add_nouns(words, "AMOUNT", NounPhrase(things, attribute), cost + costs.LATER_NAMESAKE * namesakes)
                earlier.update(words)
            self._add_other_units(attribute, rank + costs.CONVERSION)
            if attribute.verbs:
                how_much = NounPhrase(things, attribute, quantifier=Quantifier.COUNT, form=PhraseForm.PRONOUN)
                self._add(self.language.pronouns["how-much"], "PRONOUN", how_much, rank)
            for threshold in attribute.thresholds:
                restriction = Restriction(entity, (Compared(attribute, threshold.operator, threshold.number),))
                for word in threshold.words:
                    self._add(self._adjective_forms(word), "THRESHOLD", restriction)

    def _add_other_units(self, attribute: Attribute, cost: float) -> None:
        for words, size in self.language.kinds.other_units(attribute.units):
            plurals = [plural for word in words if len(word) > 1 for plural in self.language.plurals(word)]
            self._add([*words, *plurals], "OTHER_UNIT", OtherUnit(attribute, size), cost)

    def add_nationalities(self, entity: Entity, names: Iterable[Any]) -> None:
        for adjectives, stored in nationalities(names, self.language):
            country = Things(entity, (Named(stored),))
            for link in entity.links:
                restriction = Restriction(link.far, (Related(link.reverse, country),))
                self._add(adjectives, "THRESHOLD", restriction, costs.NATIONALITY)

    def add_kinds(self, entity: Entity, names: Iterable[Any]) -> None:
        """Each name is a noun for the things of that kind."""
        direct_links = [link for link in entity.links if not link.via]
        for name in names:
            for link in direct_links:
                kind = Related(link.reverse, Things(entity, (Named((name,)),)))
                self._add_nouns([str(name)], "NOUN", NounPhrase(Things(link.far, (kind,))), 0)

    def _add_prepositions(self, links: list[Link]) -> None:
        of_the_domain = {text for link in links for text in link.prepositions}
        of_the_domain |= {verb.partition(" ")[2] for link in links for verb in link.verbs if " " in verb}
        for role, texts in self.language.prepositions.items():
            for text in texts:
                self._add([text], "PREPOSITION", Preposition(text, role))
                of_the_domain.discard(text)
        for text in sorted(of_the_domain):
            self._add([text], "PREPOSITION", Preposition(text))

    def _add_verbs(self, links: list[Link]) -> None:
        for lemma, verbs in self._verb_meanings(links).items():
            for category, form in self._verb_forms(lemma):
                for verb in verbs:
                    is_copula = category == "VERB" and verb.kind is VerbKind.BE and lemma in self.language.verbs["be"]
                    self._add([form], "BE" if is_copula else category, verb)

    def _verb_meanings(self, links: list[Link]) -> dict[str, list[Verb]]:
        """By lemma. If one of a verb's links is partial, all its meanings are."""
        meanings: dict[str, list[Verb]] = defaultdict(list)
        for lemma in (*self.language.verbs["be"], *self.domain.light_verbs):
            meanings[lemma].append(Verb(VerbKind.BE))
        for lemma in self.language.verbs["have"]:
            meanings[lemma].append(Verb(VerbKind.HAVE))
        for link in links:
            for lemma, prepositions in self._verbs_of(link):
                meanings[lemma].append(Verb(VerbKind.LINK, link, prepositions))
        for attribute in self.domain.attributes:
            for lemma in attribute.verbs:
                meanings[lemma].append(Verb(VerbKind.AMOUNT, attribute=attribute))
        for lemma, verbs in meanings.items():
            if any(verb.link and verb.link.is_partial for verb in verbs):
                meanings[lemma] = [replace(verb, is_partial=True) for verb in verbs]
        return meanings

    def _verbs_of(self, link: Link) -> Iterator[tuple[str, tuple[str, ...]]]:
        """Each with its prepositions. The domain file writes one after its verb: pasar por."""
        prepositions: dict[str, tuple[str, ...]] = defaultdict(tuple)
        for written in link.verbs:
            lemma, _, preposition = written.partition(" ")
            prepositions[lemma] += (preposition,) if preposition else ()
        yield from prepositions.items()
        if Trait.SUBJECTS in link.far.traits:
            by_role = self.language.prepositions
            for lemma in self.language.verbs["about"]:
                yield lemma, by_role[Role.ABOUT] + by_role[Role.OF] + by_role[Role.WITH]

    def _verb_forms(self, lemma: str) -> list[tuple[str, str]]:
        """Each after its category."""
        conjugated = base_lexicon(self.language.parsing).verb_forms(lemma)
        forms = [(VERB_CATEGORIES[form.tag], form.form) for form in conjugated if form.tag in VERB_CATEGORIES]
        for category, pairs in self.language.irregular_forms.items():
            forms += [(category, pair.partition("=")[0]) for pair in pairs if pair.endswith(f"={lemma}")]
        return [*forms, ("VERB", lemma)]

    def _adjective_forms(self, word: str) -> list[str]:
        """Of one of several words, such as "bien pagado", the last changes."""
        adverbs, space, adjective = word.rpartition(" ")
        return [word, *(adverbs + space + form.form for form in self.language.inflector.adjective_forms(adjective))]

    def _adjectives(self, attributes: list[Attribute]) -> dict[str, list[Adjective]]:
        """A word may have two senses: viejo is much of an age, and little of a date."""
        general = self.language.adjectives
        measured: dict[tuple[str, Aggregate], list[Attribute]] = defaultdict(list)
        for attribute in attributes:
            for function, words in ((Aggregate.MAX, attribute.more), (Aggregate.MIN, attribute.less)):
                for word in words:
                    measured[word, function].append(attribute)
        adjectives = defaultdict(list)
        for (word, function), of_word in measured.items():
            adjectives[word].append(Adjective(function, tuple(of_word)))
        return {
            **{word: [Adjective(Aggregate.MAX)] for word in general["max"]},
            **{word: [Adjective(Aggregate.MIN)] for word in general["min"]},
            **{word: [Adjective(Aggregate.MAX, is_frequency=True)] for word in general["frequent"]},
            **adjectives,
        }

    def _add_adjectives(self, attributes: list[Attribute]) -> None:
        adjectives = self._adjectives(attributes)
        for word, senses in adjectives.items():
            for adjective in senses:
                self._add_adjective(word, adjective)
        for category, pairs in self.language.irregular_degrees.items():
            for pair in pairs:
                form, _, word = pair.partition("=")
                general_senses = adjectives[word] if word else []
                own_senses = adjectives.get(form.removesuffix("es"), [])  # Mayor also says much of an age.
                for adjective in general_senses + [replace(sense, is_narrow=True) for sense in own_senses]:
                    self._add([form], category, adjective, costs.IRREGULAR_DEGREE)

    def _add_adjective(self, word: str, adjective: Adjective) -> None:
        if word in self.language.superlatives:
            self._add(self._adjective_forms(word), "MOST", adjective)
        self._add(self._adjective_forms(word), "ADJECTIVE", adjective)
        if degrees := self.language.inflector.degrees(word):
            comparative, superlative = degrees
            self._add([comparative], "GREATER", adjective)
            self._add([superlative], "MOST", adjective)

    def _add_pronoun(
        self, kind: str, category: str, entities: Iterable[Entity], quantifier: Quantifier | None, cost: float = 0
    ) -> None:
        for entity in entities:
            phrase = NounPhrase(Things(entity), quantifier=quantifier, form=PhraseForm.PRONOUN)
            self._add(self.language.pronouns[kind], category, phrase, cost + self.rank(entity))

    def _add_pronouns(self) -> None:
        domain = self.domain
        main = domain.with_trait(Trait.MAIN)
        people = domain.with_trait(Trait.PEOPLE)
        places = dict.fromkeys(entity.place for entity in domain.entities if entity.place)
        if main:
            self._add_pronoun("which", "PRONOUN", main, Quantifier.WHICH)
        others = domain.with_trait(Trait.SUBJECTS) if main else domain.declared
        self._add_pronoun("which", "PRONOUN", others, Quantifier.WHICH, costs.ANY_ENTITY)
        self._add_pronoun("who", "PRONOUN", people, Quantifier.WHICH)
        self._add_pronoun("someone", "NOUN", people, None)
        self._add_pronoun("where", "WHERE", places, Quantifier.WHICH)
        self._add_pronoun("when", "WHEN", [entity for entity in domain.entities if entity.is_time], Quantifier.WHICH)
        self._add_pronoun("something", "NOUN", main, None, costs.AS_WIDER_KIND)
        if not main:  # The verb tells what it is: "clientes que no han comprado nada".
            self._add_pronoun("none", "PRONOUN", domain.declared, Quantifier.NONE, costs.ANY_ENTITY)
            self._add_pronoun("anything", "NOUN", domain.declared, None, costs.ANY_ENTITY)
        for quantifier in (Quantifier.NONE, Quantifier.ALL, Quantifier.COUNT, Quantifier.MAX, Quantifier.MIN):
            self._add_pronoun(quantifier, "PRONOUN", main, quantifier, costs.AS_WIDER_KIND)
