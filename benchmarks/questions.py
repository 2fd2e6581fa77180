"""Prints the tables on queries, completion and answers of docs/figures.md."""

import json
import subprocess
import tempfile
from bisect import bisect_left
from pathlib import Path

from reference import DATA, RASGOS, lines, score, split, table

import rasgos
from query_parser.language import load_language
from query_parser.learning.corpus import read_corpus
from query_parser.learning.counting import count_collocations
from query_parser.learning.training import learn
from query_parser.search.beginnings import key_of
from query_parser.syntax.attachment import Preferences

DOMAINS = Path(__file__).parent / "domains"
CORPORA = {"en": ("en-atis-train", "en-atis"), "es": ("es-ancora", "es-short")}
THESAURI = {"spines": "thesauri/spines.txt", "unesco": "thesauri/unesco-2024.nt.gz", "agrovoc": "labels/agrovoc.txt"}
FRAMES = ("busco informes sobre ", "¿Qué hay de ", "necesito algo acerca de ")


def printed(folder, *arguments):
    (folder / "out").write_bytes(subprocess.check_output([*RASGOS, *arguments], cwd=folder))
    return folder / "out"


def first_column(path, folder):
    rows = Path(path).read_text("utf-8").splitlines()[1:]
    (folder / "texts.txt").write_text("".join(row.split("\t")[0] + "\n" for row in rows), "utf-8")
    return folder / "texts.txt"


def answers(folder):
    """Every fourth question was put aside while the grammar and the domain files were written."""
    catalogue, geography = DATA / "databases/catalogue.sqlite", DATA / "databases/geography.sqlite"
    rasgos.draft_domain(catalogue, folder / "draft.yaml", db=folder / "unesco.db")
    rows = []
    for title, questions, database, domain, language in (
        ("Geoquery, English", "geography-en", geography, DOMAINS / "geography.yaml", "en"),
        ("Geoquery, Spanish", "geography-es", geography, DOMAINS / "geography.yaml", "es"),
        ("catalogue", "catalogue", catalogue, DOMAINS / "catalogue.yaml", "es"),
        ("catalogue, draft alone", "catalogue", catalogue, folder / "draft.yaml", "es"),
    ):
        options = "--database", database, "--domain", domain, "--language", language, "--db", folder / "unesco.db"
        parts = [
            score(
                "answers",
                part,
                printed(folder, "ask", "--file", first_column(part, folder), *options, "--format", "json"),
            )
            for part in split(f"databases/{questions}.tsv", 4, folder).values()
        ]
        figures = ([own[name] for own in parts if name in own] for name in ("right", "precision", "declined"))
        rows.append([title, *(" / ".join(f"{own:.1f}" for own in both) for both in figures)])
    table(["worked on / put aside", "right", "precision", "declined"], *rows)


def ordinary_databases(folder):
    rows = []
    for name in ("tienda", "neptuno", "ciclismo", "jardineria"):
        database, questions = DATA / f"databases/{name}.sqlite", DATA / f"databases/{name}.tsv"
        rasgos.draft_domain(database, folder / f"{name}.yaml")
        both = []
        for domain in (folder / f"{name}.yaml", DOMAINS / f"{name}.yaml"):
            options = "--database", database, "--domain", domain, "--format", "json"
            both.append(
                score("answers", questions, printed(folder, "ask", "--file", first_column(questions, folder), *options))
            )
        rows.append([name, *(figures[figure] for figures in both for figure in ("right", "precision", "declined"))])
    table(["", "draft: right", "precision", "declined", "domain file: right", "precision", "declined"], *rows)


def completion(folder):
    """Each descriptor is cut at three fifths. It counts if at most five descriptors start so."""
    row = []
    for name in THESAURI:
        parser = rasgos.QueryParser(folder / f"{name}.db")
        (exported,) = rasgos.Dictionary(folder / f"{name}.db").export("jsonl").files.values()
        descriptors = sorted(
            {own["descriptor"]["text"] for own in map(json.loads, exported.splitlines()) if "descriptor" in own}
        )
        keys, found = sorted(map(key_of, descriptors)), []
        for number, descriptor in enumerate(descriptors):
            cut = descriptor[: max(len(descriptor) * 3 // 5, 1)].lower()
            if bisect_left(keys, key_of(cut) + "\uffff") - bisect_left(keys, key_of(cut)) <= 5:
                found.append(descriptor in [own.descriptor for own in parser.complete(FRAMES[number % 3] + cut)])
        row.append(100 * sum(found) / len(found))
    table([name.upper() for name in THESAURI], row)


def concepts(folder):
    texts = first_column(DATA / "queries/spines.tsv", folder)
    out = printed(folder, "query", "--file", texts, "--db", folder / "spines.db", "--format", "json")
    figures = score("queries", "queries/spines.tsv", out)
    table(["found", "alone"], [figures["found"], figures["alone"]])


def variants(folder):
    """Every third query was put aside while the rules were written."""
    rasgos.build(DATA / "labels/decs.txt", folder / "decs.db")
    rows = []
    for title, options in (("variants too", []), ("`--exact`", ["--exact"])):
        parts = []
        for part in split("queries/decs-variants.tsv", 3, folder).values():
            arguments = "--file", first_column(part, folder), "--db", folder / "decs.db", "--format", "json", *options
            parts.append(score("variants", part, printed(folder, "query", *arguments)))
        rows.append([title, *(" / ".join(f"{part[name]:.1f}" for part in parts) for name in ("found", "precision"))])
    table(["worked on / put aside", "found", "precision"], *rows)


def parsers(code, corpus, folder):
    """Each way to parse a language, with its title."""
    yield "nothing learnt", rasgos.QueryParser(None, language=code)
    counted = rasgos.QueryParser(None, language=code)
    counted._parser.grammar.preferences = Preferences(load_language(code), count_collocations(corpus), ())
    yield "collocations, no weights", counted
    for title, with_collocations in (("weights, no collocations", False), ("learnt: both", True)):
        (folder / "learnt.lexicon").write_bytes(learn(corpus, code, lambda *_: None, with_collocations).as_bytes())
        yield title, rasgos.QueryParser(None, lexicons=folder / "learnt.lexicon", language=code)


def sentences(folder):
    rows, names = [], ("tags", "lemmas", "heads", "prepositions")
    for code, (corpus, test) in CORPORA.items():
        for title, parser in parsers(code, read_corpus(str(DATA / f"treebanks/{corpus}.conllu.gz")), folder):
            parsed = "".join(parser.parse(line).conllu() for line in lines(f"treebanks/{test}.txt"))
            (folder / "out").write_text(parsed, "utf-8")
            figures = score("sentences", f"treebanks/{test}.conllu", folder / "out")
            rows.append([f"{code}, {title}", *map(figures.get, names)])
    table(["", *names], *rows)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        for thesaurus, file in THESAURI.items():
            rasgos.build(DATA / file, Path(scratch) / f"{thesaurus}.db")
        for measure in (answers, ordinary_databases, completion, concepts, variants, sentences):
            measure(Path(scratch))
