"""Zthes XML."""

from thesaurus_parser import safe_xml
from thesaurus_parser.decoding import clean
from thesaurus_parser.records import Contents, Link, Record, Relation, language
from thesaurus_parser.safe_xml import text_of

RELATIONS = {
    "BT": Relation.BROADER,
    "NT": Relation.NARROWER,
    "RT": Relation.RELATED,
    "UF": Relation.USED_FOR,
    "USE": Relation.USE,
}


def read(text: str, contents: Contents) -> None:
    root = safe_xml.parse(text, contents)
    default = text_of(root, "{*}thes/{*}language") or "es"
    others = set()
    for term in root.iter("{*}term"):
        kind = text_of(term, "{*}termType")
        if (tongue := language(text_of(term, "{*}termLanguage") or default)) != "es":
            others.add(tongue)
            contents.left_out["terms in other languages"] += 1
            continue
        if kind == "NL" or text_of(term, "{*}termStatus") in ("deactivated", "deleted"):
            contents.left_out["node labels" if kind == "NL" else "deprecated concepts"] += 1
            continue
        links, equivalents = [], []
        for relation in term.iterfind("{*}relation"):
            tag, name = text_of(relation, "{*}relationType"), text_of(relation, "{*}termName")
            tongue = language(text_of(relation, "{*}termLanguage"))
            if tag == "LE" or tongue not in ("", "es"):
                equivalents.append((tongue, name))
            elif tag in RELATIONS and text_of(relation, "{*}termType") != "NL":
                links.append(Link(RELATIONS[tag], name or text_of(relation, "{*}termId"), not name))
        notes = tuple(clean("".join(note.itertext())) for note in term.iterfind("{*}termNote"))
        preferred = kind != "ND" and all(link.relation != Relation.USE for link in links)
        label, code = text_of(term, "{*}termName"), text_of(term, "{*}termId")
        contents.add(Record(label, term.sourceline, code, preferred, tuple(links), (), notes, tuple(equivalents)))
    if others and not contents.records:
        raise contents.no_spanish(others)
