"""Writing a request in a search engine's syntax, with the synonyms and neighbours of its concepts."""

import re
from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import cached_property
from typing import NamedTuple

from descriptors.variants import variants_of
from dictionary.consulting.selection import Selection
from dictionary.consulting.terms import QUALIFIER, NamedConcept
from dictionary.storage.store import DictionaryError
from morphology.cutting import words_of
from morphology.orthography import fold
from query_parser.search import KINDS, SYNTAXES
from query_parser.search.request import Demand, Sought


class SearchSyntax(NamedTuple):
    quote: Callable[[str], str]
    either: str
    both: str
    but_not: str
    everything: str | None
    """What to write before an exclusion that stands alone, if the engine allows one."""


def _lucene(phrase: str) -> str:
    return '"' + re.sub(r'(["\\])', r"\\\1", phrase) + '"'


def _postgres(phrase: str) -> str:
    # to_tsquery parses a quoted string as a phrase.
    return "'" + phrase.replace("\\", "\\\\").replace("'", "''") + "'"


def _fts5(phrase: str) -> str:
    return '"' + phrase.replace('"', '""') + '"'


ENGINES = {
    "lucene": SearchSyntax(_lucene, " OR ", " AND ", " AND NOT ", "*:* AND NOT "),
    "postgres": SearchSyntax(_postgres, " | ", " & ", " & !", "!"),
    "fts5": SearchSyntax(_fts5, " OR ", " AND ", " NOT ", None),
}


def check_expansion(kinds: Sequence[str], syntax: str) -> None:
    for kind in kinds:
        if kind not in KINDS:
            raise DictionaryError(f"cannot expand to {kind!r}; choose from {', '.join(KINDS)}")
    if syntax not in SYNTAXES:
        raise DictionaryError(f"cannot expand in the syntax {syntax!r}; choose from {', '.join(SYNTAXES)}")


def _is_new(typed: str, phrases: list[str]) -> bool:
    """Capitals, accents, signs and a qualifier make no other phrase."""
    words = words_of(fold(QUALIFIER.sub("", typed + ")" * typed.count("("))))
    return all(words_of(fold(phrase)) != words for phrase in phrases)


class Expander:
    def __init__(self, selection: Selection) -> None:
        self._concepts = selection.concepts
        self._edges = {source: thesaurus.edges for source, thesaurus in selection.thesauri.items()}

    @cached_property
    def _neighbours(self) -> dict[tuple[str, str, str], list[NamedConcept]]:
        """By a concept's source and id, and the kind of neighbour."""
        concepts = {(concept.source, concept.id): concept for concept in self._concepts}
        found = defaultdict(list)
        for source, edges in self._edges.items():
            for concept, relation, target in sorted(edges):
                inverse = "narrower" if relation == "broader" else relation
                found[source, concept, relation].append(concepts[source, target])
                found[source, target, inverse].append(concepts[source, concept])
        return found

    def _phrases(self, sought: Sought, kinds: Sequence[str]) -> list[str]:
        near = [
            other
            for c in sought.concepts
            for kind in kinds
            for other in self._neighbours.get((c.source, c.id, kind), ())
        ]
        terms = [
            term for concept in (*sought.concepts, *near) for term in concept.synonyms if not variants_of(term.text)
        ]
        phrases = list(dict.fromkeys(form.text for term in terms for form in term.bare.forms))
        if not phrases or (sought.is_also_as_typed and _is_new(sought.text, phrases)):
            phrases.append(sought.text)
        return phrases

    def __call__(self, demands: list[Demand], kinds: Sequence[str], name: str) -> str:
        check_expansion(kinds, name)
        syntax = ENGINES[name]

        def joined(operator: str, parts: list[str]) -> str:
            return parts[0] if len(parts) == 1 else f"({operator.join(parts)})"

        def any_phrase(sought: Sought) -> str:
            return f"({syntax.either.join(map(syntax.quote, self._phrases(sought, kinds)))})"

        def written(demand: Demand) -> str:
            return joined(
                syntax.either, [joined(syntax.both, list(map(any_phrase, choice))) for choice in demand.choices]
            )

        wanted = syntax.both.join(dict.fromkeys(written(demand) for demand in demands if not demand.excluded))
        unwanted = [written(demand) for demand in demands if demand.excluded]
        if wanted or not unwanted:
            return syntax.but_not.join([wanted, *unwanted])
        if syntax.everything is None:
            raise DictionaryError(f"{name} cannot search for an exclusion alone; add a word that must be found")
        return syntax.everything + syntax.but_not.join(unwanted)
