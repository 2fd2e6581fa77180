import pytest
from hypothesis import given
from hypothesis import strategies as st
from ply import yacc

from descriptors.syntax import grammar
from thesaurus_parser.formats import spines, spines_syntax
from thesaurus_parser.records import Contents, Record, Relation, StatedLink


def read(text):
    contents = Contents("t.txt")
    spines.read(text, contents)
    return contents


def test_a_whole_entry():
    text = "12 RED (PESCA) 03 07\n EN NET\nFR FILET\n  SN Una nota\n de dos líneas"
    text += "\n = MALLA\n * ARTES\n < A\n > B\n - C\n;"
    (record,) = read(text).records
    assert record[:4] == ("RED (PESCA)", 1, "12", True)
    assert [link.relation for link in record.links] == ["used-for", "seen-from", "broader", "narrower", "related"]
    assert record[5:] == (("03", "07"), ("Una nota de dos líneas",), (("en", "NET"), ("fr", "FILET")))


@pytest.mark.parametrize("end", ["\n;\n", ";\n", "\n", "\n\n"])
def test_terms_that_look_like_something_else(end):
    entries = ["2554 ELEMENTO 104 26", "9 CARBONO 14 26\nEN CARBON 14", "EN CURSO 30\n=> PRESENTE", "7 PRESENTE 30"]
    contents = read(end.join(entries))
    assert [r.label for r in contents.records] == ["ELEMENTO 104", "CARBONO 14", "EN CURSO", "PRESENTE"]
    assert not contents.malformed


def test_a_note_needs_no_tag():
    (record,) = read("MALLAS 03\nVéase el artículo 12\nde la ley; y otros\n: REDES\n: NASAS").records
    assert record.notes == ("Véase el artículo 12 de la ley; y otros",)


@pytest.mark.parametrize("end", ["\n;\n", "\n"])
@pytest.mark.parametrize(
    ("entry", "cause"),
    [
        ("5 SIN AREA\n< UNO", "no thematic area"),
        ("5 REDES 03\n<", "names no term"),
        ("5 REDES 03\n=> UNO", "only a non-descriptor"),
    ],
)
def test_a_malformed_entry_costs_only_itself(entry, cause, end):
    contents = read(end.join(["1 UNO 01\n> DOS", entry, "2 DOS 01"]))
    assert [record.label for record in contents.records] == ["UNO", "DOS"]
    ((line, told),) = contents.malformed
    assert cause in told and line == 2 + end.count("\n")


@pytest.mark.parametrize(("syntax", "start"), [(spines_syntax.Syntax, "listing"), (grammar.Syntax, "term")])
def test_the_grammars_have_no_conflicts(syntax, start):
    class Log(yacc.NullLogger):
        def __getattribute__(self, name):
            return lambda message, *values: warnings.append(message) if name in ("warning", "error") else None

    warnings = []
    yacc.yacc(module=syntax(), start=start, write_tables=False, debug=True, debuglog=yacc.NullLogger(), errorlog=Log())
    assert warnings == []


PIECES = st.sampled_from([*" \n;=><:*-(", "=>", "EN ", "SN ", "12", " 01", "RED", "ñ", "\t", "\x0c"])


@given(st.text() | st.lists(PIECES).map("".join))
def test_any_text_is_read_or_reported(text):
    contents = read(text)
    assert bool(contents.records or contents.malformed or contents.left_out) == any(
        not c.isspace() and c != ";" for c in text
    )


LABELS = st.lists(st.sampled_from(["EN", "RED", "DE", "I+D", "(AÑO)", "104", "FR", "X-Y"]), max_size=3).map(
    lambda w: " ".join([*w, "MAR"])
)
LABELS = LABELS.filter(lambda label: not label[0].isdigit())
SIGNS = {relation: sign for sign, relation in spines.OPERATORS.items()}


def links(relations, least):
    return st.lists(
        st.builds(StatedLink, st.sampled_from(relations), LABELS, st.just(False)), min_size=least, max_size=3
    ).map(tuple)


AREAS = st.lists(st.integers(1, 34).map("{:02}".format), min_size=1, max_size=3).map(tuple)
REFERENCES = [Relation.USE, Relation.SEE]
NOTES = st.sampled_from([(), ("Una nota, de 1990 a 95",)])
RECORDS = st.builds(
    Record,
    LABELS,
    st.just(0),
    st.integers(1, 9999).map(str),
    st.just(True),
    links([r for r in SIGNS if r not in REFERENCES], 0),
    AREAS,
    NOTES,
    st.sampled_from([(), (("en", "SEA"), ("fr", "MER"))]),
) | st.builds(Record, LABELS, st.just(0), st.just(""), st.just(False), links(REFERENCES, 1), AREAS, NOTES, st.just(()))


@given(st.lists(RECORDS, max_size=5), st.sampled_from(["", "   ", "\t"]), st.sampled_from([[], [";"]]))
def test_what_is_written_reads_back(records, indent, end):
    lines = []
    for r in records:
        body = [f"{tag.upper()} {text}" for tag, text in r.equivalents] + [f"SN {note}" for note in r.notes]
        body += [f"{SIGNS[link.relation]} {link.target}" for link in r.links]
        lines += [" ".join([r.id, r.label, *r.areas]), *(indent + line for line in body), *end]
    assert [record._replace(line=0) for record in read("\n".join(lines)).records] == records
