"""What a change did, told in words that came, went or flipped."""

from dataclasses import dataclass, field

from dictionary import lookup
from dictionary.store import Store
from morphology.model import INFLECTING, Entry
from morphology.orthography import fold

Snapshot = dict[tuple[str, str], tuple[str, str, tuple[str, ...]]]
"""Gender, rule and forms, by lemma and category."""


@dataclass(frozen=True)
class Flip:
    word: str
    feature: str
    before: str
    after: str
    why: str

    def __str__(self) -> str:
        return f"{self.word}: {self.before} -> {self.after}, {self.why}"


@dataclass
class Changes:
    terms_added: int = 0
    terms_removed: int = 0
    words_added: list[str] = field(default_factory=list)
    words_removed: list[str] = field(default_factory=list)
    flips: list[Flip] = field(default_factory=list)
    rederived: bool = False
    """Whether the rules or known lexicons had changed, so that every entry was derived again."""
    warnings: list[str] = field(default_factory=list)


def _snapshot(entries: list[Entry]) -> Snapshot:
    return {(e.lemma, e.category): (e.gender, e.rule, tuple(dict.fromkeys(f.form for f in e.forms))) for e in entries}


def _why(store: Store, lemma: str, feature: str, value: str, rule: str) -> str:
    votes = [v for v in lookup.votes(store, lemma) if v.won and (v.feature, v.value) == (feature, value)]
    best = max(votes, key=lambda vote: (vote.rule == "correction", bool(vote.terms), vote.weight), default=None)
    if not best or not best.terms:
        return f"by {best.rule if best else rule}"
    return f"{best.rule.removesuffix('-' + value)} in {best.terms[0]}"


def compare(store: Store, old_entries: list[Entry], new_entries: list[Entry], changes: Changes) -> None:
    def categories(entries: Snapshot) -> dict[str, dict[str, str]]:
        found: dict[str, dict[str, str]] = {}
        for lemma, category in sorted(entries):
            found.setdefault(lemma.lower(), {})[category] = lemma
        return found

    before, after = _snapshot(old_entries), _snapshot(new_entries)
    old, new = categories(before), categories(after)
    changes.words_added = sorted(
        (min(new[word].values()) for word in new.keys() - old.keys()), key=lambda w: (fold(w), w)
    )
    changes.words_removed = sorted(
        (min(old[word].values()) for word in old.keys() - new.keys()), key=lambda w: (fold(w), w)
    )
    for word in sorted(old.keys() & new.keys()):
        if old[word].keys() != new[word].keys():
            category = min(new[word].keys() - old[word].keys() or new[word])
            lemma = new[word][category]
            why = _why(
                store, lemma, "category" if category in INFLECTING else "kind", category, after[lemma, category][1]
            )
            changes.flips.append(Flip(lemma, "category", "+".join(old[word]), "+".join(new[word]), why))
    for key in sorted(before.keys() & after.keys()):
        (was, _, old_forms), (gender, rule, forms) = before[key], after[key]
        if was != gender:
            changes.flips.append(
                Flip(key[0], "gender", was or "m/f", gender or "m/f", _why(store, key[0], "gender", gender, rule))
            )
        elif old_forms != forms:
            changes.flips.append(Flip(key[0], "forms", " ".join(old_forms), " ".join(forms), f"by {rule}"))
