"""`rasgos serve` on DeCS, under load. The clients share its machine, and speak plain HTTP to use little of it."""

import http.client
import json
import random
import re
import sqlite3
import tempfile
import time
from collections import Counter, defaultdict
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from functools import partial
from pathlib import Path
from statistics import median, quantiles
from urllib.parse import urlencode

from rasgos_server import serving
from reference import DATA, RASGOS, lines, table
from speed import best, run

import rasgos

CLIENTS, SECONDS = 16, 240
LABELS = lines("labels/decs.txt")
RECORDS = """CREATE TABLE materias (id INTEGER PRIMARY KEY, nombre TEXT);
    CREATE TABLE documentos (id INTEGER PRIMARY KEY, titulo TEXT, materia INTEGER);
    CREATE INDEX by_subject ON documentos (materia);
    CREATE VIEW olas AS SELECT a.id AS i FROM documentos a, documentos b, documentos c"""
DOMAIN = """format: 2
entities:
  documentos: {table: documentos, key: id, name: titulo, words: [documento], traits: [main]}
  materias: {table: materias, key: id, name: nombre, words: [materia], traits: [subjects]}
relations:
  materia: {from: documentos, to: materias, to-key: materia, prepositions: [sobre, de]}
"""
ENDLESS = "  olas: {table: olas, name: i, words: [ola]}\n"
SLOW_QUESTIONS = {
    "a query that runs out of time": "cuántas olas hay",
    "a most ambiguous question": "documentos de materias de " * 49 + "documentos",
}


class Client:
    def __init__(self, server):
        self.connection = http.client.HTTPConnection("127.0.0.1", server.port, timeout=60)

    def get(self, route, **parameters):
        """The status, and the milliseconds taken."""
        start = time.perf_counter()
        self.connection.request("GET", f"/{route}?{urlencode(parameters)}")
        reply = self.connection.getresponse()
        reply.read()
        return reply.status, (time.perf_counter() - start) * 1000


def catalogue(folder):
    """3,000 records on 1,000 of the descriptors, and a view too long for a slow question to count."""
    with closing(sqlite3.connect(folder / "records.sqlite")) as database, database:
        database.executescript(RECORDS)
        database.executemany("INSERT INTO materias VALUES (?, ?)", enumerate(LABELS[::33][:1000]))
        database.executemany("INSERT INTO documentos VALUES (?, ?, ?)", [(n, f"D{n}", n % 1000) for n in range(3000)])
    (folder / "records.yaml").write_text(DOMAIN)
    (folder / "endless.yaml").write_text(DOMAIN.replace("relations:", ENDLESS + "relations:"))
    return folder / "records.sqlite"


def typed(label):
    return f"documentos sobre {label[: max(len(label) * 3 // 5, 1)]}"


def any_request(chance):
    """Mostly keystrokes, as from a search box."""
    label = chance.choice(LABELS)
    batch = {f"q{number}": {"query": chance.choice(LABELS)} for number in range(10)}
    requests = [
        *[("complete", {"q": typed(label), "scope": "terms"})] * 5,
        ("query", {"q": f"documentos sobre {label}", "expand": "synonyms"}),
        ("lookup", {"word": label.split()[-1]}),
        ("ask", {"q": f"¿Cuántos documentos hay sobre {label}?"}),
        ("reconcile", {"queries": json.dumps(batch)}),
    ]
    return chance.choice(requests)


def keep_asking(server, end, seed):
    client, chance, replies = Client(server), random.Random(seed), []
    while time.monotonic() < end:
        route, parameters = any_request(chance)
        replies.append((route, *client.get(route, **parameters)))
    return replies


def megabytes(server):
    return int(re.search(r"VmRSS:\s+(\d+)", Path(f"/proc/{server.process.pid}/status").read_text())[1]) // 1024


def many_clients(server):
    memory = [megabytes(server)]
    with ThreadPoolExecutor(CLIENTS) as pool:
        clients = pool.map(partial(keep_asking, server, time.monotonic() + SECONDS), range(CLIENTS))
        for _ in range(4):
            time.sleep(SECONDS / 4)
            memory.append(megabytes(server))
        replies = [reply for client in clients for reply in client]
    times, failed = defaultdict(list), Counter()
    for route, status, milliseconds in replies:
        times[route].append(milliseconds)
        failed[route] += status != 200
    rows = [
        [f"`/{route}`", len(all), failed[route], median(all), quantiles(all, n=100)[98]] for route, all in times.items()
    ]
    table([f"{CLIENTS} clients, {SECONDS} s", "requests", "failed", "median, ms", "99th percentile"], *sorted(rows))
    table(["memory, MB", *(f"{SECONDS * quarter // 4} s" for quarter in range(5))], ["", *memory])


def completions(server, scope, is_over):
    client, chance, times = Client(server), random.Random(0), []
    while not is_over(times):
        status, milliseconds = client.get("complete", q=typed(chance.choice(LABELS[::33][:1000])), scope=scope)
        assert status == 200
        times.append(milliseconds)
    return times


def beside_a_slow_question(server, scope, question):
    with ThreadPoolExecutor() as pool:
        slow = pool.submit(Client(server).get, "ask", q=question)
        times = completions(server, scope, lambda _: slow.done())
    return times, slow.result()[1]


def one_client(server, scope, options):
    command = [*RASGOS, "complete", typed(LABELS[33 * 500]), *options, "--format", "json"]
    [(shell, _)] = best(partial(run, command))
    alone = completions(server, scope, lambda times: len(times) == 300)
    yield [
        scope,
        "alone",
        median(alone),
        max(alone),
        f"{shell * 1000:.0f} ms from the shell: 1/{shell * 1000 / median(alone):.0f}",
    ]
    for title, question in SLOW_QUESTIONS.items():
        times, slow = beside_a_slow_question(server, scope, question)
        yield [scope, f"beside {title}", median(times), max(times), f"{slow:.0f} ms for the question"]


def keywords(db):
    """Every third query was put aside. None is in the dictionary, so each is as a keyword that was made up."""
    parser, parts = rasgos.QueryParser(db), {"worked on": Counter(), "put aside": Counter()}
    for number, row in enumerate(lines("queries/decs-variants.tsv")[1:], 1):
        keyword, descriptor, kind = row.split("\t")
        counts = parts["worked on" if number % 3 else "put aside"]
        for first in parser.match(keyword, limit=1):
            counts["first"] += kind == "variant" and first.descriptor == descriptor
            counts["safe"] += first.is_safe
            counts["safe and right"] += first.is_safe and first.descriptor == descriptor
        counts["variants"] += kind == "variant"
    rows = [
        [part, 100 * counts["first"] / counts["variants"], counts["safe"], counts["safe and right"]]
        for part, counts in parts.items()
    ]
    table(["", "variants whose descriptor comes first", "`match`", "of those, right"], *rows)


def main(folder):
    db = "--db", folder / "decs.db"
    rasgos.build(DATA / "labels/decs.txt", db[1])
    database = "--database", catalogue(folder)
    with serving(*db, *database, "--domain", folder / "records.yaml") as server:
        many_clients(server)
    with serving(*db, *database, "--domain", folder / "endless.yaml") as server:
        rows = [*one_client(server, "terms", db)]
        rows += one_client(server, "questions", (*db, *database, "--domain", folder / "records.yaml"))
    table(["`/complete`", "one client", "median, ms", "longest", "against"], *rows)
    keywords(db[1])


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
