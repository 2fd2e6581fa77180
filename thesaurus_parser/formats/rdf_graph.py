"""An RDF file as a graph: for each subject, the values of the properties that bear on a vocabulary."""

import re
from collections import defaultdict
from functools import lru_cache
from typing import Any

from lxml import etree
from pyoxigraph import Literal, RdfFormat, Triple, parse

from thesaurus_parser import safe_xml
from thesaurus_parser.formats.json_tree import load_json
from thesaurus_parser.languages import SPANISH, code_of
from thesaurus_parser.mending import clean
from thesaurus_parser.records import Contents, ThesaurusError

SYNTAXES = {
    "rdfxml": RdfFormat.RDF_XML,
    "turtle": RdfFormat.TURTLE,
    "ntriples": RdfFormat.N_TRIPLES,
    "jsonld": RdfFormat.JSON_LD,
}
VOCABULARIES = (
    "http://www.w3.org/2004/02/skos/core#",
    "http://www.w3.org/2008/05/skos-xl#",
    "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
    "http://www.w3.org/2000/01/rdf-schema#",
    "http://www.w3.org/2002/07/owl#deprecated",
    "http://www.geneontology.org/formats/oboInOwl#has",
)
KINDS_OF_HIERARCHY = re.compile(r"[#/](broader|narrower)(Generic|Partitive|Instantial|Preferred)$")
"""ISO 25964 and the Getty vocabularies tell a kind of, a part of and an instance of apart."""
MADS = "http://www.loc.gov/mads/rdf/v1#"
MADS_AS_SKOS = {
    "authoritativeLabel": "prefLabel",
    "hasVariant": "altLabel",
    "hasEarlierEstablishedForm": "altLabel",
    "hasHiddenVariant": "hiddenLabel",
    "variantLabel": "literalForm",
    "hiddenLabel": "literalForm",
    "hasBroaderAuthority": "broader",
    "hasNarrowerAuthority": "narrower",
    "hasRelatedAuthority": "related",
    "hasReciprocalAuthority": "related",
    "hasMADSCollectionMember": "member",
    "isMemberOfMADSScheme": "inScheme",
    "hasExactExternalAuthority": "exactMatch",
    "hasCloseExternalAuthority": "closeMatch",
    "scopeNote": "scopeNote",
    "definitionNote": "definition",
    "note": "note",
}
BARE_AMPERSAND = re.compile(r"(<!\[CDATA\[.*?(?:\]\]>|\Z))|&(?!#?\w+;)", re.S)

Properties = dict[str, list[Any]]
Graph = dict[Any, Properties]


def load_graph(text: str, contents: Contents) -> Graph:
    """Properties go by their local names, such as prefLabel."""
    content = _vetted(text, contents)
    graph: Graph = defaultdict(lambda: defaultdict(list))
    literals = defaultdict(list)
    try:
        for quad in parse(content, SYNTAXES[contents.format], base_iri="file:///", lenient=True):
            predicate, value = quad.predicate.value, quad.object
            if (name := _name_of(predicate)) and not isinstance(value, Triple):
                graph[quad.subject][name].append(value)
            if isinstance(value, Literal) and code_of(value.language or "") in (SPANISH, ""):
                literals[predicate].append(value.value)
    except (SyntaxError, ValueError) as error:
        cause = " ".join(str(getattr(error, "msg", error)).split())
        raise ThesaurusError(contents.file, f"malformed RDF: {cause}", getattr(error, "lineno", None)) from None
    for predicate, texts in literals.items():
        contents.note_texts(f"property {re.split('[#/]', predicate)[-1]}", texts)
    return dict(graph)


def _vetted(text: str, contents: Contents) -> bytes:
    """What the RDF parser is given, once XML and JSON have passed the checks for their syntax."""
    if contents.format == "rdfxml":
        # TemaTres leaves & unescaped in mapped labels. lxml then vets entities and catches truncation.
        mended = BARE_AMPERSAND.sub(lambda match: match[1] or "&amp;", text) if "&" in text else text
        return bytes(etree.tostring(safe_xml.parse(mended, contents), encoding="utf-8"))
    if contents.format == "jsonld":
        load_json(text, contents)
        if remote := re.search(r'"@(?:context|import)"\s*:\s*\[?\s*"([^"]*)"', text):
            cause = f"the remote JSON-LD context {remote[1]} is not fetched; embed it in the file"
            raise ThesaurusError(contents.file, cause, text.count("\n", 0, remote.start()) + 1)
    return text.encode()


@lru_cache(maxsize=1 << 10)
def _name_of(predicate: str) -> str:
    """The name that SKOS, RDFS or OWL has for a property, or nothing if it does not bear on a vocabulary."""
    local_name = predicate.rpartition("#")[2]
    if predicate.startswith(VOCABULARIES):
        return local_name
    if predicate.startswith(MADS):
        return MADS_AS_SKOS.get(local_name, "")
    kind = KINDS_OF_HIERARCHY.search(predicate)
    return kind[1] if kind else ""


def texts_of(graph: Graph, properties: Properties, *names: str) -> list[tuple[str, str]]:
    """The language and text of each value. Plain es comes before es-MX."""
    tagged = {(literal.language or "", clean(literal.value)) for literal in _literals_of(graph, properties, names)}
    in_order = sorted((code_of(tag), tag.lower() not in (SPANISH, "es-es"), text) for tag, text in tagged if text)
    return list(dict.fromkeys((language, text) for language, _, text in in_order))


def _literals_of(graph: Graph, properties: Properties, names: tuple[str, ...]) -> list[Literal]:
    """A SKOS-XL label, or a note, may be a node that has the literal."""
    literals = []
    for name in names:
        for value in properties.get(name, []):
            if isinstance(value, Literal):
                literals.append(value)
                continue
            node = graph.get(value, {})
            literals += [form for form in node.get("literalForm", node.get("value", [])) if isinstance(form, Literal)]
    return literals


def in_spanish(texts: list[tuple[str, str]]) -> list[str]:
    """Untagged texts count where there is no Spanish one."""
    return [text for language, text in texts if language == SPANISH] or [text for tag, text in texts if not tag]


def abroad(texts: list[tuple[str, str]]) -> tuple[tuple[str, str], ...]:
    return tuple((language, text) for language, text in texts if language not in (SPANISH, ""))


def is_deprecated(properties: Properties) -> bool:
    if any(kind.value == f"{MADS}DeprecatedAuthority" for kind in properties.get("type", [])):
        return True
    return any(value.value in ("true", "1") for value in properties.get("deprecated", []))
