"""Reduction by ordered productions, pass by pass. Each symbol is one character, so a production is a regex."""

import re
from collections.abc import Collection
from dataclasses import dataclass
from typing import Any, NamedTuple

from query_parser.tagger import TaggedWord, agree

SYMBOL = re.compile(r"[A-Z][A-Z_]*")


@dataclass(slots=True)
class Phrase:
    label: str
    head: TaggedWord
    children: list["Phrase"]

    def __str__(self) -> str:
        return f"[{self.label} {' '.join(map(str, self.children))}]" if self.children else self.head.text


class _Production(NamedTuple):
    label: str
    pattern: re.Pattern[str]
    heads: list[str]
    agree: bool
    attach: bool


class Reducer:
    def __init__(self, language: dict[str, Any], collocations: Collection[tuple[str, str, str]]) -> None:
        self.collocations = collocations
        self.hosts = language["attach-to"].split()
        self.unmodified = language["no-modifiers"].split()
        self.codes: dict[str, str] = {}
        self.macros = language["macros"]
        self.passes = [
            [
                _Production(
                    rule["make"],
                    re.compile(self._regex(rule["from"])),
                    rule.get("head", "").split(),
                    "agree" in rule,
                    "attach" in rule,
                )
                for rule in step["productions"]
            ]
            for step in language["passes"]
        ]

    def _code(self, symbol: str) -> str:
        return self.codes.setdefault(symbol, chr(0x100 + len(self.codes)))

    def _regex(self, text: str) -> str:
        def translate(found: re.Match[str]) -> str:
            return f"(?:{self._regex(self.macros[found[0]])})" if found[0] in self.macros else self._code(found[0])

        return "".join(SYMBOL.sub(translate, text).split())

    def __call__(self, tokens: list[TaggedWord]) -> tuple[list[Phrase], list[str]]:
        """What the tokens reduce to, and each step on the way."""
        nodes = [Phrase(token.tag, token, []) for token in tokens if token.tag != "PUNCT"]
        symbols = "".join([self._code(node.label) for node in nodes])
        trace = []
        for productions in self.passes:
            reduced = True
            while reduced:
                reduced = False
                for production in productions:
                    place = 0
                    while found := production.pattern.search(symbols, place):
                        start, end = found.span()
                        parts = nodes[start:end]
                        labels = " ".join([part.label for part in parts])
                        node = self._reduce(production, parts)
                        place = start + 1
                        if node:
                            trace.append(f"{labels} -> {node.label}")
                            nodes[start:end] = [node]
                            symbols = symbols[:start] + self._code(node.label) + symbols[end:]
                            reduced = True
                    if reduced:
                        break
        return nodes, trace

    def _reduce(self, production: _Production, parts: list[Phrase]) -> Phrase | None:
        if production.attach:
            return self._attach(parts[0], parts[1:], production.agree)
        head = next((part for label in production.heads for part in parts if part.label == label), parts[0]).head
        if production.agree and not all(agree(head, part.head) for part in parts):
            return None
        return Phrase(production.label, head, parts)

    def _attach(self, phrase: Phrase, modifier: list[Phrase], must_agree: bool) -> Phrase | None:
        """Put a modifier under the nearest open noun that can take it, or an earlier one that is known to."""
        spine: list[Phrase] = []
        node = phrase
        while node.children:
            if node.label in self.hosts and (not must_agree or agree(node.head, modifier[-1].head)):
                spine.insert(0, node)
            node = node.children[-1]
        if not spine:
            return None
        last = modifier[-1]
        relation = "ADJ" if must_agree else last.children[0].head.lemma
        seen = [host for host in spine if (host.head.lemma, relation, last.head.lemma) in self.collocations]
        common = [host for host in spine if host.head.tag not in self.unmodified]
        (seen or common or spine)[0].children += modifier
        return phrase
