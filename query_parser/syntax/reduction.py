"""Reducing tagged words to phrases by the ordered productions of `grammar.yaml`, pass by pass.

Each symbol is given one character, so the sentence is a string and each production is a regular expression.
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from query_parser.language import Language, Production
from query_parser.syntax.attachment import ADJECTIVE, Preferences
from query_parser.tagging.tagger import PUNCTUATION, TaggedWord, agree

SYMBOL = re.compile(r"[A-Z][A-Z_]*")


@dataclass(slots=True)
class Phrase:
    """A phrase, or a token if it has no children."""

    label: str
    head: int
    """The place of the token that heads it."""
    children: list["Phrase"]


class _Production(NamedTuple):
    label: str
    pattern: re.Pattern[str]
    heads: tuple[str, ...]
    must_agree: bool
    attaches: bool


class Grammar:
    def __init__(self, language: Language, preferences: Preferences) -> None:
        self.preferences = preferences
        self.sentence = language.sentence
        self.hosts = language.attach_to
        self.unmodified = language.no_modifiers
        self.verb_groups = language.verb_groups
        self.copulas = language.copulas
        self.verbs = language.finite
        self._macros = language.macros
        self._codes: dict[str, str] = {}
        self.passes = [list(map(self._compiled, step.productions)) for step in language.passes]

    def _compiled(self, rule: Production) -> _Production:
        return _Production(rule.make, re.compile(self._regex(rule.from_)), rule.head, rule.agree, rule.attach)

    def code(self, symbol: str) -> str:
        if symbol not in self._codes:
            self._codes[symbol] = chr(0x100 + len(self._codes))
        return self._codes[symbol]

    def _regex(self, text: str) -> str:
        def translate(found: re.Match[str]) -> str:
            return f"(?:{self._regex(self._macros[found[0]])})" if found[0] in self._macros else self.code(found[0])

        return "".join(SYMBOL.sub(translate, text).split())


class Reduction:
    """What one sentence reduces to, and each step on the way."""

    def __init__(self, grammar: Grammar, tokens: list[TaggedWord], learnt_heads: Mapping[int, int]) -> None:
        """`learnt_heads` has the token that each token depends on, where learnt weights have chosen one."""
        self.grammar, self.tokens, self.learnt_heads = grammar, tokens, learnt_heads
        self.phrases = [Phrase(token.tag, place, []) for place, token in enumerate(tokens) if token.tag != PUNCTUATION]
        self.trace: list[str] = []
        self._symbols = "".join([grammar.code(phrase.label) for phrase in self.phrases])
        for productions in grammar.passes:
            self._run_pass(productions)

    def _run_pass(self, productions: list[_Production]) -> None:
        """After each production that applies, start again from the first, until none does."""
        while True:
            for production in productions:
                if production.pattern.search(self._symbols) and self._apply(production):
                    break
            else:
                return

    def _apply(self, production: _Production) -> bool:
        applied, place = False, 0
        while found := production.pattern.search(self._symbols, place):
            start, end = found.span()
            parts, place = self.phrases[start:end], start + 1
            phrase = self._attached(start, parts, production) if production.attaches else self._built(parts, production)
            if phrase:
                self.trace.append(f"{' '.join([part.label for part in parts])} -> {phrase.label}")
                self.phrases[start:end] = [phrase]
                self._symbols = self._symbols[:start] + self.grammar.code(phrase.label) + self._symbols[end:]
                applied = True
        return applied

    def _built(self, parts: list[Phrase], production: _Production) -> Phrase | None:
        if len(parts) == 1:
            return Phrase(production.label, parts[0].head, parts)
        if production.heads == ("LAST",):
            head = parts[-1].head
        else:
            head = next((part for label in production.heads for part in parts if part.label == label), parts[0]).head
        if production.must_agree and not all(agree(self.tokens[head], self.tokens[part.head]) for part in parts):
            return None
        return Phrase(production.label, head, parts)

    def _open_nouns(self, phrase: Phrase, modifier: TaggedWord, must_agree: bool) -> list[Phrase]:
        """The noun phrases at the right edge of a phrase, nearest first. A name seldom takes a modifier."""
        nouns: list[Phrase] = []
        while phrase.children:
            if phrase.label in self.grammar.hosts and (not must_agree or agree(self.tokens[phrase.head], modifier)):
                nouns.append(phrase)
            phrase = phrase.children[-1]
        return sorted(reversed(nouns), key=lambda noun: self.tokens[noun.head].tag in self.grammar.unmodified)

    def _verb_before(self, place: int) -> int | None:
        """The token of the nearest verb that could take the phrase at this place."""
        for phrase in reversed(self.phrases[:place]):
            if phrase.label in self.grammar.verb_groups:
                return None if self.tokens[phrase.head].tag in self.grammar.copulas else phrase.head
        return None

    def _attached(self, start: int, parts: list[Phrase], production: _Production) -> Phrase | None:
        """Put a modifier under a noun of the phrase before it, unless it rather belongs to the verb."""
        phrase, modifier = parts[0], parts[-1]
        nouns = self._open_nouns(phrase, self.tokens[modifier.head], production.must_agree)
        if not nouns:
            return None
        chosen = self._host([noun.head for noun in nouns], start, modifier)
        if chosen is None:
            return None
        nouns[chosen].children += parts[1:]
        return phrase

    def _host(self, nouns: list[int], start: int, modifier: Phrase) -> int | None:
        """Which of the `nouns` takes the modifier, or nothing if the verb before `start` does."""
        opening = self.tokens[modifier.children[0].head]
        is_prepositional = opening.tag == "PREP"
        verb = self._verb_before(start) if is_prepositional else None
        learnt = self.learnt_heads.get(modifier.head)
        if verb is not None and learnt == verb:
            return None
        if learnt in nouns:
            return nouns.index(learnt)
        return self.grammar.preferences.choose(
            nouns=[self.tokens[noun].lemma for noun in nouns],
            verb="" if verb is None else self.tokens[verb].lemma,
            relation=opening.lemma if is_prepositional else ADJECTIVE,
            dependent=self.tokens[modifier.head].lemma,
        )
