"""Reading entries, evidence and terms. It needs no rules, so it starts quickly."""

import json
from collections.abc import Collection
from dataclasses import dataclass
from itertools import groupby

from dictionary.store import Store
from morphology.model import Correction, Entry, Form
from morphology.orthography import family, fold


@dataclass(frozen=True)
class Vote:
    """One piece of evidence, with the terms behind it."""

    word: str
    feature: str
    value: str
    rule: str
    weight: float
    won: bool
    terms: tuple[str, ...]


@dataclass(frozen=True)
class Collocation:
    head: str
    relation: str
    dependent: str
    frequency: int


@dataclass(frozen=True)
class Term:
    text: str
    source: str
    spelling: str
    head: str
    gender: str
    number: str
    other_number: str


@dataclass(frozen=True)
class Word:
    """An entry with its surroundings."""

    lemma: str
    category: str
    gender: str
    forms: tuple[Form, ...]
    confidence: float
    rule: str
    masculine: str
    known: bool
    prepositions: tuple[str, ...]
    collocations: tuple[Collocation, ...]
    terms: tuple[str, ...]


@dataclass(frozen=True)
class Lookup:
    text: str
    entries: tuple[Word, ...]
    terms: tuple[Term, ...]
    """The whole terms that the text is, in either number."""

    def __bool__(self) -> bool:
        return bool(self.entries or self.terms)


TERMS = """SELECT text, name, spelling, head, gender, number, other, terms.id
    FROM terms JOIN sources ON sources.id = source"""


def entries(store: Store, families: Collection[str] | None = None) -> list[Entry]:
    """Sorted by lemma, as a reader would look for them."""
    sql = "SELECT entries.*, form, forms.gender, number, attested FROM entries JOIN forms ON entry = id"
    if families is None:
        rows = store.rows(f"{sql} ORDER BY id, place")
    else:
        rows = store.rows(
            f"{sql} WHERE family IN (SELECT value FROM json_each(?)) ORDER BY id, place", json.dumps(list(families))
        )
    found = []
    for (_, _, lemma, category, gender, sure, rule, masculine, known), group in groupby(rows, lambda row: row[:9]):
        forms = tuple([Form(row[9], row[10], row[11], bool(row[12])) for row in group])
        found.append(Entry(lemma, category, gender, forms, sure, rule, masculine, bool(known)))
    return sorted(found, key=lambda entry: (fold(entry.lemma), entry))


def corrections(store: Store) -> list[Correction]:
    return [Correction(*row) for row in store.rows("SELECT * FROM corrections ORDER BY word, category")]


def _families(store: Store, word: str) -> set[str]:
    """A correction can give an entry a form from outside its family."""
    name = family(word)
    return {name} | {family(c.word) for c in corrections(store) if name in (family(c.lemma), family(c.plural))}


def entries_with(store: Store, word: str) -> list[Entry]:
    key = fold(word)
    found = entries(store, _families(store, word))
    return [entry for entry in found if key in {fold(entry.lemma), *(fold(form.form) for form in entry.forms)}]


def _occurrences(store: Store, word: str) -> list[tuple[int, str, str, str]]:
    """Term id, term, folded word and cues, for the word's family."""
    sql = "SELECT id, text, word, cues FROM occurrences JOIN terms ON id = term WHERE family = ? ORDER BY text"
    return [
        (n, text, fold(w), cues)
        for name in sorted(_families(store, word))
        for n, text, w, cues in store.rows(sql, name)
    ]


def votes(store: Store, word: str) -> list[Vote]:
    """The evidence on every form of the entries that a word belongs to."""
    keys = {fold(word)} | {fold(form.form) for entry in entries_with(store, word) for form in entry.forms}
    seen = [row for row in _occurrences(store, word) if row[2] in keys]
    found = []
    sql = "SELECT word, feature, value, rule, weight, won, cue FROM evidence WHERE family = ?"
    for name in sorted(_families(store, word)):
        for text, feature, value, rule, weight, won, cue in store.rows(sql, name):
            if (stem := fold(text)) in keys:
                # Kind and singular are weighed for one form; the rest, for a singular and its plural.
                own = {stem} | {key for key in keys if feature not in ("kind", "singular") and _same_lexeme(key, stem)}
                terms = dict.fromkeys(term for _, term, key, cues in seen if key in own and cue in cues.split())
                found.append(Vote(text, feature, value, rule, weight, bool(won), tuple(terms)))
    return found


def _same_lexeme(a: str, b: str) -> bool:
    short, long = sorted((a, b), key=len)
    return long in (short + "s", short + "es", short[:-1] + "ces")


def _word(store: Store, entry: Entry, seen: list[tuple[int, str, str, str]]) -> Word:
    keys = {fold(form.form) for form in entry.forms if form.attested}
    own = {term: text for term, text, key, _ in seen if key in keys}
    sql = """SELECT head, relation, dependent, count(DISTINCT term) FROM pairs
        WHERE term IN (SELECT value FROM json_each(?1))
        AND (head = ?2 AND category = ?3 OR dependent = ?2 AND (relation = 'ADJ') = (?3 = 'adjective'))
        GROUP BY 1, 2, 3 ORDER BY 4 DESC, 1, 2, 3"""
    pairs = tuple(Collocation(*row) for row in store.rows(sql, json.dumps(list(own)), entry.lemma, entry.category))
    sql = "SELECT preposition FROM prepositions WHERE lemma = ? AND category = ? ORDER BY frequency DESC, 1"
    return Word(
        *entry, tuple(store.column(sql, entry.lemma, entry.category)), pairs, tuple(dict.fromkeys(own.values()))
    )


def find(store: Store, text: str) -> Lookup:
    key = fold(" ".join(text.split()))
    seen = _occurrences(store, key)
    words = tuple(_word(store, entry, seen) for entry in entries_with(store, key))
    # A term is found through the families of its words, which are the same in both numbers.
    pieces = {*key.split(), *"".join(c if c.isalnum() else " " for c in key).split()}
    sql = f"{TERMS} WHERE terms.id IN (SELECT term FROM occurrences WHERE family IN (SELECT value FROM json_each(?)))"
    rows = store.rows(
        f"{sql} ORDER BY 1, 2", json.dumps([name for piece in pieces for name in _families(store, piece)])
    )
    return Lookup(
        text, words, tuple(Term(*row[:-1]) for row in rows if key in (fold(row[0]), fold(row[2]), fold(row[6])))
    )


def statistics(store: Store) -> dict[str, int]:
    counts = {
        "terms": "terms",
        "partial": "terms WHERE NOT complete",
        "entries": "entries",
        "forms": "forms",
        "unknown": "entries WHERE NOT known",
    }
    return {name: store.column(f"SELECT count(*) FROM {rows}")[0] for name, rows in counts.items()}
