"""The phrase tree of a term whose attachments are settled, and its dependencies by the head rules."""

from collections import defaultdict
from functools import cache
from pathlib import Path
from typing import NamedTuple

from descriptors.syntax.grammar import Group
from descriptors.syntax.outline import NOWHERE, Part, Role
from descriptors.tokens.model import TokenType
from morphology.rules.records import read_record
from morphology.yaml_files import read_yaml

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


def _top_word(group: Group, hosts: dict[int, int]) -> int:
    """The word whose host is outside its group: PRODUCTOS in DE NUEVOS PRODUCTOS."""
    return next(place for place in group.run if hosts[place] not in group.run)


def _function_words(
    types: tuple[TokenType, ...], hosts: dict[int, int], groups: tuple[Group, ...], root: int
) -> dict[int, list[Node]]:
    """Function words and punctuation go with the top word of the next group, and a parenthesis with its partner."""
    tops = {group.run[0]: _top_word(group, hosts) for group in groups}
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


def _wrapper_of(leaf: Node, place: int, role: Role, label: str) -> str | None:
    """The phrase that a function word makes around that of the word at `place`, or none if it stands inside it."""
    if label not in ("NP", "AP"):
        return None
    if leaf.label in ("OPEN", "CLOSE"):
        return "QUAL"
    if leaf.place > place:
        return None
    if leaf.label == "PREP" and label == "NP":
        return "PP"
    if leaf.label == "CONJ" and role != Role.HEAD:
        return "CONJP"
    return None


def _phrase(place: int, role: Role, leaves: list[Node], dependents: list[Node]) -> Node:
    """A word's phrase, wrapped in turn by its preposition, its conjunction and its parentheses."""
    label, word_label = PHRASES.get(role, ("NP", "N"))
    leaves_in: dict[str | None, list[Node]] = defaultdict(list)
    for leaf in leaves:
        leaves_in[_wrapper_of(leaf, place, role, label)].append(leaf)
    phrase = _node(label, [Node(word_label, place), *leaves_in[None], *dependents])
    if leaves_in["PP"]:
        phrase = _node("PP", [phrase, *leaves_in["PP"]])
    if leaves_in["CONJP"] or role == Role.CONJUNCT:
        phrase = _node("CONJP", [phrase, *leaves_in["CONJP"]])
    if leaves_in["QUAL"]:
        phrase = _node("QUAL", [phrase, *leaves_in["QUAL"]])
    return phrase


def _hosts(parts: tuple[Part, ...]) -> dict[int, int]:
    """The word above each word. A coordinated adjective hangs from the first of its kind, not from their noun."""
    hosts = {}
    for place, part in enumerate(parts):
        if part.role:
            hosts[place] = part.host if part.joined == NOWHERE else part.joined
    return hosts


def phrase_tree(types: tuple[TokenType, ...], parts: tuple[Part, ...], groups: tuple[Group, ...]) -> Node:
    root = next((place for place, part in enumerate(parts) if part.role == Role.HEAD), None)
    if root is None:
        return Node("NP", 0, tuple(Node("N" if place == 0 else "PUNCT", place) for place in range(len(types))))
    hosts = _hosts(parts)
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


class _HeadRule(NamedTuple):
    head: list[str]
    relations: dict[str, str]


@cache
def _head_rules() -> dict[str, _HeadRule]:
    return read_record(dict[str, _HeadRule], read_yaml(Path(__file__).with_name("heads.yaml")))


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
        chosen = _head_child(phrase, rule.head)
        head = heads[id(phrase)] = heads.get(id(chosen), chosen.place)
        for child in phrase.children:
            if child is not chosen:
                default = "punct" if child.label in ("PUNCT", "OPEN", "CLOSE") else "dep"
                arcs[heads.get(id(child), child.place)] = head, rule.relations.get(child.label, default)
    return arcs | {heads[id(tree)]: (NOWHERE, "root")}


def _head_child(phrase: Node, preferred_labels: list[str]) -> Node:
    for label in preferred_labels:
        for child in phrase.children:
            if child.label == label:
                return child
    return phrase.children[0]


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
