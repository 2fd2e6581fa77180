"""Seeing how a file is read, saying how to read it, and having the next edition read in the same way."""

import json
import shlex

import pytest

import rasgos

TABLE = "a;b;c;d;e\nX7;Nasas;Garlitos+Buitrones;Trampas fijas;Z1\nZ1;Artes;;Otras cosas;\n"
OPTIONS = ["--code", "a", "--column", "b", "--synonyms", "c", "--synonym-separator", "+", "--broader", "e"]


def test_check_shows_what_was_read(cli, write):
    write(TABLE, "t.csv")
    status, out, _ = cli("check", "t.csv", *OPTIONS)
    shown = [" ".join(line.split()) for line in out.splitlines()]
    assert status == 0
    for line in (
        "t (csv): 2 descriptors, 2 non-descriptors, 4 distinct terms, 0 skipped",
        "relations: 1 broader, 0 related",
        "column c synonyms Garlitos+Buitrones",
        "column d not used Trampas fijas",
        "Nasas [X7] = Buitrones; Garlitos < Artes",
        "2 in column d, such as Trampas fijas",
    ):
        assert line in shown


def test_python_gets_the_same_account(write):
    findings = rasgos.check(write(TABLE, "t.csv"), columns="b", broader="e", code="a")
    assert findings == [] and findings.source.relations["broader"] == 1
    with pytest.raises(TypeError, match="sinonyms"):
        rasgos.check(write(TABLE, "t.csv"), sinonyms="c")


def test_much_unread_text_is_a_warning_and_a_finding(cli, write):
    write("término;otra\nNasas;Cabos\nRedes;Boyas\nAnclas;Remos\n", "t.csv")
    assert "warning: t.csv: took 3 of the file's 6 Spanish texts" in cli("build", "t.csv")[2]
    status, out, _ = cli("check", "t.csv", "--format", "json")
    assert (status, [finding["code"] for finding in json.loads(out)]) == (1, ["doubtful-reading"])


@pytest.mark.parametrize(
    ("name", "text", "readings"),
    [
        ("my terms.csv", "1,Redes de pesca,Mallas\n2,Barcos,Naves\n", 4),
        ("t.txt", "Redes: trasmallos, traíñas\nBarcos: lanchas, botes\nCebos: lombrices\n", 5),
        ("t.xml", "<artes><arte><nombre>Nasas</nombre></arte><arte><nombre>Redes</nombre></arte></artes>", 1),
    ],
)
def test_a_refusal_prints_a_working_command_for_each_reading(name, text, readings, cli, write):
    write(text, name)
    status, _, errors = cli("build", name, "--replace")
    commands = [shlex.split(line, comments=True)[1:] for line in errors.splitlines()[1:]]
    assert (status, len(commands)) == (1, readings)
    results = set()
    for command in commands:
        assert cli(*command)[0] == 0
        results.add(cli("export", "--format", "jsonl")[1])
    assert len(results) == readings


def test_an_update_reads_the_next_edition_in_the_same_way(cli, write):
    write(TABLE, "t.csv")
    cli("build", "t.csv", *OPTIONS)
    write(TABLE + "X8;Redes;Mallas+Paños;Más cosas;Z1\n", "t.csv")
    assert "terms: 3 added, 0 gone" in cli("update", "t.csv")[1]
    assert "read with --column b --synonyms c --synonym-separator + --broader e --code a" in cli("info")[1]
    assert "terms: 3 added, 3 gone" in cli("update", "t.csv", "--column", "d")[1]
    cli("update", "t.csv", "--forget-options", "--column", "b")
    assert "read with --column b\n" in cli("info")[1]


def test_additions_leave_the_stored_options_alone(cli, write):
    write(TABLE, "t.csv")
    cli("build", "t.csv", "--column", "b")
    status, out, errors = cli("update", write("Anclas\nBoyas\n", "more.txt"), "--source", "t", "--add")
    assert (status, "terms: 2 added" in out) == (0, True)
    assert "the source's stored options do not fit (--column b): no column 'b'" in errors
    assert "read with --column b\n" in cli("info")[1]


def test_a_column_has_only_its_newest_role(cli, write):
    cli("build", write(TABLE, "t.csv"), "--column", "b", "--synonyms", "d")
    assert "terms: 0 added, 2 gone" in cli("update", "t.csv", "--ignore", "d")[1]


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252"])
def test_a_stored_code_page_does_not_spoil_an_edition_in_another(encoding, cli, write):
    cli("build", write("Navegación\n".encode("cp850")), "--encoding", "cp850")
    assert "terms: 0 added, 0 gone" in cli("update", write("Navegación\n".encode(encoding)))[1]


@pytest.mark.parametrize(
    ("text", "options", "terms"),
    [
        ("Arte\nNasas\nRedes\n", {"header_row": 1}, 2),
        ("Término\nNasas\nRedes\n", {"header_row": 0}, 3),
        ("término;grupo\nNasas;Trampas\nPalangres;Anzuelos\n", {"levels": ["grupo", "término"]}, 4),
        ("término;UP\nNasas;Trampas\n", {"ignore": "UP"}, 1),
    ],
)
def test_each_guess_can_be_overruled(text, options, terms, write):
    assert rasgos.check(write(text, "t.csv"), **options).source.terms == terms
