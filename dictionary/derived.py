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
from morphology.readings import LexemeVerdict
from morphology.resolver import Family
from morphology.ruleset import RuleSet
from morphology.words import WordVerdict

TABLES = ("terms", "occurrences", "prefixed", "entries", "forms", "words", "pairs")

Occurrence = tuple[str, int, int, str, str, str]
"""Family, term, place, word, and its cues in each pass."""
Pair = tuple[str, str, str]
_to_json = json.JSONEncoder(ensure_ascii=False, separators=(",", ":")).encode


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
    return _to_json([*item, int(won), cue])


@lru_cache(maxsize=1 << 16)
def _votes(verdict: WordVerdict | LexemeVerdict, rules: RuleSet) -> str:
    won = verdict.values
    return ",".join([_vote(item, item.value in won, rules) for item in verdict.evidence])


def _evidence(name: str, resolved: Family, rules: RuleSet) -> list[tuple[str, str, str]]:
    """A row for each word. The evidence on a singular goes with its first word."""
    votes = {word.text: [_votes(word.verdict, rules)] for word in resolved.words}
    for lexeme in resolved.lexemes:
        own = votes[lexeme.words[0].text]
        own.append(_votes(lexeme.verdict, rules))
        for item in lexeme.spelling:
            own.append(_vote(item, item.value == lexeme.singular.text, rules))
    return [(name, word, f"[{','.join(filter(None, own))}]") for word, own in votes.items()]


def write_families(store: Store, families: Iterable[tuple[str, Family, list[Entry]]], rules: RuleSet) -> None:
    number = store.column("SELECT coalesce(max(id), 0) FROM entries")[0]
    entries, forms, words, prefixed = [], [], [], []
    for name, resolved, found in families:
        for lemma, category, gender, paradigm, confidence, rule, masculine, known in found:
            number += 1
            entries.append((number, name, lemma, category, gender, confidence, rule, masculine, 1 if known else 0))
            for place, (form, shown, count, attested) in enumerate(paradigm):
                forms.append((number, place, form, shown, count, 1 if attested else 0))
        words += _evidence(name, resolved, rules)
        for lender in resolved.lenders:
            prefixed.append((name, lender))
    for table, rows in (("entries", entries), ("forms", forms), ("words", words), ("prefixed", prefixed)):
        store.insert(table, rows)


def write_terms(store: Store, analyses: Iterable[tuple[int, Term, TermAnalysis]]) -> list[int]:
    """Returns the terms with an open attachment."""
    terms, pairs = [], []
    for number, term, found in analyses:
        terms.append((number, *term, int(found.structure.complete), int(found.open), *found.phrase))
        for pair in found.collocations:
            pairs.append((number, *pair))
    store.insert("terms", terms)
    store.insert("pairs", pairs)
    return [row[0] for row in terms if row[5]]
