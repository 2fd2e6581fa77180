import json
import sys

import pytest
from conftest import concepts, output, plain


def matches(server, pairs, query="plainto_tsquery('rasgos', b)", configuration="rasgos"):
    rows = ", ".join(f"($q${text}$q$, $q${search}$q$)" for text, search in pairs)
    sql = f"SELECT to_tsvector('{configuration}', a) @@ {query} FROM (VALUES {rows}) AS t(a, b)"
    return [line == "t" for line in server.run(sql).split()]


def synonym_pairs(dictionary):
    return [
        (term["other"], concept["descriptor"]["spelling"])
        for concept in concepts(dictionary)
        for term in (concept["descriptor"], *concept["labels"])
        if plain(term) and plain(concept["descriptor"])
    ]


def test_both_configurations_on_whole_dictionaries(dictionary, server):
    server.install(dictionary)
    found = [("los regímenes", "régimen"), ("regimenes", "régimen"), ("la vitamina A", "vitamina a")]
    assert matches(server, [*found, ("vitamina A", "vitamina E")]) == [True, True, True, False]
    pairs = synonym_pairs(dictionary)
    assert sum(matches(server, pairs, "rasgos_query(b)")) > 0.98 * len(pairs)
    second = "plainto_tsquery('rasgos_descriptors', b)", "rasgos_descriptors"
    assert matches(server, [*found, ("un caso", "casa")], *second) == [True, True, True, False]
    assert sum(matches(server, pairs, *second)) > 0.99 * len(pairs)


SEARCHES = [
    ("Un embargo comercial", "sanciones económicas", True),
    ("Sin embargo, llovió", "sanciones económicas", False),
    ("Sin embargo, llovió", "embargo", True),
    ("Las sanciones económicas de 1990", "¿EMBARGOS en 1990?", True),
    ("Las sanciones económicas de 1990", "embargos en 1991", False),
    ("Derecho: educación", "el derecho a la educación", True),
    ("Los estados", "estado", True),
    ("Rico en retinol", "vitamina A", True),
    ("Rico en vitamina E", "vitamina A", False),
    ("La aceleración del motor", "arrancada", True),
    ("Tablas", "x'); DROP TABLE rasgos_synonyms; -- & | ! (", False),
    ("Tablas", "de la", False),
]


def test_synonyms_apply_at_query_time(make, server):
    lines = "Sanciones económicas = Embargo", "Vitamina A = Retinol", "Estados", "Aceleración (física) = Arrancada"
    server.install(make(*lines))
    assert matches(server, [row[:2] for row in SEARCHES], "rasgos_query(b)") == [row[2] for row in SEARCHES]
    assert matches(server, [("Un embargo", "sanciones económicas")]) == [False]


def test_the_script_upgrades_an_installation_in_use(make, server):
    server.run("""DROP SCHEMA public CASCADE; CREATE SCHEMA public;
        CREATE TEXT SEARCH CONFIGURATION rasgos (COPY = simple);
        CREATE TABLE texts AS SELECT 'los regímenes' AS body;
        CREATE INDEX found ON texts USING gin (to_tsvector('rasgos', body))""")
    for _ in range(2):
        server.install(make("Régimen"), afresh=False)
    sql = "REINDEX INDEX found; SET enable_seqscan = off; SELECT count(*) FROM texts"
    assert server.run(f"{sql} WHERE to_tsvector('rasgos', body) @@ rasgos_query('regimen')") == "1\n"


@pytest.mark.parametrize("file", ["thesauri/spines.txt", "thesauri/unesco-2024.nt.gz"])
def test_no_figure_is_below_stock(file, real, server, shared):
    server.install(real(file))
    prose = shared / "data/treebanks/es-prose.conllu"
    figures = json.loads(output(sys.executable, shared / "effect.py", "postgres", prose, env=server.environment))
    gains = {name: figure["rasgos"] - figure["spanish"] for name, figure in figures.items()}
    assert min(gains.values()) >= 0 and gains["singular"] >= 5 and gains["unaccented"] >= 10, gains


def test_any_word_finds_a_question_that_all_the_words_do_not(make, server):
    server.install(make("Buques = Barcos"))
    pair = [("los barcos de Vigo", "¿Cuántos barcos zarparon?")]
    assert matches(server, pair, "rasgos_query(b)") + matches(server, pair, "rasgos_any_word(b)") == [False, True]


def test_symbols_and_acronyms_do_not_fire_on_plain_text(make, server):
    terms = "Estados Unidos = USA", "Té = Chai", "C++ = Lenguaje de Stroustrup", "Potasio = K", "El Niño = ENOS"
    server.install(make(*terms, input_format="list"))
    strangers = [
        ("la gente usa gafas", "Estados Unidos"),
        ("vitamina C", "lenguaje de Stroustrup"),
        ("anexo K", "potasio"),
    ]
    strangers += [("ENOS", "el niño")]
    assert matches(server, [*strangers, ("gafas", "te gafas")], "rasgos_query(b)") == [False] * 4 + [True]
