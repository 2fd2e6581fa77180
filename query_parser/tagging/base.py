"""The built-in lexicon of a language: its listed words, inflected, and its verbs, conjugated when they are needed."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from morphology.model import Category, Form
from morphology.orthography import fold
from query_parser.inflectors import inflector_for
from query_parser.language import Conjugation, Language, WordGroup

BASE = "base"
NOTHING = "0"
"""In a table of conjugations, the empty ending, and the class of the verbs whose infinitive has no ending."""


class Candidate(NamedTuple):
    """One way in which a word could be read, before its context is looked at."""

    tag: str
    lemma: str
    gender: str
    number: str
    layer: str
    score: float
    form: str = ""
    """The word with its accents, which may tell this candidate from another."""


class _Verb(NamedTuple):
    lemma: str
    conjugation: str
    """The ending of its infinitive."""
    stems: tuple[tuple[str, str], ...]
    """The name and text of each stem that differs from the infinitive's."""

    @property
    def plain_stem(self) -> str:
        return self.lemma[: len(self.lemma) - len(self.conjugation)]

    def takes(self, table: Conjugation) -> bool:
        stems = dict(self.stems)
        if table.classes and (self.conjugation or NOTHING) not in table.classes:
            return False
        if table.only and table.only not in stems:
            return False
        return stems.keys().isdisjoint(table.unless)


class BaseLexicon:
    def __init__(self, language: Language) -> None:
        self.language = language
        self.listed: dict[str, list[Candidate]] = defaultdict(list)
        for group in language.words:
            for candidate in self._candidates_of(group):
                self.listed[fold(candidate.form)].append(candidate)
        self._verbs: dict[str, _Verb] = {}
        # A verb is found by its stems less their last letter, which spelling may change: buscar, busque.
        self._by_stem: dict[str, set[_Verb]] = defaultdict(set)
        for written in language.verbs:
            verb = self._verb(written)
            self._verbs[verb.lemma] = verb
            for stem in (verb.plain_stem, *dict(verb.stems).values()):
                self._by_stem[fold(stem[:-1])].add(verb)
        self._conjugated = cache(self._conjugate)

    def get(self, key: str) -> list[Candidate]:
        verbs: set[_Verb] = set()
        for end in range(len(key)):
            verbs.update(self._by_stem.get(key[:end], ()))
        candidates = list(self.listed.get(key, ()))
        for verb in sorted(verbs):
            candidates += self._conjugated(verb).get(key, ())
        return candidates

    def verb_forms(self, lemma: str) -> list[Candidate]:
        """Those that are listed, then those that are conjugated. A verb that we do not know is taken to be regular."""
        tables: list[dict[str, list[Candidate]]] = [self.listed]
        if lemma in self._verbs:
            tables.append(self._conjugated(self._verbs[lemma]))
        elif len(lemma) > 2 and fold(lemma).endswith(tuple(self.language.spelling_changes)):
            tables.append(self._conjugated(self._verb(lemma)))
        forms = [candidate for table in tables for candidates in table.values() for candidate in candidates]
        return [candidate for candidate in forms if candidate.lemma == lemma]

    def _candidates_of(self, group: WordGroup) -> Iterator[Candidate]:
        """A word may be written with its lemma, as in dicho=decir."""
        for written in group.words:
            word, _, lemma = written.partition("=")
            for form in self._forms(word, group):
                lemma = group.lemma or lemma or word
                yield Candidate(group.tag, lemma, form.gender, form.number, BASE, group.score, form.form)

    def _forms(self, word: str, group: WordGroup) -> list[Form]:
        if group.inflects_as == Category.NOUN:
            plurals = inflector_for(self.language).plurals(word)
            return [Form(word, group.gender, "sg"), *(Form(plural, group.gender, "pl") for plural in plurals)]
        if group.inflects_as == Category.ADJECTIVE:
            forms = inflector_for(self.language).adjective_forms(word)
            return [form._replace(gender="") if form.gender == "mf" else form for form in forms]
        return [Form(word, group.gender, group.number)]

    def _verb(self, written: str) -> _Verb:
        """From tener:stressed=tien:past=tuv."""
        lemma, *changes = written.split(":")
        conjugation = next(ending for ending in self.language.spelling_changes if fold(lemma).endswith(ending))
        stems = {name: stem for name, _, stem in (change.partition("=") for change in changes)}
        return _Verb(lemma, conjugation, tuple(stems.items()))

    def _conjugate(self, verb: _Verb) -> dict[str, list[Candidate]]:
        forms = defaultdict(list)
        for table in filter(verb.takes, self.language.conjugations):
            # An irregular stem is already spelt for its endings: teng-a.
            changes = {} if table.only else self.language.spelling_changes[verb.conjugation]
            stem = dict(verb.stems).get(table.stem, verb.plain_stem)
            for written in table.endings:
                ending, gender, number = [*written.replace(NOTHING, "").split("/"), "", ""][:3]
                joint = stem[-1] + fold(ending[:1])
                form = stem[:-1] + changes.get(joint, stem[-1]) + ending
                forms[fold(form)].append(Candidate(table.tag, verb.lemma, gender, number, BASE, table.score, form))
        return forms


@cache
def base_lexicon(language: Language) -> BaseLexicon:
    return BaseLexicon(language)
