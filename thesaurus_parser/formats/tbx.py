"""TermBase eXchange, in both its 2008 and its 2019 form."""

import re
from typing import Any

from thesaurus_parser import safe_xml
from thesaurus_parser.accounting import XML_LANGUAGE, note_xml
from thesaurus_parser.languages import SPANISH, code_of
from thesaurus_parser.mending import clean
from thesaurus_parser.records import Contents, Record, Relation, StatedLink

DISCOURAGED = re.compile(r"deprecated|superseded|obsolete|forbidden|rejected|no[nt][ _-]?(recommended|preferred)")
ENCOURAGED = re.compile(r"preferred|recommended|standardized")
RELATIONS = {"broader": Relation.BROADER, "superordinate": Relation.BROADER, "subordinate": Relation.NARROWER}
RELATIONS |= {"related": Relation.RELATED}


def _text(element: Any) -> str:
    return clean("".join(element.itertext()))


def _rank(term: Any) -> int:
    """The preferred term comes first, and a deprecated one last."""
    group = term.getparent()
    notes = group.iter("{*}termNote", "{*}administrativeStatus", "{*}normativeAuthorization", "{*}usageStatus")
    status = " ".join(_text(note) for note in notes).lower()
    if DISCOURAGED.search(status):
        return 2
    return 0 if ENCOURAGED.search(status) else 1


def _terms(entry: Any) -> list[tuple[str, str]]:
    """The language and text of each, from the most preferred. Spanish may have a section for each country."""
    terms = []
    for section in entry.iter("{*}langSet", "{*}langSec"):
        language = code_of(section.get(XML_LANGUAGE) or section.get("lang", ""))
        terms += [(_rank(term), language, _text(term)) for term in section.iter("{*}term") if _text(term)]
    return [(language, text) for _, language, text in sorted(terms, key=lambda ranked: ranked[0])]


def _descriptions(entry: Any, kind: str) -> tuple[str, ...]:
    """Those of the whole entry and of its Spanish part."""
    texts = []
    for element in entry.iter("{*}descrip", f"{{*}}{kind}"):
        section = next(element.iterancestors("{*}langSet", "{*}langSec"), None)
        if element.get("type", kind) == kind and (section is None or code_of(section.get(XML_LANGUAGE, "")) == SPANISH):
            texts.append(_text(element))
    return tuple(filter(None, texts))


def read(text: str, contents: Contents) -> None:
    contents.is_tagged_spanish = True
    languages = set()
    root = safe_xml.parse(text, contents)
    for part in root.iterchildren("{*}text"):
        part.set(XML_LANGUAGE, "")  # The root's language is that of the file's own notes, not of its terms.
    note_xml(root, contents)
    for entry in root.iter("{*}termEntry", "{*}conceptEntry"):
        terms = _terms(entry)
        languages |= {language for language, _ in terms}
        _add_entry(entry, terms, contents)
    if languages and SPANISH not in languages:
        raise contents.no_spanish(languages)


def _add_entry(entry: Any, terms: list[tuple[str, str]], contents: Contents) -> None:
    spanish = [term for language, term in terms if language == SPANISH]
    if not spanish:
        contents.left_out["concepts with no Spanish label"] += 1
        return
    synonyms = [StatedLink(Relation.USED_FOR, synonym) for synonym in spanish[1:]]
    record = Record(
        label=spanish[0],
        line=entry.sourceline,
        id=entry.get("id", ""),
        links=(*synonyms, *_links_to_concepts(entry)),
        areas=_descriptions(entry, "subjectField"),
        notes=_descriptions(entry, "definition"),
        equivalents=tuple((language, term) for language, term in terms if language != SPANISH),
    )
    contents.add(record)


def _links_to_concepts(entry: Any) -> list[StatedLink]:
    """From elements such as <descrip type="broaderConceptGeneric" target="c7">."""
    links = []
    for element in entry.iter("{*}descrip", "{*}ref"):
        for name, relation in RELATIONS.items():
            if element.get("type", "").startswith(name) and element.get("target"):
                links.append(StatedLink(relation, element.get("target"), by_id=True))
    return links
