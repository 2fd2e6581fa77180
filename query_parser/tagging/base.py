"""The built-in lexicon of a language: its listed words, inflected, and its verbs, conjugated when they are needed."""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from typing import Any, NamedTuple

from morphology.orthography import fold
from query_parser.language import Language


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


def _candidate(group: dict[str, Any], lemma: str, gender: str, number: str, form: str) -> Candidate:
    return Candidate(
        group["tag"], group.get("lemma", lemma), gender, number, "base", float(group.get("score", 1)), form
    )


class BaseLexicon:
    def __init__(self, language: Language) -> None:
        self.language = language
        self.listed: dict[str, list[Candidate]] = defaultdict(list)
        for group in language["words"]:
            for candidate in self._inflected(group):
                self.listed[fold(candidate.form)].append(candidate)
        # A verb is found by its stems less their last letter, which spelling may change: buscar, busque.
        self._verbs: dict[str, set[_Verb]] = defaultdict(set)
        for item in language["verbs"].split():
            lemma, *changes = item.split(":")
            conjugation = next(ending for ending in language["spelling-changes"] if fold(lemma).endswith(ending))
            stems = {name: stem for name, _, stem in (change.partition("=") for change in changes)}
            verb = _Verb(lemma, conjugation, tuple(stems.items()))
            for stem in (lemma[: len(lemma) - len(conjugation)], *stems.values()):
                self._verbs[fold(stem[:-1])].add(verb)
        self._conjugated = cache(self._conjugate)

    def get(self, key: str) -> list[Candidate]:
        verbs = {verb for end in range(len(key)) for verb in self._verbs.get(key[:end], ())}
        return self.listed.get(key, []) + [
            form for verb in sorted(verbs) for form in self._conjugated(verb).get(key, ())
        ]

    def verb_forms(self, lemma: str) -> list[Candidate]:
        verbs = {verb for verbs in self._verbs.values() for verb in verbs if verb.lemma == lemma}
        tables = [self.listed, *map(self._conjugated, sorted(verbs))]
        return [form for table in tables for forms in table.values() for form in forms if form.lemma == lemma]

    def _inflected(self, group: dict[str, Any]) -> Iterator[Candidate]:
        """A word may be written with its lemma, as in dicho=decir."""
        gender = group.get("gender", "")
        for item in group["words"].split():
            word, _, lemma = item.replace("_", " ").partition("=")
            if "paradigm" not in group:
                yield _candidate(group, lemma or word, gender, group.get("number", ""), word)
                continue
            rule = next(rule for rule in self.language["paradigms"][group["paradigm"]] if re.search(rule["if"], word))
            for ending, own_gender, number in (cell.split("/") for cell in rule["forms"].split()):
                form = word.removesuffix(rule.get("drop", "")) + ending
                yield _candidate(group, lemma or word, own_gender or gender, number, form)

    def _conjugate(self, verb: _Verb) -> dict[str, list[Candidate]]:
        forms = defaultdict(list)
        stems, changes = dict(verb.stems), self.language["spelling-changes"][verb.conjugation]
        plain = verb.lemma[: len(verb.lemma) - len(verb.conjugation)]
        for group in self.language["conjugations"]:
            applies = group.get("only", "") in ("", *stems) and stems.keys().isdisjoint(group.get("unless", "").split())
            if not applies or ("classes" in group and (verb.conjugation or "0") not in group["classes"].split()):
                continue
            stem = stems.get(group.get("stem", ""), plain)
            for written in group["endings"].split():
                ending, gender, number = [*written.replace("0", "").split("/"), "", ""][:3]
                joint = stem[-1] + fold(ending[:1])
                form = stem[:-1] + changes.get(joint, stem[-1]) + ending
                forms[fold(form)].append(_candidate(group, verb.lemma, gender, number, form))
        return forms
