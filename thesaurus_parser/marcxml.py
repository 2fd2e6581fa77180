"""MARC 21 authority records in MARCXML."""

from typing import Any

from thesaurus_parser import safe_xml
from thesaurus_parser.decoding import clean
from thesaurus_parser.records import Contents, Link, Problem, Record, Relation, language
from thesaurus_parser.safe_xml import text_of

HIERARCHY = {"g": Relation.BROADER, "h": Relation.NARROWER}


def _heading(field: Any) -> str:
    """The heading and its subdivisions, without the control subfields."""
    parts = [clean(part.text or "") for part in field if part.get("code") in tuple("abvxyz")]
    return " -- ".join(part for part in parts if part)


def read(text: str, contents: Contents) -> None:
    others = set()
    for record in safe_xml.parse(text, contents).iter("{*}record"):
        fields = [(field.get("tag", ""), field) for field in record.iterfind("{*}datafield")]
        if not fields and record.find(".//{*}record") is not None:
            continue  # An OAI-PMH wrapper.
        if (record.findtext("{*}leader") or "")[5:6] in ("d", "s", "x"):
            contents.left_out["deprecated concepts"] += 1
            continue
        if (tongue := language(text_of(record, "{*}datafield[@tag='040']/{*}subfield[@code='b']") or "es")) != "es":
            others.add(tongue)
            contents.left_out["records in other languages"] += 1
            continue
        label = next((_heading(field) for tag, field in fields if tag.startswith("1")), "")
        if not label:
            contents.malformed.append(Problem(record.sourceline, "record with no 1XX heading"))
            continue
        links, notes, equivalents = [], [], []
        for tag, field in fields:
            if tag in ("678", "680"):
                notes.append(clean(" ".join(field.itertext())))
            elif not (heading := _heading(field)):
                continue
            elif tag.startswith("4"):
                links.append(Link(Relation.USED_FOR, heading))
            elif tag.startswith("5"):
                links.append(
                    Link(HIERARCHY.get(text_of(field, "{*}subfield[@code='w']")[:1], Relation.RELATED), heading)
                )
            elif tag.startswith("7"):
                equivalents.append((language(text_of(field, "{*}subfield[@code='9']")), heading))
        code = text_of(record, "{*}controlfield[@tag='001']")
        contents.add(Record(label, record.sourceline, code, True, tuple(links), (), tuple(notes), tuple(equivalents)))
    if others and not contents.records:
        raise contents.no_spanish(others)
