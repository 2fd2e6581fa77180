"""Dictionaries that earlier releases stored, one for each format."""

import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from conftest import described

import rasgos
from dictionary.storage import store

TERMS = "Trojes rurales\n  Minitroje = Troje pequeño\nSalto dentro del agua\nPinus sylvestris\n"


@pytest.fixture(params=range(1, store.format_version() + 1))
def stored(request, tmp_path):
    with closing(sqlite3.connect(tmp_path / "stored.db")) as connection:
        connection.executescript((Path(__file__).parent / "stored" / f"{request.param}.sql").read_text("utf-8"))
    return rasgos.Dictionary(tmp_path / "stored.db")


def test_it_is_read_whole_and_unchanged(stored):
    before = stored.path.read_bytes()
    assert described(stored, "minitrojes") == "noun f minitroje minitrojes"
    assert [(item.word, item.gender) for item in stored.corrections()] == [("minitroje", "f")]
    assert "correction" in [vote.rule for vote in stored.explain("minitroje")]
    assert rasgos.analyze("Trojes rurales", db=stored.path)[0].other_number == "troje rural"
    assert stored.path.read_bytes() == before


def test_its_next_change_brings_it_up_to_date(stored, write, tmp_path):
    assert stored.update(write("Silos", "new.txt")).changes.rederived
    rasgos.build([write(TERMS, "campo.txt"), tmp_path / "new.txt"], tmp_path / "fresh.db")
    fresh = rasgos.Dictionary(tmp_path / "fresh.db")
    fresh.correct("minitroje", gender="f")
    for name in ("tsv", "terms", "jsonl"):
        assert stored.export(name) == fresh.export(name)


def test_a_query_finds_variants_in_it_without_changing_it(stored, cli):
    stored.path.chmod(0o444)
    before = stored.path.read_bytes()
    assert "concept: Salto dentro del agua" in cli("query", "saltos dentro del aguua", "--db", stored.path)[1]
    assert stored.path.read_bytes() == before


def test_its_next_change_gives_it_every_index(stored, make, write):
    stored.update(write("Silos", "new.txt"))
    indexes = []
    for path in (stored.path, make("Silos").path):
        with closing(sqlite3.connect(path)) as connection:
            indexes.append(set(connection.execute("SELECT name FROM sqlite_schema WHERE type = 'index'")))
    assert indexes[0] == indexes[1]


def test_it_is_told_of_the_new_rules_until_it_is_updated(stored, cli, write):
    for command in (["info"], ["export", "--format", "tsv"], ["explain", "minitroje"]):
        status, _, errors = cli(*command, "--db", stored.path)
        assert status == 0 and "`rasgos update FILE` will bring the new ones" in errors
    stored.update(write("Silos", "new.txt"))
    assert cli("info", "--db", stored.path)[2] == ""


def test_info_gives_the_format_that_is_on_disk(stored, cli):
    with closing(sqlite3.connect(stored.path)) as connection:
        (on_disk,) = connection.execute("PRAGMA user_version").fetchone()
    assert f"format {on_disk}," in cli("info", "--db", stored.path)[1]
