"""Questions are cut, inflected and searched for concepts as queries are."""

import sqlite3
import unicodedata
from contextlib import closing

import pytest

import rasgos

THESAURUS = """Gas
Luz
Pesca artesanal
Pesca de altura = Pesca en alta mar
Altura
Cría
Cría de ganado
Engorde de ganado
Enseñanza = Instrucción del niño
I+D = Ciencia & técnica
"""
RECORDS = {
    "Uno": ["Gas"],
    "Dos": ["Pesca artesanal", "Pesca de altura"],
    "Tres": ["Pesca artesanal", "Altura"],
    "Cuatro": ["Cría de ganado", "Engorde de ganado"],
    "Cinco": ["Cría", "Engorde de ganado"],
    "Seis": ["ENSENANZA", "Luces"],
    "Siete": ["I+D", "Autobús", "INTERESES"],
}
DOMAIN = """format: 1
entities:
  manual:
    {table: manuales, name: titulo, words: [manual, robot, maillot, examen, mes, hoja de ruta, flash], traits: [main]}
  materia: {table: manuales, name: materia, words: [materia], traits: [subjects]}
  autor: {table: manuales, name: autor, words: [autor], traits: [people]}
relations:
  tema: {from: manual, to: materia, through: manuales, from-key: titulo, to-key: materia}
  autoría: {from: manual, to: autor, to-key: autor, prepositions: [de]}
"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("manuals")
    (folder / "terms.txt").write_text(THESAURUS, "utf-8")
    (folder / "domain.yaml").write_text(DOMAIN, "utf-8")
    rasgos.build(folder / "terms.txt", folder / "terms.db")
    with closing(sqlite3.connect(folder / "manuals.sqlite")) as database, database:
        database.execute("CREATE TABLE manuales (titulo, materia, autor)")
        for title, subjects in RECORDS.items():
            author = "Pérez, Ana" if title == "Uno" else "Muñoz, Eva"
            database.executemany("INSERT INTO manuales VALUES (?, ?, ?)", [(title, s, author) for s in subjects])
    return folder


@pytest.fixture(scope="module")
def answerer(folder):
    with rasgos.Answerer(folder / "manuals.sqlite", folder / "domain.yaml", db=folder / "terms.db") as opened:
        yield opened


@pytest.mark.parametrize(
    ("subject", "title"),
    [
        ("los gases", "Uno"),
        ("pesca artesanal y de altura", "Dos"),
        ("pesca artesanal y en alta mar", "Dos"),
        ("pesca artesanal y altura", "Tres"),
        ("cría y engorde de ganado", "Cuatro"),
        ("la luz", "Seis"),
        ("enseñanza", "Seis"),
        ("instrucción de los niños", "Seis"),
        ("I+D", "Siete"),
        ("ciencia & técnica", "Siete"),
    ],
)
def test_what_a_query_finds_a_question_finds(subject, title, answerer, folder):
    assert rasgos.QueryParser(folder / "terms.db").parse(f"manuales sobre {subject}").concepts
    assert answerer.ask(f"manuales sobre {subject}").rows == [[title]]


@pytest.mark.parametrize(
    ("question", "title"),
    [
        ("manuales sobre autobuses", "Siete"),
        ("manuales sobre el interés", "Siete"),
        ("pesca artesanal y de altura", "Dos"),
        ("manuales sobre instruccion del nino", "Seis"),
        (unicodedata.normalize("NFD", "manuales de Pérez"), "Uno"),
    ],
)
def test_names_are_found_in_either_number_and_however_they_are_typed(question, title, answerer):
    assert answerer.ask(question).rows == [[title]]


@pytest.mark.parametrize("plural", ["robots", "maillots", "exámenes", "meses", "hojas de ruta", "flashes"])
def test_the_nouns_of_a_domain_inflect_as_entries_do(plural, answerer):
    assert answerer.ask(f"¿Cuántos {plural} hay?").rows == [[len(RECORDS)]]
    assert answerer.ask(f"{plural} sobre gas").paraphrase.startswith("manuales ")
    assert f"los {plural}" in [suggestion.text for suggestion in answerer.complete(f"los {plural[:-1]}")]


def test_a_term_beside_a_longer_one_that_it_opens_is_still_itself(answerer, folder):
    question = "manuales sobre cría o cría de ganado"
    concepts = rasgos.QueryParser(folder / "terms.db").parse(question).concepts
    assert [concept.descriptor for concept in concepts] == ["Cría", "Cría de ganado"]
    assert answerer.ask(question).rows == [["Cinco"], ["Cuatro"]]


@pytest.mark.parametrize(("label", "typed"), [("Houses", "house"), ("Movies", "movie"), ("Ski", "skis")])
def test_an_english_label_is_found_in_its_other_number(label, typed, write, tmp_path):
    rasgos.build(write(f"es,en\nCosas,{label}\nBarcos,Ships\n", "terms.csv"), tmp_path / "terms.db")
    query = rasgos.QueryParser(tmp_path / "terms.db", language="en").parse(f"books about the {typed}")
    assert [concept.descriptor for concept in query.concepts] == ["Cosas"]


@pytest.mark.parametrize("wrong", ["robotes", "maillotes"])
def test_a_wrong_plural_is_no_word(wrong, answerer):
    assert wrong in answerer.ask(f"¿Cuántos {wrong} hay?").reason
