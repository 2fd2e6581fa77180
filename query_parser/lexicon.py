"""The layered lexicon: a built-in base, the user's lexicons, the thesaurus, and guesses from a word's form."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import Any

from morphology.lexicons.known import Lexicons
from morphology.model import Entry
from morphology.orthography import fold
from query_parser.base import Candidate, verbs, words


class Lexicon:
    def __init__(self, language: dict[str, Any], user: Lexicons, entries: Iterable[Entry]) -> None:
        self.user = user
        self.categories = language["categories"]
        self.closed = set(language["closed"].split())
        self.clitics = re.compile(language["enclitics"]["pattern"])
        self.hosts = language["enclitics"]["hosts"].split()
        self.guesses = [(re.compile(rule["if"]), rule) for rule in language["guesses"]]
        self.base: dict[str, list[Candidate]] = defaultdict(list)
        for reading in (*words(language), *verbs(language)):
            self.base[fold(reading.form)].append(reading)
        self.thesaurus: dict[str, list[Candidate]] = defaultdict(list)
        for entry in entries:
            for written in entry.forms:
                tag = self.categories[entry.category]
                score = 1 if written.attested else 0.9
                self.thesaurus[fold(written.form)].append(
                    Candidate(tag, entry.lemma, written.gender, written.number, "thesaurus", score, written.form)
                )
        self.readings = lru_cache(maxsize=1 << 16)(self._readings)

    def _readings(self, word: str) -> tuple[Candidate, ...]:
        """The best reading for each tag of a lower-case word. Ties go to the later layer."""
        key = fold(word)
        base = self.base.get(key) or self._with_clitics(key)
        guesses = self._guesses(word)
        known = [*self._from_user(key, guesses, bool(base)), *self.thesaurus.get(key, ())]
        # A missing accent rules nothing out, but one that is written does.
        if word != key and any(reading.form == word for reading in base):
            base, known = ([r for r in readings if r.form in (word, "")] for readings in (base, known))
        found = [r if r.form in (word, "") else r._replace(score=r.score - 0.3) for r in base] + known
        if any(reading.tag in self.closed for reading in base):
            # The note la and the letter a are far rarer than the function words.
            found = [
                r if r.layer == "base" else r._replace(score=r.score - (1.5 if len(key) > 2 else 5)) for r in found
            ]
        else:
            found = [guess._replace(score=guess.score - 1.5 * bool(found)) for guess in guesses] + found
        best: dict[str, Candidate] = {}
        for reading in found:
            if reading.tag not in best or reading.score >= best[reading.tag].score - 0.1 * (
                reading.layer != best[reading.tag].layer
            ):
                best[reading.tag] = reading
        return tuple(sorted(best.values(), key=lambda reading: reading.layer != "thesaurus"))

    def _from_user(self, key: str, guesses: list[Candidate], in_base: bool) -> Iterator[Candidate]:
        for known in self.user.lookup(key):
            lemma, category = known.lemma or known.form, known.category or known.kind
            if category == "verb":
                tag = next((guess.tag for guess in guesses if guess.tag in self.hosts), self.hosts[0])
                yield Candidate(tag, lemma, "", "", "user", 1)
            elif category != "common":
                yield Candidate(
                    self.categories.get(category, self.categories["other"]),
                    lemma,
                    known.gender,
                    known.number,
                    "user",
                    1,
                )
            elif not in_base:
                # A word list vouches for the word, but only its form tells the category.
                yield from (guess._replace(layer="user", lemma=lemma) for guess in guesses)

    def _with_clitics(self, key: str) -> list[Candidate]:
        for found in (self.clitics.fullmatch(key), self.clitics.fullmatch(key[:-2])):
            if found and (hosts := [r for r in self.base.get(found[1], ()) if r.tag in self.hosts]):
                return [reading._replace(form="", score=0.8) for reading in hosts]
        return []

    def _guesses(self, word: str) -> list[Candidate]:
        """The first matching rule for each tag."""
        found: dict[str, Candidate] = {}
        for pattern, rule in self.guesses:
            if rule["tag"] not in found and pattern.search(word):
                found[rule["tag"]] = Candidate(
                    rule["tag"], word, "", rule.get("number", ""), rule.get("layer", "guessed"), float(rule["score"])
                )
        return list(found.values())
