"""Prints the tables on words and phrases of docs/figures.md."""

import tempfile
from pathlib import Path

import peer
from reference import DATA, HUNSPELL, SAMPLED, lines, score, table

import rasgos
from morphology.orthography import fold
from morphology.rules.ruleset import load_rules

FILES = {name: file for name, file in SAMPLED.items() if (DATA / f"gold/{name}.tsv").exists()}
FIGURES = ("words", "spelling", "paradigms", "others", "triage")


def without_lists(path):
    """A rule file that empties every list of nouns and adjectives. Function words, prefixes and names stay."""
    kept = ("proper", "acronym", "prefix", "demonym", "whole-name", "rank", "language-mark")
    listed = [r for r in load_rules().rules.values() if r.words and r.feature != "function" and r.value not in kept]
    path.write_text("".join(f"- {{id: {r.id}, {'words: []' if r.pattern else 'disabled: true'}}}\n" for r in listed))
    return path


def without_word_list(path):
    path.write_text("- {id: word-list, disabled: true}\n")
    return path


def measure(folder, name, system, **options):
    """Builds a system's dictionary unless it is there, and returns it with its figures."""
    db, result = folder / f"{name} {system}.db", folder / "result.tsv"
    if not db.exists():
        rasgos.build(DATA / FILES[name], db, **options)
    dictionary = rasgos.Dictionary(db)
    dictionary.export("tsv", result)
    return dictionary, score("words", f"gold/{name}.tsv", result)


def words(folder):
    systems = {
        "rasgos": {},
        "with hunspell-es": {"known": HUNSPELL},
        "no exception lists": {"rules": without_lists(folder / "bare.yaml")},
        "no word list": {"rules": without_word_list(folder / "unlisted.yaml")},
        "the paper's rules": {"rules": "paper"},
    }
    rows, result = [], folder / "result.tsv"
    for name in FILES:
        for system, options in systems.items():
            _, figures = measure(folder, name, system, **options)
            rows.append([name.upper(), system, *map(figures.get, FIGURES)])
        peer.main(DATA / f"labels/{name}.txt", result)
        figures = score("words", f"gold/{name}.tsv", result)
        rows.append([name.upper(), "spaCy", figures["words"], figures["spelling"], "", figures["others"], ""])
    table(["", "", *FIGURES], *rows)


def wrong_entries(sample, result):
    figures = score("sample", sample, result)
    return round(figures.get("entries_n", 0) * (100 - figures.get("entries", 100)) / 100)


def early_in_queue(dictionary, sample, folder):
    """The rows of a sample whose words have a card in the first tenth of the review queue."""
    entries = list(dictionary.entries())
    queue = sorted(entries, key=lambda entry: (entry.category not in ("noun", "adjective"), entry.confidence))
    early = {fold(form.form) for entry in queue[: len(queue) // 10] for form in entry.forms if form.attested}
    header, *rows = lines(sample)
    rows = [row for row in rows if fold(row.split("\t")[0]) in early]
    (folder / "early.tsv").write_text("\n".join([header, *rows, ""]), "utf-8")
    return folder / "early.tsv"


def queue(folder):
    """How many of the samples' wrong entries a reviewer meets early."""
    early, wrong, result = 0, 0, folder / "result.tsv"
    for name, file in SAMPLED.items():
        rasgos.build(DATA / file, folder / "sample.db", replace=True)
        dictionary, sample = rasgos.Dictionary(folder / "sample.db"), f"samples/{name}.tsv"
        dictionary.export("tsv", result)
        early += wrong_entries(early_in_queue(dictionary, sample, folder), result)
        wrong += wrong_entries(sample, result)
    table(["wrong entries", "in the first tenth of the queue"], [wrong, early])


def phrases(folder):
    rasgos.build(DATA / "gold/phrases.txt", folder / "phrases.db")
    analyses = rasgos.analyze(lines("gold/phrases.txt"), db=folder / "phrases.db")
    (folder / "out.conllu").write_text("".join(analysis.conllu() for analysis in analyses), "utf-8")
    figures = score("phrases", "gold/phrases.conllu", folder / "out.conllu")
    table(["category", "attachment"], [figures["category"], figures["attachment"]])


def coverage(folder):
    rows = []
    for name in ("spines", "agrovoc"):
        done = rasgos.Dictionary(folder / f"{name} rasgos.db").enrich(HUNSPELL, folder / "more.dic")
        rows.append([name.upper(), done.words, 100 * done.coverage_before, 100 * done.coverage_after, done.forms_added])
    table(["", "words", "before", "after", "forms added"], *rows)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        for part in (queue, words, phrases, coverage):
            part(Path(scratch))
