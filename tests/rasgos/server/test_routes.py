"""Each route gives what its command prints, and what the OpenAPI description says."""

import csv
import io
import json
import sqlite3
from contextlib import closing

import httpx
import jsonschema
import pytest
from rasgos_server import serving

import rasgos


def with_catalogue(catalogue):
    return "--database", catalogue[0], "--domain", catalogue[1]


@pytest.mark.parametrize(
    ("address", "command"),
    [
        ("/lookup?word=peces&word=buque cisterna&word=zzz", ["lookup", "peces", "buque cisterna", "zzz"]),
        ("/query?q=pesca artezanal y de altura", ["query", "pesca artezanal y de altura"]),
        ("/query?q=pesca artezanal&exact=true&trace=true", ["query", "pesca artezanal", "--exact", "--trace"]),
        (
            "/query?q=barcos sin redes&expand=narrower,broader&syntax=postgres",
            ["query", "barcos sin redes", "--expand", "narrower,broader", "--syntax", "postgres"],
        ),
        ("/complete?q=pesca de&limit=2&scope=terms", ["complete", "pesca de", "--limit", "2"]),
        ("/complete?q=libros sobre pe", ["complete", "libros sobre pe", "+"]),
        ("/ask?q=¿Quién ha escrito sobre los barcos?", ["ask", "¿Quién ha escrito sobre los barcos?", "+"]),
        ("/ask?q=el ISBN de Sotileza", ["ask", "el ISBN de Sotileza", "+"]),
    ],
)
def test_a_route_gives_the_json_of_its_command(address, command, served, cli, example, catalogue):
    if command[-1] == "+":
        command = [*command[:-1], *with_catalogue(catalogue)]
    _, printed, _ = cli(*command, "--db", example.path, "--format", "json")
    assert httpx.get(served.url + address).json() == json.loads(printed)


def test_info_has_the_fields_of_its_command(served, cli, example):
    _, printed, _ = cli("info", "--db", example.path, "--format", "json")
    assert httpx.get(f"{served.url}/info").json() == json.loads(printed) | {
        "dictionary": True,
        "database": True,
        "language": "es",
    }


@pytest.mark.parametrize(
    "address",
    ["/lookup?word=peces", "/concept?id=154", "/query?q=pesca en Vigo", "/complete?q=li", "/ask?q=libros", "/info"],
)
def test_a_reply_is_as_the_description_says(address, served):
    description = httpx.get(f"{served.url}/openapi.json").json()
    for record in description["components"]["schemas"].values():
        record["additionalProperties"] = False
    replies = description["paths"][address.partition("?")[0]]["get"]["responses"]
    schema = replies["200"]["content"]["application/json"]["schema"] | {"components": description["components"]}
    jsonschema.validate(httpx.get(served.url + address).raise_for_status().json(), schema)


def test_a_concept_has_its_neighbours_and_the_forms_of_its_words(served):
    [found] = httpx.get(f"{served.url}/query?q=petroleros").json()["concepts"]
    concept = httpx.get(f"{served.url}/concept", params={"id": found["id"], "source": found["source"]}).json()
    assert (concept["descriptor"], concept["synonyms"]) == ("BUQUES CISTERNA", ["PETROLEROS"])
    assert [word["lemma"] for word in concept["words"]] == ["buque", "cisterna"]
    [broader] = concept["broader"]
    above = httpx.get(f"{served.url}/concept", params={"id": broader["id"]}).json()
    assert {"descriptor": "BUQUES CISTERNA", "id": concept["id"]} in above["narrower"]


def test_no_cell_of_the_csv_is_a_formula(tmp_path):
    names = ["=1+1", "@SUMA(A1)", "-Ñ, y\nmás", "Remo"]
    with closing(sqlite3.connect(tmp_path / "shop.sqlite")) as database, database:
        database.execute("CREATE TABLE productos (id INTEGER PRIMARY KEY, nombre TEXT, precio REAL)")
        database.executemany("INSERT INTO productos (nombre, precio) VALUES (?, -2.5)", [[name] for name in names])
        database.execute("INSERT INTO productos (nombre, precio) VALUES ('Vela', 9e999)")
    rasgos.draft_domain(tmp_path / "shop.sqlite", tmp_path / "shop.yaml")
    with serving("--database", tmp_path / "shop.sqlite", "--domain", tmp_path / "shop.yaml") as server:
        reply = httpx.get(f"{server.url}/ask?q=productos con su precio&format=csv")
        assert httpx.get(f"{server.url}/ask?q=precio de la vela").json()["rows"] == [["inf"]]
        assert "--db" in httpx.get(f"{server.url}/lookup?word=remo").json()["error"]
        assert httpx.get(f"{server.url}/query?q=los remos").json()["concepts"] == []
    assert list(csv.reader(io.StringIO(reply.content.decode("utf-8-sig"))))[:-1] == [
        ["producto", "precio"],
        ["'-Ñ, y\nmás", "-2.5"],
        ["'=1+1", "-2.5"],
        ["'@SUMA(A1)", "-2.5"],
        ["Remo", "-2.5"],
    ]


def test_info_names_no_folder(write, tmp_path):
    lexicon, rules = write("barco\n", "mine.txt"), write("[]\n", "mine.yaml")
    rasgos.build(write("Barcos\n"), tmp_path / "a.db", known=lexicon, rules=rules)
    with serving("--db", tmp_path / "a.db") as server:
        info = httpx.get(f"{server.url}/info").json()
        assert httpx.get(f"{server.url}/ask?q=libros").status_code == 404
    assert (info["rules"], info["known"], info["database"]) == ("mine.yaml", ["mine.txt"], False)
