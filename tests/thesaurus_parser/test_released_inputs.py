"""A file that a release read is still read. `released_inputs.jsonl` has the small inputs of each release's tests."""

import base64
import json
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

import rasgos

LINES = Path(__file__).with_name("released_inputs.jsonl").read_text("utf-8").rstrip("\n").split("\n")


@pytest.mark.parametrize("case", map(json.loads, LINES), ids=range(len(LINES)))
def test_it_builds_with_the_same_terms(case, write, tmp_path):
    path = write(case["text"] if "text" in case else base64.b64decode(case["base64"]), case["name"])
    rasgos.build(path, tmp_path / "built.db", **case["options"])
    with closing(sqlite3.connect(tmp_path / "built.db")) as built:
        terms = built.execute("SELECT descriptor FROM concepts UNION SELECT text FROM labels").fetchall()
    assert sorted(text for (text,) in terms) == case["terms"]
