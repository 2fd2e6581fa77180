"""Choosing each word's head with learnt weights.

Words move from the sentence onto a stack. At each step the next word is shifted, or else the word on top is attached,
either to the next word or to the word under it (the arc-hybrid system of Kuhlmann, Gómez-Rodríguez and Satta). The
weights choose the step. Among the things that they weigh are collocations and governed prepositions.
"""

from collections.abc import Callable, Mapping

from query_parser.learning.perceptron import score
from query_parser.syntax.attachment import ADJECTIVE, Preferences
from query_parser.tagging.words import NO_HEAD, SyntacticWord

NOUNS = ("NOUN", "PROPN", "PRON", "NUM", "VERB")
LOOK_AHEAD = 5


Step = complex
SHIFT, TO_NEXT, TO_PREVIOUS = -1 - 1j, 1 + 0j, 1j
"""A weight holds two numbers as one complex number, so that one sum adds up both: how much it favours each of the two
attachments over a shift. Each step is named by the change to a weight that favours that step."""


class State:
    """A parse in progress. The place after the last word stands for the root, and the one after that for no word."""

    def __init__(self, words: list[SyntacticWord]) -> None:
        self.root = len(words)
        self.none = self.root + 1
        edges = ["ROOT", "", "", ""]
        self.forms = [
            word.lemma.lower() if word.upos in ("VERB", "AUX") else word.text.lower() for word in words
        ] + edges
        self.lemmas = [word.lemma.lower() for word in words] + edges
        self.tags = [word.upos for word in words] + edges
        self.shapes = [
            f"{word.tag}{word.gender}{word.number}" if word.upos != "VERB" else word.tag for word in words
        ] + edges
        self.by_rules = [word.head_by_rules for word in words] + [NO_HEAD] * len(edges)
        self.stack = [self.none] * 3
        self.next = 0
        self.heads = [NO_HEAD] * len(words)
        self.leftmost = [self.none] * (self.none + 3)
        self.rightmost = list(self.leftmost)
        self.markers = [""] * (self.none + 3)
        """The preposition or conjunction that each word has taken so far."""

    def possible_steps(self) -> list[Step]:
        depth = len(self.stack) - 3
        if self.next == self.root:
            return [TO_PREVIOUS] if depth > 1 else [TO_NEXT] if depth else []
        return [SHIFT, TO_NEXT, TO_PREVIOUS][: depth + 1]

    def take(self, step: Step) -> None:
        if step == SHIFT:
            self.stack.append(self.next)
            self.next += 1
            return
        dependent = self.stack.pop()
        head = self.next if step == TO_NEXT else self.stack[-1]
        self.heads[dependent] = NO_HEAD if head == self.root else head
        (self.leftmost if step == TO_NEXT else self.rightmost)[head] = dependent
        if step == TO_NEXT and self.tags[dependent] in ("ADP", "SCONJ", "CCONJ", "AUX"):
            self.markers[head] = f"{self.lemmas[dependent]} {self.markers[head]}"[:12]


Teach = Callable[[State, list[str], list[Step], Step], Step]
"""In training, this is told the state, its features, the possible steps and the chosen one. It says which to take."""


class HeadChooser:
    def __init__(self, weights: Mapping[str, complex], preferences: Preferences) -> None:
        self.weights, self.preferences = weights, preferences

    def __call__(self, words: list[SyntacticWord], teach: Teach | None = None) -> None:
        state = State(words)
        while steps := state.possible_steps():
            step = steps[0]
            if len(steps) > 1:
                features = _features(state) + self._collocation_features(state)
                weight = score(self.weights, features)
                if TO_PREVIOUS in steps and weight.imag > max(weight.real, 0):
                    step = TO_PREVIOUS
                elif weight.real > 0:
                    step = TO_NEXT
                step = teach(state, features, steps, step) if teach else step
            state.take(step)
        for word, head in zip(words, state.heads, strict=True):
            word.head = head

    def _attraction(self, head: str, relation: str, dependent: str) -> str:
        """How surely a head takes this dependent, or else this relation, as a coarse grade."""
        known = self.preferences
        if known.frequency(head, relation, dependent):
            return "seen"
        if (head, relation) in known.governed:
            return "governed"
        with_relation, with_any = known.pairs.get((head, relation), 0), known.heads.get(head, 0)
        if not with_relation:
            return "never" if with_any >= 5 else "unknown"
        return "often" if with_relation * 4 >= with_any else "sometimes"

    def _collocation_features(self, state: State) -> list[str]:
        """If a preposition or an adjective comes next, how much it is drawn to each word that could take it."""
        tags, lemmas, b0 = state.tags, state.lemmas, state.next
        if tags[b0] == "ADP":
            ahead = range(b0 + 1, min(b0 + LOOK_AHEAD, state.root))
            noun = next((place for place in ahead if tags[place] in NOUNS), state.none)
            relation = lemmas[b0]
        elif tags[b0] == "ADJ":
            noun, relation = b0, ADJECTIVE
        else:
            return []
        s0, s1 = state.stack[-1], state.stack[-2]
        top, under = (self._attraction(lemmas[host], relation, lemmas[noun]) for host in (s0, s1))
        verb = next((host for host in reversed(state.stack) if tags[host] == "VERB"), state.none)
        to_verb = "none" if verb == state.none else self._attraction(lemmas[verb], relation, lemmas[noun])
        return [
            f"c1 {tags[b0]} {tags[s0]} {top}",
            f"c2 {tags[b0]} {tags[s1]} {under}",
            f"c3 {relation} {tags[s0]} {top} {tags[s1]} {under}",
            f"c4 {relation} {tags[s0]} {tags[s1]} {tags[noun]}",
            f"c6 {relation} {tags[s0]} {top} {to_verb}",
            f"c7 {relation} {tags[s0]} {state.markers[s0]} {verb == state.none} {tags[b0 + 1]}",
            f"c8 {relation} {tags[s0]} {lemmas[s0][-3:]}",
            f"c5 {relation} {tags[s0]} {lemmas[noun]}",
            f"c9 {relation} {lemmas[s0]} {tags[s1]}",
            f"c10 {relation} {state.markers[s0]} {tags[s0]} {tags[state.leftmost[s0]]} {tags[s1]} {tags[noun]}",
            f"c11 {relation} {lemmas[verb]} {tags[s0]}",
        ]


def _features(state: State) -> list[str]:
    """s0, s1 and s2 are the words on the stack, from its top. b0, b1 and b2 are the next words of the sentence."""
    s2, s1, s0 = state.stack[-3:]
    b0 = state.next
    forms, tags, shapes, markers = state.forms, state.tags, state.shapes, state.markers
    ws0, ws1, wb0, wb1 = forms[s0], forms[s1], forms[b0], forms[b0 + 1]
    ts0, ts1, ts2, tb0, tb1, tb2 = tags[s0], tags[s1], tags[s2], tags[b0], tags[b0 + 1], tags[b0 + 2]
    ls0, rs0 = tags[state.leftmost[s0]], tags[state.rightmost[s0]]
    ls1, rs1, lb0 = tags[state.leftmost[s1]], tags[state.rightmost[s1]], tags[state.leftmost[b0]]
    rule = state.by_rules[s0]
    rule_head = "next" if rule == b0 else "under" if rule == s1 else "none" if rule == NO_HEAD else rule > b0
    rule_waits = s0 in state.by_rules[b0:]  # By the rules, a word still to come depends on it.
    gap, gap_below = min(b0 - s0, 5), max(min(s0 - s1, 5), 0)
    return [
        f"1 {ws0} {ts0}",
        f"2 {wb0} {tb0}",
        f"3 {ws1} {ts1}",
        f"4 {wb1}",
        f"5 {ts0} {tb0}",
        f"6 {ws0} {wb0}",
        f"7 {ws0} {tb0}",
        f"8 {ts0} {wb0}",
        f"9 {ts1} {ts0} {tb0}",
        f"10 {ts1} {ts0} {wb0}",
        f"11 {ws1} {ts0} {tb0}",
        f"12 {ts1} {ws0}",
        f"13 {ws1} {wb0}",
        f"14 {ts0} {tb0} {tb1}",
        f"15 {ts0} {wb0} {tb1}",
        f"16 {ts0} {tb0} {tb1} {tb2}",
        f"17 {ts2} {ts1} {ts0} {tb0}",
        f"18 {ts1} {ts0} {tb0} {tb1}",
        f"19 {ts0} {ls0} {tb0} {lb0}",
        f"20 {ts0} {rs0} {tb0}",
        f"21 {ts1} {rs1} {ts0} {ls0}",
        f"22 {ts1} {ls1} {ts0} {tb0}",
        f"23 {ts0} {tb0} {gap}",
        f"24 {ts1} {ts0} {gap_below}",
        f"25 {markers[s0]} {ts0} {tb0} {ts1}",
        f"26 {markers[s0]} {ts0} {wb0}",
        f"27 {markers[s0]} {ts0} {markers[b0]} {tb0}",
        f"28 {markers[s1]} {ts1} {markers[s0]} {ts0}",
        f"29 {shapes[s0]} {shapes[b0]}",
        f"30 {shapes[s1]} {shapes[b0]} {ts0}",
        f"31 {ts0} {wb0} {wb1}",
        f"32 {ts0} {shapes[b0]} {shapes[b0 + 1]}",
        f"33 {ws1} {markers[s0]}",
        f"34 {rule_head} {rule_waits}",
        f"35 {rule_head} {rule_waits} {ts0} {tb0}",
        f"36 {rule_head} {rule_waits} {ts0} {wb0}",
    ]
