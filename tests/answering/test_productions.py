"""Every production of the grammar has a question, in the tables of the folder `questions`."""

import shutil
import sqlite3
from contextlib import closing
from dataclasses import dataclass, field
from pathlib import Path

import pytest

import rasgos
from answering import AnsweringError
from answering.forms import written
from answering.language import load_question_language
from answering.reading.actions import ACTIONS
from answering.reading.chart import GOAL, Chart, PredictiveGrammar, Reading
from answering.reading.reader import grammar_of
from rasgos.api.answers import answerer_for

FOLDER = Path(__file__).with_name("questions")
LANGUAGES = ("es", "en")


def table(name):
    lines = (FOLDER / f"{name}.txt").read_text("utf-8").splitlines()
    return [line.split(" => ") for line in lines if line and not line.startswith("#")]


CASES = [(name, question, rows) for name in (*LANGUAGES, "shop") for question, rows in table(name)]


def productions():
    grammars = [grammar_of(load_question_language(language)) for language in LANGUAGES]
    return [step.production for grammar in grammars for steps in grammar.starts.values() for step in steps]


@pytest.fixture(scope="module")
def answerers(catalogue, shop, example, tmp_path_factory):
    path = shutil.copy(catalogue[0], tmp_path_factory.mktemp("productions"))
    with closing(sqlite3.connect(path)) as database:
        database.executescript((FOLDER / "ports.sql").read_text("utf-8"))
    with (
        rasgos.Answerer(path, FOLDER / "domain.yaml", language="es") as spanish,
        rasgos.Answerer(path, FOLDER / "domain.yaml", language="en") as english,
        rasgos.Answerer(*shop, db=example.path) as drafted,
    ):
        yield {"es": spanish, "en": english, "shop": drafted}


def as_in_table(row):
    return " | ".join(f"{value:g}" if isinstance(value, float) else str(value) for value in row)


def check(answer, rows):
    if rows == "declined":
        assert answer.rows is None, answer.paraphrase
        return
    assert answer.rows is not None, answer.reason
    given = list(map(as_in_table, answer.rows))
    if " < " in rows:
        assert given == rows.split(" < "), answer.paraphrase
    else:
        assert sorted(given) == sorted(rows.split("; ")), answer.paraphrase


@pytest.mark.parametrize(("name", "question", "rows"), CASES, ids=[case[1] for case in CASES])
def test_answers(name, question, rows, answerers):
    check(answerers[name].ask(question), rows)


def test_one_question_from_the_shell_gets_the_same_answer(shop, example):
    for question, rows in table("shop"):
        with answerer_for(question, *shop, example.path, None) as answerer:
            check(answerer.ask(question), rows)


def test_a_draft_gives_the_same_answers_on_postgresql(server, example, tmp_path):
    server.load(FOLDER / "shop.sql")
    rasgos.draft_domain(server.url, tmp_path / "shop.yaml", db=example.path)
    with rasgos.Answerer(server.url, tmp_path / "shop.yaml", db=example.path) as remote:
        for question, rows in table("shop"):
            check(remote.ask(question), rows)


@dataclass(frozen=True)
class Derived:
    """A meaning with the productions that made it. They take no part in comparing, so the parser chooses as ever."""

    meaning: object
    rules: frozenset = field(compare=False)


def deriving(production):
    """The production's action, on meanings that carry their productions."""
    action = production.action

    def derive(domain, *parts):
        rules = frozenset([production.rule]).union(*(part.rules for part in parts if isinstance(part, Derived)))
        meanings = [part.meaning if isinstance(part, Derived) else part for part in parts]
        return [Reading(Derived(meaning, rules), cost) for meaning, cost in action(domain, *meanings)]

    return derive


@pytest.fixture
def rules_taken(answerers, monkeypatch):
    """Gives the productions in the reading that is taken for a question."""
    whole_readings = []
    chart_readings = Chart.readings

    def readings(chart, symbol, start, end):
        derived = chart_readings(chart, symbol, start, end)
        if symbol != GOAL:
            return derived
        whole_readings.extend(derived)
        return [Reading(reading.meaning.meaning, reading.cost) for reading in derived]

    def rules(language, question):
        whole_readings.clear()
        form = answerers[language].ask(question).form
        taken = [reading for reading in whole_readings if written(reading.meaning.meaning) == form]
        return min(taken, key=lambda reading: reading.cost).meaning.rules if taken else frozenset()

    monkeypatch.setattr(Chart, "readings", readings)
    for production in productions():
        monkeypatch.setattr(production, "action", deriving(production))
    return rules


def test_every_production_is_in_the_reading_taken_for_some_question(rules_taken):
    unused = {production.rule for production in productions()}
    for language, question, _ in CASES:
        unused -= rules_taken(language, question)
    assert not unused, "these need a question in tests/answering/questions:\n" + "\n".join(sorted(unused))


def test_every_action_has_a_production_and_an_example():
    assert {production.action for production in productions()} == set(ACTIONS.values())
    assert [name for name, action in ACTIONS.items() if '"' not in (action.__doc__ or "")] == []


@pytest.mark.parametrize(
    ("rule", "cause"),
    [
        ("NP -> NOUN => frist", "names the action 'frist'"),
        ("NP -> NOUN => first DEAR", "names the cost 'DEAR', which is not in costs.py"),
        ("NP -> NOUN => first 0.2", "names the cost '0.2'"),
        ("NP -> NOUN", "is not written as"),
        ("NP NOUN => first", "is not written as"),
    ],
)
def test_a_mistake_in_a_production_is_named(rule, cause):
    with pytest.raises(AnsweringError, match=f"`{rule}` {cause}"):
        PredictiveGrammar([rule], ACTIONS)
