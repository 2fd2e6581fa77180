import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

import rasgos


def test_a_draft_works_as_it_stands(catalogue, example, tmp_path):
    draft = tmp_path / "draft.yaml"
    assert rasgos.draft_domain(catalogue[0], draft, db=example.path) == ["documentos", "autores", "materias"]
    assert "traits: [subjects]" in draft.read_text(
        "utf-8"
    ) and "paginas: {kind: pages, words: [página]}" in draft.read_text("utf-8")
    with rasgos.Answerer(catalogue[0], draft, db=example.path) as drafted:
        assert drafted.ask("cuantas obras hay sobre barcos").rows == [[3]]
        assert drafted.ask("el documento más reciente de Jules Verne").rows == [["El faro del fin del mundo"]]
    with pytest.raises(rasgos.RasgosError, match="already exists"):
        rasgos.draft_domain(catalogue[0], draft)
    with pytest.raises(rasgos.RasgosError, match="already exists"):
        rasgos.draft_domain(catalogue[0], catalogue[0], replace=True)


def test_relations_are_found_by_their_values_where_there_are_no_keys(tmp_path):
    with closing(sqlite3.connect(tmp_path / "ports.sqlite")) as made:
        made.executescript("""CREATE TABLE ports (name, depth); CREATE TABLE ships (name, home);
            INSERT INTO ports VALUES ('Vigo', 17), ('Cádiz', 13);
            INSERT INTO ships VALUES ('Pinta', 'Vigo'), ('Niña', 'Cádiz'), ('Victoria', 'Cádiz')""")
    rasgos.draft_domain(tmp_path / "ports.sqlite", tmp_path / "ports.yaml", language="en")
    with rasgos.Answerer(tmp_path / "ports.sqlite", tmp_path / "ports.yaml") as ports:
        assert ports.ask("ships in the port with the greatest depth").rows == [["Pinta"]]


def test_a_file_of_format_1_is_read(catalogue):
    with rasgos.Answerer(catalogue[0], Path(__file__).with_name("domain-format-1.yaml")) as loaded:
        assert loaded.ask("¿Cuántas páginas suman los libros que escribió Verne?").rows == [[670]]


@pytest.mark.parametrize(
    ("right", "wrong", "cause"),
    [
        ("format: 1", "format: 3", "upgrade rasgos"),
        ("table: autores", "table: writers", "no table 'writers'"),
        ("name: titulo", "name: titulo; DROP TABLE autores", "no column"),
        ("to: materia", "to: asunto", "no entity 'asunto'"),
        ("traits: [people]", "trait: [people]", "no field 'trait'"),
        ("{es: [año], en: [year]}", "{es: [año], fr: [an]}", "no field 'fr'"),
        ("to-key: autor_id", "to-key: [autor_id, documento_id]", "as many columns"),
        ("adds: yes", "adds: perhaps", "yes, no"),
        ("language: es", "language: es: en", "malformed YAML"),
    ],
)
def test_a_mistake_gets_its_line_and_cause(right, wrong, cause, catalogue, write):
    text = catalogue[1].read_text("utf-8")
    line = text[: text.index(right)].count("\n") + 1
    with pytest.raises(rasgos.RasgosError, match=f"domain.yaml:{line}: .*{cause}"):
        rasgos.Answerer(catalogue[0], write(text.replace(right, wrong), "domain.yaml"))


def test_what_is_no_database_is_refused(catalogue, write):
    with pytest.raises(rasgos.RasgosError, match="terms.txt: file is not a database"):
        rasgos.Answerer(write("barco\n" * 100), catalogue[1])
    with pytest.raises(rasgos.RasgosError, match="absent: no such database"):
        rasgos.Answerer("absent", catalogue[1])
