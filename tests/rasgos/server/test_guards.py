"""What the server refuses, and how it bears a change, a failure and a signal."""

import asyncio
import json
import shutil
import signal
import socket
import sqlite3
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from threading import Event

import httpx
import pytest
from conftest import EXAMPLE, ROOT, eventually
from rasgos_server import serving

import rasgos
from rasgos.server.loaded import Reloading
from rasgos.server.work import Queue

OPENREFINE = "http://127.0.0.1:3333"


def changed(*statements):
    """The `python` of a server whose limits are lower."""
    return "-c", "\n".join([*statements, "from rasgos.cli import run", "raise SystemExit(run())"])


@pytest.mark.parametrize("host", ["other.example", "localhost.example", "a@localhost", "localhost:x", "[::1", ""])
def test_a_foreign_host_is_refused(host, served):
    reply = httpx.get(f"{served.url}/info", headers={"Host": host})
    assert reply.status_code == 400 and "--allow-host" in reply.json()["error"]


@pytest.mark.parametrize("host", ["localhost:1", "LOCALHOST", "[::1]:8000"])
def test_loopback_is_no_foreign_host(host, served):
    assert httpx.get(f"{served.url}/info", headers={"Host": host}).status_code == 200


@pytest.mark.parametrize("method", ["GET", "POST", "OPTIONS"])
@pytest.mark.parametrize("origin", [OPENREFINE, "null"])
def test_another_origin_is_refused(method, origin, served):
    reply = httpx.request(method, f"{served.url}/reconcile", headers={"Origin": origin})
    assert reply.status_code == 403 and "access-control-allow-origin" not in reply.headers


def test_it_can_be_told_of_hosts_origins_and_a_proxy(example):
    options = (
        "--allow-host",
        "Inner",
        "--allow-origin",
        f"{OPENREFINE}/",
        "--base-url",
        "https://front.example/tesauro/",
    )
    with serving("--db", example.path, *options) as server, httpx.Client(base_url=server.url) as client:
        for host in ("inner:8000", "front.example"):
            manifest = client.get("/reconcile", headers={"Host": host}).json()
            assert manifest["preview"]["url"] == "https://front.example/tesauro/reconcile/preview?id={{id}}"
        preflight = {"Origin": OPENREFINE, "Access-Control-Request-Method": "POST"}
        for reply in (client.options("/reconcile", headers=preflight), client.get("/x", headers=preflight)):
            assert reply.headers["access-control-allow-origin"] == OPENREFINE
        assert client.get("/info", headers={"Origin": "http://127.0.0.1:3334"}).status_code == 403
        assert client.get("/reconcile/preview?id=154").headers["content-security-policy"].endswith(OPENREFINE)


@pytest.mark.parametrize(
    ("address", "status", "cause"),
    [
        *((f"/{route}?q={'a' * 2001}", 413, "2000 characters") for route in ("query", "complete", "ask")),
        (f"/lookup?word={'a ' * 201}", 413, "200 words"),
        (f"/reconcile/suggest/entity?prefix={'a' * 2001}", 413, "2000 characters"),
        ("/query", 400, "q: field required"),
        ("/query?q=a&expand=cousins", 400, "cannot expand to 'cousins'"),
        ("/query?q=sin redes&syntax=fts5", 400, "exclusion alone"),
        ("/complete?q=a&limit=101", 400, "limit"),
        ("/ask?q=el ISBN&format=csv", 422, "ISBN"),
        ("/concept?id=none", 404, "no concept"),
        ("/static/..%2Fapp.py", 404, "not found"),
        ("/docs", 404, "/openapi.json"),
    ],
    ids=lambda value: str(value)[:40],
)
def test_a_bad_request_gets_its_cause(address, status, cause, served):
    reply = httpx.get(served.url + address)
    assert reply.status_code == status and cause in reply.json()["error"]


@pytest.mark.parametrize("text", ["", "%00", "%ED%A0%80", "%FF%FE", "«", "'; DROP TABLE libros; --", "😀 barcos"])
def test_no_text_fails_a_route(text, served):
    routes = (
        "lookup?word",
        "query?q",
        "complete?q",
        "complete?scope=terms&q",
        "ask?q",
        "reconcile/suggest/entity?prefix",
    )
    for route in routes:
        assert httpx.get(f"{served.url}/{route}={text}").status_code == 200, route


def test_a_body_or_a_batch_has_a_limit(served):
    batch = json.dumps({number: {"query": "a"} for number in range(101)})
    for body in ({"data": {"queries": batch}}, {"content": b"a" * 300_000}, {"content": iter([b"a" * 1000] * 300)}):
        reply = httpx.post(f"{served.url}/reconcile", **body)
        assert reply.status_code == 413 and "the limit is" in reply.json()["error"]


SLOW = """CREATE TABLE faros (id INTEGER PRIMARY KEY, nombre TEXT);
    WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n LIMIT 10001) INSERT INTO faros SELECT i, 'F' FROM n;
    CREATE VIEW olas AS WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT i FROM n"""
SLOW_DOMAIN = """format: 2
entities:
  faros: {table: faros, key: id, name: nombre, words: [faro]}
  olas: {table: olas, name: i, words: [ola]}
"""


def test_too_many_rows_or_seconds_are_refused_and_hold_up_no_other_question(tmp_path, write):
    with closing(sqlite3.connect(tmp_path / "slow.sqlite")) as database:
        database.executescript(SLOW)
    quicker = changed("from answering.running import database", "database.MAX_SECONDS = 3")
    files = "--database", tmp_path / "slow.sqlite", "--domain", write(SLOW_DOMAIN, "slow.yaml")
    with serving(*files, python=quicker) as server, ThreadPoolExecutor() as pool:
        endless = pool.submit(httpx.get, f"{server.url}/ask?q=cuántas olas hay", timeout=60)
        counts = []
        while not endless.done():
            counts.append(httpx.get(f"{server.url}/ask?q=cuántos faros hay").json()["rows"])
        many = httpx.get(f"{server.url}/ask?q=faros")
    assert len(counts) > 3 and counts[-1] == [[10001]]
    assert (endless.result().status_code, endless.result().json()) == (422, {"error": "the query took over 3 seconds"})
    assert many.status_code == 422 and "10,000 rows" in many.json()["error"]


def test_an_update_is_picked_up_with_no_failed_request(tmp_path, write, catalogue):
    rasgos.build(EXAMPLE, tmp_path / "mar.db")
    files = "--db", tmp_path / "mar.db", "--database", catalogue[0], "--domain", catalogue[1]
    done = Event()

    def statuses(address):
        with httpx.Client(base_url=server.url, timeout=60) as client:
            seen = set()
            while not done.is_set():
                seen.add(client.get(address).status_code)
            return seen

    with serving(*files) as server, ThreadPoolExecutor() as pool:
        addresses = "/lookup?word=peces", "/query?q=peces", "/complete?q=li", "/ask?q=libros sobre barcos"
        clients = [pool.submit(statuses, address) for address in addresses]
        try:
            rasgos.Dictionary(tmp_path / "mar.db").update(write("Buques = Bajeles\n", "more.txt"))
            assert eventually(lambda: httpx.get(f"{server.url}/query?q=bajel").json()["concepts"])
            assert eventually(lambda: httpx.get(f"{server.url}/ask?q=libros sobre bajeles").json()["rows"])
        finally:
            done.set()
        assert [client.result() for client in clients] == [{200}] * 4


def test_a_full_queue_refuses_and_a_job_that_was_given_up_is_not_run():
    class Asking:
        def __init__(self, is_gone):
            self.is_gone = is_gone

        async def is_disconnected(self):
            return self.is_gone

    async def statuses():
        queue = Queue()
        jobs = [queue.run(Asking(is_gone=number == 10), lambda: 200) for number in range(69)]
        return [getattr(result, "status", result) for result in await asyncio.gather(*jobs, return_exceptions=True)]

    with ThreadPoolExecutor() as pool:  # The browser's driver may have this thread's event loop.
        assert pool.submit(asyncio.run, statuses()).result() == [200] * 10 + [408] + [200] * 57 + [429]


def test_a_table_that_is_gone_is_no_declined_question(tmp_path, catalogue):
    database = shutil.copy(catalogue[0], tmp_path)
    with serving("--database", database, "--domain", catalogue[1]) as server:
        with closing(sqlite3.connect(database)) as connection:
            connection.execute("ALTER TABLE autores RENAME TO personas")
        assert httpx.get(f"{server.url}/ask?q=cuántos autores hay").status_code == 503
        assert "no such table: autores" in server.log.read_text()


def test_a_load_that_fails_leaves_the_last_good_one(write, caplog):
    path = write("1")
    number = Reloading(lambda: int(path.read_text()), [path])
    write("one")
    assert not number.refresh() and number.value == 1
    assert "still serving" in caplog.text


def test_a_file_that_goes_away_gives_503_and_recovers(tmp_path, example, catalogue):
    db, database = shutil.copy(example.path, tmp_path), shutil.copy(catalogue[0], tmp_path)
    with serving("--db", db, "--database", database, "--domain", catalogue[1]) as server:
        for path, address in ((database, "/ask?q=libros"), (db, "/lookup?word=peces")):
            before = httpx.get(server.url + address).json()
            shutil.move(path, tmp_path / "away")
            reply = httpx.get(server.url + address)
            assert reply.status_code == 503 and tmp_path.name not in reply.text
            shutil.copy(tmp_path / "away", path)
            assert httpx.get(server.url + address).json() == before


def test_a_postgresql_that_goes_away_gives_503_and_recovers(server, catalogue):
    server.load(ROOT / "examples/catalogo.sql")
    server.run("CREATE ROLE lector LOGIN SUPERUSER")
    address = server.url.replace("test@", "lector:Sesamo77@")
    with serving("--database", address, "--domain", catalogue[1]) as served:
        question = f"{served.url}/ask?q=cuántos autores hay"
        before = httpx.get(question).json()
        server.run("ALTER ROLE lector NOLOGIN")
        server.run("SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE usename = 'lector'")
        replies = [httpx.get(question), httpx.get(question)]
        server.run("ALTER ROLE lector LOGIN")
        assert httpx.get(question).json() == before
        assert "lector" in served.log.read_text() and "Sesamo" not in served.log.read_text()
    assert [(reply.status_code, "lector" in reply.text) for reply in replies] == [(503, False)] * 2


def test_a_fault_of_ours_shows_no_traceback(example):
    with serving("--db", example.path, python=changed("import rasgos", "rasgos.Dictionary.lookup = None")) as server:
        reply = httpx.get(f"{server.url}/lookup?word=peces")
    assert (reply.status_code, reply.json()) == (500, {"error": "the server failed; the cause is in its log"})


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_a_signal_ends_it_cleanly(number, example):
    with serving("--db", example.path) as server, httpx.Client() as client:
        assert server.url.startswith("http://127.0.0.1:")
        client.get(f"{server.url}/info").raise_for_status()
        server.process.send_signal(number)
        assert (server.process.wait(60), server.log.read_text()) == (0, "")


def test_a_port_in_use_gets_a_remedy(example):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        remedy = f"^rasgos: port {port} is in use; choose another with --port\n$"
        with pytest.raises(RuntimeError, match=remedy), serving("--db", example.path, "--port", port):
            pass


def test_a_missing_extra_gets_a_remedy(cli, monkeypatch):
    monkeypatch.setitem(sys.modules, "uvicorn", None)
    monkeypatch.delitem(sys.modules, "rasgos.server.running", raising=False)
    status, _, errors = cli("serve")
    assert status == 1 and errors.count("\n") == 1 and 'pip install ".[server]"' in errors
