"""What a change did, told in words that came, went or flipped."""

from dataclasses import dataclass, field

from dictionary.consulting import lookup
from dictionary.storage.store import Store
from morphology.model import INFLECTING, Entry
from morphology.orthography import fold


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


def _forms(entry: Entry) -> str:
    return " ".join(dict.fromkeys(form.form for form in entry.forms))


def _by_word(entries: list[Entry]) -> dict[str, dict[str, Entry]]:
    """The entries of each lemma in lower case, by category."""
    found: dict[str, dict[str, Entry]] = {}
    for entry in sorted(entries, key=lambda entry: (entry.lemma, entry.category)):
        found.setdefault(entry.lemma.lower(), {})[entry.category] = entry
    return found


def _lemmas(words: dict[str, dict[str, Entry]], chosen: set[str]) -> list[str]:
    lemmas = [min(entry.lemma for entry in words[word].values()) for word in chosen]
    return sorted(lemmas, key=lambda lemma: (fold(lemma), lemma))


def _why(store: Store, lemma: str, feature: str, value: str, rule: str) -> str:
    votes = [v for v in lookup.votes(store, lemma) if v.won and (v.feature, v.value) == (feature, value)]
    best = max(votes, key=lambda vote: (vote.rule == "correction", bool(vote.terms), vote.weight), default=None)
    if not best or not best.terms:
        return f"by {best.rule if best else rule}"
    return f"{best.rule.removesuffix('-' + value)} in {best.terms[0]}"


def compare(store: Store, old_entries: list[Entry], new_entries: list[Entry], changes: Changes) -> None:
    old, new = _by_word(old_entries), _by_word(new_entries)
    changes.words_added = _lemmas(new, new.keys() - old.keys())
    changes.words_removed = _lemmas(old, old.keys() - new.keys())
    for word in sorted(old.keys() & new.keys()):
        if old[word].keys() != new[word].keys():
            entry = new[word][min(new[word].keys() - old[word].keys() or new[word])]
            feature = "category" if entry.category in INFLECTING else "kind"
            why = _why(store, entry.lemma, feature, entry.category, entry.rule)
            changes.flips.append(Flip(entry.lemma, "category", "+".join(old[word]), "+".join(new[word]), why))
    before = {(entry.lemma, entry.category): entry for entry in old_entries}
    for entry in sorted(new_entries, key=lambda entry: (entry.lemma, entry.category)):
        was = before.get((entry.lemma, entry.category), entry)
        if was.gender != entry.gender:
            why = _why(store, entry.lemma, "gender", entry.gender, entry.rule)
            changes.flips.append(Flip(entry.lemma, "gender", was.gender or "m/f", entry.gender or "m/f", why))
        elif _forms(was) != _forms(entry):
            changes.flips.append(Flip(entry.lemma, "forms", _forms(was), _forms(entry), f"by {entry.rule}"))
