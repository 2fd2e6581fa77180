"""Records that stand one under another, and the broader relations that follow from that."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from operator import lt
from typing import TypeVar

from thesaurus_parser.records import Contents, Record, Relation, StatedLink

Mark = TypeVar("Mark")

Step = tuple[str, str]
"""The code, which may be empty, and the label of one step of a path."""


class Outline:
    """A record is known by its place: the order in which it was added."""

    def __init__(self, records: Sequence[Record] = (), parents: dict[int, int] | None = None) -> None:
        self.records = list(records)
        self.parents = parents or {}
        self._on_paths: dict[tuple[int | None, str], int] = {}
        self._only_passed: set[int] = set()
        """The steps that have had no line of their own."""

    def add(self, record: Record, parent: int | None = None) -> int:
        place = len(self.records)
        self.records.append(record)
        if parent is not None:
            self.parents[place] = parent
        return place

    def add_under_path(self, record: Record, path: Sequence[Step]) -> int:
        """Add a record, and those of the steps above it that are new."""
        parent: int | None = None
        for code, label in path:
            if (parent, label) not in self._on_paths:
                self._on_paths[parent, label] = self.add(Record(label, record.line, code), parent)
                self._only_passed.add(self._on_paths[parent, label])
            parent = self._on_paths[parent, label]
        earlier = self._on_paths.get((parent, record.label))
        if earlier is None:
            self._on_paths[parent, record.label] = self.add(record, parent)
            return self._on_paths[parent, record.label]
        if earlier in self._only_passed:
            self._only_passed.remove(earlier)
            self.records[earlier] = record
            return earlier
        is_repeated = self.records[earlier]._replace(line=record.line) == record
        return earlier if is_repeated else self.add(record, parent)

    def finish(self, contents: Contents) -> None:
        """Hand over the records, each with a link to its parent."""
        if self.parents:
            self._qualify_local_codes()
            self._part_homonyms()
        linked = list(self.records)
        for place, parent in self.parents.items():
            linked[place] = _under(self.records[place], self.records[parent])
        for record in linked:
            contents.add(record)

    def _qualify_local_codes(self) -> None:
        """Where the numbering starts again under each parent, the 01 under 3 becomes 3.01."""
        coded = {(record.id, record.label) for record in self.records if record.id}
        if len(dict(coded)) == len(coded):
            return
        labels, parents = defaultdict(set), defaultdict(set)
        for place, record in enumerate(self.records):
            labels[record.id].add(record.label)
            parents[record.id].add(self.parents.get(place))
        local = {code for code in labels if code and len(labels[code]) > 1 and len(parents[code]) > 1}
        for place, parent in sorted(self.parents.items()):
            record, above = self.records[place], self.records[parent]
            if record.id in local:
                self.records[place] = record._replace(id=f"{above.id or above.label}.{record.id}")

    def _part_homonyms(self) -> None:
        """The Accesorios under Bicicletas must not get the children of the Accesorios under Ropa.

        A term that comes again with the same children, or with none, is one concept with two parents.
        """
        if all(record.id for record in self.records):
            return
        children = defaultdict(set)
        for place, parent in self.parents.items():
            if self.records[place].label != self.records[parent].label:
                children[parent].add(self.records[place].label)
        families = defaultdict(set)
        for parent, labels in children.items():
            families[self.records[parent].label].add(frozenset(labels))
        for place in children:
            record = self.records[place]
            if not record.id and len(families[record.label]) > 1:
                self.records[place] = record._replace(id=self._path_to(place))

    def _path_to(self, place: int) -> str:
        labels = [self.records[place].label]
        while place in self.parents:
            place = self.parents[place]
            labels.append(self.records[place].label)
        return " > ".join(reversed(labels))


def _under(record: Record, parent: Record) -> Record:
    if record.label == parent.label and record.id in ("", parent.id):
        return record  # A level that only repeats the one above it.
    link = StatedLink(Relation.BROADER, parent.id or parent.label, by_id=bool(parent.id))
    return record._replace(links=(*record.links, link))


def parents_by_depth(depths: Sequence[int]) -> dict[int, int]:
    """For each place, the last place before it that is less deep."""
    if len(set(depths)) == 1:
        return {}
    return parents_in_open_branch(depths, is_above=lt)


def parents_in_open_branch(marks: Sequence[Mark], is_above: Callable[[Mark, Mark], bool]) -> dict[int, int]:
    """Each place goes under the nearest one whose mark, a depth or a code, is above its mark.

    The places that it passes on the way are closed, and take no more children.
    """
    parents = {}
    open_places: list[int] = []
    for place, mark in enumerate(marks):
        while open_places and not is_above(marks[open_places[-1]], mark):
            open_places.pop()
        if open_places:
            parents[place] = open_places[-1]
        open_places.append(place)
    return parents
