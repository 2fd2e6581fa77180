"""Validating a thesaurus without building a dictionary."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from descriptors.analysis import TermAnalysis
from descriptors.evidence.background import Background
from descriptors.syntax.agreement import clashes
from descriptors.syntax.outline import Role
from descriptors.tokens.model import TokenType
from dictionary.storage.settings import Settings
from dictionary.storage.sources import Source, style_for
from dictionary.storage.store import empty
from dictionary.updating.backgrounds import terms_of
from dictionary.updating.derivation import Derivation
from dictionary.updating.passes import SecondPass
from morphology.model import INFLECTING
from morphology.orthography import fold
from morphology.profiles import Profile
from thesaurus_parser.records import Contents, Record, Relation
from thesaurus_parser.thesaurus import Thesaurus

CODES = {
    "malformed-entry": "error",
    "duplicate-code": "error",
    "duplicate-term": "warning",
    "missing-term": "error",
    "missing-reciprocal": "warning",
    "hierarchy-cycle": "error",
    "leads-nowhere": "error",
    "near-duplicate": "warning",
    "no-agreement": "warning",
    "misspelling": "warning",
    "unparsed-term": "warning",
    "doubtful-reading": "warning",
}
RECIPROCALS = {
    Relation.USE: Relation.USED_FOR,
    Relation.SEE: Relation.SEEN_FROM,
    Relation.BROADER: Relation.NARROWER,
    Relation.RELATED: Relation.RELATED,
}
RECIPROCALS |= {inverse: relation for relation, inverse in RECIPROCALS.items()}
NAMES_A_LABEL = (Relation.USED_FOR, Relation.SEEN_FROM, Relation.HIDDEN)

Found = Iterator[tuple[str, Record, str]]


@dataclass(frozen=True, order=True)
class Finding:
    """`line` is 0 in formats that have no lines to speak of; `concept` then locates it."""

    file: str
    line: int
    code: str
    severity: str
    term: str
    concept: str
    message: str

    def __str__(self) -> str:
        place = (
            f"{self.file}:{self.line}" if self.line else f"{self.file}: {self.concept}" if self.concept else self.file
        )
        return f"{place}: {self.severity} {self.code}: {self.message}"


def _duplicates(contents: Contents) -> Found:
    codes: dict[str, Record] = {}
    labels: dict[str, Record] = {}
    for record in contents.records:
        first = codes.setdefault(record.id, record) if record.preferred else record
        if record.id and first.label != record.label:
            yield "duplicate-code", record, f"{record.id} is the code of both {first.label} and {record.label}"
        first = labels.setdefault(record.label, record)
        # A table repeats a row for each of a concept's parents.
        if first is not record and not (record.id and record.id == first.id and contents.format in ("csv", "xlsx")):
            yield (
                "duplicate-term",
                record,
                f"{record.label} is also at {f'line {first.line}' if first.line else first.id or 'another place'}",
            )


def _ancestors(start: str, parents: dict[str, set[str]]) -> set[str]:
    found: set[str] = set()
    waiting = [start]
    while waiting:
        new = parents.get(waiting.pop(), set()) - found
        found |= new
        waiting += new
    return found


def _relations(contents: Contents) -> Found:
    records = contents.records
    by_id = {record.id: record for record in records if record.id}
    by_label = {record.label: record for record in sorted(records, key=lambda record: record.preferred)}
    has_entries = any(not record.preferred for record in records)
    used_for = {link.target for record in records for link in record.links if link.relation in NAMES_A_LABEL}
    stated = []
    for record in records:
        if not record.preferred and not record.links and record.label not in used_for:
            yield "leads-nowhere", record, f"the non-descriptor {record.label} refers to no descriptor"
        for relation, name, uses_id in record.links:
            target = (by_id if uses_id else by_label).get(name)
            refers = relation in (Relation.USE, Relation.SEE)
            if refers and not (target and target.preferred):
                what = "another non-descriptor" if target else "which has no entry"
                yield "leads-nowhere", record, f"{record.label} refers to {name}, {what}"
            if not target:
                if relation not in NAMES_A_LABEL or has_entries and contents.format == "spines":
                    yield "missing-term", record, f"{record.label} has {relation} {name}, which has no entry"
            elif relation in RECIPROCALS and (relation not in NAMES_A_LABEL or has_entries):
                stated.append((record, relation, target))
    pairs = {(a.label, relation, b.label) for a, relation, b in stated}
    kinds = Counter(relation for _, relation, _ in stated)
    parents = defaultdict(set)
    for a, relation, b in stated:
        if relation in (Relation.BROADER, Relation.NARROWER):
            child, parent = (a, b) if relation == Relation.BROADER else (b, a)
            parents[child.label].add(parent.label)
    for a, relation, b in stated:
        inverse = RECIPROCALS[relation]
        if (b.label, inverse, a.label) in pairs:
            continue
        # SKOS and tables often state one direction only; a listing may name all ancestors but only children.
        one_way = not kinds[inverse] and contents.format not in ("spines", "tagged")
        remote = relation == Relation.BROADER and any(
            b.label in _ancestors(p, parents) for p in parents[a.label] - {b.label}
        )
        deep = relation == Relation.NARROWER and any(
            a.label in _ancestors(p, parents) for p in parents[b.label] - {a.label}
        )
        if not (one_way or remote or deep):
            yield "missing-reciprocal", a, f"{a.label} has {relation} {b.label}, but not the other way round"


def _cycles(thesaurus: Thesaurus, where: dict[str, Record]) -> Found:
    parents, children = defaultdict(set), defaultdict(set)
    for concept, relation, target in thesaurus.edges:
        if relation == "broader":
            parents[concept].add(target)
            children[target].add(concept)
    # Peel off the concepts that lead up to a top term; only cycles and what hangs from them remain.
    left = {concept: len(above) for concept, above in parents.items()}
    free = [concept for concept in children if concept not in parents]
    while free:
        for child in children.get(free.pop(), ()):
            left[child] -= 1
            if not left[child]:
                free.append(child)
    done: set[str] = set()
    for concept in sorted(c for c, count in left.items() if count):
        if concept not in done and concept in (above := _ancestors(concept, parents)):
            cycle = above & _ancestors(concept, children)
            done |= cycle
            names = sorted(thesaurus.concepts[member].descriptor for member in cycle)
            yield "hierarchy-cycle", where[names[0]], f"broader than themselves: {', '.join(names[:20])}"


def _wording(thesaurus: Thesaurus, where: dict[str, Record]) -> Found:
    resolver = Settings().resolver([])
    terms = terms_of(thesaurus, Source(1, "", "auto", style_for(thesaurus.terms(), "auto")), resolver.rules)
    derivation = Derivation(empty(), resolver, resolver)
    derivation.run(terms, set())
    concepts = defaultdict(set)
    for label in thesaurus.labels:
        concepts[label.text].add(label.concept)
    for concept in thesaurus.concepts.values():
        concepts[concept.descriptor].add(concept.id)
    alike: dict[str, str] = {}
    for term in terms:
        text = term.text
        if Background.HIDDEN in term.background or text not in where:
            continue
        found = derivation.analysis(term)
        if not found.structure.complete:
            yield "unparsed-term", where[text], f"{text} is not a well-formed phrase"
        # Variants of one concept are deliberate.
        twins = [alike.setdefault(key, text) for key in (fold(text), fold(found.whole.other))]
        if twin := next((twin for twin in twins if not concepts[twin] & concepts[text]), None):
            yield "near-duplicate", where[text], f"{text} and {twin} differ only in number, case or accents"
        for written, right in () if Background.UNACCENTED in term.background else _slips(found):
            yield "misspelling", where[text], f"{written} should be {right} in {text}"
        for word in _stray_adjectives(found, derivation.now):
            yield "no-agreement", where[text], f"{word} agrees with no noun in {text}"


def _slips(found: TermAnalysis) -> Iterator[tuple[str, str]]:
    for token, read in zip(found.tokens, found.read, strict=True):
        if read.category in INFLECTING and read.spelling != token.word:
            yield token.text, read.spelling


def _stray_adjectives(found: TermAnalysis, words: SecondPass) -> Iterator[str]:
    """Names, lists and coordination excuse almost anything, so terms with them are passed over."""
    profiles = {
        place: words.profile(token.word) for place, token in enumerate(found.tokens) if token.type == TokenType.WORD
    }
    listing = any(token.type in (TokenType.CONJ, TokenType.BREAK, TokenType.HYPHEN) for token in found.tokens)
    if listing or any(not profile.is_common for profile in profiles.values()):
        return
    nouns: list[Profile] = []
    for place, word in profiles.items():
        token = found.tokens[place]
        adjective = word.is_likely_adjective and all(
            entry.category == "adjective" for entry, _ in words.readings(token.key)
        )
        if adjective and nouns and place - 1 in profiles and all(clashes(word, noun) for noun in nouns):
            yield token.text
        if found.parts[place].role != Role.ADJECTIVE:
            nouns.append(word)


def check(contents: Contents, thesaurus: Thesaurus) -> list[Finding]:
    where = {link.target: record for record in contents.records for link in record.links}
    where |= {record.label: record for record in contents.records}
    found = [("malformed-entry", Record("", line), cause) for line, cause in contents.malformed]
    found += [("doubtful-reading", Record(""), warning) for warning in contents.warnings]
    found += [*_duplicates(contents), *_relations(contents), *_cycles(thesaurus, where), *_wording(thesaurus, where)]
    return sorted(
        {Finding(contents.file, r.line, code, CODES[code], r.label, r.id, message) for code, r, message in found}
    )
