"""Choosing one candidate for each piece of a text, from left to right, by the scored rules in `context.yaml`."""

from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from morphology.orthography import fold
from query_parser.language import ContextRule, Language
from query_parser.tagging.base import Candidate
from query_parser.tagging.lexicon import GUESSED, Lexicon
from query_parser.tagging.values import Untagged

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


class _Choices(NamedTuple):
    candidates: tuple[Candidate, ...]
    likely: frozenset[str]


def agree(a: Candidate | TaggedWord, b: Candidate | TaggedWord) -> bool:
    return {a.gender, b.gender} != {"m", "f"} and {a.number, b.number} != {"sg", "pl"}


def tagged(piece: Untagged, chosen: Candidate) -> TaggedWord:
    tag, lemma, gender, number, layer, _, _ = chosen
    return TaggedWord(
        piece.text, (piece.start, piece.end), tag, lemma, gender, number, layer, layer == GUESSED, piece.kind
    )


def _state(mood: str, verb_seen: bool, verb_ahead: bool, in_term: bool) -> tuple[str, ...]:
    """What a rule's `when` may ask of a place in the sentence."""
    return (
        mood,
        "verb-seen" if verb_seen else "no-verb-yet",
        "verb-ahead" if verb_ahead else "no-verb-ahead",
        "in-term" if in_term else "",
    )


class Tagger:
    def __init__(self, language: Language, lexicon: Lexicon) -> None:
        self.lexicon = lexicon
        self.value_tags = language.value_tags
        self.verbs = language.finite
        self.askers = language.asking
        self.clause_openers = language.clause_openers
        self.rules: dict[str, list[ContextRule]] = defaultdict(list)
        for rule in language.context:
            for tag in rule.tag:
                self.rules[tag].append(rule)
        # Rules name few lemmas. Leaving the others out lets many words share one look-up of the rules.
        self._named = {name for rule in language.context for name in rule.after | rule.when}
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

    def _choices(self, piece: Untagged) -> _Choices:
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

    def __call__(self, pieces: list[Untagged], is_question: bool, in_terms: Collection[int] = ()) -> list[TaggedWord]:
        """`in_terms` has the places in the text where the words of thesaurus terms start."""
        choices = [self._choices(piece) for piece in pieces]
        likely = [choice.likely for choice in choices] + [END]
        ahead = self._verbs_ahead(likely)
        mood = self._mood(likely, is_question)
        words: list[TaggedWord] = []
        previous = None
        verb_seen = False
        for place, piece in enumerate(pieces):
            best, *others = choices[place].candidates
            if others:
                state = _state(mood, verb_seen, ahead[place], piece.start in in_terms)
                last_but_one = words[-2].tag if place > 1 else ""
                best = self._best(choices[place].candidates, previous, last_but_one, likely[place + 1], state)
            words.append(tagged(piece, best))
            if best.tag != PUNCTUATION:
                previous = words[-1]
                verb_seen = best.tag in self.verbs or (verb_seen and best.tag not in self.clause_openers)
        return words

    def _mood(self, likely: list[frozenset[str]], has_question_mark: bool) -> str:
        opens_with_question_word = any(tags & self.askers for tags in likely[:2])
        return "question" if has_question_mark or opens_with_question_word else "statement"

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
            about_candidate = (
                candidate.lemma if candidate.lemma in self._named else "",
                "agrees" if previous and agree(previous, candidate) else "disagrees",
                "like-before" if candidate.tag == last_but_one else "",
            )
            return candidate.score + self._context_score(candidate.tag, after, following, state + about_candidate)

        return max(candidates, key=score)

    def _sum_of_rules(self, tag: str, after: tuple[str, ...], before: frozenset[str], state: tuple[str, ...]) -> float:
        return sum(
            rule.score
            for rule in self.rules[tag]
            if rule.when.issubset(state)
            and not (rule.after and rule.after.isdisjoint(after))
            and not (rule.before and rule.before.isdisjoint(before))
        )
