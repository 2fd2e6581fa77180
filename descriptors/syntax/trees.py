"""The phrase tree of a term whose attachments are settled, and its dependencies by the head rules."""

from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from descriptors.syntax.grammar import Group
from descriptors.syntax.outline import NOWHERE, Part, Role
from descriptors.tokens.model import TokenType

LEAVES = {"PREP": "PREP", "CONTRACTION": "PREP", "DET": "DET", "CONJ": "CONJ", "SIGN": "SYM"}
LEAVES |= {"OPEN": "OPEN", "CLOSE": "CLOSE"}
PHRASES = {Role.ADJECTIVE: ("AP", "A"), Role.ADVERB: ("ADVP", "ADV"), Role.NUMBER: ("NUM", "N")}
"""The label of the phrase that a word heads, and of the word itself. Any other word heads a noun phrase."""


class Node(NamedTuple):
    label: str
    place: int
    """Of its first token."""
    children: tuple["Node", ...] = ()


def _node(label: str, children: list[Node]) -> Node:
    children = sorted(children, key=lambda child: child.place)
    return Node(label, children[0].place, tuple(children))


def _function_words(
    types: tuple[TokenType, ...], hosts: dict[int, int], groups: tuple[Group, ...], root: int
) -> dict[int, list[Node]]:
    """Function words and punctuation go with the top word of the next group, and a parenthesis with its partner."""
    tops = {group.run[0]: next(place for place in group.run if hosts[place] not in group.run) for group in groups}
    leaves: dict[int, list[Node]] = {place: [] for place in hosts}
    opened: list[int] = []
    for place, kind in enumerate(types):
        if place in hosts:
            continue
        following = next((word for word in hosts if word > place), opened[-1] if opened else root)
        owner = tops.get(following, following)
        if kind == TokenType.OPEN:
            opened.append(owner)
        elif kind == TokenType.CLOSE and opened:
            owner = opened.pop()
        leaves[owner].append(Node(LEAVES.get(kind, "PUNCT"), place))
    return leaves


def _phrase(place: int, role: Role, leaves: list[Node], dependents: list[Node]) -> Node:
    """A word's phrase, wrapped in turn by its preposition, its conjunction and its parentheses."""
    label, leaf = PHRASES.get(role, ("NP", "N"))
    is_nominal = label in ("NP", "AP")
    before = [node for node in leaves if node.place < place]
    prepositions = [node for node in before if node.label == "PREP" and label == "NP"]
    conjunctions = [node for node in before if node.label == "CONJ" and role != Role.HEAD and is_nominal]
    parentheses = [node for node in leaves if node.label in ("OPEN", "CLOSE") and is_nominal]
    inner = [node for node in leaves if node not in (*prepositions, *conjunctions, *parentheses)]
    phrase = _node(label, [Node(leaf, place), *inner, *dependents])
    if prepositions:
        phrase = _node("PP", [phrase, *prepositions])
    if conjunctions or role == Role.CONJUNCT:
        phrase = _node("CONJP", [phrase, *conjunctions])
    if parentheses:
        phrase = _node("QUAL", [phrase, *parentheses])
    return phrase


def phrase_tree(types: tuple[TokenType, ...], parts: tuple[Part, ...], groups: tuple[Group, ...]) -> Node:
    root = next((place for place, part in enumerate(parts) if part.role == Role.HEAD), None)
    if root is None:
        return Node("NP", 0, tuple(Node("N" if place == 0 else "PUNCT", place) for place in range(len(types))))
    hosts = {p: part.host if part.joined == NOWHERE else part.joined for p, part in enumerate(parts) if part.role}
    leaves = _function_words(types, hosts, groups, root)

    def depth(place: int) -> int:
        steps = 0
        while hosts[place] != NOWHERE:
            place, steps = hosts[place], steps + 1
        return steps

    # The deepest words come first, so that each phrase is whole before its host takes it.
    dependents: dict[int, list[Node]] = {place: [] for place in hosts}
    for place in sorted(hosts, key=depth, reverse=True):
        if place != root:
            dependents[hosts[place]].append(_phrase(place, parts[place].role, leaves[place], dependents[place]))
    return _phrase(root, Role.HEAD, leaves[root], dependents[root])


@cache
def _head_rules() -> Any:
    return yaml.safe_load((Path(__file__).parent / "heads.yaml").read_text("utf-8"))


def dependencies(tree: Node) -> dict[int, tuple[int, str]]:
    """For each token, its head and its relation."""
    phrases, stack = [], [tree]
    while stack:
        phrases.append(stack.pop())
        stack += [child for child in phrases[-1].children if child.children]
    heads: dict[int, int] = {}
    arcs = {}
    for phrase in reversed(phrases):
        rule = _head_rules()[phrase.label]
        chosen = next((c for label in rule["head"] for c in phrase.children if c.label == label), phrase.children[0])
        head = heads[id(phrase)] = heads.get(id(chosen), chosen.place)
        for child in phrase.children:
            if child is not chosen:
                default = "punct" if child.label in ("PUNCT", "OPEN", "CLOSE") else "dep"
                arcs[heads.get(id(child), child.place)] = head, rule["relations"].get(child.label, default)
    return arcs | {heads[id(tree)]: (NOWHERE, "root")}


def bracketed(tree: Node, words: list[str]) -> str:
    pieces = []
    stack: list[Node | None] = [tree]
    while stack:
        node = stack.pop()
        if node is None:
            pieces.append("]")
        elif node.children:
            pieces.append(f" [{node.label}")
            stack += [None, *reversed(node.children)]
        else:
            pieces.append(f" {words[node.place]}")
    return "".join(pieces).strip()
