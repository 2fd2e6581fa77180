"""What a change did, told in words that came, went or flipped."""

from collections.abc import Iterator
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
    words: dict[str, dict[str, Entry]] = {}
    for entry in sorted(entries, key=lambda entry: (entry.lemma, entry.category)):
        words.setdefault(entry.lemma.lower(), {})[entry.category] = entry
    return words


def _lemmas(words: dict[str, dict[str, Entry]], chosen: set[str]) -> list[str]:
    lemmas = [min(entry.lemma for entry in words[word].values()) for word in chosen]
    return sorted(lemmas, key=lambda lemma: (fold(lemma), lemma))


def _why(store: Store, entry: Entry, feature: str, value: str) -> str:
    """The strongest reason for a value, with a term that shows it if there is one."""
    votes = lookup.votes(store, entry.lemma)
    winners = [vote for vote in votes if vote.won and vote.feature == feature and vote.value == value]
    if not winners:
        return f"by {entry.rule}"
    best = max(winners, key=lambda vote: (vote.rule == "correction", bool(vote.terms), vote.weight))
    if not best.terms:
        return f"by {best.rule}"
    return f"{best.rule.removesuffix('-' + value)} in {best.terms[0]}"


def compare(store: Store, old_entries: list[Entry], new_entries: list[Entry], changes: Changes) -> None:
    old, new = _by_word(old_entries), _by_word(new_entries)
    changes.words_added = _lemmas(new, new.keys() - old.keys())
    changes.words_removed = _lemmas(old, old.keys() - new.keys())
    for word in sorted(old.keys() & new.keys()):
        if old[word].keys() != new[word].keys():
            changes.flips.append(_category_flip(store, old[word], new[word]))
    changes.flips += _inflection_flips(store, old_entries, new_entries)


def _category_flip(store: Store, old: dict[str, Entry], new: dict[str, Entry]) -> Flip:
    """docente: noun -> adjective+noun. It is explained by a category that came or, if none did, by one that stays."""
    gained = new.keys() - old.keys()
    entry = new[min(gained or new)]
    feature = "category" if entry.category in INFLECTING else "kind"
    return Flip(entry.lemma, "category", "+".join(old), "+".join(new), _why(store, entry, feature, entry.category))


def _inflection_flips(store: Store, old_entries: list[Entry], new_entries: list[Entry]) -> Iterator[Flip]:
    """The entries that stay, with another gender or other forms. nave: m -> f."""
    before = {(entry.lemma, entry.category): entry for entry in old_entries}
    for entry in sorted(new_entries, key=lambda entry: (entry.lemma, entry.category)):
        was = before.get((entry.lemma, entry.category))
        if was is None:
            continue
        if was.gender != entry.gender:
            why = _why(store, entry, "gender", entry.gender)
            yield Flip(entry.lemma, "gender", was.gender or "m/f", entry.gender or "m/f", why)
        elif _forms(was) != _forms(entry):
            yield Flip(entry.lemma, "forms", _forms(was), _forms(entry), f"by {entry.rule}")
