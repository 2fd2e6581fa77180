"""TermBase eXchange, in both its 2008 and its 2019 form."""

from typing import Any

from thesaurus_parser import safe_xml
from thesaurus_parser.languages import SPANISH, code_of
from thesaurus_parser.mending import clean
from thesaurus_parser.records import Contents, Record, Relation, StatedLink

LANGUAGE = "{http://www.w3.org/XML/1998/namespace}lang"
RELATIONS = {"broader": Relation.BROADER, "superordinate": Relation.BROADER, "subordinate": Relation.NARROWER}
RELATIONS |= {"related": Relation.RELATED}


def _text(element: Any) -> str:
    return clean("".join(element.itertext()))


def _rank(term: Any) -> int:
    """The preferred term comes first, and a deprecated one last."""
    group = term.getparent()
    status = " ".join(_text(note) for note in group.iter("{*}termNote", "{*}administrativeStatus")).lower()
    return 0 if "preferred" in status else 2 if "deprecated" in status or "superseded" in status else 1


def _descriptions(entry: Any, kind: str) -> tuple[str, ...]:
    """Those of the whole entry and of its Spanish part."""
    found = []
    for element in entry.iter("{*}descrip", f"{{*}}{kind}"):
        section = next(element.iterancestors("{*}langSet", "{*}langSec"), None)
        if element.get("type", kind) == kind and (section is None or code_of(section.get(LANGUAGE, "")) == SPANISH):
            found.append(_text(element))
    return tuple(filter(None, found))


def read(text: str, contents: Contents) -> None:
    contents.is_tagged_spanish = True
    languages = set()
    for entry in safe_xml.parse(text, contents).iter("{*}termEntry", "{*}conceptEntry"):
        terms = [
            (code_of(section.get(LANGUAGE) or section.get("lang", "")), _text(term))
            for section in entry.iter("{*}langSet", "{*}langSec")
            for term in sorted(section.iter("{*}term"), key=_rank)
            if _text(term)
        ]
        languages |= {language for language, _ in terms}
        spanish = [term for language, term in terms if language == SPANISH]
        if not spanish:
            contents.left_out["concepts with no Spanish label"] += 1
            continue
        links = [StatedLink(Relation.USED_FOR, synonym) for synonym in spanish[1:]]
        for element in entry.iter("{*}descrip", "{*}ref"):
            for name, relation in RELATIONS.items():
                if element.get("type", "").startswith(name) and element.get("target"):
                    links.append(StatedLink(relation, element.get("target"), by_id=True))
        areas, notes = _descriptions(entry, "subjectField"), _descriptions(entry, "definition")
        abroad = tuple((language, term) for language, term in terms if language != SPANISH)
        contents.add(
            Record(spanish[0], entry.sourceline, entry.get("id", ""), True, tuple(links), areas, notes, abroad)
        )
    if languages and SPANISH not in languages:
        raise contents.no_spanish(languages)
