"""Zthes XML. Homographs are kept apart by their ids, and carry their qualifiers: Mercurio (planeta)."""

from typing import Any

from thesaurus_parser import safe_xml
from thesaurus_parser.accounting import note_xml
from thesaurus_parser.languages import SPANISH, code_of
from thesaurus_parser.mending import clean
from thesaurus_parser.records import Contents, Record, Relation, StatedLink
from thesaurus_parser.safe_xml import text_of

RELATIONS = {
    "BT": Relation.BROADER,
    "NT": Relation.NARROWER,
    "RT": Relation.RELATED,
    "UF": Relation.USED_FOR,
    "USE": Relation.USE,
}


def _label(element: Any) -> str:
    name, qualifier = text_of(element, "{*}termName"), text_of(element, "{*}termQualifier").strip("()")
    return f"{name} ({qualifier})" if name and qualifier else name


def _why_left_out(term: Any) -> str:
    if text_of(term, "{*}termType") == "NL":
        return "node labels"
    withdrawn = text_of(term, "{*}termStatus").lower() in ("deactivated", "deleted")
    return "deprecated concepts" if withdrawn or text_of(term, "{*}termUpdate").lower() == "delete" else ""


def _record(term: Any, by_id: dict[str, Any]) -> Record:
    links, equivalents = _links_and_equivalents(term, by_id)
    notes = tuple(clean("".join(note.itertext())) for note in term.iterfind("{*}termNote"))
    preferred = text_of(term, "{*}termType") != "ND" and all(link.relation != Relation.USE for link in links)
    code = text_of(term, "{*}termId")
    return Record(_label(term), term.sourceline, code, preferred, tuple(links), (), notes, tuple(equivalents))


def _links_and_equivalents(term: Any, by_id: dict[str, Any]) -> tuple[list[StatedLink], list[tuple[str, str]]]:
    """A relation of the type LE, or to a term in another language, gives an equivalent."""
    links, equivalents = [], []
    for relation in term.iterfind("{*}relation"):
        tag, code = text_of(relation, "{*}relationType"), text_of(relation, "{*}termId")
        target = by_id.get(code, relation)
        language = code_of(text_of(target, "{*}termLanguage") or text_of(relation, "{*}termLanguage"))
        if tag == "LE" or language not in ("", SPANISH):
            equivalents.append((language, _label(target)))
        elif tag in RELATIONS and not _why_left_out(target):
            uses_id = (code in by_id and tag != "UF") or not _label(target)
            links.append(StatedLink(RELATIONS[tag], code if uses_id else _label(target), uses_id))
    return links, equivalents


def read(text: str, contents: Contents) -> None:
    root = safe_xml.parse(text, contents)
    note_xml(root, contents)
    default = text_of(root, "{*}thes/{*}language") or SPANISH
    terms = list(root.iter("{*}term"))
    by_id = {code: term for term in terms if (code := text_of(term, "{*}termId"))}
    others = set()
    for term in terms:
        if (language := code_of(text_of(term, "{*}termLanguage") or default)) != SPANISH:
            others.add(language)
            contents.left_out["terms in other languages"] += 1
        elif reason := _why_left_out(term):
            contents.left_out[reason] += 1
        else:
            contents.add(_record(term, by_id))
    if others and not contents.records:
        raise contents.no_spanish(others)
