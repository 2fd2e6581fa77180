"""Whole processes side by side with spaCy, as ratios in one run. Each time is the best of three, taken in turns."""

import compileall
import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

HERE = Path(__file__).parent
DATA = HERE.parent.parent / "shared" / "data"
RASGOS = [sys.executable, "-m", "rasgos"]
AGROVOC = DATA / "labels/agrovoc.txt"


def run(command):
    """Seconds and peak megabytes."""
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"failed: {command}")
    return time.perf_counter() - start, usage.ru_maxrss / 1024


def build(file, db):
    db.unlink(missing_ok=True)
    return run([*RASGOS, "build", file, "--db", db])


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


def queries(db):
    from peer import load

    import rasgos

    texts = (DATA / "queries/xquad.txt").read_text("utf-8").splitlines()
    answers = rasgos.QueryParser(db).parse, load("ner")

    def each(answer):
        start = time.perf_counter()
        for text in texts:
            answer(text)
        return (time.perf_counter() - start) / len(texts) * 1000

    return best(*(lambda answer=answer: each(answer) for answer in answers))


def main(folder):
    # An installed package has its byte code, as spaCy does here; a checkout may not.
    for package in HERE.parent.glob("*/__init__.py"):
        compileall.compile_dir(package.parent, quiet=1)
    db, small = folder / "agrovoc.db", folder / "spines.db"
    labels = AGROVOC.read_text("utf-8").splitlines()
    new = sorted(set((DATA / "labels/unesco.txt").read_text("utf-8").splitlines()) - set(labels))
    (folder / "new.txt").write_text("\n".join(new[:: len(new) // 100][:100]), "utf-8")
    (folder / "large.txt").write_text("\n".join(tenfold(labels)), "utf-8")
    peer = [sys.executable, HERE / "peer.py"]
    ours, theirs, added = best(
        lambda: build(AGROVOC, db), lambda: run([*peer, AGROVOC]), lambda: add(folder / "new.txt", db)
    )
    spines, tagged = best(
        lambda: build(DATA / "thesauri/spines.txt", small), lambda: run([*peer, DATA / "labels/spines.txt"])
    )
    lookup, bare = best(
        lambda: run([*RASGOS, "lookup", "agua", "--db", db]), lambda: run([sys.executable, "-c", "import sqlite_utils"])
    )
    large = build(folder / "large.txt", folder / "large.db")
    query, parsed = queries(small)
    rows = [
        (
            "build of AGROVOC",
            f"{ours[0]:.1f} s",
            f"spaCy, {theirs[0]:.1f} s",
            f"{theirs[0] / ours[0]:.1f} times faster",
        ),
        ("its memory", f"{ours[1]:.0f} MB", f"spaCy, {theirs[1]:.0f} MB", f"{ours[1] / theirs[1]:.0%}"),
        (
            "build of SPINES",
            f"{spines[0]:.1f} s",
            f"spaCy, {tagged[0]:.1f} s",
            f"{tagged[0] / spines[0]:.1f} times faster",
        ),
        (
            "ten times AGROVOC",
            f"{large[0]:.0f} s, {large[1]:.0f} MB",
            "its build",
            f"{large[0] / ours[0]:.1f} times as long",
        ),
        ("`update --add` of 100 terms", f"{added[0]:.2f} s", "its build", f"{added[0] / ours[0]:.0%}"),
        (
            "`lookup`",
            f"{lookup[0]:.2f} s",
            f"`import sqlite_utils`, {bare[0]:.2f} s",
            f"{lookup[0] / bare[0]:.1f} times as long",
        ),
        (
            "one query",
            f"{query:.2f} ms",
            f"spaCy with its parser, {parsed:.1f} ms",
            f"{parsed / query:.0f} times faster",
        ),
    ]
    for row in [("", "rasgos", "against", "ratio"), ("---",) * 4, *rows]:
        print("|", " | ".join(row), "|")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
