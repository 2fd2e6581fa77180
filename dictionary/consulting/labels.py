"""Every label with its descriptor, as a search box needs them."""

import json
from collections import Counter
from collections.abc import Callable
from typing import NamedTuple

from dictionary.consulting.terms import Term
from dictionary.storage.store import Store, among

LABELS = """SELECT t.text, t.spelling, t.head, t.gender, t.number, t.other,
        l.kind, c.descriptor, d.spelling, c.source, c.id
    FROM labels l CROSS JOIN terms t ON (l.source, l.text) = (t.source, t.text)
    JOIN concepts c ON (c.source, c.id) = (l.source, l.concept)
    JOIN terms d ON (d.source, d.text) = (c.source, c.descriptor) WHERE {labels}
    UNION ALL
    SELECT t.text, t.spelling, t.head, t.gender, t.number, t.other,
        '', c.descriptor, t.spelling, c.source, c.id
    FROM concepts c CROSS JOIN terms t ON (t.source, t.text) = (c.source, c.descriptor) WHERE {descriptors}"""


class LabelOfConcept(NamedTuple):
    term: Term
    kind: str
    """Empty for the descriptor itself."""
    descriptor: str
    descriptor_spelling: str
    connections: int
    """How many broader, narrower and related concepts there are."""


def labels_of_concepts(store: Store, wanted: Callable[[str], object] | None = None) -> list[LabelOfConcept]:
    """With `wanted`, only those whose spelling it accepts in either number."""
    if wanted:
        terms = store.rows("SELECT text, spelling, nullif(other, spelling) FROM terms")
        texts = json.dumps([text for text, one, other in terms if wanted(one) or (other and wanted(other))])
        rows = store.rows(LABELS.format(labels=among("l.text"), descriptors=among("c.descriptor")), texts, texts)
    else:
        rows = store.rows(LABELS.format(labels="TRUE", descriptors="TRUE"))
    codes = json.dumps(list({row[-1] for row in rows}))
    connections = Counter(
        pair
        for end in ("concept", "target")
        for pair in store.rows(f"SELECT source, {end} FROM relations WHERE {among(end)}", codes)
    )
    return [LabelOfConcept(Term(*row[:6]), row[6], row[7], row[8], connections[row[9:]]) for row in rows]
