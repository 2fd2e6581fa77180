"""Whole processes side by side with spaCy, as ratios in one run. Each time is the best of three, taken in turns."""

import compileall
import os
import shutil
import sqlite3
import subprocess
import sys
import tempfile
import time
from contextlib import closing
from functools import partial
from itertools import islice
from pathlib import Path

from reference import DATA, HUNSPELL, RASGOS, lines, table

HERE = Path(__file__).parent
AGROVOC = DATA / "labels/agrovoc.txt"


def run(command):
    """Seconds and peak megabytes."""
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"failed: {command}")
    return time.perf_counter() - start, usage.ru_maxrss / 1024


def build(file, db, *options):
    db.unlink(missing_ok=True)
    return run([*RASGOS, "build", file, "--db", db, *options])


def add(file, db):
    copy = shutil.copy(db, db.with_name("copy.db"))
    return run([*RASGOS, "update", file, "--add", "--source", "agrovoc", "--db", copy])


def best(*jobs):
    return [min(times) for times in zip(*([job() for job in jobs] for _ in range(3)), strict=True)]


def tenfold(labels):
    """Ten times the terms and ten times the words: each copy opens its longer words with its own syllable."""
    for syllable in ("", "ba", "ca", "du", "fo", "gu", "la", "mo", "pe", "tu"):
        for label in labels:
            words = [syllable + word.lower() if len(word) > 3 and word.isalpha() else word for word in label.split()]
            yield " ".join(words).capitalize() if syllable else label


def each(answer, texts):
    """Milliseconds for one text."""
    start = time.perf_counter()
    for text in texts:
        answer(text)
    return (time.perf_counter() - start) / len(texts) * 1000


def row(title, ours, against, theirs, unit="s"):
    return [title, f"{ours:.3g} {unit}", f"{against}, {theirs:.3g} {unit}", f"{ours / theirs:.2f}"]


def builds(folder):
    db, labels, peer = folder / "agrovoc.db", lines(AGROVOC), [sys.executable, HERE / "peer.py"]
    new = sorted(set(lines("labels/unesco.txt")) - set(labels))
    (folder / "new.txt").write_text("\n".join(new[:: len(new) // 100][:100]), "utf-8")
    (folder / "large.txt").write_text("\n".join(tenfold(labels)), "utf-8")
    ours, theirs, added, known, enriched = best(
        lambda: build(AGROVOC, db),
        lambda: run([*peer, AGROVOC]),
        lambda: add(folder / "new.txt", db),
        lambda: build(AGROVOC, folder / "known.db", "--known", HUNSPELL),
        lambda: run([*RASGOS, "enrich", HUNSPELL, "-o", folder / "more.dic", "--db", db]),
    )
    spines, tagged = best(
        lambda: build(DATA / "thesauri/spines.txt", folder / "spines.db"),
        lambda: run([*peer, DATA / "labels/spines.txt"]),
    )
    yield row("build of AGROVOC", ours[0], "spaCy", theirs[0])
    yield row("its memory", ours[1], "spaCy", theirs[1], "MB")
    yield row("build of SPINES", spines[0], "spaCy", tagged[0])
    yield row("AGROVOC with `--known` hunspell-es", known[0], "without", ours[0])
    yield row("`enrich` of hunspell-es from AGROVOC", enriched[0], "the build", ours[0])
    yield row("`update --add` of 100 terms", added[0], "the build", ours[0])
    yield row("ten times AGROVOC", build(folder / "large.txt", folder / "large.db")[0], "once", ours[0])


def from_the_shell(folder):
    commands = (
        ["lookup", "agua"],
        ["query", "¿Qué hay sobre la pesca de altura?"],
        ["complete", "busco informes sobre pesca de al"],
    )
    lookup, *others = best(*(partial(run, [*RASGOS, *own, "--db", folder / "agrovoc.db"]) for own in commands))
    for command, (seconds, _) in zip(commands[1:], others, strict=True):
        yield row(f"`{command[0]}` from the shell, on AGROVOC", seconds, "`lookup`", lookup[0])


def from_the_shell_on_many_labels(folder):
    """Two thesauri and an altered copy of each, with every two labels taken for synonyms."""
    labels = sorted({*lines(AGROVOC), *lines("labels/decs.txt")})
    labels = list(islice(tenfold(labels), 165_000))
    pairs = [" = ".join(pair) for pair in zip(labels[::2], labels[1::2], strict=True)]
    (folder / "many.txt").write_text("\n".join(pairs), "utf-8")
    build(folder / "many.txt", folder / "many.db")
    commands = ["lookup", "atmósfera"], ["query", "informes sobre la contaminasión de las aguas y las niñas refugiadas"]
    lookup, query = best(*(partial(run, [*RASGOS, *command, "--db", folder / "many.db"]) for command in commands))
    yield row("`query` with a slip, on 165,000 labels", query[0], "`lookup`", lookup[0])


MILLION_ROWS = """
    CREATE TABLE clientes (id INTEGER PRIMARY KEY, nombre TEXT, ciudad TEXT, saldo REAL);
    WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 1000000)
    INSERT INTO clientes SELECT i, 'Casa ' || hex(i * 7919), iif(i % 2, 'Vigo', 'Lugo'), i % 1000 FROM n"""


def asking_from_the_shell(folder):
    lookup = partial(run, [*RASGOS, "lookup", "agua", "--db", folder / "agrovoc.db"])
    for title, question, name, db in (
        ("a sales ledger", "¿Cuántos productos hay en cada categoría?", "neptuno", []),
        ("a catalogue, with UNESCO", "libros sobre el cambio climático", "catalogue", ["--db", folder / "unesco.db"]),
    ):
        files = "--database", DATA / f"databases/{name}.sqlite", "--domain", HERE / f"domains/{name}.yaml"
        if db:
            build(DATA / "thesauri/unesco-2024.nt.gz", db[1])
        looking, asking = best(lookup, partial(run, [*RASGOS, "ask", question, *files, *db]))
        yield row(f"`ask` from the shell, on {title}", asking[0], "`lookup`", looking[0])
    database, domain = folder / "million.sqlite", folder / "million.yaml"
    with closing(sqlite3.connect(database)) as connection:
        connection.executescript(MILLION_ROWS)
    for title, command in (
        ("`domain` on a million rows", ["domain", database, "-o", domain]),
        ("`ask` on them", ["ask", "¿Cuántos clientes hay en Vigo?", "--database", database, "--domain", domain]),
    ):
        seconds, megabytes = run([*RASGOS, *command])
        yield [title, f"{seconds:.2f} s, {megabytes:.0f} MB", "", ""]


def loaded(folder):
    from peer import load

    import rasgos

    spacy, lexicon = load("ner"), folder / "ancora.lexicon"
    learning = run([*RASGOS, "learn", DATA / "treebanks/es-ancora.conllu.gz", "-o", lexicon])[0]
    yield ["`learn` from AnCora", f"{learning:.0f} s", "", ""]
    small, large = (rasgos.QueryParser(folder / f"{name}.db") for name in ("spines", "agrovoc"))
    learnt = rasgos.QueryParser(folder / "spines.db", lexicons=lexicon)
    texts = lines("queries/xquad.txt")
    plain, with_lexicon, theirs = best(*(partial(each, own, texts) for own in (small.parse, learnt.parse, spacy)))
    yield row("one query", plain, "spaCy with its parser", theirs, "ms")
    varied, exact = best(partial(each, small.parse, texts), partial(each, partial(small.parse, exact=True), texts))
    yield row("the same", varied, "with `exact`", exact, "ms")
    yield row("one query, with a learnt lexicon", with_lexicon, "spaCy with its parser", theirs, "ms")
    typed = [
        f"busco informes sobre {label[: len(label) * 3 // 5]}"
        for label in sorted(set(lines(AGROVOC)) & set(lines("labels/unesco.txt")))
    ]
    on_large, on_small, parsing = best(
        *(partial(each, own, typed) for own in (large.complete, small.complete, large.parse))
    )
    yield row("one completion on AGROVOC", on_large, "on SPINES", on_small, "ms")
    yield row("the same", on_large, "parsing its text", parsing, "ms")
    questions = [line.split("\t")[0] for line in lines("databases/geography-es.tsv")[1:]]
    with rasgos.Answerer(
        DATA / "databases/geography.sqlite", HERE / "domains/geography.yaml", language="es"
    ) as answerer:
        asking, theirs = best(partial(each, answerer.ask, questions), partial(each, spacy, questions))
        yield row("one question, read and run", asking, "spaCy with its parser", theirs, "ms")
        worst = max(
            each(answerer.ask, [" ".join((f"estados {own} " * 100).split()[:200])])
            for own in ("que bordean", "y", "con rios en")
        )
        yield ["a most ambiguous question of 200 words", f"{worst / 1000:.2f} s", "", ""]


if __name__ == "__main__":
    # An installed package has its byte code, as spaCy does here; a checkout may not.
    for package in HERE.parent.glob("*/__init__.py"):
        compileall.compile_dir(package.parent, quiet=1)
    with tempfile.TemporaryDirectory() as scratch:
        rows = [
            own
            for part in (builds, from_the_shell, from_the_shell_on_many_labels, asking_from_the_shell, loaded)
            for own in part(Path(scratch))
        ]
        table(["", "rasgos", "against", "ratio"], *rows)
