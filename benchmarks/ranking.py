"""Ranks the reference collections in Solr, OpenSearch and PostgreSQL, with an export and with the stock analyzer."""

import json
import math
import runpy
import tempfile
import time
from pathlib import Path
from statistics import fmean, median

import postgres_server
import psycopg
import search_servers
from reference import DATA, SHARED, measure, table

import rasgos

THESAURI = {"UNESCO": "thesauri/unesco-2024.nt.gz", "AGROVOC": "formats/agrovoc.csv"}
COLLECTIONS = sorted((DATA / "search").glob("*.json"))
TASKS = ["questions", "unaccented", "subjects", "synonyms"]
TOP = 10
ALL_WORDS = f"""SELECT id FROM documents, request WHERE words @@ whole
    ORDER BY ts_rank(words, whole) DESC, id LIMIT {TOP}"""
ANY_WORD = f"""SELECT id FROM documents, request WHERE words @@ some_words
    ORDER BY ts_rank(words, some_words) DESC, id LIMIT {TOP}"""
WHOLE_FIRST = f"""SELECT id FROM documents, request WHERE words @@ (whole || some_words)
    ORDER BY words @@ whole DESC, ts_rank(words, some_words) DESC, id LIMIT {TOP}"""
REQUESTS = {
    "spanish": """SELECT whole, replace(whole::text, ' & ', ' | ')::tsquery AS some_words
        FROM plainto_tsquery('spanish', %(text)s) AS whole""",
    "rasgos": "SELECT rasgos_query(%(text)s) AS whole, rasgos_any_word(%(text)s) AS some_words",
}
POSTGRES_SEARCHES = {
    "stock, all the words": ("spanish", ALL_WORDS),
    "rasgos, all the words": ("rasgos", ALL_WORDS),
    "stock, any word": ("spanish", ANY_WORD),
    "rasgos, the whole request first, then any word": ("rasgos", WHOLE_FIRST),
}


def collections():
    return [json.loads(path.read_text("utf-8")) for path in COLLECTIONS]


def ndcg(found, relevant):
    ideal = sum(1 / math.log2(rank + 2) for rank in range(min(TOP, len(relevant))))
    return 100 * sum(1 / math.log2(rank + 2) for rank, number in enumerate(found) if number in relevant) / ideal


def ranking_rows(server, exports):
    """The stock analyzer and the control do not depend on the thesaurus, so they are printed once."""
    home = ["--solr-home", server.home] if server.name == "solr" else []
    for place, (thesaurus, export) in enumerate(exports.items()):
        figures = measure("ranked.py", server.name, server.url, export, *COLLECTIONS, *home)
        for peer in ("stock", "control") if place == 0 else ():
            yield [server.name, peer, *(figures[task][peer] for task in TASKS)]
        yield [server.name, f"rasgos from {thesaurus}", *(figures[task]["rasgos"] for task in TASKS)]


def median_time(server, export):
    """Of one search, as the client sees it, after a round that warms the server up."""
    times = []
    for collection in collections():
        queries = [text for task in collection["tasks"].values() for text, _ in task[:300]]
        with server.index(export, collection["documents"]):
            for text in queries:
                server.search(f"{text} hoy")  # Other words, so that no cache holds the timed ones.
            for text in queries:
                start = time.perf_counter()
                server.search(text)
                times.append(time.perf_counter() - start)
    return median(times)


def stock_export(folder):
    ranked = runpy.run_path(str(SHARED / "ranked.py"))
    return ranked["write_peer"](folder / "stock", ranked["PEERS"]["stock"])


def postgres_rows(dictionary):
    with postgres_server.running() as server:
        server.install(dictionary)
        with psycopg.connect(server.url, autocommit=True) as connection:
            for name, (configuration, search) in POSTGRES_SEARCHES.items():
                figures = {}
                for collection in collections():
                    figures |= rank_in_postgres(connection, collection, configuration, search)
                yield ["postgres", name, *(figures[task] for task in TASKS)]


def rank_in_postgres(connection, collection, configuration, search):
    connection.execute("SET client_min_messages = warning; DROP TABLE IF EXISTS documents")
    connection.execute(
        """CREATE TABLE documents AS SELECT place - 1 AS id, to_tsvector(%s::regconfig, text) AS words
        FROM unnest(%s::text[]) WITH ORDINALITY AS texts(text, place)""",
        [configuration, collection["documents"]],
    )
    sql = f"WITH request AS MATERIALIZED ({REQUESTS[configuration]}) {search}"

    def found(text):
        return [number for (number,) in connection.execute(sql, {"text": text})]

    return {
        task: fmean(ndcg(found(text), relevant) for text, relevant in queries)
        for task, queries in collection["tasks"].items()
    }


def main(folder):
    dictionaries = {}
    for name, file in THESAURI.items():
        rasgos.build(DATA / file, folder / f"{name}.db")
        dictionaries[name] = rasgos.Dictionary(folder / f"{name}.db")
    rows, times, stock = [], [], stock_export(folder)
    for engine in (search_servers.OpenSearch, search_servers.Solr):
        exports = {name: folder / f"{name}-{engine.name}" for name in dictionaries}
        for name, export in exports.items():
            dictionaries[name].export(engine.export_format, export)
        with search_servers.running(engine) as server:
            rows += ranking_rows(server, exports)
            stock_time = median_time(server, stock)
            times.append([engine.name, *(median_time(server, export) / stock_time for export in exports.values())])
    table(["", "nDCG@10", *TASKS], *rows, *postgres_rows(dictionaries["UNESCO"]))
    table(["median time, to stock", *THESAURI], *times)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
