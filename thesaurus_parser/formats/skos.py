"""SKOS and SKOS-XL concepts: their labels, notes, relations and collections."""

import re
from collections import defaultdict
from typing import Any, NamedTuple

from pyoxigraph import BlankNode

from thesaurus_parser.formats.rdf_graph import Graph, Properties, abroad, in_spanish, is_deprecated, texts_of
from thesaurus_parser.languages import SPANISH
from thesaurus_parser.records import Contents, Record, Relation, StatedLink

RELATIONS = {"broader": Relation.BROADER, "narrower": Relation.NARROWER, "related": Relation.RELATED}
NOT_CONCEPTS = re.compile(r"(Collection|Scheme|ConceptGroup|ThesaurusArray|Ontology|Label)$")


class _Labels(NamedTuple):
    spanish: list[str]
    """The descriptor, and then its synonyms."""
    equivalents: tuple[tuple[str, str], ...]


def is_grouping(properties: Properties) -> bool:
    return "member" in properties or any(NOT_CONCEPTS.search(kind.value) for kind in properties.get("type", []))


def _namespace(node: Any) -> str:
    return re.sub(r"[^/#:=]*/?$", "", node.value)


def _of_other_vocabularies(graph: Graph) -> set[Any]:
    """Some files describe the concepts that theirs are mapped to. Those have no place of their own in the scheme."""
    strangers: set[Any] = set()
    for node, properties in graph.items():
        for name, targets in properties.items():
            if name.endswith("Match"):
                strangers.update(target for target in targets if _maps_to_a_stranger(graph, node, name, target))
    return strangers


def _maps_to_a_stranger(graph: Graph, node: Any, mapping: str, target: Any) -> bool:
    """Whether the target of a mapping such as exactMatch belongs to another vocabulary."""
    of_target = graph.get(target, {})
    if of_target.keys() & {"inScheme", "topConceptOf", *RELATIONS}:
        return False
    is_in_scheme = "inScheme" in graph[node]
    if _namespace(target) == _namespace(node) and not isinstance(target, BlankNode):
        return mapping == "exactMatch" and is_in_scheme
    is_mutual = node in of_target.get(mapping, [])
    return is_in_scheme or not is_mutual


def _areas(graph: Graph) -> dict[Any, list[str]]:
    """Each concept's collections, by their notation or else their label."""
    areas: dict[Any, list[str]] = defaultdict(list)
    for properties in graph.values():
        if "member" in properties:
            notations = [notation.value for notation in properties.get("notation", [])]
            labels = [text for language, text in texts_of(graph, properties, "prefLabel") if language == SPANISH]
            for member in properties["member"]:
                areas[member] += notations or labels[:1]
    return areas


def _why_left_out(properties: Properties, is_of_other_vocabulary: bool, names: list[str]) -> str:
    if is_grouping(properties):
        return "collections and schemes"
    if is_deprecated(properties):
        return "deprecated concepts"
    if is_of_other_vocabulary:
        return "concepts of other vocabularies"
    return "" if names else "concepts with no Spanish label"


def _take_transitive_hierarchy(graph: Graph) -> None:
    """A file may state its hierarchy with the transitive properties alone. If not, the plain ones suffice."""
    if any("broader" in properties or "narrower" in properties for properties in graph.values()):
        return
    for properties in graph.values():
        for name in ("broader", "narrower"):
            if f"{name}Transitive" in properties:
                properties[name] = properties[f"{name}Transitive"]


def read_graph(graph: Graph, contents: Contents) -> None:
    concepts, left_out = _sift_concepts(graph, contents)
    areas = _areas(graph)
    _take_transitive_hierarchy(graph)
    ids = {node: labels.spanish[0] if isinstance(node, BlankNode) else node.value for node, labels in concepts.items()}
    for node, labels in concepts.items():
        properties = graph[node]
        descriptor, *synonyms = labels.spanish
        hidden = in_spanish(texts_of(graph, properties, "hiddenLabel"))
        links = [StatedLink(Relation.USED_FOR, label) for label in synonyms]
        links += [StatedLink(Relation.HIDDEN, label) for label in hidden]
        links += _links_to_concepts(properties, ids, left_out)
        record = Record(
            label=descriptor,
            id=ids[node],
            links=tuple(links),
            areas=tuple(sorted(areas.get(node, ()))),
            notes=tuple(in_spanish(texts_of(graph, properties, "scopeNote", "definition", "note"))),
            equivalents=labels.equivalents,
        )
        contents.add(record)


def _sift_concepts(graph: Graph, contents: Contents) -> tuple[dict[Any, _Labels], set[Any]]:
    """The concepts to take, with their labels, and the labelled nodes that are left out."""
    strangers = _of_other_vocabularies(graph)
    concepts = {}
    left_out = set()
    languages = set()
    for node, properties in graph.items():
        if not properties.keys() & {"prefLabel", "altLabel"}:
            continue
        preferred = texts_of(graph, properties, "prefLabel")
        alternative = texts_of(graph, properties, "altLabel")
        languages |= {language for language, _ in preferred + alternative}
        spanish = in_spanish(preferred) + in_spanish(alternative)
        if reason := _why_left_out(properties, node in strangers, spanish):
            contents.left_out[reason] += 1
            left_out.add(node)
        else:
            english_synonyms = tuple((language, text) for language, text in alternative if language == "en")
            concepts[node] = _Labels(spanish, abroad(preferred) + english_synonyms)
    if languages and not languages & {SPANISH, ""}:
        raise contents.no_spanish(languages)
    contents.is_tagged_spanish = SPANISH in languages
    return concepts, left_out


def _links_to_concepts(properties: Properties, ids: dict[Any, str], left_out: set[Any]) -> list[StatedLink]:
    links = []
    for name, relation in RELATIONS.items():
        for target in dict.fromkeys(properties.get(name, [])):
            if target not in left_out:
                links.append(StatedLink(relation, ids.get(target, target.value), by_id=True))
    return links
