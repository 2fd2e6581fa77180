"""Layouts that are told from their content. The cases are in `layouts.txt`."""

import pytest
from understood import as_written, cases_in, understood

from thesaurus_parser.reader import read


@pytest.mark.parametrize("case", cases_in("layouts.txt"), ids=lambda case: case.name)
def test_it_is_read_with_no_options(case, write):
    path = write(case.content, case.name)
    assert understood(path) == case.wanted
    assert read(str(path)).warnings == []


def test_the_reference_layouts(shared):
    folder = shared / "cases/layouts"
    for line in (folder / "expected.tsv").read_text("utf-8").splitlines()[1:]:
        name, _, concepts, broader, _ = line.split("\t")
        found, wanted = understood(folder / name), as_written(concepts, broader)
        assert found.concepts == wanted.concepts, name
        assert not broader or found.broader == wanted.broader, name
