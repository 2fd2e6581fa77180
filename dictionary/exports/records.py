"""Entries and concepts as JSON lines or YAML."""

import json
from collections import Counter
from typing import Any

import yaml

from dictionary.consulting.selection import Selection
from dictionary.consulting.terms import NamedConcept
from morphology.model import Entry


def _entry_record(entry: Entry) -> dict[str, Any]:
    return {"type": "entry", **entry._asdict(), "forms": [form._asdict() for form in entry.forms]}


def _concept_record(concept: NamedConcept) -> dict[str, Any]:
    return {
        "type": "concept",
        "source": concept.source,
        "id": concept.id,
        "descriptor": concept.descriptor._asdict(),
        "labels": [{**term._asdict(), "kind": kind} for term, kind in concept.labels],
    }


def _records(selection: Selection) -> list[dict[str, Any]]:
    return [*map(_entry_record, selection.entries), *map(_concept_record, selection.concepts)]


def jsonl(selection: Selection, skipped: Counter[str]) -> dict[str, str]:
    return {"rasgos.jsonl": "".join(json.dumps(record, ensure_ascii=False) + "\n" for record in _records(selection))}


def yaml_list(selection: Selection, skipped: Counter[str]) -> dict[str, str]:
    dumper = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
    text = yaml.dump(
        _records(selection), Dumper=dumper, allow_unicode=True, sort_keys=False, default_flow_style=None, width=2000
    )
    return {"rasgos.yaml": text}
