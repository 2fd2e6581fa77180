"""Stored thesauri: loading one, and making it match another."""

import json
from collections import defaultdict
from collections.abc import Collection
from typing import Any, NamedTuple

from descriptors.hints import UNACCENTED, concept_hints, style_of
from dictionary.derived import Term
from dictionary.store import Store
from morphology.ruleset import RuleSet
from thesaurus_parser.thesaurus import Concept, Edge, Label, Thesaurus


class Source(NamedTuple):
    id: int
    name: str
    accents: str
    style: int


def list_sources(store: Store) -> dict[str, Source]:
    return {row[1]: Source(*row) for row in store.rows("SELECT * FROM sources ORDER BY name")}


def _concept(code: str, descriptor: str, implied: int, details: str | None) -> Concept:
    if not details:
        return Concept(code, descriptor, bool(implied))
    found = json.loads(details)
    equivalents = tuple((tongue, label) for tongue, label in found["equivalents"])
    return Concept(code, descriptor, bool(implied), tuple(found["areas"]), tuple(found["notes"]), equivalents)


def _details(concept: Concept) -> str | None:
    if not (concept.areas or concept.notes or concept.equivalents):
        return None
    return json.dumps(
        {"areas": concept.areas, "notes": concept.notes, "equivalents": concept.equivalents}, ensure_ascii=False
    )


def load_thesaurus(store: Store, source: int) -> Thesaurus:
    def rows(table: str) -> list[Any]:
        return [row[1:] for row in store.rows(f"SELECT * FROM {table} WHERE source = ?", source)]

    concepts = {row[0]: _concept(*row) for row in rows("concepts")}
    return Thesaurus(concepts, {Label(*row) for row in rows("labels")}, {Edge(*row) for row in rows("relations")})


def save_thesaurus(store: Store, source: int, old: Thesaurus, new: Thesaurus) -> None:
    store.delete(
        "concepts", "source = ? AND id = ?", [(source, code) for code in old.concepts.keys() - new.concepts.keys()]
    )
    changed = [new.concepts[code] for code in sorted(new.concepts) if old.concepts.get(code) != new.concepts[code]]
    store.insert("concepts", [(source, c.id, c.descriptor, int(c.implied), _details(c)) for c in changed])
    where = "source = ? AND text = ? AND concept = ? AND kind = ?"
    store.delete("labels", where, [(source, *label) for label in old.labels - new.labels])
    store.insert("labels", [(source, *label) for label in sorted(new.labels - old.labels)])
    where = "source = ? AND concept = ? AND relation = ? AND target = ?"
    store.delete("relations", where, [(source, *edge) for edge in old.edges - new.edges])
    store.insert("relations", [(source, *edge) for edge in sorted(new.edges - old.edges)])


def style_for(texts: Collection[str], accents: str) -> int:
    style = style_of(sorted(texts))
    return style if accents == "auto" else style & ~UNACCENTED | UNACCENTED * (accents == "restore")


def terms_of(thesaurus: Thesaurus, source: Source, rules: RuleSet) -> list[Term]:
    """Each distinct label, with what its source and its concepts say about it."""
    parents = defaultdict(list)
    for concept, relation, target in thesaurus.edges:
        if relation == "broader":
            parents[concept].append(thesaurus.concepts[target].descriptor)
    hints = dict.fromkeys(thesaurus.terms(), source.style)
    for c in thesaurus.concepts.values():
        if c.equivalents or c.id in parents:
            hints[c.descriptor] |= concept_hints(c.descriptor, parents.get(c.id, ()), c.equivalents, rules)
    for label in thesaurus.labels:
        if label.concept in parents:
            hints[label.text] |= concept_hints(label.text, parents[label.concept], (), rules)
    return [Term(source.id, text, hints[text]) for text in sorted(hints)]
