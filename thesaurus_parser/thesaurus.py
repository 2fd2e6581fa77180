"""Records to a thesaurus: concepts with their labels, and relations between concepts."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from thesaurus_parser.records import Record, Relation, StatedLink

LABEL_KINDS = {
    Relation.USED_FOR: "alternative",
    Relation.USE: "alternative",
    Relation.SEEN_FROM: "see",
    Relation.SEE: "see",
    Relation.HIDDEN: "hidden",
}
KIND_LINKS = {"alternative": Relation.USED_FOR, "see": Relation.SEEN_FROM, "hidden": Relation.HIDDEN}


class Concept(NamedTuple):
    id: str
    descriptor: str
    implied: bool = False
    """Named by a relation, with no entry of its own."""
    areas: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    equivalents: tuple[tuple[str, str], ...] = ()


class Label(NamedTuple):
    """A non-descriptor. Its concept is empty if it leads nowhere."""

    text: str
    concept: str
    kind: str


class Edge(NamedTuple):
    """`broader` (narrower is its inverse) or `related` (held once, smaller id first)."""

    concept: str
    relation: str
    target: str


@dataclass
class Thesaurus:
    concepts: dict[str, Concept] = field(default_factory=dict)
    labels: set[Label] = field(default_factory=set)
    edges: set[Edge] = field(default_factory=set)

    def terms(self, hidden: bool = True) -> set[str]:
        labels = {label.text for label in self.labels if hidden or label.kind != "hidden"}
        return {concept.descriptor for concept in self.concepts.values()} | labels

    def records(self) -> list[Record]:
        """Records that assemble into this thesaurus again."""
        links = defaultdict(list)
        records = []
        for label in self.labels:
            if not label.concept:
                records.append(Record(label.text, preferred=False))
            elif self.concepts[label.concept].implied:
                relation = Relation.SEE if label.kind == "see" else Relation.USE
                records.append(Record(label.text, preferred=False, links=(StatedLink(relation, label.concept),)))
            else:
                links[label.concept].append(StatedLink(KIND_LINKS[label.kind], label.text))
        for concept, kind, target in self.edges:
            if self.concepts[concept].implied:
                concept, kind, target = target, "narrower" if kind == "broader" else kind, concept
            links[concept].append(StatedLink(Relation(kind), target, not self.concepts[target].implied))
        for c in self.concepts.values():
            if not c.implied:
                code = "" if c.id == c.descriptor else c.id
                records.append(Record(c.descriptor, 0, code, True, tuple(links[c.id]), c.areas, c.notes, c.equivalents))
        return records


def assemble(records: Iterable[Record]) -> Thesaurus:
    """Join records, whatever their order. Repeated entries merge; a concept with no id goes by its label."""
    records = list(records)
    thesaurus = Thesaurus()
    concepts = thesaurus.concepts
    owner: dict[str, str] = {}
    coded = sorted((r.id, r.label) for r in records if r.preferred and r.id)
    for code, label in coded:
        owner.setdefault(code, label)

    def identity(code: str, label: str) -> str:
        return code if owner[code] == label else f"{code} {label}"

    by_label = {label: identity(code, label) for code, label in reversed(coded)}
    linked = []
    for record in records:
        code = ""
        if record.preferred:
            code = identity(record.id, record.label) if record.id else by_label.get(record.label, record.label)
            if owner.get(code, record.label) != record.label:
                code = f"{code} {record.label}"
            by_label.setdefault(record.label, code)
            concept = Concept(code, record.label, False, record.areas, record.notes, record.equivalents)
            concepts[code] = _merged(concepts[code], concept) if code in concepts else concept
        if record.links or not record.preferred:
            linked.append((code, record))

    for code, record in linked:
        for relation, target, by_id in record.links:
            if relation in (Relation.USED_FOR, Relation.SEEN_FROM, Relation.HIDDEN):
                if target != record.label:
                    thesaurus.labels.add(Label(target, code, LABEL_KINDS[relation]))
                continue
            if not by_id:
                label, target = target, by_label.get(target, target)
                if target not in concepts:
                    concepts[target] = Concept(target, label, implied=True)
            elif target not in concepts:
                continue
            if relation in LABEL_KINDS:
                thesaurus.labels.add(Label(record.label, target, LABEL_KINDS[relation]))
            elif code:
                pair = (target, code) if relation == Relation.NARROWER else (code, target)
                first, second = sorted(pair) if relation == Relation.RELATED else pair
                thesaurus.edges.add(Edge(first, "related" if relation == Relation.RELATED else "broader", second))
    led = {label.text for label in thesaurus.labels}
    thesaurus.labels |= {Label(r.label, "", "alternative") for code, r in linked if not code and r.label not in led}
    return thesaurus


def _merged(a: Concept, b: Concept) -> Concept:
    if a == b:
        return a
    return a._replace(
        areas=tuple(sorted({*a.areas, *b.areas})),
        notes=tuple(sorted({*a.notes, *b.notes})),
        equivalents=tuple(sorted({*a.equivalents, *b.equivalents})),
    )
