"""One tag for each token, by scored context rules."""

from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass
from typing import Any, NamedTuple

from morphology.orthography import fold
from query_parser.base import Candidate
from query_parser.lexicon import Lexicon
from query_parser.multiwords import Joiner
from query_parser.values import Piece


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
    """value, base, user, thesaurus or guessed."""
    guessed: bool
    kind: str = ""
    """For a search value: name, integer, decimal, date, time, code or quoted."""


class _Rule(NamedTuple):
    score: float
    after: frozenset[str]
    before: frozenset[str]
    when: frozenset[str]


def agree(a: Candidate | TaggedWord, b: Candidate | TaggedWord) -> bool:
    return {a.gender, b.gender} != {"m", "f"} and {a.number, b.number} != {"sg", "pl"}


class Tagger:
    def __init__(self, language: dict[str, Any], lexicon: Lexicon) -> None:
        self.lexicon = lexicon
        self.value_tags = language["value-tags"]
        self.verbs = frozenset(language["finite"].split())
        self.askers = frozenset(language["asking"].split())
        self.clause_openers = frozenset(language["clause-openers"].split())
        self.join = Joiner(language, lexicon)
        self.rules = defaultdict(list)
        for rule in language["context"]:
            conditions = (frozenset(rule.get(name, "").split()) for name in ("after", "before", "when"))
            compiled = _Rule(float(rule["score"]), *conditions)
            for tag in rule["tag"].split():
                self.rules[tag].append(compiled)

    def _options(self, piece: Piece) -> tuple[Candidate, ...]:
        if piece.kind:
            known = self.lexicon.thesaurus.get(fold(piece.text)) if piece.kind in ("name", "code") else None
            return (Candidate(self.value_tags[piece.kind], piece.value, "", "", "thesaurus" if known else "value", 1),)
        return self.lexicon.readings(piece.text.lower())

    def __call__(self, pieces: list[Piece], text: str, in_terms: Collection[int]) -> list[TaggedWord]:
        """`in_terms` has where the words of multiword terms start."""
        pieces = self.join(pieces, text, in_terms)
        options = [self._options(piece) for piece in pieces]
        likely = [_likely(readings) for readings in options] + [frozenset(["END"])]
        ahead = [False] * len(likely)
        for i in range(len(options) - 1, 0, -1):
            ahead[i - 1] = likely[i] <= self.verbs or ahead[i] and not likely[i] & self.clause_openers
        asks = any(tags & self.askers for tags in likely[:2]) or "?" in text
        tokens: list[TaggedWord] = []
        previous, has_verb = None, False
        for i, (piece, readings) in enumerate(zip(pieces, options, strict=True)):
            best = readings[0]
            if len(readings) > 1:
                state = {"question" if asks else "statement", "verb-seen" if has_verb else "no-verb-yet"}
                state.add("verb-ahead" if ahead[i] else "no-verb-ahead")
                if piece.start in in_terms:
                    state.add("in-term")
                after = {previous.tag, previous.lemma} if previous else {"START"}
                best = max(
                    readings,
                    key=lambda r: self._score(
                        r,
                        previous,
                        after,
                        likely[i + 1],
                        state | {"like-before"} if i > 1 and tokens[-2].tag == r.tag else state,
                    ),
                )
            token = TaggedWord(piece.text, (piece.start, piece.end), *best[:5], best.layer == "guessed", piece.kind)
            tokens.append(token)
            if best.tag != "PUNCT":
                previous = token
                has_verb = best.tag in self.verbs or has_verb and best.tag not in self.clause_openers
        return tokens

    def _score(
        self, reading: Candidate, previous: TaggedWord | None, after: set[str], before: frozenset[str], state: set[str]
    ) -> float:
        state = state | {reading.lemma, "agrees" if previous and agree(previous, reading) else "disagrees"}
        score = reading.score
        for rule in self.rules[reading.tag]:
            if (
                rule.when <= state
                and (not rule.after or rule.after & after)
                and (not rule.before or rule.before & before)
            ):
                score += rule.score
        return score


def _likely(readings: tuple[Candidate, ...]) -> frozenset[str]:
    top = max(reading.score for reading in readings)
    tags = frozenset(reading.tag for reading in readings if reading.score > top - 0.65)
    return frozenset(["END"]) if tags == {"PUNCT"} else tags
