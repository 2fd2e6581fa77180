import json
import random
import sqlite3
import unicodedata
from contextlib import closing

import pytest
from conftest import ROOT

import rasgos
from answering import AnsweringError, answerer
from answering.forms import Named, Not
from answering.reading.chart import GOAL, Chart, ChartWord, PredictiveGrammar, Reading
from answering.running import database, engines

VERNE = ["El faro del fin del mundo", "Veinte mil leguas de viaje submarino"]
CASES = {
    "¿Qué hay sobre los barcos?": ["La isla del tesoro", "Moby Dick", "Trafalgar"],
    "libros de jules verne": VERNE,
    "obras de Verne, Jules": VERNE,
    "que ha escrito verne": VERNE,
    "libros sobre rompehielos": [],
    "¿Quién escribió «Moby Dick»?": ["Melville, Herman"],
    "¿De qué trata Gran Sol?": ["PESCA DE ALTURA", "PESCADORES"],
    "¿Con quién ha escrito Jacques Cousteau?": ["Dumas, Frédéric"],
    "autores que han escrito sobre piratería y también sobre batiscafos": ["Verne, Jules"],
    "libros sobre piratería y buques": ["La isla del tesoro"],
    "libros sobre mareas o faros": ["El faro del fin del mundo", "El mar que nos rodea"],
    "libros que tratan de pescadores pero no de pesca artesanal": ["Gran Sol"],
    "libros sobre buques que no traten de piratería ni de pesca de altura": ["Trafalgar"],
    "libros de Verne que no son ni de 1870 ni de 1900": [VERNE[0]],
    "autores que han publicado en 1870 y en 1905": ["Verne, Jules"],
    "autores que han publicado en más de un año": ["Verne, Jules"],
    "¿Qué autores han escrito más obras que Rachel Carson?": ["Verne, Jules"],
    "libros posteriores a «El mundo del silencio»": ["Gran Sol"],
    "¿Cuándo publicó Verne por primera vez?": [1870],
    "¿Algún autor ha escrito más de dos libros?": [0],
    "el libro con más páginas de Verne": [VERNE[1]],
    "¿Qué materias comparten Verne y Stevenson?": ["PIRATERIA"],
    "libros sin autor": ["Lazarillo de Tormes, segunda parte"],
    "libros de 1951 y 1952": ["El mar que nos rodea", "El viejo y el mar"],
    "libros sobre pescadores publicados entre 1950 y 1955": ["El viejo y el mar"],
    "libros anteriores a 1860 de más de 100 páginas": ["Moby Dick"],
    "libros más largos que Sotileza": ["Moby Dick", VERNE[1]],
    "los dos libros más breves": [VERNE[0], "El viejo y el mar"],
    "¿Quién es el autor con más obras?": ["Verne, Jules"],
    "¿Qué autor ha escrito sobre más materias?": ["Verne, Jules"],
    "la materia más frecuente": ["BUQUES", "ORGANISMOS MARINOS", "PESCADORES"],
    "libros con al menos dos autores": ["El mundo del silencio"],
    "¿Cuántos libros hay sobre barcos?": [3],
    "¿Cuántas páginas suman las obras de Verne?": [670],
    "¿Cuántas páginas tienen de media las obras de Verne?": [335],
    "¿En qué año se publicó el libro más largo?": [1851],
    "¿Hay algo sobre faros?": [1],
    "¿Todas las obras de Verne tratan de piratería?": [0],
    "¿Hay más libros sobre buques que sobre mareas?": [1],
}


@pytest.fixture(scope="module")
def ask(catalogue, example):
    with rasgos.Answerer(*catalogue, db=example.path) as loaded:
        yield loaded.ask


@pytest.mark.parametrize("question", CASES)
def test_answers(question, ask):
    answer = ask(question)
    assert answer.rows is not None, answer.reason
    assert sorted(value for (value,) in answer.rows) == CASES[question]


def test_grouping(ask):
    assert ask("¿Cuántos libros sobre piratería hay por año?").rows == [[1883, 1], [1905, 1]]
    assert ask("número de libros sobre mareas por autor").rows == [["Carson, Rachel", 1]]
    assert ask("¿Cuántos libros se publicaron cada año?").rows[0] == [1555, 1]
    assert ask("libros sobre piratería por año").rows == [[1883, 1], [1905, 1]]


def test_one_domain_file_serves_both_languages(catalogue):
    with rasgos.Answerer(*catalogue, language="en") as english:
        assert english.ask("which books did Jules Verne write before 1900").rows == [[VERNE[1]]]
        assert english.ask("what year was the longest book published in").rows == [[1851]]


@pytest.mark.parametrize(
    ("question", "word"),
    [
        ("Dame el ISBN de Moby Dick", "ISBN"),
        ("libros ilustrados de Verne", "ilustrados"),
        ("¿Quién escribió «El corsario negro»?", "El corsario negro"),
        ("¿Qué salinidad tiene Moby Dick?", "salinidad"),
        ("¿Qué libros tienen faros?", "faros"),
        ("libros con páginas > 300", ">"),
        ("libros de Verne " * 70, "200"),
        ("", "vacía"),
    ],
)
def test_it_declines_and_names_the_word(question, word, ask):
    answer = ask(question)
    assert (answer.rows, answer.sql, answer.form) == (None, None, None) and word in answer.reason


def test_a_very_ambiguous_question_is_refused_by_its_steps(ask):
    assert "enrevesada" in ask("libros " + "de autores de libros " * 49).reason


def test_no_run_of_known_words_crashes(ask):
    words, chance = " ".join(CASES).split(), random.Random(1)
    answers = [ask(" ".join(chance.choices(words, k=chance.randint(1, 6)))) for _ in range(2000)]
    assert all(answer.rows is not None or "sqlite" not in answer.reason for answer in answers)
    assert any(answer.rows for answer in answers)


def test_the_parser_leaves_no_word_over_and_bears_left_recursion():
    actions = {"one": lambda _, word: [Reading(1)], "more": lambda _, so_far, word: [Reading(so_far + 1)]}
    grammar = PredictiveGrammar([f"{GOAL} -> A => one", f"{GOAL} -> {GOAL} A => more"], actions)

    def readings(categories):
        words = [ChartWord(place, place + 1, category, None) for place, category in enumerate(categories)]
        return Chart(grammar, words, len(words), None).readings(GOAL, 0, len(words))

    assert readings("AAA") == [Reading(3)] and readings("AAB") == []


def test_of_two_readings_one_is_taken_and_the_other_offered(shared):
    files = shared / "data/databases/geography.sqlite", ROOT / "benchmarks/domains/geography.yaml"
    with rasgos.Answerer(*files) as geography:
        answer = geography.ask("what is the population of new york")
        assert answer.paraphrase == "population of state new york"
        assert answer.alternatives == ("population of city new york",) and "city new york" in answer.reason
        assert geography.ask("what is the area of seattle").rows is None
        assert geography.ask("what state borders the state with the smallest population").rows == []


def test_odd_names_and_values_stay_text(tmp_path):
    path, name = tmp_path / "odd?.sqlite", "Robert'); DROP TABLE x; --"
    with closing(sqlite3.connect(path)) as made, made:
        made.execute('CREATE TABLE "barcos" ("nombre ""x"": #1" TEXT, "eslora" INTEGER)')
        made.execute("INSERT INTO barcos VALUES (?, 12), ('Nautilus', 70)", [name])
    rasgos.draft_domain(path, tmp_path / "d.yaml")
    with rasgos.Answerer(path, tmp_path / "d.yaml") as odd:
        answer = odd.ask(f"eslora de {name}")
    assert answer.rows == [[12]] and answer.parameters == (name,) and "Robert" not in answer.sql


def test_the_database_is_only_read_and_has_limits(catalogue, ask, monkeypatch):
    with closing(engines.open_database(str(catalogue[0]))) as opened:
        with pytest.raises(AnsweringError, match="readonly"):
            opened.rows("DELETE FROM autores")
        with monkeypatch.context() as patch, pytest.raises(AnsweringError, match="took over"):
            patch.setattr(database, "MAX_SECONDS", 0)
            opened.rows("WITH RECURSIVE n(i) AS (SELECT 1 UNION SELECT i + 1 FROM n) SELECT max(i) FROM n")
    monkeypatch.setattr(answerer, "MAX_ROWS", 2)
    assert len(ask("autores").rows) == 2 and "primeras 2" in ask("autores").reason


def test_postgresql_gives_the_same_answers(server, catalogue, example, tmp_path):
    server.load(ROOT / "examples/catalogo.sql")
    with rasgos.Answerer(server.url, catalogue[1], db=example.path) as remote:
        for question, wanted in CASES.items():
            assert sorted(value for (value,) in remote.ask(question).rows) == wanted, question
    assert "autores" in rasgos.draft_domain(server.url, tmp_path / "d.yaml")
    assert "through: documento_autor" in (tmp_path / "d.yaml").read_text("utf-8")
    with closing(engines.open_database(server.url)) as opened, pytest.raises(AnsweringError, match="read-only"):
        opened.rows("DELETE FROM autores")


def test_each_line_of_a_file_gets_its_record(catalogue, cli, write):
    options = "--database", catalogue[0], "--domain", catalogue[1], "--format", "json"
    status, out, _ = cli("ask", "--file", write("cuantos autores hay\n\nel precio"), *options)
    records = list(map(json.loads, out.splitlines()))
    assert status == 0 and [record["rows"] for record in records] == [[[10]], None, None]
    assert records[0]["form"] == "total(things(autor), 'count')" and "SELECT" in records[0]["sql"]


@pytest.mark.parametrize(
    ("typed", "endings"),
    [
        ("libros sobre pes", ["cadores", "ca artesanal", "ca de altura"]),
        ("libros de Ju", ["les Verne"]),
        ("el libro más l", ["argo"]),
        ("¿Quién ha escr", ["ito"]),
        ("¿Cuántos lib", ["ros"]),
        ("¿Cuántos au", ["tores"]),
    ],
)
def test_only_what_can_be_answered_is_suggested(typed, endings, catalogue, example):
    """The thesaurus has more terms that start so, and the grammar more forms of each word."""
    with rasgos.Answerer(*catalogue, db=example.path) as loaded:
        assert [suggestion.text for suggestion in loaded.complete(typed)] == [typed + ending for ending in endings]


def test_logical_forms_of_different_kinds_differ():
    assert len({Not(()), Named(())}) == 2


def test_the_trace_gives_each_reading_its_cost_and_its_fate(catalogue, example):
    with rasgos.Answerer(*catalogue, db=example.path) as loaded:
        answer = loaded.ask("libros de autores con obras de 1900", trace=True)
        assert loaded.ask("¿Quién ha escrito sobre los barcos?").trace == ()
    taken, *others = answer.trace
    assert taken.endswith(f"{answer.paraphrase}  [taken]  {answer.form}")
    assert "[lost: it costs 0.10 more, with the same rows]" in others[0]
    assert [float(line.split()[0]) for line in answer.trace] == sorted(float(line.split()[0]) for line in answer.trace)


def test_decomposed_accents_change_no_answer(catalogue):
    with rasgos.Answerer(*catalogue) as loaded:
        assert loaded.ask(unicodedata.normalize("NFD", "¿Cuántos autores hay?")).rows == [[10]]
