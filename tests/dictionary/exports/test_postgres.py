import os
import shutil
import socket
import tempfile
from pathlib import Path

import pytest
from conftest import concepts, lacking, output, plain, program

import rasgos


@pytest.fixture(scope="module")
def server():
    """A server on loopback, run from a private copy of the installation, whose tsearch_data a test may write."""
    found = sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb")) or lacking("PostgreSQL is not installed")
    home = found[-1].parent.parent
    root = Path(tempfile.mkdtemp())
    share = root / "share/postgresql" / home.name
    binaries = root / "lib/postgresql" / home.name / "bin"
    shutil.copytree(Path("/usr/share/postgresql", home.name), share, ignore_dangling_symlinks=True)
    shutil.copytree(home / "bin", binaries)
    (binaries.parent / "lib").symlink_to(home / "lib")
    user = {"user": "postgres", "cwd": root} if os.geteuid() == 0 else {}
    if user:
        shutil.chown(root, "postgres")
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    output(
        binaries / "initdb", "-D", root / "data", "-U", "test", "-E", "UTF8", "--locale=C.UTF-8", "--no-sync", **user
    )
    control = [binaries / "pg_ctl", "-D", root / "data", "-w", "-l", root / "log"]
    output(*control, "-o", f"-h 127.0.0.1 -p {port} -k {root}", "start", **user)
    client = [
        program("psql"),
        "-h",
        "127.0.0.1",
        "-p",
        port,
        "-U",
        "test",
        "-XqAt",
        "-v",
        "ON_ERROR_STOP=1",
        "postgres",
    ]

    def load(dictionary):
        dictionary.export("postgres", share / "tsearch_data")
        script = (share / "tsearch_data/rasgos.sql").read_text("utf-8")
        output(*client, input=f"DROP SCHEMA public CASCADE; CREATE SCHEMA public; {script}")

        def matches(pairs, parser="plainto_tsquery"):
            rows = ", ".join(f"($q${text}$q$, $q${query}$q$)" for text, query in pairs)
            sql = f"SELECT to_tsvector('rasgos', a) @@ {parser}('rasgos', b) FROM (VALUES {rows}) AS t(a, b)"
            return [line == "t" for line in output(*client, input=sql).split()]

        return matches

    yield load
    output(*control, "-m", "immediate", "stop", **user)
    shutil.rmtree(root)


def test_forms_match_their_lemma_and_terms_their_descriptor(dictionary, server):
    matches = server(dictionary)
    assert (
        matches([("los regímenes", "régimen"), ("regimenes", "régimen"), ("la vitamina A", "vitamina A")]) == [True] * 3
    )
    assert matches([("un caso", "casa"), ("vitamina A", "vitamina E")]) == [False] * 2
    found = concepts(dictionary)
    pairs = [
        (t["other"], c["descriptor"]["spelling"])
        for c in found
        if plain(c["descriptor"])
        for t in (c["descriptor"], *c["labels"])
        if plain(t)
    ]
    # The rest are forms that name two concepts, which the export counts.
    assert sum(matches(pairs)) > 0.99 * len(pairs)


def test_an_expanded_query_runs(awkward, server):
    query = rasgos.QueryParser(awkward.path).parse("bosques, incendios", expand="synonyms", syntax="postgres").expanded
    assert server(awkward)([("la voz alta", query), ("la voz", query)], "to_tsquery") == [True, False]
