"""Sets the readers against those of an earlier commit, on the reference files: concepts lost, relations and time.

Usage: reading_real_files.py [COMMIT]. The default is the last release.
"""

import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import median

from reference import DATA, table

LAST_RELEASE = "b93b875"
ROOT = Path(__file__).parent.parent
ROUNDS = 9
READER = """
import gc, json, sys, time
from thesaurus_parser.reader import read
from thesaurus_parser.thesaurus import assemble
gc.disable()
for path in map(str.strip, sys.stdin):
    start = time.process_time()
    contents = read(path)
    seconds = time.process_time() - start
    found = assemble(contents.records)
    print(json.dumps([seconds, [concept[:2] for concept in found.concepts.values()], len(found.edges)]), flush=True)
    del contents, found
    gc.collect()
"""


def reader_in(folder):
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    return subprocess.Popen([sys.executable, "-c", READER], cwd=folder, text=True, **pipes)


def measure(reader, path):
    print(path, file=reader.stdin, flush=True)
    seconds, concepts, relations = json.loads(reader.stdout.readline())
    return seconds, set(map(tuple, concepts)), relations


def compare(path, earlier, current):
    """The two take turns, so that a busy machine slows both."""
    rounds = [(measure(earlier, path), measure(current, path)) for _ in range(ROUNDS)]
    (_, concepts_then, relations_then), (_, concepts, relations) = rounds[0]
    ratio = f"{median(now[0] / then[0] for then, now in rounds):.2f}"
    name = f"{path.parent.name}/{path.name}"
    return [name, f"{len(concepts):,}", len(concepts_then - concepts), f"{relations_then:,} to {relations:,}", ratio]


if __name__ == "__main__":
    if hasattr(os, "sched_setaffinity"):  # Cores differ in speed, so both readers get the same one.
        os.sched_setaffinity(0, {min(os.sched_getaffinity(0))})
    paths = sorted(path for kind in ("thesauri", "formats", "labels") for path in (DATA / kind).iterdir())
    with tempfile.TemporaryDirectory() as folder:
        commit = sys.argv[1] if sys.argv[1:] else LAST_RELEASE
        archive = subprocess.run(["git", "archive", commit], cwd=ROOT, capture_output=True, check=True).stdout
        subprocess.run(["tar", "-x", "-C", folder], input=archive, check=True)
        with reader_in(folder) as earlier, reader_in(ROOT) as current:
            rows = [compare(path, earlier, current) for path in paths]
    table(["", "concepts", "lost", "relations", "time, as a ratio"], *rows)
