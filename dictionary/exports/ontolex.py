"""OntoLex-Lemon with LexInfo, in Turtle."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import chain
from urllib.parse import quote

from pyoxigraph import Literal, NamedNode, RdfFormat, Triple, serialize

from dictionary.consulting.selection import Selection
from dictionary.consulting.terms import NamedConcept, Term
from morphology.model import Entry, Form

PREFIXES = {
    "ontolex": "http://www.w3.org/ns/lemon/ontolex#",
    "lexinfo": "http://www.lexinfo.net/ontology/3.0/lexinfo#",
    "rdf": "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
}
PARTS = {
    "noun": "noun",
    "adjective": "adjective",
    "proper": "properNoun",
    "acronym": "properNoun",
    "verb": "verb",
    "adverb": "adverb",
}
GENDERS = {"m": "masculine", "f": "feminine", "mf": "commonGender"}
NUMBERS = {"sg": ["singular"], "pl": ["plural"], "inv": ["singular", "plural"], "": [""]}


def _name(short: str) -> NamedNode:
    prefix, local = short.split(":")
    return NamedNode(PREFIXES[prefix] + local)


def _concept(concept: NamedConcept) -> NamedNode:
    if concept.id.startswith(("http:", "https:", "urn:")):
        try:
            return NamedNode(concept.id)
        except ValueError:
            pass
    return NamedNode(f"urn:rasgos:concept:{quote(concept.source, '')}:{quote(concept.id, '')}")


def _entry(lemma: str, category: str, forms: list[Form], concepts: set[str]) -> Iterator[Triple]:
    entry = NamedNode(f"urn:rasgos:{category}:{quote(lemma, '')}")
    yield Triple(entry, _name("rdf:type"), _name("ontolex:MultiwordExpression" if " " in lemma else "ontolex:Word"))
    if category in PARTS:
        yield Triple(entry, _name("lexinfo:partOfSpeech"), _name(f"lexinfo:{PARTS[category]}"))
    for concept in sorted(concepts):
        # Not evokes, whose range would retype the thesaurus' concept.
        yield Triple(entry, _name("ontolex:denotes"), NamedNode(concept))
    cells = [(form, number) for form in forms for number in NUMBERS[form.number]]
    for place, (form, number) in enumerate(cells):
        node = NamedNode(f"{entry.value}#{place}")
        yield Triple(entry, _name("ontolex:otherForm" if place else "ontolex:canonicalForm"), node)
        yield Triple(node, _name("rdf:type"), _name("ontolex:Form"))
        yield Triple(node, _name("ontolex:writtenRep"), Literal(form.form, language="es"))
        for feature, value in (("gender", GENDERS.get(form.gender)), ("number", number)):
            if value:
                yield Triple(node, _name(f"lexinfo:{feature}"), _name(f"lexinfo:{value}"))


def _categories_of_lemmas(entries: list[Entry]) -> dict[str, str]:
    """A lemma counts as an adjective only if it is nothing else: docente is a noun."""
    adjectives_first = sorted(entries, key=lambda entry: entry.category != "adjective")
    return {entry.lemma: entry.category for entry in adjectives_first}


def _lemma_and_category(term: Term, categories: dict[str, str]) -> tuple[str, str]:
    """A term of one word is that word's entry: barcos is barco. Any other is an entry by itself: red de pesca."""
    if term.spelling.isalpha() and term.head in categories:
        return term.head, categories[term.head]
    if term.gender and not term.is_name:
        return term.lemma, "noun"
    return term.lemma, categories.get(term.spelling, "proper")


def render(selection: Selection, skipped: Counter[str]) -> dict[str, str]:
    entries = {(entry.lemma, entry.category): list(entry.forms) for entry in selection.entries}
    categories = _categories_of_lemmas(selection.entries)
    denoted = defaultdict(set)
    for concept in selection.concepts:
        for term in concept.proper_terms:
            key = _lemma_and_category(term, categories)
            if key not in entries:
                entries[key] = [Form(form, term.gender, number) for form, number in term.forms]
            denoted[key].add(_concept(concept).value)
    triples = chain.from_iterable(_entry(*key, forms, denoted[key]) for key, forms in sorted(entries.items()))
    return {"rasgos.ttl": (serialize(triples, format=RdfFormat.TURTLE, prefixes=PREFIXES) or b"").decode()}
