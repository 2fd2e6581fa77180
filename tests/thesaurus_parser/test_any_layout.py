"""Whatever the layout, a file is read or refused with a cause. It never ends in a traceback."""

import json
from contextlib import suppress

from hypothesis import given, settings
from hypothesis import strategies as st

from thesaurus_parser.choices import Choices
from thesaurus_parser.reader import read_data
from thesaurus_parser.records import ThesaurusError
from thesaurus_parser.thesaurus import assemble

NAMES = ["id", "término", "nombre", "TG", "USE", "hijos", "nivel 1", "nivel 2", "grupo", "es", "en", "lang", "items"]
VALUES = ["", " ", "1", "1.1", "01", "A", "NULL", "|", "Redes", "Nasas", "Redes > Nasas", "auto, carro", "01 - Trigo"]
VALUES += ["²", '"', "# a", "- b", "Es una red de fondo.", "Nasas USE Redes", "Red: malla de hilos muy finos", "/"]
TEXTS = st.sampled_from(NAMES + VALUES)
DATA = st.recursive(
    TEXTS | st.none() | st.integers(0, 3) | st.booleans(),
    lambda inner: st.lists(inner, max_size=4) | st.dictionaries(TEXTS, inner, max_size=4),
    max_leaves=20,
)
CHOICES = st.sampled_from(
    [Choices(), Choices(), Choices(columns=("1",)), Choices(levels=("1", "2")), Choices(code="1", broader="2")]
)


def attempt(text, name, choices):
    with suppress(ThesaurusError):
        thesaurus = assemble(read_data(text.encode(), name, choices).records)
        assert "" not in thesaurus.terms()


@settings(max_examples=300)
@given(st.lists(st.lists(TEXTS, min_size=1, max_size=5), max_size=7), st.sampled_from(";,\t"), CHOICES)
def test_tables(rows, sign, choices):
    attempt("\n".join(map(sign.join, rows)), "a.csv", choices)


@settings(max_examples=300)
@given(st.lists(st.tuples(st.sampled_from(["", "", "  ", "\n", "id: "]), TEXTS), max_size=8), CHOICES)
def test_lines(lines, choices):
    attempt("\n".join(map("".join, lines)), "a.txt", choices)


@settings(max_examples=300)
@given(DATA, CHOICES)
def test_nested_data(data, choices):
    attempt(json.dumps(data), "a.json", choices)
