"""The account that `build`, `update` and `check` give of how a source's files were read."""

from collections import Counter
from dataclasses import dataclass
from typing import NamedTuple

from thesaurus_parser.records import Contents, Part, Unread
from thesaurus_parser.thesaurus import Thesaurus


class ExampleConcept(NamedTuple):
    id: str
    descriptor: str
    synonyms: tuple[str, ...]
    broader: tuple[str, ...]


@dataclass(frozen=True)
class SourceSummary:
    name: str
    formats: tuple[str, ...]
    descriptors: int
    non_descriptors: int
    terms: int
    skipped: tuple[str, ...]
    """Each malformed entry, with its file, line and cause."""
    left_out: dict[str, int]
    remarks: tuple[str, ...]
    relations: dict[str, int]
    """How many are broader, and how many related."""
    parts: tuple[Part, ...]
    examples: tuple[ExampleConcept, ...]
    unread: tuple[Unread, ...]
    warnings: tuple[str, ...]
    """Signs that a file was misread."""


def skipped_entries(files_read: list[Contents]) -> tuple[str, ...]:
    entries = []
    for contents in files_read:
        for line, cause in contents.malformed:
            entries.append(f"{contents.file}:{line}: {cause}" if line else f"{contents.file}: {cause}")
    return tuple(entries)


def summarise(name: str, files_read: list[Contents], thesaurus: Thesaurus) -> SourceSummary:
    links = (link for contents in files_read for record in contents.records for link in record.links)
    left_out = sum((contents.left_out for contents in files_read), Counter())
    dangling = sum(link.by_id and link.target not in thesaurus.concepts for link in links)
    left_out["relations to concepts that are not in the file"] = dangling
    implied = sum(concept.implied for concept in thesaurus.concepts.values())
    remarks = [remark for contents in files_read for remark in contents.remarks]
    mended = sum((contents.mended for contents in files_read), Counter())
    remarks += [f"mended, {what}: {number:,}" for what, number in mended.items()]
    if implied:
        remarks.append(f"terms named in relations, with no entry of their own: {implied:,}")
    terms, shown = len(thesaurus.terms()), len(thesaurus.terms(hidden=False))
    if terms > shown:
        remarks.append(f"{shown:,} preferred and alternative labels, and {terms - shown:,} hidden ones")
    relations = Counter(edge.relation for edge in thesaurus.edges)
    return SourceSummary(
        name=name,
        formats=tuple(dict.fromkeys(contents.format for contents in files_read)),
        descriptors=len(thesaurus.concepts) - implied,
        non_descriptors=len({label.text for label in thesaurus.labels}),
        terms=terms,
        skipped=skipped_entries(files_read),
        left_out=dict(+left_out),
        remarks=tuple(remarks),
        relations={kind: relations[kind] for kind in ("broader", "related")},
        parts=tuple(part for contents in files_read for part in contents.parts),
        examples=_examples(thesaurus),
        unread=tuple(unread for contents in files_read for unread in contents.unread),
        warnings=tuple(f"{contents.file}: {warning}" for contents in files_read for warning in contents.warnings),
    )


def _examples(thesaurus: Thesaurus) -> tuple[ExampleConcept, ...]:
    """A header or a footnote taken for a term would be the first or the last, so those two are always shown."""
    ids = [code for code, concept in thesaurus.concepts.items() if not concept.implied]
    with_synonyms = {label.concept for label in thesaurus.labels}
    with_broader = {edge.concept for edge in thesaurus.edges if edge.relation == "broader"}
    chosen = {*ids[:1], *ids[len(ids) // 2 :][:1], *ids[-1:]}
    for having in (with_synonyms, with_broader):
        if chosen.isdisjoint(having):
            chosen.update([code for code in ids if code in having][:1])
    synonyms = [label for label in thesaurus.labels if label.concept in chosen]
    parents = [edge for edge in thesaurus.edges if edge.concept in chosen and edge.relation == "broader"]
    return tuple(
        ExampleConcept(
            code,
            thesaurus.concepts[code].descriptor,
            tuple(sorted(label.text for label in synonyms if label.concept == code)),
            tuple(sorted(thesaurus.concepts[edge.target].descriptor for edge in parents if edge.concept == code)),
        )
        for code in ids
        if code in chosen
    )
