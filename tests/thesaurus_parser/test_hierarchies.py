"""The hierarchy that codes, paths and nesting show, and the serial numbers that only seem to show one."""

import random

import pytest
from test_misreadings import xlsx
from understood import understood

from thesaurus_parser.hierarchies.codes import parents_by_code
from thesaurus_parser.reader import read
from thesaurus_parser.thesaurus import assemble

NINE = " ".join(f"1.{number}" for number in range(1, 10))


def parents(codes):
    labels = [f"t{place}" for place in range(len(codes))]
    return {codes[child]: codes[parent] for child, parent in parents_by_code(codes, labels).items()}


@pytest.mark.parametrize(
    ("codes", "child", "parent"),
    [
        (f"1 {NINE} 1.10 1.11", "1.11", "1"),
        ("01 01.1 01.11 01.12 01.2", "01.12", "01.1"),
        ("1.00.00 1.01.00 1.01.01 2.00.00", "1.01.01", "1.01.00"),
        ("A A01 A011 B B05", "B05", "B"),
        ("A 01 011 B 05", "05", "B"),
        ("1 11 111 112 12 2 21", "112", "11"),
        ("03000000-1 03100000-2 03110000-5 03200000-3", "03110000-5", "03100000-2"),
        ("A00-B99 A00-A09 A00 A01 A15-A19 A15", "A15", "A15-A19"),
        ("A00-B99 A00-A09 A00 A01 A15-A19 A15", "A00-A09", "A00-B99"),
        ("I I.1 II II.1", "II.1", "II"),
    ],
)
def test_codes_show_a_parent(codes, child, parent):
    assert parents(codes.split())[child] == parent


@pytest.mark.parametrize(
    "codes",
    [
        [str(number) for number in range(1, 300)],
        sorted(str(number) for number in range(1, 300)),
        sorted(map(str, random.Random(1).sample(range(1, 3000), 1200))),
        [f"{number:03}" for number in range(1, 30)],
        [f"T{number}" for number in range(1, 25)],
        [f"HP:{number:07}" for number in (1, 2, 10, 11, 13, 20, 21, 22, 35)],
        ["1", "2", "3", "10", "15", "22"],
        ["J00", "J01", "J02", "J45"],
        ["I", "II", "III", "IV"],
    ],
)
def test_serial_numbers_show_none(codes):
    assert parents(codes) == {}


def test_homonyms_keep_their_own_children(write):
    path = write("Ropa > Accesorios > Cinturones\nBicicletas > Accesorios > Timbres\nRopa > Otros\nBicicletas > Otros")
    thesaurus = assemble(read(str(path)).records)
    assert ("Timbres", "broader", "Bicicletas > Accesorios") in thesaurus.edges
    assert [concept.descriptor for concept in thesaurus.concepts.values()].count("Otros") == 1


def test_numbering_may_start_again_under_each_parent(write):
    text = '{"1": {"nombre": "Ropa", "hijos": {"1": "Faldas"}}, "2": {"nombre": "Calzado", "hijos": {"1": "Botas"}}}'
    assert understood(write(text, "a.json")).broader == {"Faldas < Ropa", "Botas < Calzado"}


def test_a_whole_classification(shared):
    contents = read(str(shared / "data/formats/ciiu.xlsx"))
    thesaurus = assemble(contents.records)
    parent_of = {edge.concept: edge.target for edge in thesaurus.edges}
    assert (len(thesaurus.concepts), contents.malformed) == (6385, [])
    assert all(code.startswith(parent) for code, parent in parent_of.items())
    assert {len(code) for code in thesaurus.concepts.keys() - parent_of.keys()} == {1}


def test_each_sheet_may_number_its_rows_from_one(write):
    header = ["id", "término", "padre"]
    book = xlsx(A=[header, [1, "Artes"], [2, "Redes", 1]], B=[header, [1, "Puertos"], [2, "Muelles", 1]])
    assert understood(write(book, "a.xlsx")).broader == {"Redes < Artes", "Muelles < Puertos"}


def test_a_workbook_may_have_a_sheet_for_each_level(write):
    header = ["código", "nombre"]
    book = xlsx(A=[header, ["1", "Artes"], ["2", "Puertos"]], B=[header, ["1.1", "Redes"], ["2.1", "Muelles"]])
    assert understood(write(book, "a.xlsx")).broader == {"Redes < Artes", "Muelles < Puertos"}


def test_references_that_may_be_broader_or_use_raise_a_warning(write):
    path = write("término;mejor\nBuques;\nBarcos;Buques\nNaves;Buques\n", "a.csv")
    assert "--broader or --use" in read(str(path)).warnings[0]
    assert understood(path, use="mejor").concepts == [("Buques", "Barcos", "Naves")]
