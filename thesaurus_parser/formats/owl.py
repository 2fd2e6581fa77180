"""OWL and RDFS classes: their labels, synonyms and superclasses. Properties and individuals are not terms."""

from typing import Any

from pyoxigraph import NamedNode

from thesaurus_parser.formats.rdf_graph import Graph, Properties, abroad, in_spanish, is_deprecated, texts_of
from thesaurus_parser.languages import SPANISH
from thesaurus_parser.records import Contents, Record, Relation, StatedLink

SYNONYMS = ("altLabel", "hasExactSynonym", "hasSynonym")


def classes(graph: Graph) -> Graph:
    return {
        node: properties
        for node, properties in graph.items()
        if isinstance(node, NamedNode) and "label" in properties and _is_a_class(properties)
    }


def _is_a_class(properties: Properties) -> bool:
    if "subClassOf" in properties:
        return True
    return any(kind.value.endswith(("#Class", "#Concept")) for kind in properties.get("type", []))


def read_graph(graph: Graph, contents: Contents) -> None:
    labels_of_class = {node: texts_of(graph, properties, "label") for node, properties in classes(graph).items()}
    languages = {language for labels in labels_of_class.values() for language, _ in labels}
    if not languages & {SPANISH, ""}:
        raise contents.no_spanish(languages)
    contents.is_tagged_spanish = SPANISH in languages
    for node in labels_of_class:
        _add_class(node, graph, labels_of_class, contents)


def _add_class(
    node: NamedNode, graph: Graph, labels_of_class: dict[Any, list[tuple[str, str]]], contents: Contents
) -> None:
    properties, labels = graph[node], labels_of_class[node]
    # In an ontology that tags its Spanish labels, those with no tag are usually English.
    wanted = SPANISH if contents.is_tagged_spanish else ""
    names = [text for language, text in labels + texts_of(graph, properties, *SYNONYMS) if language == wanted]
    if not names:
        contents.left_out["concepts with no Spanish label"] += 1
        return
    if is_deprecated(properties):
        contents.left_out["deprecated concepts"] += 1
        return
    links = [StatedLink(Relation.USED_FOR, name) for name in names[1:]]
    for parent in properties.get("subClassOf", []) + properties.get("broader", []):
        if parent in labels_of_class:
            links.append(StatedLink(Relation.BROADER, parent.value, by_id=True))
    notes = tuple(in_spanish(texts_of(graph, properties, "comment", "definition")))
    contents.add(Record(names[0], id=node.value, links=tuple(links), notes=notes, equivalents=abroad(labels)))
