"""The layered lexicon: a built-in base, the user's lexicons, the thesaurus, and guesses from a word's form."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import Any, NamedTuple

from morphology.known import Lexicons
from morphology.model import Entry
from morphology.orthography import fold


class Reading(NamedTuple):
    tag: str
    lemma: str
    gender: str
    number: str
    layer: str
    score: float
    form: str = ""
    """With its accents, where they tell it from another reading."""


def _conjugations(language: dict[str, Any]) -> Iterator[tuple[str, Reading]]:
    """A verb is written as its infinitive, then any stems that differ: tener:stressed=tien:past=tuv."""
    for item in language["verbs"].split():
        lemma, *changes = item.split(":")
        stems = dict(change.split("=") for change in changes)
        for group in language["conjugations"]:
            ending = fold(lemma)[-2:]
            if (
                ending not in group["classes"].split()
                or group.get("only", "") not in ("", *stems)
                or group.get("unless") in stems
            ):
                continue
            stem = stems.get(group.get("stem", ""), lemma[:-2])
            for suffix in group["endings"].split():
                form = stem + suffix
                for old, new in language["spelling-changes"].get(ending, {}).items():
                    form = (
                        form[: len(stem) - 1] + form[len(stem) - 1 :].replace(old, new, 1)
                        if form[len(stem) - 1 :].startswith(old)
                        else form
                    )
                features = group.get("features", {}).get(suffix[-2:]) or group.get("features", {}).get(suffix[-1:], " ")
                gender, number = features.split(" ")
                yield form, Reading(group["tag"], lemma, gender, number, "base", float(group.get("score", 1)), form)


def _words(language: dict[str, Any]) -> Iterator[tuple[str, Reading]]:
    for group in language["words"]:
        for word in group["words"].split():
            word = word.replace("_", " ")
            for old, new, gender, number in _paradigm(language, group, word):
                form = word[: len(word) - len(old)] + new
                yield (
                    form,
                    Reading(
                        group["tag"],
                        group.get("lemma", word),
                        gender,
                        number,
                        "base",
                        float(group.get("score", 1)),
                        form,
                    ),
                )


def _paradigm(language: dict[str, Any], group: dict[str, str], word: str) -> list[tuple[str, str, str, str]]:
    gender = group.get("gender", "")
    if "paradigm" not in group:
        return [("", "", gender, group.get("number", ""))]
    rule = next(rule for rule in language["paradigms"][group["paradigm"]] if re.search(rule["if"], word))
    cells = (cell.split("/") for cell in rule["forms"].split())
    return [(rule.get("drop", ""), ending, own or gender, number) for ending, own, number in cells]


class Lexicon:
    def __init__(self, language: dict[str, Any], user: Lexicons, entries: Iterable[Entry]) -> None:
        self.user = user
        self.categories = language["categories"]
        self.closed = set(language["closed"].split())
        self.clitics = re.compile(language["enclitics"]["pattern"])
        self.hosts = language["enclitics"]["hosts"].split()
        self.guesses = [(re.compile(rule["if"]), rule) for rule in language["guesses"]]
        self.base: dict[str, list[Reading]] = defaultdict(list)
        for form, reading in (*_words(language), *_conjugations(language)):
            self.base[fold(form)].append(reading)
        self.locutions = {tuple(key.split()) for key in self.base if " " in key}
        self.thesaurus: dict[str, list[Reading]] = defaultdict(list)
        for entry in entries:
            for written in entry.forms:
                tag = self.categories[entry.category]
                score = 1 if written.attested else 0.9
                self.thesaurus[fold(written.form)].append(
                    Reading(tag, entry.lemma, written.gender, written.number, "thesaurus", score, written.form)
                )
        self.readings = lru_cache(maxsize=1 << 16)(self._readings)

    def _readings(self, word: str) -> tuple[Reading, ...]:
        """The best reading for each tag of a lower-case word. Ties go to the later layer."""
        key = fold(word)
        base = self.base.get(key) or self._with_clitics(key)
        # A missing accent rules nothing out, but one that is written does.
        base = [r for r in base if r.form == word] if word != key and any(r.form == word for r in base) else base
        found = [r if r.form in (word, "") else r._replace(score=r.score - 0.3) for r in base]
        guesses = self._guesses(word)
        for known in self.user.lookup(key):
            tags = (
                [self.categories[known.category]]
                if known.category
                else [self.categories[known.kind]]
                if known.kind != "common"
                else []
            )
            if known.category == "verb":
                tags = [next((g.tag for g in guesses if g.tag in self.hosts), self.hosts[0])]
            if tags:
                found.append(Reading(tags[0], known.lemma or known.form, known.gender, known.number, "user", 1))
            elif not base:
                found += [guess._replace(layer="user", lemma=known.lemma or known.form) for guess in guesses]
        spelt = word != key and any(r.form == word for r in base)
        found += [r for r in self.thesaurus.get(key, ()) if not spelt or r.form == word]
        if any(reading.tag in self.closed for reading in base):
            # The note la and the letter a are far rarer than the function words.
            found = [
                r if r.layer == "base" else r._replace(score=r.score - (1.5 if len(key) > 2 else 5)) for r in found
            ]
        else:
            found = [guess._replace(score=guess.score - 1.5 * bool(found)) for guess in guesses] + found
        best: dict[str, Reading] = {}
        for reading in found:
            if reading.tag not in best or reading.score >= best[reading.tag].score - 0.1 * (
                reading.layer != best[reading.tag].layer
            ):
                best[reading.tag] = reading
        return tuple(sorted(best.values(), key=lambda reading: reading.layer != "thesaurus"))

    def _with_clitics(self, key: str) -> list[Reading]:
        for found in (self.clitics.fullmatch(key), self.clitics.fullmatch(key[:-2])):
            if found and (hosts := [r for r in self.base.get(found[1], ()) if r.tag in self.hosts]):
                return [reading._replace(form="", score=0.8) for reading in hosts]
        return []

    def _guesses(self, word: str) -> list[Reading]:
        """The first matching rule for each tag."""
        found: dict[str, Reading] = {}
        for pattern, rule in self.guesses:
            if rule["tag"] not in found and pattern.search(word):
                found[rule["tag"]] = Reading(
                    rule["tag"], word, "", rule.get("number", ""), "guessed", float(rule["score"])
                )
        return list(found.values())
