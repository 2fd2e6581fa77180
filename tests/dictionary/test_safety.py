import gc
import resource
import signal
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import PureWindowsPath

import pytest
from conftest import EXAMPLE, described

import rasgos
from dictionary.storage import store
from dictionary.storage.addresses import sqlite_uri

# Dies at the nth SQL statement. With little cache, pages reach the file before the commit, as they do during one.
KILLED = """
import itertools, os, signal, sqlite3, sys
from rasgos.cli import main
connect, steps = sqlite3.connect, itertools.count()
class Spilling(sqlite3.Connection):
    def execute(self, sql, *values):
        return super().execute(sql.replace("cache_spill = OFF", "cache_size = 1"), *values)
def traced(*args, **options):
    connection = connect(*args, factory=Spilling, **options)
    def step(sql):
        if next(steps) == int(sys.argv[1]) or sql == "COMMIT":
            os.kill(os.getpid(), signal.SIGKILL)
    connection.set_trace_callback(step)
    return connection
sqlite3.connect = traced
main(sys.argv[2:])
"""
CHANGES = [["update", EXAMPLE, "--source", "terms"], ["build", EXAMPLE, "--replace"]]


def dump(path):
    rasgos.Dictionary(path)
    with closing(sqlite3.connect(path)) as connection:
        return list(connection.iterdump())


@pytest.mark.parametrize("step", [5, 40, 400, 1200, 10**6])
@pytest.mark.parametrize("command", CHANGES)
def test_a_killed_change_leaves_the_dictionary_whole(command, step, make, tmp_path):
    before = dump(make("REDES", "TROJES").path)
    assert (
        subprocess.run([sys.executable, "-c", KILLED, str(step), *command], cwd=tmp_path).returncode == -signal.SIGKILL
    )
    assert dump(tmp_path / "rasgos.db") == before


def test_a_killed_first_build_leaves_no_dictionary(tmp_path):
    subprocess.run([sys.executable, "-c", KILLED, "400", "build", EXAMPLE], cwd=tmp_path)
    assert not (tmp_path / "rasgos.db").exists()


@pytest.mark.parametrize("command", CHANGES)
def test_running_out_of_disk(command, make, tmp_path):
    path = make("REDES").path
    before, size = dump(path), path.stat().st_size
    done = subprocess.run(
        [sys.executable, "-m", "rasgos", *command],
        cwd=tmp_path,
        capture_output=True,
        text=True,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (size + 8192, size + 8192)),
    )
    assert (done.returncode, done.stderr.count("\n")) == (1, 1) and "nothing was changed" in done.stderr
    assert dump(path) == before


def test_during_an_update_readers_work_and_writers_are_told(make, monkeypatch):
    dictionary, seen = make("REDES"), []
    monkeypatch.setattr(store, "WAIT", 0.05)

    def meanwhile(*progress):
        seen.append(described(dictionary, "red"))
        with pytest.raises(rasgos.RasgosError, match="another process"):
            dictionary.correct("red", gender="m")

    dictionary.update(EXAMPLE, progress=meanwhile)
    assert set(seen) == {"noun f red redes"}


@pytest.mark.parametrize("command", [*CHANGES, ["lookup", "red"], ["correct", "red", "--confirm"]])
@pytest.mark.parametrize("kind", ["text", "other", "newer"])
def test_strange_files_are_refused_untouched(kind, command, make, write, cli):
    path = make("REDES").path if kind == "newer" else write("notes" * 50 * (kind == "text"), "rasgos.db")
    if kind != "text":
        with closing(sqlite3.connect(path)) as connection:
            connection.executescript("CREATE TABLE mine (a); PRAGMA user_version = 99")
    before = path.read_bytes()
    status, _, errors = cli(*command)
    assert status == 1 and ("newer" if kind == "newer" else "not a rasgos dictionary") in errors
    assert path.read_bytes() == before


READERS = [
    ["lookup", "red"],
    ["explain", "red"],
    ["export", "--format", "tsv"],
    ["query", "red"],
    ["correct", "--list"],
    ["analyze", "red"],
]


@pytest.mark.parametrize("command", READERS)
def test_readers_create_and_change_nothing(command, make, cli, tmp_path):
    assert cli(*command, "--db", "rasgos.db")[0] == 1 and list(tmp_path.iterdir()) == []
    path = make("REDES").path
    path.chmod(0o444)
    before = path.read_bytes(), sorted(tmp_path.iterdir())
    assert cli(*command, "--db", "rasgos.db")[0] == 0
    assert (path.read_bytes(), sorted(tmp_path.iterdir())) == before


def test_an_older_format_is_migrated_on_disk_only_by_a_writer(make, monkeypatch):
    dictionary = make("TROJE")
    before = dictionary.path.read_bytes()
    monkeypatch.setattr(
        store, "MIGRATIONS", [*store.MIGRATIONS, lambda opened: opened.rows("UPDATE entries SET rule = 'new'")]
    )
    assert dictionary.entries()[0].rule == "new" and dictionary.path.read_bytes() == before
    dictionary.correct("troje", gender="f")
    with closing(sqlite3.connect(dictionary.path)) as connection:
        assert connection.execute("PRAGMA user_version").fetchone() == (store.format_version(),)


def test_a_windows_network_path_makes_a_uri_with_no_host():
    assert sqlite_uri(PureWindowsPath(r"\\server\share\a b.db"), "ro") == "file:////server/share/a%20b.db?mode=ro"
    assert sqlite_uri(PureWindowsPath(r"C:\data\a#.db"), "rw") == "file:///C:/data/a%23.db?mode=rw"


def test_a_call_leaves_the_garbage_collector_alone(write, tmp_path):
    states = []
    gc.enable()
    rasgos.build(write("Redes"), tmp_path / "a.db", progress=lambda *_: states.append(gc.isenabled()))
    assert states and all(states)
