import sqlite3

import pytest
from hypothesis import given
from hypothesis import strategies as st

import rasgos


@pytest.fixture(scope="module")
def parser(example):
    return rasgos.QueryParser(example.path)


@pytest.mark.parametrize(
    ("text", "kind", "value"),
    [
        ("1.250,5", "decimal", "1250.5"),
        ("1.250", "integer", "1250"),
        ("3 de mayo de 1998", "date", "1998-05-03"),
        ("3/5/1998", "date", "1998-05-03"),
        ("9:05", "time", "09:05"),
        ("AB-123", "code", "AB-123"),
        ("«el mar»", "quoted", "el mar"),
        ("Río de la Plata", "name", "Río de la Plata"),
    ],
)
def test_search_values(text, kind, value, parser):
    token = parser.parse(f"dame datos de {text}.").tokens[3]
    assert (token.text, token.kind, token.lemma) == (text, kind, value)


def test_layers(example, write):
    parser = rasgos.QueryParser(example.path, lexicons=write("chalana chalana NCFS000"))
    tokens = parser.parse("la chalana lleva atunes rojizos.").tokens
    assert [(t.tag, t.layer) for t in tokens] == [
        ("DET", "base"),
        ("N", "user"),
        ("V", "base"),
        ("N", "thesaurus"),
        ("ADJ", "guessed"),
        ("PUNCT", "base"),
    ]


@pytest.mark.parametrize(
    ("text", "descriptors"),
    [
        ("¿Qué hay sobre el buque cisterna?", ["BUQUES CISTERNA"]),
        ("regimenes de mareas", ["REGIMEN DE MAREAS"]),
        ("un navío", ["BUQUES"]),
        ("marisco", ["CRUSTACEOS", "MOLUSCOS"]),
        ("una red", ["REDES (INFORMATICA)", "REDES (PESCA)"]),
        ("redes (pesca)", ["REDES (PESCA)"]),
        ("energía eólica marina y mareomotriz", ["ENERGIA EOLICA MARINA", "ENERGIA MAREOMOTRIZ"]),
        ("pesca artesanal, ilegal y de altura", ["PESCA ARTESANAL", "PESCA DE ALTURA", "PESCA NO DECLARADA"]),
        ("contaminación de aguas", ["CONTAMINACION DEL AGUA"]),
        ("¿Tiene vitamina E?", ["VITAMINA E"]),
        ("proyectos de I+D en Perú", ["PERU", "PROYECTOS DE I+D"]),
    ],
)
def test_concepts(text, descriptors, parser):
    assert sorted(concept.descriptor for concept in parser.parse(text).concepts) == descriptors


def test_a_span_points_into_the_query(parser):
    text = "Busco ana\u0301lisis armónicos de mareas."
    (concept,) = parser.parse(text).concepts
    assert text[slice(*concept.span)] == text[6:-1] and concept.id == "106"


@pytest.mark.parametrize(
    "text",
    [
        "¿Cuántos buques llegaron al puerto en 1998?",
        "que peces viven en los arrecifes que visitamos",
        "¿Cuál es el año en que se firmó el tratado?",
        "¿Quién dijo que el mar es el más bajo?",
        "¿Tienen que pagar los pescadores?",
        "Quiero saber cómo flotan los buques",
        "¿Quién lo descubrió y en qué año?",
        "Muéstrame los puertos más grandes",
    ],
)
def test_sentences(text, parser):
    result = parser.parse(text)
    assert result.complete and result.trace[-1].endswith("-> S")


@pytest.mark.parametrize("text", ["pesca de altura", "cuenta de resultados", "de es la con hay", "", "what is a ship"])
def test_not_sentences(text, parser):
    assert not parser.parse(text).complete


def test_collocations_attach(make):
    text = "política de defensa común"
    assert (
        "[NOM defensa] [AP común]"
        in rasgos.QueryParser(make("DEFENSA", "POLITICA", "BIEN COMUN").path).parse(text).tree
    )
    tree = rasgos.QueryParser(make("VIAJES EN TREN", "NEGOCIOS").path).parse("viajes de negocios en tren").tree
    assert "[PP de [NP [NOM negocios]]] [PP en" in tree


def test_expansion(parser):
    assert (
        parser.parse("barco", expand="synonyms").expanded
        == '("buque" OR "buques" OR "barco" OR "barcos" OR "navío" OR "navíos")'
    )
    assert "'petroleros'" in parser.parse("barco", expand="narrower", syntax="postgres").expanded
    assert '"navegación"' in parser.parse("barco", expand="broader").expanded


def test_an_expanded_query_runs_in_fts5(make):
    parser = rasgos.QueryParser(make('Redes = Mallas "OR" d\'arte*').path)
    index = sqlite3.connect(":memory:")
    index.executescript("CREATE VIRTUAL TABLE t USING fts5(a); INSERT INTO t VALUES ('mallas or d arte'), ('mallas')")
    query = parser.parse("red", expand="synonyms", syntax="fts5").expanded
    assert index.execute("SELECT rowid FROM t WHERE t MATCH ?", [query]).fetchall() == [(1,)]


def test_a_reload_sees_an_update(make, write):
    dictionary = make("REDES")
    parser = rasgos.QueryParser(dictionary.path)
    dictionary.update(write("NASAS"))
    assert not parser.parse("nasa").concepts
    parser.reload()
    assert parser.parse("nasa").concepts[0].descriptor == "NASAS"


@given(
    text=st.text(max_size=60)
    | st.lists(
        st.sampled_from(["que", "de", "red", "y", ",", "es", "Mar", "el", "más", "1", "rojo", "ver", '"']), max_size=150
    ).map(" ".join)
)
def test_any_text_gets_an_answer(text, parser):
    assert all(0 <= token.span[0] < token.span[1] <= len(text) for token in parser.parse(text).tokens)


def test_a_very_long_text_is_refused_and_the_lines_stay_in_step(example, cli, write):
    status, out, errors = cli(
        "query", "--file", write("red " * 5000 + "\n\nbarco"), "--db", example.path, "--format", "json"
    )
    assert (status, out.count("\n")) == (0, 3) and ":1: the query is too long" in errors
