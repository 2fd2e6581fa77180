"""Every word that a domain and its language know, in every form, with its category and meaning."""

import re
from collections import defaultdict
from collections.abc import Iterable
from enum import StrEnum
from typing import Any, NamedTuple

from answering import costs
from answering.domain.model import Attribute, Domain, Entity, Link, Trait
from answering.figures import Aggregate, Operator
from answering.forms import Among, Compared, Named, Related, Things
from answering.reading.meanings import (
    Adjective,
    Conjunction,
    NounPhrase,
    PhraseForm,
    Preposition,
    Quantifier,
    Restriction,
    Role,
    Than,
    Verb,
    VerbKind,
)
from answering.reading.values import Key, Values
from morphology.orthography import plain
from query_parser.language import Language, load_language
from query_parser.tagging.base import BaseLexicon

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
}
"""What the words of these categories may mean."""


class Sense(NamedTuple):
    category: str
    meaning: Any
    cost: float = 0


def _phrases(text: str) -> list[str]:
    return [word.replace("_", " ") for word in text.split()]


def inflected(language: Language, word: str, inflection: str) -> list[str]:
    """The word in another form, or nothing if it has no such form."""
    rules = language["inflections"].get(inflection, ())
    return [re.sub(pattern, ending, word, count=1) for pattern, ending in rules if re.search(pattern, word)][:1]


class Vocabulary:
    def __init__(self, domain: Domain, language: Language, values: Values) -> None:
        self.domain, self.language, self.values = domain, language, values
        self.senses: dict[Key, list[Sense]] = defaultdict(list)
        self.spellings: dict[Key, str] = {}
        self.beginnings: set[Key] = set()
        self._add(_phrases(f"{language['idle']} {language['articles']}"), IDLE, None)
        self._add(domain.whole, "WHOLE", None)
        for category, groups in language["words"].items():
            for written, words in groups.items():
                meaning = MEANINGS[category](written) if category in MEANINGS else written or None
                self._add(_phrases(words), category, meaning)
        for number, words in language["numbers"].items():
            self._add(_phrases(words), "NUMBER", int(number))
        for entity in domain.entities:
            self._add_entity(entity)
        links = [link for entity in domain.entities for link in entity.links]
        self._add_prepositions(links)
        self._add_verbs(links)
        self._add_adjectives([attribute for entity in domain.entities for attribute in entity.attributes])
        self._add_pronouns()

    def rank(self, entity: Entity) -> float:
        return costs.PER_ENTITY * self.domain.entities.index(entity)

    def _add(self, texts: Iterable[str], category: str, meaning: Any, cost: float = 0) -> None:
        for text in texts:
            key = ("'s",) if text == "'s" else tuple(self.values.words(text))
            if Sense(category, meaning, cost) not in self.senses[key]:
                self.senses[key].append(Sense(category, meaning, cost))
            self.spellings.setdefault(key, text)
            self.beginnings.update(key[:end] for end in range(1, len(key) + 1))

    def _plurals(self, noun: str) -> list[str]:
        """Of a noun of several words, the head alone may change, or its adjectives too."""
        each = " ".join([*inflected(self.language, word, "plural"), word][0] for word in noun.split())
        return [plural for plural in (*inflected(self.language, noun, "plural"), each) if plural != noun]

    def _add_nouns(self, words: Iterable[str], category: str, phrase: NounPhrase, cost: float) -> None:
        plurals = {plain(plural): plural for word in words for plural in self._plurals(word)}
        self._add([word for word in words if plain(word) not in plurals], category, phrase, cost)
        self._add(plurals.values(), category, phrase.but(is_plural=True), cost)

    def _add_entity(self, entity: Entity) -> None:
        things, rank = Things(entity), self.rank(entity)
        self._add_nouns(entity.words, "NOUN", NounPhrase(things), rank)
        if entity.parent:
            wider = NounPhrase(Things(entity.parent, (Among(things),)))
            self._add_nouns(entity.words, "NOUN", wider, rank + costs.AS_WIDER_KIND)
        for link in entity.links:
            self._add_nouns(link.nouns, "NOUN", NounPhrase(Things(link.far), role=link), rank)
        for attribute in entity.attributes:
            self._add_nouns(attribute.words, "AMOUNT", NounPhrase(things, attribute), rank)
            for words, operator, number in attribute.thresholds:
                forms = [form for word in words for form in self._adjective_forms(word)]
                self._add(forms, "THRESHOLD", Restriction(entity, (Compared(attribute, operator, number),)))

    def add_kinds(self, entity: Entity, names: Iterable[Any]) -> None:
        """Each name is a noun for the things of that kind."""
        for name in names:
            for link in entity.links:
                kind = Related(link.reverse, Things(entity, (Named((name,)),)))
                self._add_nouns([str(name)], "NOUN", NounPhrase(Things(link.far, (kind,))), 0)

    def _add_prepositions(self, links: list[Link]) -> None:
        roles = [
            (text, Role(role)) for role, words in self.language["prepositions"].items() for text in _phrases(words)
        ]
        own = {text for link in links for text in link.prepositions}
        own |= {verb.partition(" ")[2] for link in links for verb in link.verbs}
        for text, role in [*roles, *((text, None) for text in sorted(own - {"", *dict(roles)}))]:
            self._add([text], "PREPOSITION", Preposition(text, role))

    def _add_verbs(self, links: list[Link]) -> None:
        """A verb is written with its own preposition after it, if it has one."""
        general = {kind: _phrases(words) for kind, words in self.language["verbs"].items()}
        about = tuple(
            word for role in (Role.ABOUT, Role.OF, Role.WITH) for word in _phrases(self.language["prepositions"][role])
        )
        meanings: dict[str, list[Verb]] = defaultdict(list)
        for kind in (VerbKind.BE, VerbKind.HAVE):
            for lemma in (*general[kind], *(self.domain.light_verbs if kind is VerbKind.BE else ())):
                meanings[lemma].append(Verb(kind))
        for link in links:
            written = [verb.partition(" ")[::2] for verb in link.verbs]
            for lemma in dict(written):
                meanings[lemma].append(
                    Verb(VerbKind.LINK, link, tuple(own for verb, own in written if verb == lemma and own))
                )
            for lemma in general["about"] if Trait.SUBJECTS in link.far.traits else ():
                meanings[lemma].append(Verb(VerbKind.LINK, link, about))
        parsing = load_language(self.domain.language)
        known = {verb.partition(":")[0]: verb for verb in parsing["verbs"].split()}
        irregular = [group for group in parsing["words"] if group["tag"] in ("V", "AUX", "BE", "PART", "GER")]
        endings = tuple(parsing["spelling-changes"])
        lemmas = [lemma for lemma in meanings if len(lemma) > 2 and plain(lemma).endswith(endings) or lemma in known]
        base = BaseLexicon({**parsing, "words": irregular, "verbs": " ".join(known.get(own, own) for own in lemmas)})
        for lemma, verbs in meanings.items():
            forms = [
                ("PARTICIPLE" if own.tag in ("PART", "GER") else "VERB", own.form) for own in base.verb_forms(lemma)
            ]
            for category, pairs in self.language["irregular-forms"].items():
                forms += [(category, pair.partition("=")[0]) for pair in pairs.split() if pair.endswith(f"={lemma}")]
            for category, form in dict.fromkeys([*forms, ("VERB", lemma)]):
                for verb in verbs:
                    self._add([form], "BE" if category == "VERB" and verb.kind is VerbKind.BE else category, verb)

    def _adjective_forms(self, word: str) -> list[str]:
        singulars = [word, *inflected(self.language, word, "feminine")]
        agrees = "feminine" in self.language["inflections"]
        return singulars + [plural for own in singulars if agrees for plural in inflected(self.language, own, "plural")]

    def _add_adjectives(self, attributes: list[Attribute]) -> None:
        general = self.language["adjectives"]
        adjectives = {
            word: Adjective(function)
            for function in (Aggregate.MAX, Aggregate.MIN)
            for word in _phrases(general[function])
        }
        adjectives |= {word: Adjective(Aggregate.MAX, (), True) for word in _phrases(general["frequent"])}
        for attribute in attributes:
            for function, words in ((Aggregate.MAX, attribute.more), (Aggregate.MIN, attribute.less)):
                for word in words:
                    known = adjectives.get(word, Adjective(function))
                    adjectives[word] = Adjective(function, (*known.attributes, attribute))
        for word, adjective in adjectives.items():
            if word in _phrases(self.language["superlatives"]):
                self._add(self._adjective_forms(word), "MOST", adjective)
            self._add(self._adjective_forms(word), "ADJECTIVE", adjective)
            for category in ("GREATER", "MOST"):
                self._add(inflected(self.language, word, category), category, adjective)
        for category, pairs in self.language["irregular-degrees"].items():
            for form, word in (pair.split("=") for pair in pairs.split()):
                self._add([form], category, adjectives[word], costs.IRREGULAR_DEGREE)

    def _add_pronouns(self) -> None:
        domain = self.domain
        words = {kind: _phrases(text) for kind, text in self.language["pronouns"].items()}

        def add(
            kind: str, category: str, entities: Iterable[Entity], quantifier: Quantifier | None, cost: float = 0
        ) -> None:
            for entity in entities:
                phrase = NounPhrase(Things(entity), quantifier=quantifier, form=PhraseForm.PRONOUN)
                self._add(words[kind], category, phrase, cost + self.rank(entity))

        main = domain.with_trait(Trait.MAIN)
        add("which", "PRONOUN", main or domain.entities, Quantifier.WHICH, 0 if main else costs.ANY_ENTITY)
        add("which", "PRONOUN", domain.with_trait(Trait.SUBJECTS), Quantifier.WHICH, costs.ANY_ENTITY)
        add("who", "PRONOUN", domain.with_trait(Trait.PEOPLE), Quantifier.WHICH)
        add("someone", "NOUN", domain.with_trait(Trait.PEOPLE), None)
        add(
            "where",
            "WHERE",
            dict.fromkeys(entity.place for entity in domain.entities if entity.place),
            Quantifier.WHICH,
        )
        add("when", "WHEN", domain.with_trait(Trait.YEARS), Quantifier.WHICH)
        add("something", "NOUN", main, None, costs.AS_WIDER_KIND)
        for quantifier in (Quantifier.NONE, Quantifier.ALL, Quantifier.COUNT, Quantifier.MAX, Quantifier.MIN):
            add(quantifier, "PRONOUN", main, quantifier, costs.AS_WIDER_KIND)
