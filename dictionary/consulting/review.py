"""All that a reviewer needs of each entry, gathered in a few queries."""

import json
from collections import defaultdict
from typing import Any

from dictionary.consulting import lookup
from dictionary.storage.settings import load_settings
from dictionary.storage.store import Store
from morphology.model import Entry
from morphology.orthography import fold

SHOWN = 12
"""Terms and collocations for each entry."""


class _Pool(dict[Any, int]):
    """Numbers each distinct value, so that the page holds it once."""

    def __missing__(self, value: Any) -> int:
        self[value] = len(self)
        return self[value]


class _EntryRows:
    """Turns entries into the rows that the page's script reads. A row names its terms and votes by their numbers."""

    def __init__(self, store: Store) -> None:
        self.terms = _Pool()
        self.votes = _Pool()
        self._terms_of_word = _terms_of_words(store)
        self._votes_of_word = _votes_of_words(store)
        self._collocations_of_lemma = _collocations_of_lemmas(store)

    def row(self, entry: Entry) -> list[Any]:
        attested = dict.fromkeys(fold(form.form) for form in entry.forms if form.attested)
        texts = list(dict.fromkeys(text for key in attested for text in self._terms_of_word[key]))
        return [
            entry.lemma,
            entry.category,
            entry.gender,
            entry.confidence,
            entry.rule,
            int(entry.known),
            [[form.form, form.gender, form.number, int(form.attested)] for form in entry.forms],
            self._vote_numbers([*attested, fold(entry.lemma)]),
            self._collocations_of_lemma[entry.lemma][:SHOWN],
            [self.terms[text] for text in texts[:SHOWN]],
            len(texts),
        ]

    def _vote_numbers(self, keys: list[str]) -> list[int]:
        return [self.votes[as_json] for key in dict.fromkeys(keys) for as_json in self._votes_of_word[key]]


def _terms_of_words(store: Store) -> dict[str, list[str]]:
    """The shortest come first."""
    terms = defaultdict(list)
    sql = "SELECT word, text FROM occurrences JOIN terms ON id = term WHERE cues != 'hidden'"
    for word, text in store.rows(f"{sql} ORDER BY length(text), text"):
        terms[fold(word)].append(text)
    return terms


def _votes_of_words(store: Store) -> dict[str, list[str]]:
    """They stay in JSON, as many words have the same."""
    votes = defaultdict(list)
    for word, as_json in store.rows("SELECT word, votes FROM words ORDER BY word"):
        votes[fold(word)].append(as_json)
    return votes


def _collocations_of_lemmas(store: Store) -> dict[str, list[str]]:
    """The most frequent come first."""
    collocations = defaultdict(list)
    for row in store.db["collocations"].rows_where(order_by="frequency DESC, head, relation, dependent"):
        for lemma in {row["head"], row["dependent"]}:
            collocations[lemma].append("{head} {relation} {dependent} ({frequency})".format_map(row))
    return collocations


def review_data(store: Store) -> dict[str, Any]:
    rows = _EntryRows(store)
    entries = [rows.row(entry) for entry in lookup.entries(store)]
    settings = load_settings(store)
    return {
        "counts": lookup.statistics(store),
        "sources": store.column("SELECT name FROM sources ORDER BY name"),
        "hasKnown": bool(settings.known),
        "reasons": {rule.id: rule.why for rule in settings.rule_set().rules.values()},
        "entries": entries,
        "terms": list(rows.terms),
        "votes": [[vote[:6] for vote in json.loads(as_json)] for as_json in rows.votes],
    }
