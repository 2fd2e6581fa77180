"""Entries and concepts as JSON lines or YAML."""

import json
from collections import Counter
from typing import Any

import yaml

from dictionary.consulting.selection import Selection


def _records(selection: Selection) -> list[dict[str, Any]]:
    records = [
        {"type": "entry", **e._asdict(), "forms": [form._asdict() for form in e.forms]} for e in selection.entries
    ]
    for c in selection.concepts:
        labels = [{**term._asdict(), "kind": kind} for term, kind in c.labels]
        records.append(
            {"type": "concept", "source": c.source, "id": c.id, "descriptor": c.descriptor._asdict(), "labels": labels}
        )
    return records


def jsonl(selection: Selection, skipped: Counter[str]) -> dict[str, str]:
    return {"rasgos.jsonl": "".join(json.dumps(record, ensure_ascii=False) + "\n" for record in _records(selection))}


def yaml_list(selection: Selection, skipped: Counter[str]) -> dict[str, str]:
    dumper = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
    text = yaml.dump(
        _records(selection), Dumper=dumper, allow_unicode=True, sort_keys=False, default_flow_style=None, width=2000
    )
    return {"rasgos.yaml": text}
