"""MADS in its own XML schema. MADS/RDF is read as RDF."""

from typing import Any

from thesaurus_parser import safe_xml
from thesaurus_parser.accounting import XML_LANGUAGE, note_xml
from thesaurus_parser.languages import SPANISH, code_of
from thesaurus_parser.mending import clean
from thesaurus_parser.records import Contents, Record, Relation, StatedLink

SUBJECTS = ("{*}topic", "{*}geographic", "{*}genre", "{*}temporal", "{*}occupation")
HIERARCHY = {"broader": Relation.BROADER, "narrower": Relation.NARROWER}


def _heading(element: Any) -> str:
    """With its subdivisions. Empty if it is the name of a person, a body or a work."""
    return " -- ".join(clean(part.text or "") for part in element.iterchildren(*SUBJECTS))


def _in_spanish(entry: Any, name: str) -> list[Any]:
    headings = [element for element in entry.iterchildren(f"{{*}}{name}") if _heading(element)]
    return [item for item in headings if code_of(item.get("lang") or item.get(XML_LANGUAGE, "")) in ("", SPANISH)]


def read(text: str, contents: Contents) -> None:
    root = safe_xml.parse(text, contents)
    note_xml(root, contents)
    for entry in root.iter("{*}mads"):
        authorities = _in_spanish(entry, "authority")
        if not authorities:
            contents.left_out["records with no Spanish subject heading"] += 1
            continue
        variants = authorities[1:] + _in_spanish(entry, "variant")
        links = [StatedLink(Relation.USED_FOR, _heading(variant)) for variant in variants]
        for related in _in_spanish(entry, "related"):
            links.append(StatedLink(HIERARCHY.get(related.get("type"), Relation.RELATED), _heading(related)))
        notes = tuple(clean(note.text or "") for note in entry.iterchildren("{*}note"))
        contents.add(Record(_heading(authorities[0]), entry.sourceline, links=tuple(links), notes=notes))
