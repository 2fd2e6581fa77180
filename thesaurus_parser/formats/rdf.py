"""RDF/XML, Turtle, N-Triples and JSON-LD, which may hold a SKOS vocabulary or an OWL ontology."""

from thesaurus_parser.formats import owl, skos
from thesaurus_parser.formats.rdf_graph import load_graph
from thesaurus_parser.records import Contents


def read(text: str, contents: Contents) -> None:
    graph = load_graph(text, contents)
    has_preferred_labels = any(
        "prefLabel" in properties and not skos.is_grouping(properties) for properties in graph.values()
    )
    vocabulary = owl if not has_preferred_labels and owl.classes(graph) else skos
    vocabulary.read_graph(graph, contents)
