"""The finer points of RDF, OBO and MARC."""

import pymarc
import pytest
from test_misreadings import concepts, marc

from thesaurus_parser.reader import read


def book(*subjects, catalogued_in=None):
    record = pymarc.Record(leader="00000nam a2200000n  4500")
    if catalogued_in:
        record.add_field(pymarc.Field("040", [" ", " "], [pymarc.Subfield("b", catalogued_in)]))
    for indicator, text in subjects:
        record.add_field(pymarc.Field("650", [" ", indicator], [pymarc.Subfield("a", text)]))
    return record.as_marc()


def heading_in(encoded):
    return marc("z", ("150", "x" * len(encoded))).replace(b"x" * len(encoded), encoded)


def test_rdf_xml_may_have_a_concept_as_its_root(write):
    spaces = 'xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:s="http://www.w3.org/2004/02/skos/core#"'
    text = f'<?xml version="1.0"?>\n<s:Concept {spaces} rdf:about="urn:a"><s:prefLabel>Nasas</s:prefLabel></s:Concept>'
    assert concepts(write(text)) == "Nasas"


def test_only_exact_obo_synonyms_count(write):
    text = '[Term]\nid: A:1\nname: nasa\nexact_synonym: "garlito" []\nsynonym: "trampa" BROAD []\n'
    assert concepts(write(text)) == "nasa = garlito"


@pytest.mark.parametrize(
    ("encoded", "encoding"),
    [
        (b"Navegaci\xe2on a\xe2erea", None),
        ("Navegación aérea".encode("latin-1"), None),
        ("Navegación aérea".encode("cp850"), "cp850"),
        (b"Navegaci\xe2on a\xe2erea", "marc-8"),
    ],
)
def test_marc_encodings(encoded, encoding, write):
    assert concepts(write(heading_in(encoded)), encoding=encoding) == "Navegación aérea"


def test_a_marc_record_that_is_not_in_the_named_encoding_is_reported(write):
    contents = read(str(write(heading_in(b"Redes") + heading_in(b"Ca\xf1as"))), encoding="utf-8")
    assert contents.malformed == [(0, "record 2 is not valid utf-8")]


@pytest.mark.parametrize("encoded", ["\x98El \x9cNiño".encode(), "<<El>> Niño".encode(), b"\x88El \x89Ni\xe4no"])
def test_non_sorting_marks_are_dropped(encoded, write):
    assert concepts(write(heading_in(encoded))) == "El Niño"


def test_spanish_subjects_count_although_their_indicator_says_english(write):
    data = book(("0", "Contaminación marina."), ("0", "Puertos")) + book(("0", "Fishing nets"), ("0", "Energía eólica"))
    assert concepts(write(data)) == "Contaminación marina | Energía eólica | Puertos"


def test_english_subjects_do_not_count_although_the_record_is_spanish(write):
    data = book(("0", "Fishing nets"), ("0", "Fisheries"), ("0", "Cod"), ("4", "Redes"), catalogued_in="spa")
    assert concepts(write(data)) == "Redes"
