"""Finding a concept in other words than those of its terms."""

import json
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

import rasgos
from morphology.orthography import fold
from query_parser.search.variants.derivation import derivation_by
from query_parser.search.variants.rules import variant_rules

CASES = [
    [cell.strip() for cell in line.split("|")]
    for line in (Path(__file__).parent / "variants.txt").read_text("utf-8").splitlines()
    if line and not line.startswith("#")
]


@pytest.mark.parametrize(("labels", "query", "wanted"), CASES)
def test_table(labels, query, wanted, make, cli):
    path = make(*labels.split("; ")).path
    loaded = rasgos.QueryParser(path).parse(query).concepts
    assert "; ".join(f"{concept.descriptor}: {concept.match}" for concept in loaded) == wanted
    from_the_shell = json.loads(cli("query", query, "--db", path, "--format", "json")[1])["concepts"]
    assert "; ".join(f"{concept['descriptor']}: {concept['match']}" for concept in from_the_shell) == wanted


@pytest.mark.parametrize("pair", [pair for suffixes in variant_rules().suffix_sets for pair in suffixes.examples])
def test_the_examples_of_the_suffixes(pair):
    one, other = fold(pair).split("/")
    for word, relative in ((one, other), (other, one)):
        found = derivation_by(variant_rules()).relatives(word, lambda stem: [relative] * relative.startswith(stem))  # noqa: B023
        assert relative in dict(found)


@pytest.mark.parametrize("text", ["pesca \u0301 x", "pesca " + "a" * 1900], ids=["a lone accent", "a long word"])
def test_odd_text_still_gives_its_concept(text, make, cli):
    assert "concept: Pesca" in cli("query", text, "--db", make("Pesca").path)[1]


def test_exact_finds_a_term_only_in_its_own_words(make, cli):
    path = make("Cambio climático", "Cambios", "Clima").path
    concepts = rasgos.QueryParser(path).parse("cambio del clima", exact=True).concepts
    assert [(found.descriptor, found.match) for found in concepts] == [("Cambios", "inflected"), ("Clima", "exact")]
    assert "Cambio climático" not in cli("query", "cambio del clima", "--db", path, "--exact")[1]
    assert "<- cambio del clima  (variant)" in cli("query", "cambio del clima", "--db", path)[1]


def test_a_search_has_a_variant_as_it_was_typed_but_not_a_slip(make):
    parser = rasgos.QueryParser(make("Cambio climático").path)
    forms = '"cambio climático" OR "cambios climáticos"'
    assert parser.parse("cambio del clima", syntax="fts5").expanded == f'({forms} OR "cambio del clima")'
    assert parser.parse("cambio climatixo", syntax="fts5").expanded == f"({forms})"


def test_a_word_inside_a_label_is_completed_after_those_that_start_with_it(make, cli):
    path = make("Pesca de altura", "Alturas sagradas", "Calidad del agua").path
    wanted = ["sobre alturas sagradas", "sobre pesca de altura"]
    assert [found.text for found in rasgos.QueryParser(path).complete("sobre altu")] == wanted
    assert [line.split("  [")[0] for line in cli("complete", "sobre altu", "--db", path)[1].splitlines()] == wanted
    assert [found.text for found in rasgos.QueryParser(path).complete("la calidad de las agu")] == [
        "la calidad del agua"
    ]
    assert rasgos.QueryParser(path).complete("del") == []


@pytest.fixture
def ask(make, tmp_path):
    terms = ["Contaminación atmosférica", "Higiene dental", "Higiene dentaria", "Peñas"]
    with closing(sqlite3.connect(tmp_path / "books.sqlite")) as books, books:
        books.executescript("""
            CREATE TABLE libros (id INTEGER PRIMARY KEY, titulo TEXT);
            CREATE TABLE materias (id INTEGER PRIMARY KEY, nombre TEXT);
            CREATE TABLE libro_materia (libro INTEGER REFERENCES libros, materia INTEGER REFERENCES materias);
            INSERT INTO libros VALUES (1, 'Humo'), (2, 'Muelas'), (3, 'Encías'), (4, 'Riscos');
            INSERT INTO libro_materia VALUES (1, 1), (2, 2), (3, 3), (4, 4);""")
        books.executemany("INSERT INTO materias (nombre) VALUES (?)", [(term.upper(),) for term in terms])
    db = make(*terms).path
    rasgos.draft_domain(tmp_path / "books.sqlite", tmp_path / "books.yaml", db=db)
    with rasgos.Answerer(tmp_path / "books.sqlite", tmp_path / "books.yaml", db=db) as answerer:
        yield answerer.ask


def test_ask_names_the_descriptor_that_it_took(ask):
    answer = ask("libros sobre la contaminación de la atmósfera")
    assert answer.rows == [["Humo"]] and "CONTAMINACIÓN ATMOSFÉRICA" in answer.paraphrase


def test_ask_offers_the_other_where_two_fit(ask):
    answer = ask("libros sobre higiene de los dientes")
    assert answer.rows == [["Muelas"]] and "HIGIENE DENTAL" in answer.paraphrase
    assert len(answer.alternatives) == 1 and "HIGIENE DENTARIA" in answer.alternatives[0]
