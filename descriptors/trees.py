"""The phrase tree of a term whose attachments are settled, and its dependencies by the head rules."""

from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from descriptors.grammar import Group
from descriptors.outline import Part

LEAVES = {"PREP": "PREP", "CONTRACTION": "PREP", "DET": "DET", "CONJ": "CONJ", "SIGN": "SYM"}
PHRASES = {"adjective": ("AP", "A"), "adverb": ("ADVP", "ADV"), "number": ("NUM", "N")}


class Node(NamedTuple):
    label: str
    place: int
    """Of its first token."""
    children: tuple["Node", ...] = ()


def _node(label: str, children: list[Node]) -> Node:
    children = sorted(children, key=lambda child: child.place)
    return Node(label, children[0].place, tuple(children))


def phrase_tree(types: tuple[str, ...], parts: tuple[Part, ...], groups: tuple[Group, ...]) -> Node:
    root = next((place for place, part in enumerate(parts) if part.role == "head"), None)
    if root is None:
        return Node("NP", 0, tuple(Node("N" if not place else "PUNCT", place) for place in range(len(types))))
    hosts = {place: part.joined if part.joined >= 0 else part.host for place, part in enumerate(parts) if part.role}
    # Function words and punctuation go with the top word of the next group; a parenthesis, with its partner.
    tops = {group.run[0]: next(p for p in group.run if hosts[p] not in group.run) for group in groups}
    leaves: dict[int, list[Node]] = {place: [] for place in hosts}
    opened: list[int] = []
    for place, kind in enumerate(types):
        if place not in hosts:
            following = next((p for p in hosts if p > place), opened[-1] if opened else root)
            owner = tops.get(following, following)
            if kind == "OPEN":
                opened.append(owner)
            elif kind == "CLOSE" and opened:
                owner = opened.pop()
            leaves[owner].append(Node(LEAVES.get(kind, kind if kind in ("OPEN", "CLOSE") else "PUNCT"), place))

    def depth(place: int) -> int:
        steps = 0
        while hosts[place] >= 0:
            place, steps = hosts[place], steps + 1
        return steps

    below: dict[int, list[Node]] = {place: [] for place in hosts}
    for place in sorted(hosts, key=depth, reverse=True):
        part = parts[place]
        label, leaf = PHRASES.get(part.role, ("NP", "N"))
        own = leaves[place]
        wrappers = {
            "PP": [n for n in own if n.label == "PREP" and n.place < place and label == "NP"],
            "CONJP": [n for n in own if n.label == "CONJ" and n.place < place and place != root],
            "QUAL": [n for n in own if n.label in ("OPEN", "CLOSE") and label in ("NP", "AP")],
        }
        inner = [n for n in own if not any(n in outer for outer in wrappers.values())]
        node = _node(label, [Node(leaf, place), *inner, *below[place]])
        for name, outer in wrappers.items():
            if outer and (name != "CONJP" or label in ("NP", "AP")) or name == "CONJP" and part.role == "conjunct":
                node = _node(name, [node, *outer])
            elif outer:
                node = _node(label, [*node.children, *outer])
        if place != root:
            below[hosts[place]].append(node)
    return node


@cache
def _head_rules() -> Any:
    return yaml.safe_load((Path(__file__).parent / "heads.yaml").read_text("utf-8"))


def dependencies(tree: Node) -> dict[int, tuple[int, str]]:
    """For each token, its head (-1 for the root) and relation."""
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
    return arcs | {heads[id(tree)]: (-1, "root")}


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
