"""No leak, no hang and no lost connection in silence; and tables that are large or awkward."""

import sqlite3
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest
from conftest import ROOT

import rasgos
from answering.reading import stored_names
from answering.running import secrets

ADDRESSES = [
    "postgresql://test:Sesamo77@127.0.0.1:{port}/absent",
    "postgresql+psycopg2://test:Sesamo77@127.0.0.1:{port}/absent",
    "postgresql://test:Sesamo@Abrete77@127.0.0.1:{port}/absent",
    "postgresql://test@127.0.0.1:{port}/absent?password=Sesamo77",
    "host=127.0.0.1 port={port} user=test dbname=absent password=Sesamo77",
    "host=127.0.0.1 port={port} user=test dbname=absent password='Sesamo Abrete77'",
    "host=127.0.0.1 port={port} user=test password=Sesamo Abrete77",
    "mysql://test:Sesamo77@127.0.0.1:{port}/absent",
]


def made(path, script):
    with closing(sqlite3.connect(path)) as database:
        database.executescript(script)
    rasgos.draft_domain(path, path.with_suffix(".yaml"))
    return path, path.with_suffix(".yaml")


@pytest.mark.parametrize("address", ADDRESSES)
def test_no_password_is_printed(address, server, cli):
    status, out, errors = cli("domain", address.format(port=server.port), "-o", "d.yaml")
    assert status == 1 and errors.startswith("rasgos: ")
    assert "Sesamo" not in out + errors and "Abrete" not in out + errors


def test_a_lost_connection_is_an_error_and_the_next_question_reconnects(server, catalogue):
    server.load(ROOT / "examples/catalogo.sql")
    settings = f"host=127.0.0.1 port={server.port} user=test dbname=postgres application_name=asking"
    with rasgos.Answerer(settings, catalogue[1]) as remote:
        count = remote.ask("¿Cuántos autores hay?").rows
        server.run("SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE application_name = 'asking'")
        with pytest.raises(rasgos.RasgosError, match="connection was lost"):
            remote.ask("¿Cuántos autores hay?")
        assert remote.ask("¿Cuántos autores hay?").rows == count is not None


def test_threads_share_an_answerer_a_parser_and_a_dictionary(shop, example):
    parser = rasgos.QueryParser(example.path)
    with rasgos.Answerer(*shop) as answerer:
        jobs = [
            lambda: answerer.ask("número de productos por fabricante").rows,
            lambda: answerer.ask("¿Qué clientes han comprado la brújula náutica?").rows,
            lambda: parser.parse("informes sobre pesca artezanal y de altura", expand="narrower"),
            lambda: parser.complete("pesca de al"),
            lambda: example.lookup("buques cisterna"),
        ]
        with ThreadPoolExecutor(8) as pool:
            together = list(pool.map(lambda job: job(), jobs * 20))
        assert together == [job() for job in jobs] * 20


def test_the_names_of_a_large_table_are_read_only_when_they_are_asked_for(shop, monkeypatch):
    monkeypatch.setattr(stored_names, "MANY_ROWS", 0)
    monkeypatch.setattr(stored_names.StoredNames, "all_of", lambda *_: pytest.fail("every name was read"))
    with rasgos.Answerer(shop[0], made(shop[1].with_name("copy.sqlite"), SHOP)[1]) as answerer:
        assert answerer.ask("precio de la brujula nautica").rows == [[15.5]]
        assert answerer.ask("¿Cuánto cobra Ana Remo?").rows == [[1500]]
        monkeypatch.setattr(stored_names, "MOST_FOUND", 1)
        assert "demasiados nombres" in answerer.ask("precio del ancla").reason


SHOP = (ROOT / "tests/answering/questions/shop.sql").read_text("utf-8")
AWKWARD = """
    CREATE TABLE piezas (nombre TEXT, foto BLOB, coste REAL, precio REAL AS (coste * 2), "raro ""x" TEXT);
    INSERT INTO piezas (nombre, foto, coste) VALUES ('Tuerca', x'00ff', 1), ('Tuerca', NULL, 1),
        (CAST(x'f1' AS TEXT), NULL, 4);
    CREATE VIRTUAL TABLE buscador USING fts5(texto);
    CREATE TABLE perdida (a); CREATE VIEW rota AS SELECT a FROM perdida; DROP TABLE perdida;
"""


def test_an_awkward_table_or_column_is_left_out_with_a_comment(tmp_path):
    database, domain = made(tmp_path / "awkward.sqlite", AWKWARD)
    left_out = {line.rpartition(" ")[2] for line in domain.read_text("utf-8").splitlines() if "Left out" in line}
    assert {"piezas.foto", "buscador", "buscador_data", "rota"} <= left_out
    with rasgos.Answerer(database, domain) as answerer:
        assert answerer.ask("¿Cuántas piezas hay?").rows == [[3]]
        assert answerer.ask("precio máximo de las piezas").rows == [[8]]


def test_an_owner_adds_aliases_and_formulas(shop, write):
    text = shop[1].read_text("utf-8")
    text = text.replace("    name: nombre\n", "    name: nombre\n    aliases: {Solmar: [SM]}\n", 1)
    text = text.replace(
        "      stock:", "      valor: {formula: precio * (stock + 1) / 4, words: [valor]}\n      stock:"
    )
    with rasgos.Answerer(shop[0], write(text, "mine.yaml")) as answerer:
        assert answerer.ask("valor de los productos de SM").rows == [[30], [60]]
    for formula, cause in [
        ("precio; DROP", "';' cannot stand there"),
        ("precio *", "not finished"),
        ("iva", "no column"),
    ]:
        with pytest.raises(rasgos.RasgosError, match=rf"mine.yaml:\d+: bad formula: .*{cause}"):
            rasgos.Answerer(shop[0], write(text.replace("precio * (stock + 1) / 4", f'"{formula}"'), "mine.yaml"))


@pytest.mark.parametrize(
    ("question", "line"),
    [
        ("¿Qué empleados cancelaron pedidos?", "verbs: [cancelar]"),
        ("lista de mercancías", "words: [mercancía]"),
        ("¿Qué productos están caducos?", "flags:"),
        ("el producto más lujoso", "more: [lujoso]"),
    ],
)
def test_a_decline_shows_the_line_that_would_teach_the_word(question, line, shop):
    with rasgos.Answerer(*shop) as answerer:
        assert line in answerer.ask(question).lesson


def test_a_password_column_is_never_a_name_or_an_answer(tmp_path):
    script = """CREATE TABLE usuarios (id INTEGER PRIMARY KEY, password TEXT, clave TEXT, edad INTEGER, "#" TEXT);
        INSERT INTO usuarios VALUES (1, 'Sesamo', 'Abrete', 30, 'x')"""
    with rasgos.Answerer(*made(tmp_path / "users.sqlite", script)) as answerer:
        assert answerer.ask("lista de usuarios").rows == [[1]]
        assert answerer.ask("clave del usuario 1").rows is None


@pytest.mark.parametrize("address", ["u:/Sesamo@h/db", "postgresql://h/db password=a@Sesamo", "x://h?pass=a@Sesamo"])
def test_a_garbled_address_is_named_without_its_password(address):
    assert secrets.is_address(address) and "Sesamo" not in secrets.public_name(address)


def test_a_blank_is_no_price_and_no_date(tmp_path):
    script = """CREATE TABLE productos (id INTEGER PRIMARY KEY, nombre TEXT, precio REAL, fecha TEXT);
        INSERT INTO productos VALUES (1, 'Remo', 3, '2020-01-01'), (2, 'Vela', 5, '2021-01-01'), (3, 'Red', '', '')"""
    with rasgos.Answerer(*made(tmp_path / "blanks.sqlite", script)) as answerer:
        questions = "el producto más caro", "precio medio", "el producto más antiguo"
        assert [answerer.ask(question).rows for question in questions] == [[["Vela"]], [[4]], [["Remo"]]]


SCHOOL = """
    CREATE TABLE alumnos (id INTEGER PRIMARY KEY, nombre TEXT, fecha_nacimiento DATE, tiene_beca INTEGER);
    CREATE TABLE asignaturas (id INTEGER PRIMARY KEY, nombre TEXT, disponible BOOLEAN);
    CREATE TABLE matriculas (alumno_id INTEGER, asignatura_id INTEGER, nota REAL,
        PRIMARY KEY (alumno_id, asignatura_id));
    INSERT INTO alumnos VALUES (1, 'Pablo', '2010-01-01', 1), (2, 'Marta', '2011-01-01', 0);
    INSERT INTO asignaturas VALUES (1, 'Lengua', 1), (2, 'Dibujo', 0);
    INSERT INTO matriculas VALUES (1, 1, 9), (1, 2, 4), (2, 1, 5), (2, 2, 8);
    CREATE TABLE equipos (eq_id INTEGER PRIMARY KEY, eq_nombre TEXT);
    CREATE TABLE partidos (id INTEGER PRIMARY KEY, fecha DATE, eq_local_id INTEGER, eq_visitante_id INTEGER);
    INSERT INTO equipos VALUES (1, 'Costa'), (2, 'Sierra'), (3, 'Valle');
    INSERT INTO partidos VALUES (1, '2024-01-01', 1, 2), (2, '2024-02-01', 3, 1), (3, '2024-03-01', 2, 3);
    CREATE TABLE cursos (id INTEGER PRIMARY KEY, nombre TEXT, fecha_inicio DATE, fecha_fin DATE);
    INSERT INTO cursos VALUES (1, 'Atlas', '2022-01-10', '2023-06-30');
"""


@pytest.mark.parametrize(
    ("question", "rows"),
    [
        ("¿Qué nota tiene Pablo en Lengua?", [[9]]),
        ("alumnos con nota mayor que 7 en Dibujo", [["Marta"]]),
        ("alumnos sin beca", [["Marta"]]),
        ("¿Cuántas asignaturas hay disponibles?", [[1]]),
        ("¿Cuántos partidos tiene el Costa?", [[2]]),
        ("equipo visitante del partido 2", [["Costa"]]),
        ("¿Cuándo terminó el curso Atlas?", [["2023-06-30"]]),
        ("el equipo con más partidos", None),
    ],
)
def test_lines_flags_and_roles(question, rows, tmp_path):
    with rasgos.Answerer(*made(tmp_path / "school.sqlite", SCHOOL)) as answerer:
        answer = answerer.ask(question)
    assert answer.rows == rows, answer.paraphrase
    assert not any("menos de" in other for other in answer.alternatives)


@pytest.mark.parametrize(
    ("question", "reason"),
    [
        ("¿Cuál es el fax de Ana Remo?", "«fax» solo se conoce de clientes, y no de empleados"),
        ("¿Cuándo nació Astilleros Norte?", "«nació» solo se conoce de empleados, y no de clientes"),
        ("el cliente más grande", "no dice a qué cantidad de clientes se refiere «grande»"),
        ("cursos de los clientes", "no tiene una relación entre «cursos» y «clientes»"),
        ("¿Cuántos pedidos de Luis hay ascendentemente?", "no sé unir «ascendentemente»"),
    ],
)
def test_a_decline_with_no_unknown_word_names_its_cause(question, reason, shop):
    with rasgos.Answerer(*shop) as answerer:
        assert reason in answerer.ask(question).reason


GARAGE = """
    CREATE TABLE clientes (id INTEGER PRIMARY KEY, nombre TEXT, nacionalidad TEXT, altura_cm INTEGER);
    CREATE TABLE mecanicos (id INTEGER PRIMARY KEY, nombre TEXT, apellidos TEXT, pais TEXT);
    CREATE TABLE vehiculos (matricula TEXT PRIMARY KEY, marca TEXT, cliente_id INTEGER, estado TEXT);
    CREATE TABLE reparaciones (num_parte INTEGER PRIMARY KEY, matricula TEXT, mecanico_id INTEGER, fecha_entrega DATE,
        importe REAL);
    INSERT INTO clientes VALUES (1, 'Marta', 'Francesa', 190), (2, 'Iván', 'Peruano', 170);
    INSERT INTO mecanicos VALUES (1, 'Nuria', 'Gil', 'Perú'), (2, 'Dani', 'Roca', 'España');
    INSERT INTO vehiculos VALUES ('A1', 'Seat', 1, 'Libre'), ('B2', 'Fiat', 1, 'Asignado'), ('C3', 'Seat', 2, 'Libre');
    INSERT INTO reparaciones VALUES (701, 'A1', 1, '2024-01-01', 50), (702, 'B2', 2, '2025-01-01', 90),
        (703, 'A1', 1, '2023-01-01', 40);
"""


@pytest.mark.parametrize(
    ("question", "rows"),
    [
        ("clientes franceses", [["Marta"]]),
        ("¿Cuántos mecánicos son peruanos?", [[1]]),
        ("clientes que miden más de 1,85", [["Marta"]]),
        ("¿Qué clientes tienen Seat y Fiat?", [["Marta"]]),
        ("¿Quién hizo la reparación más cara?", [["Dani"]]),
        ("¿Qué coches ha reparado Nuria?", [["A1"]]),
        ("importe del parte 702", [[90]]),
        ("reparaciones de 2024", [[701]]),
        ("¿Cuántos clientes italianos hay?", [[0]]),
        ("vehículos que no son Seat ni Fiat", []),
        ("vehículos asignados", [["B2"]]),
        ("mecánicos con más de 80 euros", [["Dani"], ["Nuria"]]),
    ],
)
def test_nationalities_brands_and_events(question, rows, tmp_path):
    with rasgos.Answerer(*made(tmp_path / "garage.sqlite", GARAGE)) as answerer:
        answer = answerer.ask(question)
    assert answer.rows == rows, answer.reason or answer.paraphrase


FARMS = """
    CREATE TABLE socios (id INTEGER PRIMARY KEY, nombre TEXT, fumador INTEGER);
    CREATE TABLE cultivos (id INTEGER PRIMARY KEY, nombre TEXT, precio_kg REAL);
    CREATE TABLE fincas (id INTEGER PRIMARY KEY, nombre TEXT, socio_id INTEGER, pozos INTEGER, suelo TEXT);
    CREATE TABLE cosechas (id INTEGER PRIMARY KEY, finca_id INTEGER, cultivo_id INTEGER, fecha DATE, kilos INTEGER);
    INSERT INTO socios VALUES (1, 'Luis', 1), (2, 'Rosa', 0);
    INSERT INTO cultivos VALUES (1, 'trigo', 0.3), (2, 'aceituna', 0.9);
    INSERT INTO fincas VALUES (1, 'Alta', 1, 3, 'caliza'), (2, 'Vega', 2, 2, 'caliza'), (3, 'Soto', 2, 2, 'arcilla');
    INSERT INTO cosechas VALUES (1, 1, 1, '2024-07-01', 900), (2, 1, 2, '2024-12-01', 100),
        (3, 2, 2, '2023-12-01', 300), (4, 2, 2, '2024-12-01', 300);
"""


@pytest.mark.parametrize(
    ("question", "rows"),
    [
        ("¿Qué socio tiene más pozos?", [["Rosa"]]),
        ("socios con más de 3 pozos", [["Rosa"]]),
        ("¿Cuántos pozos hay?", [[7]]),
        ("¿Cuántos fumadores hay?", [[1]]),
        ("¿Cuántos kilos de aceituna hay?", [[700]]),
        ("fincas con más de 500 kilos de aceituna", [["Vega"]]),
        ("socios con fincas de caliza pero no de arcilla", [["Luis"]]),
    ],
)
def test_what_adds_up(question, rows, tmp_path):
    with rasgos.Answerer(*made(tmp_path / "farms.sqlite", FARMS)) as answerer:
        answer = answerer.ask(question)
    assert answer.rows == rows, answer.reason or answer.paraphrase
