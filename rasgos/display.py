"""Results as lines for a terminal."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from descriptors.universal import Analysis
    from dictionary.changes import Changes
    from dictionary.enrich.merge import Enrichment
    from dictionary.lookup import Lookup, Vote, Word
    from morphology.model import Correction
    from query_parser.parser import Query
    from rasgos.api import Summary
    from rasgos.inputs import SourceSummary

Lines = Iterator[str]


def count(number: int, noun: str, plural: str = "") -> str:
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


def _joined(*parts: str, by: str = " ") -> str:
    return by.join(filter(None, parts))


def _some(items: Sequence[str], most: int) -> str:
    return "; ".join(items[:most]) + (f"; and {len(items) - most:,} more" if len(items) > most else "")


def source(read: SourceSummary) -> Lines:
    counts = (
        count(read.descriptors, "descriptor"),
        count(read.non_descriptors, "non-descriptor"),
        count(read.terms, "distinct term"),
    )
    yield f"{read.name} ({', '.join(read.formats)}): {', '.join(counts)}, {len(read.skipped):,} skipped"
    yield from (f"  {remark}" for remark in read.remarks)
    yield from (f"  left out, {reason}: {number:,}" for reason, number in read.left_out.items())


def summary(built: Summary, db: str, known: bool) -> Lines:
    for read in built.sources:
        yield from source(read)
    full = built.terms - built.partial
    partial = f"{built.partial:,} with a partial analysis"
    yield f"{count(full, 'term')} with a full tree ({full / built.terms:.2%}), {partial}"
    unknown = f", {built.unknown:,} of the entries in no known lexicon" * known
    yield f"{db}: {count(built.entries, 'entry', 'entries')}, {count(built.forms, 'form')}{unknown}"


def changes(done: Changes) -> Lines:
    if done.rederived:
        yield "the rules or known lexicons have changed: every entry was derived again from the stored terms"
    yield f"terms: {done.terms_added:,} added, {done.terms_removed:,} gone"
    yield f"words: {len(done.words_added):,} added, {len(done.words_removed):,} gone, {len(done.flips):,} changed"
    yield from (f"+ {word}" for word in done.words_added)
    yield from (f"- {word}" for word in done.words_removed)
    yield from map(str, done.flips)


def _heading(word: Word) -> str:
    return f"{word.lemma}  {_joined(word.category, word.gender)}  (confidence {word.confidence:.2f}, {word.rule})"


def lookup(result: Lookup) -> Lines:
    for word in result.entries:
        yield _heading(word)
        rows = {
            "forms": ", ".join(
                _joined(f.form + "*" * (not f.attested), f.gender * (not word.gender), f.number) for f in word.forms
            ),
            "masculine": word.masculine,
            "takes": ", ".join(word.prepositions),
            "collocations": _some(
                [f"{c.head} {c.relation} {c.dependent} ({c.frequency})" for c in word.collocations], 8
            ),
            "terms": _some(word.terms, 8),
        }
        yield from (f"  {name + ':':<14}{value}" for name, value in rows.items() if value)
    for term in result.terms:
        if not result.entries:
            yield f"{term.spelling}  {_joined('term', term.gender, term.number)}  ({term.text}, in {term.source})"
            yield f"  {'head:':<14}{term.head}"
            yield f"  {'other number:':<14}{term.other_number}"


def explanation(result: Lookup, votes: list[Vote]) -> Lines:
    yield from map(_heading, result.entries)
    for (word, feature), group in groupby(
        sorted(votes, key=lambda v: (v.word, v.feature, -v.weight)), lambda v: (v.word, v.feature)
    ):
        yield f"  {feature} of {word}"
        for v in group:
            outcome = "won " if v.won else "lost"
            yield f"    {outcome} {v.value:<11}{v.weight:>7g}  {v.rule:<24} {_some(v.terms, 3)}".rstrip()


def analysis(term: Analysis) -> Lines:
    yield term.term + "  (partial analysis)" * (not term.complete)
    yield f"  {term.tree}"
    yield f"  {term.spelling}  {_joined(term.gender, term.number)}" + f"  ->  {term.other_number}" * (
        term.other_number != term.spelling
    )
    stack = [(number, "  ", "") for number, word in enumerate(term.words, 1) if not word.head]
    while stack:
        number, indent, branch = stack.pop()
        word = term.words[number - 1]
        features = _joined(word.category or word.upos.lower(), word.gender, word.number)
        forms = f"({', '.join(word.forms)})" if word.forms else ""
        yield f"{indent}{branch}{_joined(word.text, word.relation, features, forms, by='  ')}"
        children = [n for n, child in enumerate(term.words, 1) if child.head == number]
        below = indent + {"": "", "├─ ": "│  ", "└─ ": "   "}[branch]
        stack += [(n, below, "└─ " if n == children[-1] else "├─ ") for n in reversed(children)]
    yield ""


def correction(item: Correction) -> str:
    features = (f"{name}={value}" for name, value in item._asdict().items() if value and name not in ("word", "action"))
    return _joined(f"{item.word}:", item.action, *features)


def enrichment(result: Enrichment) -> Lines:
    coverage = f"{result.coverage_before:.1%} before, {result.coverage_after:.1%} after"
    yield f"coverage of {count(result.words, 'word')}: {coverage}"
    yield f"{count(result.forms_added, 'form')} added, {count(len(result.disagreements), 'disagreement')}"
    yield from (f"  {line}" for line in result.disagreements)


def query(result: Query, trace: bool) -> Lines:
    yield result.query
    width = max((len(token.text) for token in result.tokens), default=0)
    for t in result.tokens:
        yield f"  {t.text:<{width}}  {t.tag:<7}{_joined(t.lemma, t.gender, t.number):<28} {t.layer}"
    if trace:
        yield from (f"  {step}" for step in result.trace)
    yield f"  tree: {result.tree}"
    if not result.complete:
        yield "  not a sentence" + ": no main verb" * (not result.has_verb)
    for c in result.concepts:
        yield f"  concept: {c.descriptor} [{c.id}]  <- {c.text}" + f"  (through {c.term})" * (c.term != c.descriptor)
    if not result.concepts:
        yield "  no concepts"
    if result.expanded:
        yield f"  expanded: {result.expanded}"
