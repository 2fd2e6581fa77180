import json

import pytest

import rasgos


@pytest.fixture(scope="module")
def complete(example):
    return rasgos.QueryParser(example.path).complete


CASES = [
    ("busco informes sobre pesca de al", "busco informes sobre pesca de altura", "PESCA DE ALTURA"),
    ("Hay algo de CONSTRUCCION NA", "Hay algo de construcción naval", "CONSTRUCCION NAVAL"),
    ("las naves sub", "las naves submarinas tripuladas", "NAVES SUBMARINAS TRIPULADAS"),
    ("la nave sub", "la nave submarina tripulada", "NAVES SUBMARINAS TRIPULADAS"),
    ("un mejil", "un mejillón", "MEJILLONES"),
    ("los petrole", "los petroleros", "BUQUES CISTERNA"),
    ("sobre acuiclut", "sobre acuicultura", "ACUICULTURA"),
    ("sobre ronpehie", "sobre rompehielos", "ROMPEHIELOS"),
    ("sobre itoplanc", "sobre fitoplancton", "FITOPLANCTON"),
]


@pytest.mark.parametrize(("typed", "text", "descriptor"), CASES)
def test_the_first_suggestion(typed, text, descriptor, complete, example, cli):
    loaded = [{"text": own.text, "descriptor": own.descriptor} for own in complete(typed)]
    assert loaded[0] == {"text": text, "descriptor": descriptor}
    assert json.loads(cli("complete", typed, "--db", example.path, "--format", "json")[1])["suggestions"] == loaded


def test_the_better_connected_concept_comes_first(complete):
    assert [own.descriptor for own in complete("pesc", limit=1)] == ["PESCA"]


@pytest.mark.parametrize("typed", ["", "¿", "zzzzzz", "[(*"])
def test_nothing_to_suggest(typed, complete, example, cli):
    assert complete(typed) == [] and cli("complete", typed, "--db", example.path)[1] == "no suggestions\n"


def test_the_limit_must_be_positive(complete):
    with pytest.raises(rasgos.RasgosError, match="1 or more"):
        complete("pes", limit=0)
