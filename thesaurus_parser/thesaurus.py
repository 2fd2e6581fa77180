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
TO_NON_DESCRIPTORS = (Relation.USED_FOR, Relation.SEEN_FROM, Relation.HIDDEN)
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
        for edge in self.edges:
            concept_id, link = self._as_stated(edge)
            links[concept_id].append(link)
        for concept in self.concepts.values():
            if not concept.implied:
                records.append(_record_of(concept, tuple(links[concept.id])))
        return records

    def _as_stated(self, edge: Edge) -> tuple[str, StatedLink]:
        """The concept that states an edge, and its link. An implied concept has no entry, so the other one does."""
        concept, kind, target = edge
        if self.concepts[concept].implied:
            concept, target = target, concept
            if kind == "broader":
                kind = "narrower"
        return concept, StatedLink(Relation(kind), target, by_id=not self.concepts[target].implied)


def _record_of(concept: Concept, links: tuple[StatedLink, ...]) -> Record:
    code = "" if concept.id == concept.descriptor else concept.id
    return Record(concept.descriptor, 0, code, True, links, concept.areas, concept.notes, concept.equivalents)


def assemble(records: Iterable[Record]) -> Thesaurus:
    """Join records, whatever their order. Repeated entries merge; a concept with no id goes by its label."""
    records = list(records)
    assembler = _Assembler(records)
    concept_ids = [assembler.add_concept(record) if record.preferred else "" for record in records]
    for concept_id, record in zip(concept_ids, records, strict=True):
        if record.links:
            assembler.add_links(record, concept_id)
    assembler.add_dead_ends(
        record.label for concept_id, record in zip(concept_ids, records, strict=True) if not concept_id
    )
    return assembler.thesaurus


class _Assembler:
    """All the concepts must be added before any links, since a link may name a later entry."""

    def __init__(self, records: list[Record]) -> None:
        self.thesaurus = Thesaurus()
        coded = sorted((record.id, record.label) for record in records if record.preferred and record.id)
        self._owner_of_code = dict(reversed(coded))
        """Of the descriptors that have the same code, the first in alphabetical order."""
        self._id_of_label = {label: self._id_for(code, label) for code, label in reversed(coded)}

    def _id_for(self, code: str, label: str) -> str:
        """If Nasas and Redes both have the code 12, their ids are "12" and "12 Redes"."""
        return code if self._owner_of_code.get(code, label) == label else f"{code} {label}"

    def add_concept(self, record: Record) -> str:
        """Returns its id."""
        label, concepts = record.label, self.thesaurus.concepts
        concept_id = self._id_for(record.id, label) if record.id else self._id_of_label.get(label, label)
        # An id that is made of a label may happen to be the code of another descriptor.
        if concept_id != record.id:
            concept_id = self._id_for(concept_id, label)
        self._id_of_label.setdefault(label, concept_id)
        concept = Concept(concept_id, label, False, record.areas, record.notes, record.equivalents)
        concepts[concept_id] = _merged(concepts[concept_id], concept) if concept_id in concepts else concept
        return concept_id

    def add_links(self, record: Record, concept_id: str) -> None:
        """The id is empty for a non-descriptor."""
        labels, concepts = self.thesaurus.labels, self.thesaurus.concepts
        for relation, target, by_id in record.links:
            if relation in TO_NON_DESCRIPTORS:
                if target != record.label:
                    labels.add(Label(target, concept_id, LABEL_KINDS[relation]))
                continue
            target_id = target if by_id else self._id_of_label.get(target, target)
            if target_id not in concepts:
                if by_id:
                    continue  # With no label, there is nothing to make a concept of.
                concepts[target_id] = Concept(target_id, target, implied=True)
            if relation in LABEL_KINDS:
                labels.add(Label(record.label, target_id, LABEL_KINDS[relation]))
            elif concept_id:
                self.thesaurus.edges.add(_edge(concept_id, relation, target_id))

    def add_dead_ends(self, non_descriptors: Iterable[str]) -> None:
        """A non-descriptor that leads to no concept is still a term."""
        placed = {label.text for label in self.thesaurus.labels}
        self.thesaurus.labels |= {Label(text, "", "alternative") for text in non_descriptors if text not in placed}


def _edge(concept: str, relation: Relation, target: str) -> Edge:
    """The same, whichever of the two concepts states the relation."""
    if relation == Relation.NARROWER:
        return Edge(target, "broader", concept)
    if relation == Relation.RELATED:
        first, second = sorted((concept, target))
        return Edge(first, "related", second)
    return Edge(concept, "broader", target)


def _merged(first: Concept, second: Concept) -> Concept:
    if first == second:
        return first
    return first._replace(
        areas=tuple(sorted({*first.areas, *second.areas})),
        notes=tuple(sorted({*first.notes, *second.notes})),
        equivalents=tuple(sorted({*first.equivalents, *second.equivalents})),
    )
