"""Choosing one candidate for each piece of a text, from left to right, by the scored rules in `context.yaml`."""

from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from morphology.orthography import fold
from query_parser.language import Language, word_set
from query_parser.tagging.base import Candidate
from query_parser.tagging.lexicon import GUESSED, Lexicon
from query_parser.tagging.values import Piece

PUNCTUATION = "PUNCT"
END = frozenset(["END"])
NEARLY_AS_LIKELY = 0.65
"""A rule that looks ahead sees the tags of the next word that score within this much of its best."""


@dataclass(frozen=True, slots=True)
class TaggedWord:
    text: str
    span: tuple[int, int]
    tag: str
    lemma: str
    """For a search value, its normal form."""
    gender: str
    number: str
    layer: str
    """value, base, user, thesaurus, learnt or guessed."""
    guessed: bool
    kind: str = ""
    """For a search value: name, integer, decimal, date, time, code or quoted."""


class _ContextRule(NamedTuple):
    score: float
    after: frozenset[str]
    before: frozenset[str]
    when: frozenset[str]


class _Choices(NamedTuple):
    candidates: tuple[Candidate, ...]
    likely: frozenset[str]


def agree(a: Candidate | TaggedWord, b: Candidate | TaggedWord) -> bool:
    return {a.gender, b.gender} != {"m", "f"} and {a.number, b.number} != {"sg", "pl"}


def tagged(piece: Piece, chosen: Candidate) -> TaggedWord:
    tag, lemma, gender, number, layer, _, _ = chosen
    return TaggedWord(
        piece.text, (piece.start, piece.end), tag, lemma, gender, number, layer, layer == GUESSED, piece.kind
    )


class Tagger:
    def __init__(self, language: Language, lexicon: Lexicon) -> None:
        self.lexicon = lexicon
        self.value_tags = language["value-tags"]
        self.verbs = word_set(language["finite"])
        self.askers = word_set(language["asking"])
        self.clause_openers = word_set(language["clause-openers"])
        self.rules = defaultdict(list)
        for rule in language["context"]:
            conditions = (word_set(rule.get(name, "")) for name in ("after", "before", "when"))
            compiled = _ContextRule(float(rule["score"]), *conditions)
            for tag in rule["tag"].split():
                self.rules[tag].append(compiled)
        # Rules name few lemmas. Leaving the others out lets many words share one look-up of the rules.
        self._named = {name for rules in self.rules.values() for rule in rules for name in rule.after | rule.when}
        self._word_choices = lru_cache(maxsize=1 << 16)(self._choices_of_word)
        self._context_score = lru_cache(maxsize=1 << 16)(self._sum_of_rules)

    def _choices_of_word(self, text: str) -> _Choices:
        candidates = self.lexicon.candidates(text.lower())
        name = self.value_tags["name"]
        if text.istitle() and all(candidate.layer == GUESSED for candidate in candidates):
            # This is a first word, whose capital proves nothing. Its context may still show it to be a name.
            candidates += (Candidate(name, text, "", "", GUESSED, 0),)
        top = max(candidate.score for candidate in candidates)
        likely = frozenset(candidate.tag for candidate in candidates if candidate.score > top - NEARLY_AS_LIKELY)
        return _Choices(candidates, END if likely == {PUNCTUATION} else likely)

    def _choices(self, piece: Piece) -> _Choices:
        if not piece.kind:
            return self._word_choices(piece.text)
        is_known = piece.kind in ("name", "code") and fold(piece.text) in self.lexicon.thesaurus
        value = Candidate(self.value_tags[piece.kind], piece.value, "", "", "thesaurus" if is_known else "value", 1)
        return _Choices((value,), frozenset([value.tag]))

    def _verbs_ahead(self, likely: list[frozenset[str]]) -> list[bool]:
        """For each place, whether a sure finite verb comes later in its clause."""
        ahead = [False] * len(likely)
        for place in range(len(likely) - 1, 0, -1):
            same_clause = likely[place].isdisjoint(self.clause_openers)
            ahead[place - 1] = likely[place] <= self.verbs or (ahead[place] and same_clause)
        return ahead

    def __call__(self, pieces: list[Piece], is_question: bool, in_terms: Collection[int] = ()) -> list[TaggedWord]:
        """`in_terms` has the places in the text where the words of thesaurus terms start."""
        choices = [self._choices(piece) for piece in pieces]
        likely = [own.likely for own in choices] + [END]
        ahead = self._verbs_ahead(likely)
        mood = "question" if is_question or any(tags & self.askers for tags in likely[:2]) else "statement"
        words: list[TaggedWord] = []
        previous, verb_seen = None, False
        for place, piece in enumerate(pieces):
            best, *others = choices[place].candidates
            if others:
                verbs = "verb-seen" if verb_seen else "no-verb-yet", "verb-ahead" if ahead[place] else "no-verb-ahead"
                state = (mood, *verbs, "in-term" if piece.start in in_terms else "")
                last_but_one = words[-2].tag if place > 1 else ""
                best = self._best(choices[place].candidates, previous, last_but_one, likely[place + 1], state)
            words.append(tagged(piece, best))
            if best.tag != PUNCTUATION:
                previous = words[-1]
                verb_seen = best.tag in self.verbs or (verb_seen and best.tag not in self.clause_openers)
        return words

    def _best(
        self,
        candidates: tuple[Candidate, ...],
        previous: TaggedWord | None,
        last_but_one: str,
        following: frozenset[str],
        state: tuple[str, ...],
    ) -> Candidate:
        after = (previous.tag, previous.lemma if previous.lemma in self._named else "") if previous else ("START",)

        def score(candidate: Candidate) -> float:
            own = (
                candidate.lemma if candidate.lemma in self._named else "",
                "agrees" if previous and agree(previous, candidate) else "disagrees",
                "like-before" if candidate.tag == last_but_one else "",
            )
            return candidate.score + self._context_score(candidate.tag, after, following, state + own)

        return max(candidates, key=score)

    def _sum_of_rules(self, tag: str, after: tuple[str, ...], before: frozenset[str], state: tuple[str, ...]) -> float:
        return sum(
            rule.score
            for rule in self.rules[tag]
            if rule.when.issubset(state)
            and not (rule.after and rule.after.isdisjoint(after))
            and not (rule.before and rule.before.isdisjoint(before))
        )
