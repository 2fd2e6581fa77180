"""All that a reviewer needs of each entry, gathered in a few queries."""

import json
from collections import defaultdict
from typing import Any

from descriptors.evidence.background import Background
from dictionary.consulting import lookup
from dictionary.storage.settings import load_settings
from dictionary.storage.sources import list_sources
from dictionary.storage.store import Store
from morphology.orthography import fold

SHOWN = 12
"""Terms and collocations for each entry."""


class _Pool(dict[Any, int]):
    """Numbers each distinct value, so that the page holds it once."""

    def __missing__(self, value: Any) -> int:
        self[value] = len(self)
        return self[value]


def review_data(store: Store) -> dict[str, Any]:
    terms, votes = _Pool(), _Pool()
    used, evidence, pairs = defaultdict(list), defaultdict(list), defaultdict(list)
    for word, text in store.rows(
        "SELECT word, text FROM occurrences JOIN terms ON id = term WHERE cues != 'hidden' ORDER BY length(text), text"
    ):
        used[fold(word)].append(text)
    for word, found in store.rows("SELECT word, votes FROM words ORDER BY word"):
        evidence[fold(word)].append(found)
    for row in store.db["collocations"].rows_where(order_by="frequency DESC, head, relation, dependent"):
        for lemma in {row["head"], row["dependent"]}:
            pairs[lemma].append("{head} {relation} {dependent} ({frequency})".format_map(row))
    entries = []
    for e in lookup.entries(store):
        keys = dict.fromkeys(fold(form.form) for form in e.forms if form.attested)
        texts = list(dict.fromkeys(text for key in keys for text in used[key]))
        forms = [[form.form, form.gender, form.number, int(form.attested)] for form in e.forms]
        shown = [votes[found] for key in dict.fromkeys([*keys, fold(e.lemma)]) for found in evidence[key]]
        sample = [terms[text] for text in texts[:SHOWN]]
        entries.append(
            [
                e.lemma,
                e.category,
                e.gender,
                e.confidence,
                e.rule,
                int(e.known),
                forms,
                shown,
                pairs[e.lemma][:SHOWN],
                sample,
                len(texts),
            ]
        )
    settings = load_settings(store)
    return {
        "counts": lookup.statistics(store),
        "sources": store.column("SELECT name FROM sources ORDER BY name"),
        "hasTaxa": any(Background.TAXONOMIC in source.style for source in list_sources(store).values()),
        "hasKnown": bool(settings.known),
        "reasons": {rule.id: rule.why for rule in settings.rule_set().rules.values()},
        "entries": entries,
        "terms": list(terms),
        "votes": [[vote[:6] for vote in json.loads(found)] for found in votes],
    }
