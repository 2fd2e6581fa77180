import gzip
import re
from pathlib import Path

import pytest
from conftest import ROOT

import rasgos

CORPUS = ROOT / "examples" / "preguntas.conllu"


@pytest.fixture(scope="module")
def spanish():
    return rasgos.QueryParser(None)


@pytest.mark.parametrize(
    ("text", "objects"),
    [
        ("Hablamos de política", ["política"]),
        ("Hablamos de noche", []),
        ("Los vecinos gozan de buena salud", ["salud"]),
        ("El libro pertenece a Juan", ["Juan"]),
        ("El autor basa su teoría en los hechos", ["hechos"]),
        ("Ella dedica su tiempo a la música", ["música"]),
        ("Juan se jacta de su fuerza", ["fuerza"]),
        ("Los pescadores cenan en el puerto", []),
    ],
)
def test_a_phrase_is_an_object_only_with_the_verbs_own_preposition(text, objects, spanish):
    assert [word.text for word in spanish.parse(text).words if word.relation == "obl:arg"] == objects


def test_conllu_splits_contractions_and_clitics(cli):
    status, out, _ = cli("query", "Muéstrame el mapa del puerto", "--format", "conllu")
    rows = [line.split("\t") for line in out.splitlines() if line[:1].isdigit()]
    assert status == 0 and " ".join(row[0] + row[1] for row in rows) == (
        "1-2Muéstrame 1Muestra 2me 3el 4mapa 5-6del 5de 6el 7puerto"
    )
    assert [row[6] for row in rows if "-" not in row[0]] == list("0141774")


def test_english_finds_spanish_descriptors(real):
    english = rasgos.QueryParser(real("thesauri/unesco-2024.nt.gz").path, language="en")
    for text in ("reports on developing countries", "reports on a developing country"):
        assert "País en desarrollo" in [concept.descriptor for concept in english.parse(text).concepts]


def test_ortas_questions_are_sentences(shared):
    lines = (shared / "papers/orta-2021-query-analyzer.txt").read_text("utf-8").split("\n")[1530:1645]
    questions = [found[1] for line in lines if (found := re.match(r"\d+\*?\t(.*)", line))]
    english = rasgos.QueryParser(None, language="en")
    assert len(questions) == 100 and sum(english.parse(own).complete for own in questions) >= 99


def test_a_learnt_lexicon_knows_the_corpus(tmp_path, write, spanish):
    rasgos.learn(write(gzip.compress(CORPUS.read_bytes() * 5), "corpus.gz"), tmp_path / "own.lex")
    for lexicon in (tmp_path / "own.lex", Path(__file__).with_name("learnt-format-1.lex")):
        words = rasgos.QueryParser(None, lexicons=lexicon).parse("La flota faena con redes").words
        assert [(word.lemma, word.upos, word.head) for word in words[1:3]] == [
            ("flota", "NOUN", 3),
            ("faenar", "VERB", 0),
        ]
    assert spanish.parse("La flota faena con redes").words[2].upos != "VERB"


@pytest.mark.parametrize(
    ("right", "wrong"), [("\tNOUN\t_\t_\t1", "\tNOUN\t1"), ("\t1\tobj", "\tx\tobj"), ("libro\tNOUN", "libro\tNAME")]
)
def test_a_malformed_corpus_gets_its_line(right, wrong, write, tmp_path):
    with pytest.raises(rasgos.RasgosError, match="corpus.conllu:4: "):
        rasgos.learn(write(CORPUS.read_text("utf-8").replace(right, wrong, 1), "corpus.conllu"), tmp_path / "own.lex")
    assert not (tmp_path / "own.lex").exists()


@pytest.mark.parametrize(
    "text", ["¿Qué hay sobre los petroleros y la marea negra?", "cría y engorde de peces sin redes"]
)
def test_one_query_gives_what_a_loaded_parser_gives(text, example, cli, write):
    options = "--db", example.path, "--format", "json", "--expand", "synonyms,narrower"
    assert cli("query", text, *options)[1] == cli("query", "--file", write(text), *options)[1]


@pytest.mark.parametrize("text", ["sube un 10 % al año", "sube un 10% al año", "cuesta 5 €, o 7€."])
def test_conllu_gives_back_the_text(text):
    rows = [line.split("\t") for line in rasgos.QueryParser(None).parse(text).conllu().splitlines() if "\t" in line]
    inside_contractions = {number for row in rows if "-" in row[0] for number in row[0].split("-")}
    tokens = [row[1] + ("" if row[9] == "SpaceAfter=No" else " ") for row in rows if row[0] not in inside_contractions]
    assert "".join(tokens).strip() == text
