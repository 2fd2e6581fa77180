"""What a lexicon lacks, and where it disagrees."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from dictionary.consulting.selection import Selection
from dictionary.enrich.targets import Target, open_target
from dictionary.exports.files import write_files
from dictionary.exports.lemmas import masculine_lemma
from dictionary.storage.store import DictionaryError
from morphology.lexicons.forms import KnownForm
from morphology.model import INFLECTING, Entry, Form

WANTED = (*INFLECTING, "proper", "acronym", "adverb")
"""Foreign words, codes and bare infinitives would be noise in a Spanish lexicon."""


@dataclass(frozen=True)
class Enrichment:
    """Coverage is the share of the thesaurus' Spanish words, as it uses them, that the lexicon has."""

    words: int
    coverage_before: float
    coverage_after: float
    forms_added: int
    disagreements: tuple[str, ...]
    warnings: tuple[str, ...]


class _Comparison(NamedTuple):
    """Of one entry with the lexicon."""

    lacking: list[Form]
    disagreements: list[str]


def _agrees(entry: Entry, form: Form, known: KnownForm) -> bool:
    gender = not known.gender or known.gender == form.gender or "mf" in (known.gender, form.gender)
    number = not known.number or known.number == form.number or "inv" in (known.number, form.number)
    return gender and number and known.lemma.lower() in (entry.lemma.lower(), masculine_lemma(entry))


def _disagreement(entry: Entry, form: Form, theirs: list[KnownForm]) -> str:
    """How the lexicon's readings of a form differ from ours, if none of them agrees. A bare word says nothing."""
    described = [known for known in theirs if known.category]
    if entry.category not in INFLECTING or not described:
        return ""
    if any(_agrees(entry, form, known) for known in described):
        return ""
    told = ", ".join(" ".join(filter(None, known[1:])) for known in described)
    ours = f"{entry.lemma} {entry.category} {form.gender} {form.number}"
    return f"{form.form}: the lexicon has {told}; the thesaurus, {ours}"


def _their_readings(entry: Entry, form: Form, target: Target) -> list[KnownForm]:
    """Those that could be this entry's. The verb pesca does not stand for the noun; for a name, any reading does."""
    readings = target.lookup(form.form)
    if entry.category not in INFLECTING:
        return readings
    return [known for known in readings if known.category in ("", entry.category)]


def _compare_readings(entry: Entry, target: Target) -> _Comparison:
    lacking, disagreements = [], []
    for form in entry.forms:
        theirs = _their_readings(entry, form, target)
        if not theirs:
            lacking.append(form)
        elif disagreement := _disagreement(entry, form, theirs):
            disagreements.append(disagreement)
    if disagreements:
        # Where the two disagree the lexicon stands, and gets only the forms that the thesaurus uses.
        lacking = [form for form in lacking if form.attested and not target.lookup(form.form)]
    return _Comparison(lacking, disagreements)


def _compare(entry: Entry, target: Target) -> _Comparison:
    """A form that the lexicon has with other accents is not lacking, but a disagreement."""
    lacking, disagreements = _compare_readings(entry, target)
    misspelt = set()
    for form in lacking:
        if right := target.other_spelling(form.form):
            misspelt.add(form.form)
            disagreements.append(f"{form.form}: the lexicon spells it {right}")
    if entry.lemma in misspelt:
        return _Comparison([], disagreements)  # A misspelt lemma spoils all its forms: album would bring albums.
    return _Comparison([form for form in lacking if form.form not in misspelt], disagreements)


def _missing_and_disagreements(entries: list[Entry], target: Target) -> tuple[list[Entry], list[str]]:
    """The entries with only the forms that the lexicon lacks, and the first disagreement on each."""
    missing, disagreements = [], []
    for entry in entries:
        comparison = _compare(entry, target)
        disagreements += comparison.disagreements[:1]
        if comparison.lacking:
            missing.append(entry._replace(forms=tuple(comparison.lacking)))
    return missing, disagreements


def _forms(entries: list[Entry]) -> list[str]:
    return [form.form for entry in entries for form in entry.forms]


def _would_write_over(paths: Iterable[Path], target: Target) -> bool:
    return any(path.exists() and path.samefile(source) for path in paths for source in target.inputs)


def enrich(selection: Selection, lexicon: str, output: Path, overwrite: bool, keep: Path) -> Enrichment:
    entries = [entry for entry in selection.entries if entry.category in WANTED]
    target = open_target(lexicon, set(_forms(entries)))
    entries = [entry for entry in entries if target.wants(entry)]
    missing, disagreements = _missing_and_disagreements(entries, target)
    writable = [entry for entry in missing if target.can_hold(entry)]
    files = target.merged(writable, output)
    if not overwrite and _would_write_over(files, target):
        raise DictionaryError(f"{output}: this would write over the lexicon; choose another output, or add --in-place")
    write_files(files, keep)
    return _account(entries, target, _forms(writable), disagreements, left_out=len(missing) - len(writable))


def _account(
    entries: list[Entry], target: Target, added: list[str], disagreements: list[str], left_out: int
) -> Enrichment:
    used = {form.form for entry in entries for form in entry.forms if form.attested}
    covered_before = {word for word in used if target.lookup(word)}
    covered_after = covered_before | used.intersection(added)
    warnings = []
    if left_out:
        warnings.append(f"left out: {left_out} words with characters that the lexicon cannot hold")
    return Enrichment(
        words=len(used),
        coverage_before=len(covered_before) / max(len(used), 1),
        coverage_after=len(covered_after) / max(len(used), 1),
        forms_added=len(added),
        disagreements=tuple(disagreements),
        warnings=tuple(warnings),
    )
