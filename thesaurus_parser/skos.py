"""SKOS and SKOS-XL in RDF/XML, Turtle, N-Triples and JSON-LD."""

import re
from collections import defaultdict
from typing import Any

from lxml import etree
from pyoxigraph import BlankNode, Literal, RdfFormat, Triple, parse

from thesaurus_parser import safe_xml
from thesaurus_parser.decoding import clean
from thesaurus_parser.json_labels import load_json
from thesaurus_parser.records import Contents, Link, Record, Relation, ThesaurusError, language

SYNTAXES = {
    "rdfxml": RdfFormat.RDF_XML,
    "turtle": RdfFormat.TURTLE,
    "ntriples": RdfFormat.N_TRIPLES,
    "jsonld": RdfFormat.JSON_LD,
}
SKOS = "http://www.w3.org/2004/02/skos/core#"
VOCABULARIES = (SKOS, "http://www.w3.org/2008/05/skos-xl#", "http://www.w3.org/1999/02/22-rdf-syntax-ns#")
DEPRECATED = "http://www.w3.org/2002/07/owl#deprecated"
RELATIONS = {"broader": Relation.BROADER, "narrower": Relation.NARROWER, "related": Relation.RELATED}
NOT_CONCEPTS = re.compile(r"(Collection|Scheme|ConceptGroup|ThesaurusArray|Ontology|Label)$")
BARE_AMPERSAND = re.compile(r"(<!\[CDATA\[.*?(?:\]\]>|\Z))|&(?!#?\w+;)", re.S)

Properties = dict[str, list[Any]]
Graph = dict[Any, Properties]


def _graph(text: str, contents: Contents) -> Graph:
    """Each subject's SKOS properties, by local name."""
    content = text.encode()
    if contents.format == "rdfxml":
        # TemaTres leaves & unescaped in mapped labels. lxml then vets entities and catches truncation.
        mended = BARE_AMPERSAND.sub(lambda match: match[1] or "&amp;", text) if "&" in text else text
        content = etree.tostring(safe_xml.parse(mended, contents), encoding="utf-8")
    elif contents.format == "jsonld":
        load_json(text, contents)
        if remote := re.search(r'"@(?:context|import)"\s*:\s*\[?\s*"([^"]*)"', text):
            cause = f"the remote JSON-LD context {remote[1]} is not fetched; embed it in the file"
            raise ThesaurusError(contents.file, cause, text.count("\n", 0, remote.start()) + 1)
    graph: Graph = defaultdict(lambda: defaultdict(list))
    try:
        for quad in parse(content, SYNTAXES[contents.format], base_iri="file:///", lenient=True):
            predicate = quad.predicate.value
            if (predicate.startswith(VOCABULARIES) or predicate == DEPRECATED) and not isinstance(quad.object, Triple):
                graph[quad.subject][predicate.rpartition("#")[2]].append(quad.object)
    except (SyntaxError, ValueError) as error:
        cause = " ".join(str(getattr(error, "msg", error)).split())
        raise ThesaurusError(contents.file, f"malformed RDF: {cause}", getattr(error, "lineno", None)) from None
    return dict(graph)


def _texts(graph: Graph, values: list[Any]) -> list[tuple[str, str]]:
    """Language and text of literals, following SKOS-XL labels and note resources."""
    literals: list[Any] = []
    for value in values:
        behind = graph.get(value, {})
        literals += [value] if isinstance(value, Literal) else behind.get("literalForm", behind.get("value", []))
    texts = [(language(found.language or ""), clean(found.value)) for found in literals if isinstance(found, Literal)]
    return sorted({pair for pair in texts if pair[1]})


def _spanish(texts: list[tuple[str, str]], tag: str) -> list[str]:
    return [text for tongue, text in texts if tongue == tag]


def _exclusion(node: Any, properties: Properties, mapped: set[Any]) -> str | None:
    if any(NOT_CONCEPTS.search(kind.value) for kind in properties.get("type", [])) or "member" in properties:
        return "collections and schemes"
    if any(value.value in ("true", "1") for value in properties.get("deprecated", [])):
        return "deprecated concepts"
    if node in mapped and not properties.keys() & {"inScheme", "topConceptOf", *RELATIONS}:
        return "concepts of other vocabularies"
    return None


def read(text: str, contents: Contents) -> None:
    graph = _graph(text, contents)
    mapped: set[Any] = set()
    areas: dict[Any, list[str]] = defaultdict(list)
    for properties in graph.values():
        for name, values in properties.items():
            if name.endswith("Match") and "exactMatch" not in graph.get(values[0], {}):
                mapped.update(values)
        group = [n.value for n in properties.get("notation", [])]
        for member in properties.get("member", []):
            areas[member] += group or _spanish(_texts(graph, properties.get("prefLabel", [])), "es")[:1]

    concepts, excluded, languages = {}, set(), set()
    for node, properties in graph.items():
        if not properties.keys() & {"prefLabel", "altLabel"}:
            continue
        labels = {name: _texts(graph, properties.get(name, [])) for name in ("prefLabel", "altLabel", "hiddenLabel")}
        tongues = {tongue for tongue, _ in labels["prefLabel"] + labels["altLabel"]}
        languages |= tongues
        reason = _exclusion(node, properties, mapped) or (
            None if tongues & {"es", ""} else "concepts with no Spanish label"
        )
        if reason:
            contents.left_out[reason] += 1
            excluded.add(node)
        else:
            concepts[node] = labels

    names = {}
    for node, labels in concepts.items():
        # Untagged labels count where the concept has no Spanish one of that kind.
        for name, texts in labels.items():
            labels[name] = [("es" if not t and not _spanish(texts, "es") else t, text) for t, text in texts]
        names[node] = _spanish(labels["prefLabel"], "es") + _spanish(labels["altLabel"], "es")
    ids = {node: names[node][0] if isinstance(node, BlankNode) else node.value for node in concepts}
    for node, labels in concepts.items():
        properties = graph[node]
        links = [Link(Relation.USED_FOR, label) for label in names[node][1:]]
        links += [Link(Relation.HIDDEN, label) for label in _spanish(labels["hiddenLabel"], "es")]
        for name, relation in RELATIONS.items():
            links += [Link(relation, ids.get(t, t.value), True) for t in properties.get(name, []) if t not in excluded]
        notes = _texts(graph, [v for name in ("scopeNote", "definition", "note") for v in properties.get(name, [])])
        contents.add(
            Record(
                names[node][0],
                id=ids[node],
                links=tuple(links),
                areas=tuple(sorted(areas.get(node, ()))),
                notes=tuple(_spanish(notes, "es") or _spanish(notes, "")),
                equivalents=tuple(pair for pair in labels["prefLabel"] if pair[0] not in ("es", "")),
            )
        )
    if languages and not languages & {"es", ""}:
        raise contents.no_spanish(languages)
