"""Learning a lexicon from treebanks: count its tables, then train the weights for tags and for heads."""

import random
from collections import Counter, defaultdict
from collections.abc import Callable
from copy import copy
from typing import NamedTuple

from morphology.lexicons.known import Lexicons
from query_parser.language import load_language
from query_parser.learning import counting
from query_parser.learning.corpus import Sentence
from query_parser.learning.lexicon_file import LearntLexicon
from query_parser.learning.parsing import SHIFT, TO_NEXT, HeadChooser, State, Step
from query_parser.learning.perceptron import Perceptron
from query_parser.learning.tagging import TagChooser
from query_parser.syntax.attachment import Preferences
from query_parser.syntax.dependencies import note_heads_by_rules
from query_parser.syntax.reduction import Grammar
from query_parser.tagging.lexicon import Lexicon
from query_parser.tagging.words import NO_HEAD, SyntacticWord, WordFinder

TAG_ROUNDS, HEAD_ROUNDS = 6, 6
SMALLEST_WEIGHT = 0.4
FOLDS = 10
Report = Callable[[str, int, int], None]


class Example(NamedTuple):
    sentence: Sentence
    words: list[SyntacticWord]
    preferences: Preferences
    """The collocations of the other folds. A sentence's own must not count, as a new sentence will not have them."""


def _as_the_rules_see(sentence: Sentence, finder: WordFinder, grammar: Grammar) -> list[SyntacticWord]:
    """The treebank's own words, each with what the built-in rules make of it where they split the text alike."""
    ours = defaultdict(list)
    tokens = finder.tokens(sentence.text, list(finder.split(sentence.text)))
    found = finder.words(sentence.text, tokens)
    note_heads_by_rules(found, tokens, grammar)
    for word in found:
        ours[word.span].append(word)
    words = []
    for place, theirs in enumerate(sentence.words):
        word = ours[theirs.span].pop(0) if ours[theirs.span] else SyntacticWord("", theirs.span, place, "", "X", "")
        word.text = theirs.text
        words.append(word)
    places = {id(word): place for place, word in enumerate(words)}
    for word in words:
        if word.head_by_rules != NO_HEAD:
            word.head_by_rules = places.get(id(found[word.head_by_rules]), NO_HEAD)
    return words


def _train_tags(chooser: TagChooser, examples: list[Example], report: Report) -> dict[str, dict[str, float]]:
    perceptrons: dict[str, Perceptron[float]] = {
        word.upos: Perceptron() for example in examples for word in example.sentence.words
    }
    chooser.weights = {upos: perceptron.weights for upos, perceptron in perceptrons.items()}
    steps = 0

    def correct(place: int, chosen: str, features: list[str]) -> None:
        right = sentence.words[place].upos
        if chosen != right:
            perceptrons[right].update(features, 1, steps)
            if chosen in perceptrons:
                perceptrons[chosen].update(features, -1, steps)

    for done in range(TAG_ROUNDS):
        report("tags", done, TAG_ROUNDS)
        for sentence, words, _ in random.Random(done).sample(examples, len(examples)):  # noqa: B007
            chooser(list(map(copy, words)), correct)
            steps += 1
    averages = {upos: perceptron.averaged(steps, SMALLEST_WEIGHT) for upos, perceptron in perceptrons.items()}
    return {upos: {name: round(weight, 1) for name, weight in weights.items()} for upos, weights in averages.items()}


def _arcs_lost(state: State, step: Step, heads: list[int]) -> int:
    """How many right attachments can no longer be made after a step (the oracle of Goldberg and Nivre)."""
    stack, following = state.stack[3:], state.next
    if step == SHIFT:
        return sum(heads[word] == following for word in stack) + (1 if heads[following] in stack[:-1] else 0)
    top = stack[-1]
    taken = following if step == TO_NEXT else stack[-2]
    could_reach_head = heads[top] >= following or heads[top] in stack[-2:-1]
    return heads[following:].count(top) + (1 if could_reach_head and heads[top] != taken else 0)


def _train_heads(examples: list[Example], report: Report) -> dict[str, complex]:
    perceptron: Perceptron[complex] = Perceptron()
    steps = 0

    def teach(state: State, features: list[str], possible: list[Step], chosen: Step) -> Step:
        if not _arcs_lost(state, chosen, heads):
            return chosen
        right = min(possible, key=lambda step: _arcs_lost(state, step, heads))
        if _arcs_lost(state, right, heads) < _arcs_lost(state, chosen, heads):
            perceptron.update(features, right - chosen, steps)
        # After the first round it lives with its mistakes, so as to learn how to go on from one.
        return chosen if done else right

    for done in range(HEAD_ROUNDS):
        report("heads", done, HEAD_ROUNDS)
        for sentence, words, preferences in random.Random(done).sample(examples, len(examples)):
            heads = [len(words) if word.head == NO_HEAD else word.head for word in sentence.words]
            HeadChooser(perceptron.weights, preferences)(words, teach)
            steps += 1
    weights = perceptron.averaged(steps, 4 * SMALLEST_WEIGHT)
    return {name: complex(round(weight.real, 1), round(weight.imag, 1)) for name, weight in weights.items()}


def learn(sentences: list[Sentence], code: str, report: Report, with_collocations: bool = True) -> LearntLexicon:
    """`with_collocations` is false only to measure what they add."""
    language = load_language(code)
    learnt = LearntLexicon(code, counting.count_forms(sentences))
    learnt.endings = counting.count_endings(learnt.forms)
    if with_collocations:
        learnt.collocations = counting.count_collocations(sentences)
        learnt.governed = counting.count_governed(sentences)
    finder = WordFinder(language, Lexicon(language, Lexicons(), []))
    examples = []
    for fold in range(FOLDS):
        in_fold = sentences[len(sentences) * fold // FOLDS : len(sentences) * (fold + 1) // FOLDS]
        of_others = Counter(learnt.collocations) - Counter(counting.count_collocations(in_fold))
        preferences = Preferences(language, of_others, learnt.governed)
        grammar = Grammar(language, preferences)
        for sentence in in_fold:
            examples.append(Example(sentence, _as_the_rules_see(sentence, finder, grammar), preferences))
    choose_tags = TagChooser(learnt, finder)
    choose_tags.weights = learnt.tag_weights = _train_tags(choose_tags, examples, report)
    # Heads are learnt from our own tags, mistakes and all, as those are what they will meet.
    for example in examples:
        choose_tags(example.words)
    learnt.head_weights = _train_heads(examples, report)
    report("", 0, 0)
    return learnt
