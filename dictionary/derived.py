"""Reading and writing the derived tables."""

import json
from collections.abc import Iterable
from functools import cache, lru_cache
from typing import NamedTuple

from descriptors.analysis import TermAnalysis
from descriptors.attachment import Seen
from dictionary.store import Store
from morphology.model import Entry, Evidence
from morphology.orthography import fold
from morphology.resolver import Family
from morphology.ruleset import RuleSet

TABLES = ("terms", "occurrences", "prefixed", "entries", "forms", "words", "pairs")

Occurrence = tuple[str, int, int, str, str, str]
"""Family, term, place, word, and its cues in each pass."""
Pair = tuple[str, str, str]


class Term(NamedTuple):
    source: int
    text: str
    hints: int


def load_terms(store: Store, ids: set[int]) -> dict[int, Term]:
    sql = "SELECT id, source, text, hints FROM terms WHERE id IN (SELECT value FROM json_each(?))"
    return {row[0]: Term(*row[1:]) for row in store.rows(sql, json.dumps(sorted(ids)))}


def terms_with(store: Store, name: str, key: str = "", only_open: bool = False) -> set[int]:
    """The terms with a family, or with one folded word of it."""
    sql = "SELECT term, word FROM occurrences" + " JOIN terms ON terms.id = term AND open" * only_open
    return {term for term, word in store.rows(f"{sql} WHERE family = ?", name) if not key or key == fold(word)}


def sure_pairs(store: Store, terms: Iterable[int]) -> set[Pair]:
    sql = "SELECT head, relation, dependent FROM pairs WHERE sure AND term IN (SELECT value FROM json_each(?))"
    return set(store.rows(sql, json.dumps(list(terms))))


def seen_pairs(store: Store) -> Seen:
    @cache
    def seen(head: str, relation: str, dependent: str) -> bool:
        sql = "SELECT 1 FROM pairs WHERE head = ? AND relation = ? AND sure"
        values = (head, relation, dependent) if dependent else (head, relation)
        return bool(store.rows(f"{sql}{' AND dependent = ?' * bool(dependent)} LIMIT 1", *values))

    return seen


def delete_families(store: Store, names: Iterable[str]) -> None:
    keys = [(name,) for name in names]
    store.delete("forms", "entry IN (SELECT id FROM entries WHERE family = ?)", keys)
    for table in ("entries", "words", "prefixed"):
        store.delete(table, "family = ?", keys)


def delete_terms(store: Store, ids: Iterable[int]) -> None:
    keys = [(term,) for term in ids]
    store.delete("pairs", "term = ?", keys)
    store.delete("terms", "id = ?", keys)


@lru_cache(maxsize=1 << 14)
def _vote(item: Evidence, won: bool, rules: RuleSet) -> str:
    cue = rules.rules[item.rule].cue if item.terms else ""
    return json.dumps([*item, int(won), cue], ensure_ascii=False, separators=(",", ":"))


def write_families(store: Store, families: Iterable[tuple[str, Family, list[Entry]]], rules: RuleSet) -> None:
    number = store.column("SELECT coalesce(max(id), 0) FROM entries")[0]
    entries, forms, words, prefixed = [], [], [], []
    for name, resolved, found in families:
        for lemma, category, gender, paradigm, confidence, rule, masculine, known in found:
            number += 1
            entries.append((number, name, lemma, category, gender, confidence, rule, masculine, int(known)))
            forms += [(number, place, f[0], f[1], f[2], int(f[3])) for place, f in enumerate(paradigm)]
        for word, votes in resolved.evidence().items():
            words.append((name, word, f"[{','.join([_vote(item, won, rules) for item, won in votes])}]"))
        prefixed += [(name, base) for base in resolved.bases()]
    for table, rows in (("entries", entries), ("forms", forms), ("words", words), ("prefixed", prefixed)):
        store.insert(table, rows)


def write_terms(store: Store, analyses: Iterable[tuple[int, Term, TermAnalysis]]) -> list[int]:
    """Returns the terms with an open attachment."""
    terms, pairs = [], []
    for number, term, found in analyses:
        terms.append((number, *term, int(found.structure.complete), int(found.open), *found.phrase))
        pairs += [(number, *pair) for pair in found.collocations]
    store.insert("terms", terms)
    store.insert("pairs", pairs)
    return [row[0] for row in terms if row[5]]
