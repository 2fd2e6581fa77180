"""Prints the accuracy tables of docs/figures.md."""

import json
import re
import subprocess
import sys
import tempfile
from pathlib import Path

import peer

import rasgos
from morphology.model import INFLECTING
from morphology.rules.ruleset import load_rules

SHARED = Path(__file__).parent.parent.parent / "shared"
DATA = SHARED / "data"
HUNSPELL = "/usr/share/hunspell/es_ES.dic"
FILES = {"spines": "thesauri/spines.txt", "unesco": "labels/unesco.txt", "agrovoc": "labels/agrovoc.txt"}
FIGURES = ("words", "spelling", "paradigms", "others", "triage")


def lines(name):
    return (DATA / name).read_text("utf-8").splitlines()


def score(kind, gold, result):
    return json.loads(subprocess.check_output([sys.executable, SHARED / "score.py", kind, DATA / gold, result]))


def table(*rows):
    for row in (rows[0], ["---"] * len(rows[0]), *rows[1:]):
        print("|", " | ".join(f"{cell:.2f}" if isinstance(cell, float) else str(cell) for cell in row), "|")
    print()


def without_lists(path):
    """A rule file that empties every list of nouns and adjectives. Function words, prefixes and names stay."""
    kept = ("proper", "acronym", "prefix", "demonym", "whole-name", "rank", "language-mark")
    listed = [r for r in load_rules().rules.values() if r.words and r.feature != "function" and r.value not in kept]
    path.write_text("".join(f"- {{id: {r.id}, {'words: []' if r.pattern else 'disabled: true'}}}\n" for r in listed))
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


def forms(readings):
    return {reading.split()[0] for reading in readings.split("; ")}


def misses(folder):
    """AGROVOC's missed words that it uses as Latin, and its missed spellings that are its own."""
    dictionary = rasgos.Dictionary(folder / "agrovoc rasgos.db")
    result = folder / "result.tsv"
    dictionary.export("tsv", result)
    command = [sys.executable, SHARED / "score.py", "words", DATA / "gold/agrovoc.tsv", result, "--errors"]
    rows = [line.split("\t") for line in subprocess.check_output(command, encoding="utf-8").splitlines()]
    missed = [row[1] for row in rows if row[0] == "words"]
    latin = [word for word in missed if any(v.won and v.rule == "latin-name" for v in dictionary.explain(word))]
    written = set(re.findall(r"\w+", " ".join(lines(FILES["agrovoc"])).lower()))
    misspelt = [row for row in rows if row[0] == "spelling"]
    own = sum(bool((forms(ours) - forms(gold)) & written) for _, _, ours, gold in misspelt)
    table(
        ["words missed", "in Latin names", "spellings missed", "as the source writes them"],
        [len(missed), len(latin), len(misspelt), own],
    )


def trade_offs(folder):
    """What AGROVOC's figures would be if species names counted for less, or if its accents were not kept."""
    systems = {"by default": {}}
    for weight in (1, 0):
        rules = folder / f"latin{weight}.yaml"
        rules.write_text(f"- {{id: latin-name, weight: {weight}}}\n- {{id: among-taxa, weight: 0}}\n")
        systems[f"`latin-name` at weight {weight}"] = {"rules": rules}
    systems["`--accents restore`"] = {"accents": "restore"}
    rows = []
    for system, options in systems.items():
        dictionary, figures = measure(folder, "agrovoc", system if options else "rasgos", **options)
        inflected = sum(entry.category in INFLECTING for entry in dictionary.entries())
        rows.append([system, figures["words"], figures["spelling"], figures["others"], inflected])
    table(["", "words", "spelling", "others", "nouns and adjectives"], *rows)


def phrases(folder):
    rasgos.build(DATA / "gold/phrases.txt", folder / "phrases.db")
    analyses = rasgos.analyze(lines("gold/phrases.txt"), db=folder / "phrases.db")
    (folder / "out.conllu").write_text("".join(analysis.conllu() for analysis in analyses), "utf-8")
    figures = score("phrases", "gold/phrases.conllu", folder / "out.conllu")
    table(["category", "attachment"], [figures["category"], figures["attachment"]])


def queries(folder):
    (folder / "none.txt").write_text("0")
    rasgos.build(folder / "none.txt", folder / "none.db")
    columns = []
    for db in ("none.db", "spines rasgos.db"):
        parser = rasgos.QueryParser(folder / db)
        named = [parser.parse(line.split("\t")[0]) for line in lines("queries/spines.tsv")[1:]]
        answers = ({"concepts": [{"descriptor": c.descriptor} for c in query.concepts]} for query in named)
        (folder / "out.jsonl").write_text("\n".join(map(json.dumps, answers)))
        figures = score("queries", "queries/spines.tsv", folder / "out.jsonl")
        column = {"descriptor found": figures["found"], "found alone": figures["alone"]}
        sets = {
            name: list(map(parser.parse, lines(name)))
            for name in ("queries/geoquery.txt", "queries/xquad.txt", "gold/phrases.txt")
        }
        for name, results in {"queries/spines.tsv": named, **sets}.items():
            tokens = [token for query in results for token in query.tokens if token.text.isalpha()]
            column[f"{Path(name).stem}: unknown words"] = 100 * sum(token.guessed for token in tokens) / len(tokens)
            column[f"{Path(name).stem}: sentences"] = 100 * sum(query.complete for query in results) / len(results)
        columns.append(column)
    table(["", "base lexicon alone", "with SPINES"], *([name, *(c[name] for c in columns)] for name in columns[0]))


def coverage(folder):
    rows = []
    for name in ("spines", "agrovoc"):
        done = rasgos.Dictionary(folder / f"{name} rasgos.db").enrich(HUNSPELL, folder / "more.dic")
        rows.append([name.upper(), done.words, 100 * done.coverage_before, 100 * done.coverage_after, done.forms_added])
    table(["", "words", "before", "after", "forms added"], *rows)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        for part in (words, misses, trade_offs, phrases, queries, coverage):
            part(Path(scratch))
