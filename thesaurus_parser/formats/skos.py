"""SKOS and SKOS-XL concepts: their labels, notes, relations and collections."""

import re
from collections import defaultdict
from typing import Any

from pyoxigraph import BlankNode

from thesaurus_parser.formats.rdf_graph import Graph, Properties, abroad, in_spanish, is_deprecated, texts_of
from thesaurus_parser.languages import SPANISH
from thesaurus_parser.records import Contents, Record, Relation, StatedLink

RELATIONS = {"broader": Relation.BROADER, "narrower": Relation.NARROWER, "related": Relation.RELATED}
NOT_CONCEPTS = re.compile(r"(Collection|Scheme|ConceptGroup|ThesaurusArray|Ontology|Label)$")


def is_grouping(properties: Properties) -> bool:
    return "member" in properties or any(NOT_CONCEPTS.search(kind.value) for kind in properties.get("type", []))


def _namespace(node: Any) -> str:
    return re.sub(r"[^/#:=]*/?$", "", node.value)


def _of_other_vocabularies(graph: Graph) -> set[Any]:
    """Some files describe the concepts that theirs are mapped to. Those have no place of their own in the scheme."""
    found = set()
    for node, properties in graph.items():
        for name in (name for name in properties if name.endswith("Match")):
            for target in properties[name]:
                theirs = graph.get(target, {})
                if theirs.keys() & {"inScheme", "topConceptOf", *RELATIONS}:
                    continue
                if _namespace(target) == _namespace(node) and not isinstance(target, BlankNode):
                    is_other = name == "exactMatch" and "inScheme" in properties
                else:
                    is_other = node not in theirs.get(name, []) or "inScheme" in properties
                if is_other:
                    found.add(target)
    return found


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
    strangers, areas = _of_other_vocabularies(graph), _areas(graph)
    names, equivalents, left_out, languages = {}, {}, set(), set()
    for node, properties in graph.items():
        if not properties.keys() & {"prefLabel", "altLabel"}:
            continue
        preferred, alternative = texts_of(graph, properties, "prefLabel"), texts_of(graph, properties, "altLabel")
        languages |= {language for language, _ in preferred + alternative}
        own = in_spanish(preferred) + in_spanish(alternative)
        if reason := _why_left_out(properties, node in strangers, own):
            contents.left_out[reason] += 1
            left_out.add(node)
        else:
            names[node] = own
            equivalents[node] = abroad(preferred) + tuple(pair for pair in alternative if pair[0] == "en")
    if languages and not languages & {SPANISH, ""}:
        raise contents.no_spanish(languages)
    contents.is_tagged_spanish = SPANISH in languages

    _take_transitive_hierarchy(graph)
    ids = {node: own[0] if isinstance(node, BlankNode) else node.value for node, own in names.items()}
    for node, (descriptor, *synonyms) in names.items():
        properties = graph[node]
        links = [StatedLink(Relation.USED_FOR, label) for label in synonyms]
        links += [
            StatedLink(Relation.HIDDEN, label) for label in in_spanish(texts_of(graph, properties, "hiddenLabel"))
        ]
        for name, relation in RELATIONS.items():
            targets = [target for target in dict.fromkeys(properties.get(name, [])) if target not in left_out]
            links += [StatedLink(relation, ids.get(target, target.value), by_id=True) for target in targets]
        notes = tuple(in_spanish(texts_of(graph, properties, "scopeNote", "definition", "note")))
        own_areas = tuple(sorted(areas.get(node, ())))
        contents.add(Record(descriptor, 0, ids[node], True, tuple(links), own_areas, notes, equivalents[node]))
