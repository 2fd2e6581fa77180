"""A search query for the concepts found, with their synonyms and neighbours."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence

from dictionary.consulting.selection import Selection
from dictionary.consulting.terms import NamedConcept
from dictionary.storage.store import DictionaryError
from query_parser.concepts import QUALIFIER

KINDS = ("synonyms", "narrower", "broader", "related")


def _lucene(phrase: str) -> str:
    return '"' + re.sub(r'(["\\])', r"\\\1", phrase) + '"'


def _postgres(phrase: str) -> str:
    # to_tsquery parses a quoted string as a phrase.
    return "'" + phrase.replace("\\", "\\\\").replace("'", "''") + "'"


def _fts5(phrase: str) -> str:
    return '"' + phrase.replace('"', '""') + '"'


SYNTAXES: dict[str, tuple[Callable[[str], str], str, str]] = {
    "lucene": (_lucene, " OR ", " AND "),
    "postgres": (_postgres, " | ", " & "),
    "fts5": (_fts5, " OR ", " AND "),
}


class Expander:
    def __init__(self, selection: Selection) -> None:
        concepts = {(concept.source, concept.id): concept for concept in selection.concepts}
        self.neighbours = defaultdict(list)
        for source, thesaurus in selection.thesauri.items():
            for concept, relation, target in sorted(thesaurus.edges):
                self.neighbours[source, concept, relation].append(concepts[source, target])
                self.neighbours[source, target, "narrower" if relation == "broader" else relation].append(
                    concepts[source, concept]
                )

    def __call__(self, groups: Iterable[Sequence[NamedConcept]], kinds: Sequence[str], syntax: str) -> str:
        """Each group must match, by any phrase of any of its concepts."""
        for given, choices in ((kinds, KINDS), ([syntax], SYNTAXES)):
            if wrong := [name for name in given if name not in choices]:
                raise DictionaryError(f"cannot expand to {wrong[0]!r}; choose from {', '.join(choices)}")
        quote, either, both = SYNTAXES[syntax]
        clauses = []
        for group in groups:
            near = [other for c in group for kind in kinds for other in self.neighbours.get((c.source, c.id, kind), ())]
            terms = [term for concept in (*group, *near) for term in concept.synonyms]
            phrases = dict.fromkeys(QUALIFIER.sub("", form).strip() or form for term in terms for form, _ in term.forms)
            clauses.append(f"({either.join(map(quote, phrases))})")
        return both.join(dict.fromkeys(clauses))
