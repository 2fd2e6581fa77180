"""The formats whose consumer is a parser, or a set of rules."""

import csv
import io
import json
import re

import pytest
import yaml
from conftest import concepts
from pyoxigraph import RdfFormat, Store

import rasgos


def rows(dictionary, format="tsv", **options):
    (text,) = dictionary.export(format, **options).files.values()
    return [line.split("\t") for line in text.splitlines()]


def test_freeling(dictionary):
    files = dictionary.export("freeling").files
    tag = r"(NC[MFC][SPN]000|AQ0[MFC][SPN]00|NP00000|VMN0000|RG)"
    assert re.fullmatch(rf"([^\sA-Z]+ [^\sA-Z]+ {tag}\n)+", files["entries.txt"])
    assert "regímenes régimen NCMP000\n" in files["entries.txt"]
    lines = re.search(r"<Multiwords>\n(.*)</Multiwords>", files["locucions.dat"], re.S)[1]
    assert re.fullmatch(rf"([^\sA-Z<>]+_[^\sA-Z]+ \S+ {tag} I\n)+", lines)
    assert "vitaminas_a vitamina_a NCFP000 I" in lines or "bases_de_datos base_de_datos NCFP000 I" in lines


def test_ontolex(dictionary):
    graph = Store()
    graph.load(dictionary.export("ontolex").files["rasgos.ttl"], RdfFormat.TURTLE)
    query = """PREFIX o: <http://www.w3.org/ns/lemon/ontolex#>
        SELECT ?concept ?text { ?entry o:denotes ?concept; (o:canonicalForm|o:otherForm)/o:writtenRep ?text }"""
    linked = {(row["concept"].value, row["text"].value.lower()) for row in graph.query(query)}
    found = concepts(dictionary)
    assert len({concept for concept, _ in linked}) == len(found)
    wanted = {(c["id"], c["descriptor"]["other"].lower()) for c in found if c["id"].startswith("http")}
    assert wanted - linked == set()


def test_round_trips(dictionary):
    table = rows(dictionary)
    text = dictionary.export("csv").files["rasgos.csv"]
    assert text[0] == "\ufeff" and list(csv.reader(io.StringIO(text[1:]))) == table
    records = [json.loads(line) for line in dictionary.export("jsonl").files["rasgos.jsonl"].splitlines()]
    assert yaml.load(dictionary.export("yaml").files["rasgos.yaml"], yaml.CSafeLoader) == records
    assert sorted([f["form"], r["lemma"]] for r in records if r["type"] == "entry" for f in r["forms"]) == sorted(
        row[:2] for row in table[1:]
    )


def test_no_cell_is_a_formula(awkward):
    cells = [cell for name in ("tsv", "terms", "collocations") for row in rows(awkward, name) for cell in row]
    assert "'=SUMA(A1)" in cells and not [cell for cell in cells if cell.startswith(tuple("=+-@"))]


def test_what_a_format_cannot_hold_is_counted(awkward, cli):
    assert (
        "warning: left out, words and terms with + # ~ or *: 1"
        in cli("export", "--format", "apertium", "--db", awkward.path)[2]
    )


def test_narrowing(example, make, write):
    def lemmas(dictionary, **options):
        return {row[1] for row in rows(dictionary, **options)[1:]}

    assert "aduana" in lemmas(example, areas="07") - lemmas(example, areas="01")
    assert min(float(row[6]) for row in rows(example, min_confidence=0.9)[1:]) >= 0.9 and lemmas(
        example, min_confidence=0.9
    ) < lemmas(example)
    dictionary = make("REDES", "NASAS")
    dictionary.update(write("CEBOS", "other.txt"))
    assert lemmas(dictionary, sources="other") == {"cebo"}
    assert lemmas(dictionary, known=write("redes\ncebos\n", "known.txt")) == {"nasa"}
    assert [row[0] for row in rows(dictionary, "terms", sources="other")] == ["term", "CEBOS"]


@pytest.mark.parametrize(
    ("before", "added"),
    [
        ("red red NCMS000\r\n", "nasa nasa NCFS000\r\nnasas nasa NCFP000\r\nredes red NCFP000\r\n"),
        (
            "form\tlemma\tcategory\tgender\tnumber\nred\tred\tnoun\tm\tsg\n",
            "nasa\tnasa\tnoun\tf\tsg\nnasas\tnasa\tnoun\tf\tpl\nredes\tred\tnoun\tf\tpl\n",
        ),
    ],
)
def test_enrich_only_adds(before, added, make, write, tmp_path):
    dictionary, lexicon = make("REDES", "NASAS"), write(before, "mine.txt")
    result = dictionary.enrich(lexicon, tmp_path / "more.txt")
    assert (tmp_path / "more.txt").read_bytes().decode() == before + added
    assert (result.coverage_before, result.coverage_after) == (0, 1)
    assert result.disagreements == ("red: the lexicon has red noun m sg; the thesaurus, red noun f sg",)
    assert dictionary.enrich(tmp_path / "more.txt", tmp_path / "again.txt").forms_added == 0
    with pytest.raises(rasgos.RasgosError, match="--in-place"):
        dictionary.enrich(lexicon, lexicon)
    assert lexicon.read_bytes().decode() == before


def test_enrich_an_installed_freeling_dictionary(make, write):
    lexicon = write("<IndexType>\nDB_MAP\n</IndexType>\n<Entries>\npesca pescar VMIP3S0\n</Entries>\n", "dicc.src")
    make("PESCA").enrich(lexicon, lexicon, in_place=True)
    assert lexicon.read_text().endswith("pesca pescar VMIP3S0 pesca NCFS000\npescas pesca NCFP000\n</Entries>\n")


def test_hidden_labels_serve_search_only(make):
    turtle = """@prefix s: <http://www.w3.org/2004/02/skos/core#> .
        <urn:x:1> s:prefLabel "Vacunas orales"@es; s:hiddenLabel "Bacunas orales"@es ."""
    dictionary = make(turtle)
    assert [entry.lemma for entry in dictionary.entries()] == ["oral", "vacuna"]
    for name in ("freeling", "apertium", "hunspell", "ontolex"):
        assert "acuna" not in "".join(dictionary.export(name).files.values()).replace("vacuna", "")
    assert "bacunas orales" in dictionary.export("solr").files["synonyms.txt"]
    assert rasgos.QueryParser(dictionary.path).parse("bacunas orales").concepts[0].descriptor == "Vacunas orales"


def test_function_words_get_no_reading_and_names_are_names(make):
    terms = "SE", "LAS", "WELTANSCHAUUNG (AL)", "PAISES QUE SE ENDEUDAN", "NACIONES UNIDAS", "Instituto Cervantes"
    files = make(*terms).export("freeling").files
    assert {"se", "las", "al"}.isdisjoint(line.split()[0] for line in files["entries.txt"].splitlines())
    for name in ("naciones_unidas", "instituto_cervantes"):
        assert f"{name} {name} NP00000 I" in files["locucions.dat"]


NAMES = ["El Niño", "Ciudad de México", "Buenos Aires (provincia)", "Trinidad y Tobago", "Naciones Unidas (ONU)"]


@pytest.mark.parametrize("name", ["freeling", "apertium", "spacy", "postgres", "solr", "ontolex", "terms", "jsonl"])
def test_names_never_inflect(name, make):
    files = make(*NAMES, "Redes de cerco", "Pesca de altura").export(name).files
    text = "".join(files.values()).lower().replace("_", " ").replace("<b/>", " ")
    inflected = ["los niños", "ciudades de méxico", "buen aire", "trinidades y", "nación unida"]
    assert [phrase for phrase in inflected if phrase in text] == []
    assert "red de cerco" in text


def test_freeling_gets_nothing_that_hides_its_own_readings(make):
    files = make(*NAMES, "Primer ministro", "Chicas", "Mar del Norte", "OMS").export("freeling").files
    entries = files["entries.txt"].splitlines()
    assert "chica chico NCFS000" in entries
    assert [line for line in entries if "NP00000" in line or line.startswith("primer")] == []
    assert "ciudad_de_méxico ciudad_de_méxico NP00000 I" in files["locucions.dat"]
    assert "niño" not in files["locucions.dat"]


def test_enrich_gives_freeling_no_names(make, write, tmp_path):
    lexicon = write("chica chico NCFS000\nchicas chico NCFP000\n", "mine.txt")
    result = make("Chicas", "México", "OMS").enrich(lexicon, tmp_path / "more.txt")
    assert (result.forms_added, result.disagreements) == (0, ())


def test_spacy_looks_for_no_everyday_word(make):
    lines = make("Selenio = Se", "El Niño", "Redes").export("spacy").files["terms.jsonl"].splitlines()
    patterns = [json.loads(line)["pattern"] for line in lines]
    assert [{"ORTH": "El"}, {"ORTH": "Niño"}] in patterns
    assert [pattern for pattern in patterns if pattern in ("Se", "se", "El Niño", [{"ORTH": "Se"}])] == []
