"""OWL and RDFS classes: their labels, synonyms and superclasses. Properties and individuals are not terms."""

from pyoxigraph import NamedNode

from thesaurus_parser.formats.rdf_graph import Graph, abroad, in_spanish, is_deprecated, texts_of
from thesaurus_parser.languages import SPANISH
from thesaurus_parser.records import Contents, Record, Relation, StatedLink

SYNONYMS = ("altLabel", "hasExactSynonym", "hasSynonym")


def classes(graph: Graph) -> Graph:
    return {
        node: own
        for node, own in graph.items()
        if isinstance(node, NamedNode)
        and "label" in own
        and ("subClassOf" in own or any(kind.value.endswith(("#Class", "#Concept")) for kind in own.get("type", [])))
    }


def read_graph(graph: Graph, contents: Contents) -> None:
    found = {node: texts_of(graph, own, "label") for node, own in classes(graph).items()}
    languages = {language for labels in found.values() for language, _ in labels}
    if not languages & {SPANISH, ""}:
        raise contents.no_spanish(languages)
    contents.is_tagged_spanish = SPANISH in languages
    # In an ontology that tags its Spanish labels, those with no tag are usually English.
    wanted = SPANISH if contents.is_tagged_spanish else ""
    for node, labels in found.items():
        own = graph[node]
        names = [text for language, text in labels + texts_of(graph, own, *SYNONYMS) if language == wanted]
        if is_deprecated(own) or not names:
            contents.left_out["deprecated concepts" if names else "concepts with no Spanish label"] += 1
            continue
        links = [StatedLink(Relation.USED_FOR, name) for name in names[1:]]
        parents = own.get("subClassOf", []) + own.get("broader", [])
        links += [StatedLink(Relation.BROADER, parent.value, by_id=True) for parent in parents if parent in found]
        notes = tuple(in_spanish(texts_of(graph, own, "comment", "definition")))
        contents.add(Record(names[0], id=node.value, links=tuple(links), notes=notes, equivalents=abroad(labels)))
