"""What a lexicon lacks, and where it disagrees."""

from dataclasses import dataclass
from pathlib import Path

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


def _differs(entry: Entry, form: Form, theirs: list[KnownForm]) -> str:
    def agrees(known: KnownForm) -> bool:
        gender = not known.gender or known.gender == form.gender or "mf" in (known.gender, form.gender)
        number = not known.number or known.number == form.number or "inv" in (known.number, form.number)
        return gender and number and known.lemma.lower() in (entry.lemma.lower(), masculine_lemma(entry))

    if entry.category not in INFLECTING or not theirs or any(map(agrees, theirs)):
        return ""
    told = ", ".join(" ".join(filter(None, known[1:])) for known in theirs)
    ours = f"{entry.lemma} {entry.category} {form.gender} {form.number}"
    return f"{form.form}: the lexicon has {told}; the thesaurus, {ours}"


def _compare(entries: list[Entry], target: Target) -> tuple[list[Entry], list[str]]:
    missing, disagreements = [], []
    for entry in entries:
        lacking, clashes = [], []
        for form in entry.forms:
            theirs = [
                known
                for known in target.lookup(form.form)
                if known.category in ("", entry.category) or entry.category not in INFLECTING
            ]
            if not theirs:
                lacking.append(form)
            elif clash := _differs(entry, form, [known for known in theirs if known.category]):
                clashes.append(clash)
        # Where the two disagree the lexicon stands, and gets only the forms that the thesaurus uses.
        lacking = [form for form in lacking if not clashes or form.attested and not target.lookup(form.form)]
        misspelt = {form.form: right for form in lacking if (right := target.other_spelling(form.form))}
        clashes += [f"{ours}: the lexicon spells it {right}" for ours, right in misspelt.items()]
        disagreements += clashes[:1]
        # A misspelt lemma spoils all its forms: album would bring albums.
        lacking = [form for form in lacking if form.form not in misspelt and entry.lemma not in misspelt]
        if lacking:
            missing.append(entry._replace(forms=tuple(lacking)))
    return missing, disagreements


def enrich(selection: Selection, lexicon: str, output: Path, overwrite: bool, keep: Path) -> Enrichment:
    entries = [entry for entry in selection.entries if entry.category in WANTED]
    target = open_target(lexicon, {form.form for entry in entries for form in entry.forms})
    entries = [entry for entry in entries if target.wants(entry)]
    missing, disagreements = _compare(entries, target)
    writable = [entry for entry in missing if target.can_hold(entry)]
    files = target.merged(writable, output)
    if not overwrite and any(path.exists() and path.samefile(source) for path in files for source in target.inputs):
        raise DictionaryError(f"{output}: this would write over the lexicon; choose another output, or add --in-place")
    write_files(files, keep)
    used = {form.form for entry in entries for form in entry.forms if form.attested}
    before = {word for word in used if target.lookup(word)}
    added = [form.form for entry in writable for form in entry.forms]
    left = len(missing) - len(writable)
    return Enrichment(
        len(used),
        len(before) / max(len(used), 1),
        len(before | used & set(added)) / max(len(used), 1),
        len(added),
        tuple(disagreements),
        (f"left out: {left} words with characters that the lexicon cannot hold",) if left else (),
    )
