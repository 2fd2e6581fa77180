"""Prints what the exports do to spaCy and PostgreSQL on ordinary prose, for docs/figures.md."""

import tempfile
from pathlib import Path

import postgres_server
from reference import DATA, measure, table

import rasgos

PROSE = DATA / "treebanks/es-prose.conllu"
THESAURI = {"UNESCO": "thesauri/unesco-2024.nt.gz", "SPINES": "thesauri/spines.txt"}
FEATURES = ("tags", "lemmas", "gender", "number")


def on_spacy(dictionaries, folder):
    rows = []
    for name, dictionary in dictionaries.items():
        dictionary.export("spacy", folder / name)
        figures = measure("effect.py", "spacy", folder / name, PROSE)
        cells = ["{mended} / {broken} of {wrong_before}".format_map(figures[feature]) for feature in FEATURES]
        both = figures["gender"], figures["number"]
        cut = 100 * sum(f["mended"] - f["broken"] for f in both) / sum(f["wrong_before"] for f in both)
        rows.append([name, *cells, f"{cut:.1f}%", f"{figures['entities_lost']} of {figures['entities']}"])
    table(["", *FEATURES, "gender and number errors cut", "entities lost"], *rows)


def on_postgres(dictionaries):
    rows = {}
    with postgres_server.running() as server:
        for name, dictionary in dictionaries.items():
            server.install(dictionary)
            figures = measure("effect.py", "postgres", PROSE, env=server.environment)
            rows["stock `spanish`"] = [f"{figure['spanish']:.2f}" for figure in figures.values()]
            rows[f"`rasgos` from {name}"] = [f"{figure['rasgos']:.2f}" for figure in figures.values()]
    table(["", *figures], *([name, *cells] for name, cells in rows.items()))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        built = {}
        for name, file in THESAURI.items():
            rasgos.build(DATA / file, Path(scratch, f"{name}.db"))
            built[name] = rasgos.Dictionary(Path(scratch, f"{name}.db"))
        on_postgres(built)
        on_spacy(built, Path(scratch))
