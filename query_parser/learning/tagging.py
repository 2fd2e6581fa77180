"""Choosing a word's part of speech and lemma with what was learnt.

The candidates are the word's readings in the corpus, the one that the context rules chose and, for a rare word, the
open classes. Learnt weights choose among them. What the rules chose is one of the things that they weigh.
"""

import re
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import NamedTuple

from query_parser.learning.lexicon_file import LearntLexicon
from query_parser.learning.perceptron import score
from query_parser.tagging.base import BASE, Candidate
from query_parser.tagging.lexicon import GUESSED
from query_parser.tagging.words import SyntacticWord, WordFinder

OPEN_CLASSES = ("NOUN", "PROPN", "ADJ", "VERB", "ADV", "NUM")
RARE, COMMON = 2, 20
"""A word that was seen fewer times than the first is treated as new. From the second on, it has no other readings."""
LONGEST_ENDING = 5
Correct = Callable[[int, str, list[str]], None]
"""In training, this is told the place of each word that had a choice, what was chosen, and on what features."""


class _WordFacts(NamedTuple):
    """What is known of a word whatever its context."""

    key: str
    candidates: tuple[str, ...]
    seen_as: str
    case: str
    features: list[str]


EDGE = _WordFacts("", (), "", "", [])


def _case(text: str) -> str:
    if text.isupper():
        return "A"
    if text[0].isupper():
        return "Aa"
    return "0" if re.search(r"\d", text) else "a"


def _unseen_readings(text: str, frequency: int) -> tuple[str, ...]:
    """What a word may be besides what the corpus has it as."""
    if frequency < COMMON and any(map(str.isalnum, text)):
        return OPEN_CLASSES
    return ("PROPN",) if _case(text) in ("A", "Aa") else ()


class TagChooser:
    def __init__(self, learnt: LearntLexicon, finder: WordFinder) -> None:
        self.learnt, self.finder = learnt, finder
        self.weights: Mapping[str, Mapping[str, float]] = learnt.tag_weights
        self._facts = lru_cache(maxsize=1 << 16)(self._facts_of)
        self._lemma = lru_cache(maxsize=1 << 16)(self._lemma_of)

    def knows(self, word: SyntacticWord) -> bool:
        return word.text.lower() in self.learnt.forms

    def _by_ending(self, key: str) -> str:
        """The likeliest part of speech of a word that is judged by its ending alone."""
        endings = (self.learnt.endings.get(key[-size:]) for size in range(min(LONGEST_ENDING, len(key) - 1), 0, -1))
        return next((readings[0].upos for readings in endings if readings), "")

    def _facts_of(self, text: str) -> _WordFacts:
        key = "0" * min(len(text), 5) if text.isdigit() else text.lower()
        readings = self.learnt.forms.get(text.lower(), [])
        frequency = sum(reading.frequency for reading in readings)
        seen = list(dict.fromkeys(reading.upos for reading in readings))
        seen_as = " ".join(seen[:2]) if frequency >= RARE else f"?{self._by_ending(key)}"
        case = _case(text)
        candidates = tuple(dict.fromkeys([*seen, *_unseen_readings(text, frequency)]))
        in_lexicon = self.finder.lexicon.candidates(text.lower())
        listed = " ".join(sorted(candidate.tag for candidate in in_lexicon if candidate.layer == BASE))
        features = ["bias", f"w {key}", f"seen {seen_as}", f"listed {listed}", f"case {case}", f"p3 {key[:3]}"]
        features += [f"s{size} {key[-size:]}" for size in (1, 2, 3, 4)]
        return _WordFacts(key, candidates, seen_as, case, features)

    def __call__(self, words: list[SyntacticWord], correct: Correct | None = None) -> None:
        facts = [*(self._facts(word.text) for word in words), EDGE, EDGE]
        by_rules = [*(word.upos for word in words), "", ""]
        last = last_but_one = ""
        for place, word in enumerate(words):
            this, before, after, farther = facts[place], facts[place - 1], facts[place + 1], facts[place + 2]
            candidates = this.candidates if word.upos in this.candidates else (*this.candidates, word.upos)
            if len(candidates) > 1 and word.tag not in self.finder.settled:
                features = this.features + [
                    f"rule {word.tag} {word.upos}",
                    f"rule seen {word.tag} {this.seen_as}",
                    f"rule case {word.upos} {this.case} {place == 0}",
                    f"rule around {last} {word.upos} {by_rules[place + 1]}",
                    f"t-1 {last}",
                    f"t-2 {last_but_one} {last}",
                    f"t-1 w {last} {this.key}",
                    f"t-1 s2 {last} {this.key[-2:]}",
                    f"w-1 {before.key}",
                    f"w-2 {facts[place - 2].key}",
                    f"w+1 {after.key}",
                    f"w+2 {farther.key}",
                    f"w-1 w {before.key} {this.key}",
                    f"w w+1 {this.key} {after.key}",
                    f"w rule+1 {this.key} {by_rules[place + 1]}",
                    f"seen+1 {after.seen_as}",
                    f"rule+1+2 {by_rules[place + 1]} {by_rules[place + 2]}",
                    f"cases {before.case} {this.case} {after.case}",
                ]
                chosen = max(candidates, key=lambda upos: score(self.weights.get(upos, {}), features))
                if correct:
                    correct(place, chosen, features)
                word.upos = chosen
            word.lemma = self._lemma(word.text, word.upos, word.lemma if word.upos == by_rules[place] else "")
            last, last_but_one = word.upos, last

    def _lemma_of(self, text: str, upos: str, by_rules: str) -> str:
        """The corpus' lemma, or else that of a lexicon, or else the one that the word's ending suggests."""
        key = text.lower()
        for reading in self.learnt.forms.get(key, ()):
            if reading.upos == upos:
                return reading.lemma
        if upos == "PROPN":
            return text
        if upos not in ("NOUN", "ADJ", "VERB", "AUX"):
            return by_rules or key
        tags = self.finder.from_universal[upos]
        fitting = [candidate for candidate in self.finder.lexicon.candidates(key) if candidate.tag in tags]
        fitting.sort(key=lambda candidate: -candidate.score)
        return self._lemma_among(fitting, key, upos)

    def _lemma_among(self, candidates: list[Candidate], key: str, upos: str) -> str:
        for candidate in candidates:
            if candidate.layer != GUESSED:
                return candidate.lemma
        guesses = [candidate.lemma for candidate in candidates]
        guesses = guesses or [self.finder.lexicon.guess_lemma(key, self.finder.from_universal[upos][0])]
        by_endings = self._lemmas_by_endings(key, upos)
        # A lemma that the corpus has seen is likelier than one that is only made up.
        for lemma in guesses + by_endings:
            if lemma != key and self._is_lemma(lemma, upos):
                return lemma
        is_unchanged_verb = upos == "VERB" and guesses[0] == key
        return by_endings[0] if is_unchanged_verb and by_endings else guesses[0]

    def _lemmas_by_endings(self, key: str, upos: str) -> list[str]:
        """That of the longest ending is first."""
        lemmas = []
        for size in range(min(LONGEST_ENDING, len(key) - 1), 0, -1):
            for reading in self.learnt.endings.get(key[-size:], ()):
                if reading.upos == upos:
                    lemmas.append(key.removesuffix(reading.drop) + reading.add)
        return lemmas

    def _is_lemma(self, lemma: str, upos: str) -> bool:
        return any(reading.upos == upos and reading.lemma == lemma for reading in self.learnt.forms.get(lemma, ()))
