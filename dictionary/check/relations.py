"""Relations that lead nowhere, that are stated in one direction only, or that go round in a circle."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from dictionary.check.findings import Fault
from thesaurus_parser.records import Contents, Record, Relation, StatedLink
from thesaurus_parser.thesaurus import Thesaurus

RECIPROCALS = {
    Relation.USE: Relation.USED_FOR,
    Relation.SEE: Relation.SEEN_FROM,
    Relation.BROADER: Relation.NARROWER,
    Relation.RELATED: Relation.RELATED,
}
RECIPROCALS |= {inverse: relation for relation, inverse in RECIPROCALS.items()}
NAMES_A_LABEL = (Relation.USED_FOR, Relation.SEEN_FROM, Relation.HIDDEN)
NAMES_A_DESCRIPTOR = (Relation.USE, Relation.SEE)
STATE_BOTH_DIRECTIONS = ("spines", "tagged")
"""SKOS and tables often state one direction only."""
MOST_NAMES_OF_A_CYCLE = 20

Neighbours = dict[str, set[str]]
"""The parents of each concept, or its children."""


class _Statement(NamedTuple):
    """A relation between two entries of the file: ACUICULTURA, broader, PESCA."""

    record: Record
    relation: Relation
    target: Record


class _Entries:
    """The records of a file, as its links name them."""

    def __init__(self, records: list[Record]) -> None:
        self._by_id = {record.id: record for record in records if record.id}
        # Descriptors come last, so that one wins over a non-descriptor with the same label.
        self._by_label = {record.label: record for record in sorted(records, key=lambda record: record.preferred)}
        self.has_non_descriptors = any(not record.preferred for record in records)

    def target_of(self, link: StatedLink) -> Record | None:
        return self._by_id.get(link.target) if link.by_id else self._by_label.get(link.target)


def relation_faults(contents: Contents) -> Iterator[Fault]:
    entries = _Entries(contents.records)
    yield from _stranded_non_descriptors(contents.records)
    yield from _references_to_no_descriptor(contents.records, entries)
    yield from _missing_terms(contents, entries)
    yield from _missing_reciprocals(_statements(contents.records, entries), contents.format)


def _links(records: list[Record]) -> Iterator[tuple[Record, StatedLink]]:
    for record in records:
        for link in record.links:
            yield record, link


def _stranded_non_descriptors(records: list[Record]) -> Iterator[Fault]:
    """BUQUES refers to nothing, and no descriptor is used for it."""
    used_for = {link.target for _, link in _links(records) if link.relation in NAMES_A_LABEL}
    for record in records:
        if not record.preferred and not record.links and record.label not in used_for:
            yield Fault("leads-nowhere", record, f"the non-descriptor {record.label} refers to no descriptor")


def _references_to_no_descriptor(records: list[Record], entries: _Entries) -> Iterator[Fault]:
    """BUQUES says to use BARCOS, which is missing or is a non-descriptor too."""
    for record, link in _links(records):
        if link.relation not in NAMES_A_DESCRIPTOR:
            continue
        target = entries.target_of(link)
        if not target:
            yield Fault("leads-nowhere", record, f"{record.label} refers to {link.target}, which has no entry")
        elif not target.preferred:
            yield Fault("leads-nowhere", record, f"{record.label} refers to {link.target}, another non-descriptor")


def _missing_terms(contents: Contents, entries: _Entries) -> Iterator[Fault]:
    """ACUICULTURA is under PESCA, which has no entry. In most formats, a non-descriptor needs none."""
    labels_need_entries = entries.has_non_descriptors and contents.format == "spines"
    for record, link in _links(contents.records):
        needs_an_entry = labels_need_entries or link.relation not in NAMES_A_LABEL
        if needs_an_entry and not entries.target_of(link):
            yield Fault("missing-term", record, f"{record.label} has {link.relation} {link.target}, which has no entry")


def _statements(records: list[Record], entries: _Entries) -> list[_Statement]:
    """The relations that their target could state the other way round."""
    statements = []
    for record, link in _links(records):
        if link.relation in NAMES_A_LABEL and not entries.has_non_descriptors:
            continue
        target = entries.target_of(link)
        if target and link.relation in RECIPROCALS:
            statements.append(_Statement(record, link.relation, target))
    return statements


def _missing_reciprocals(statements: list[_Statement], file_format: str) -> Iterator[Fault]:
    """ACUICULTURA has the broader term PESCA, but PESCA lacks the narrower term ACUICULTURA."""
    stated = {(record.label, relation, target.label) for record, relation, target in statements}
    relations_in_use = {statement.relation for statement in statements}
    parents = _stated_parents(statements)
    for statement in statements:
        record, relation, target = statement
        inverse = RECIPROCALS[relation]
        if (target.label, inverse, record.label) in stated:
            continue
        if inverse not in relations_in_use and file_format not in STATE_BOTH_DIRECTIONS:
            continue
        if _skips_a_level(statement, parents):
            continue  # A listing may name all ancestors but only children.
        message = f"{record.label} has {relation} {target.label}, but not the other way round"
        yield Fault("missing-reciprocal", record, message)


def _stated_parents(statements: list[_Statement]) -> Neighbours:
    parents = defaultdict(set)
    for record, relation, target in statements:
        if relation == Relation.BROADER:
            parents[record.label].add(target.label)
        elif relation == Relation.NARROWER:
            parents[target.label].add(record.label)
    return parents


def _skips_a_level(statement: _Statement, parents: Neighbours) -> bool:
    """PETROLEROS has the broader term VEHICULOS, and is also under it by way of BARCOS."""
    if statement.relation == Relation.BROADER:
        lower, upper = statement.record.label, statement.target.label
    elif statement.relation == Relation.NARROWER:
        lower, upper = statement.target.label, statement.record.label
    else:
        return False
    return any(upper in _reachable(parent, parents) for parent in parents[lower] - {upper})


def _reachable(start: str, neighbours: Neighbours) -> set[str]:
    """A concept's ancestors, given the parents; its descendants, given the children."""
    reached: set[str] = set()
    waiting = [start]
    while waiting:
        new = neighbours.get(waiting.pop(), set()) - reached
        reached |= new
        waiting += new
    return reached


def hierarchy_cycles(thesaurus: Thesaurus, record_of: dict[str, Record]) -> Iterator[Fault]:
    """PESCA is under ACUICULTURA, and ACUICULTURA under PESCA."""
    parents, children = defaultdict(set), defaultdict(set)
    for concept, relation, target in thesaurus.edges:
        if relation == "broader":
            parents[concept].add(target)
            children[target].add(concept)
    reported: set[str] = set()
    for concept in _in_or_under_a_cycle(parents, children):
        if concept in reported:
            continue
        ancestors = _reachable(concept, parents)
        if concept not in ancestors:
            continue
        cycle = ancestors & _reachable(concept, children)
        reported |= cycle
        names = sorted(thesaurus.concepts[member].descriptor for member in cycle)
        message = f"broader than themselves: {', '.join(names[:MOST_NAMES_OF_A_CYCLE])}"
        yield Fault("hierarchy-cycle", record_of[names[0]], message)


def _in_or_under_a_cycle(parents: Neighbours, children: Neighbours) -> list[str]:
    """What remains when the top terms are peeled off, and then each concept that has no parent left."""
    parents_left = {concept: len(above) for concept, above in parents.items()}
    top_terms = [concept for concept in children if concept not in parents]
    while top_terms:
        for child in children.get(top_terms.pop(), ()):
            parents_left[child] -= 1
            if not parents_left[child]:
                top_terms.append(child)
    return sorted(concept for concept, count in parents_left.items() if count)
