"""Finding thesaurus terms in a text: in either number, longest first, and through coordination."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from dictionary.consulting.terms import NamedConcept, Term
from morphology.model import Entry
from morphology.orthography import fold
from query_parser.values import WORD

PIECE = re.compile(rf"{WORD}|[+&,;?!]")
QUALIFIER = re.compile(r"\s*\([^()]*\)")
Key = tuple[str, ...]


class TextWord(NamedTuple):
    key: str
    start: int
    end: int


class Match(NamedTuple):
    places: tuple[int, ...]
    """Among the text's words. Coordination leaves gaps."""
    found: list[tuple[NamedConcept, Term]]


class Finder:
    def __init__(self, language: dict[str, Any], concepts: Iterable[NamedConcept], entries: Iterable[Entry]) -> None:
        self.contractions = language["contractions"]
        self.joiners = {*language["coordinators"].split(), ","}
        self.articles = set(language["articles"].split())
        self.singulars: dict[str, str] = {}
        for entry in entries:
            singular = {form.gender: fold(form.form) for form in reversed(entry.forms) if form.number != "pl"}
            self.singulars |= {
                fold(f.form): singular[f.gender] for f in entry.forms if f.number == "pl" and f.gender in singular
            }
        self.singulars = {
            plural: singular for plural, singular in self.singulars.items() if plural not in self.articles
        }
        self.exact: dict[Key, list[tuple[NamedConcept, Term]]] = defaultdict(list)
        self.loose: dict[Key, list[tuple[NamedConcept, Term]]] = defaultdict(list)
        for concept in concepts:
            for term in (concept.descriptor, *(label for label, _ in concept.labels)):
                forms = {form for whole in (term.spelling, term.other) for form in (whole, QUALIFIER.sub("", whole))}
                keys = {tuple(word.key for word in self.words(form)) for form in forms} - {()}
                for index, own in ((self.exact, keys), (self.loose, set(map(self._loosen, keys)))):
                    for key in own:
                        index[key].append((concept, term))
        self.starts = {key[:end] for key in self.loose for end in range(1, len(key) + 1)}

    def words(self, text: str) -> list[TextWord]:
        pieces = ((fold(found[0]), found.span()) for found in PIECE.finditer(text))
        return [TextWord(part, *span) for key, span in pieces for part in self.contractions.get(key, key).split()]

    def _loosen(self, key: Key) -> Key:
        """Without number, commas or inner articles: tratamiento del agua, tratamientos de aguas."""
        kept = (word for i, word in enumerate(key) if not i or word != "," and word not in self.articles)
        return tuple(self.singulars.get(word, word) for word in kept)

    def _longest(self, keys: list[str], places: list[int]) -> Match | None:
        best = None
        loose: Key = ()
        for count, place in enumerate(places, 1):
            word = keys[place]
            skipped = loose and (word == "," or word in self.articles)
            loose += () if skipped else (self.singulars.get(word, word),)
            if loose not in self.starts:
                break
            key = tuple([keys[p] for p in places[:count]])
            if found := self.exact.get(key) or (None if skipped or "," in key else self.loose.get(loose)):
                best = Match(tuple(places[:count]), found)
        return best

    def _coordinated(self, keys: list[str]) -> Iterator[Match]:
        """Armas químicas y biológicas shares its opening; cría y engorde de ganado, its end."""
        for joint, word in enumerate(keys):
            if word not in self.joiners:
                continue
            after = list(range(joint + 1, min(joint + 12, len(keys))))
            first = joint
            while first > 1 and keys[first - 2] in self.joiners:
                first -= 2
            for start in range(max(0, first - 6), first - 1):
                for cut in range(first - 1, max(start, first - 5), -1):
                    match = self._longest(keys, [*range(start, cut), *after])
                    if match and match.places[-1] > joint:
                        yield match
                        break
            if joint and word != ",":
                match = self._longest(keys, [joint - 1, *after[1:]])
                if match and len(match.places) > 1:
                    yield match

    def __call__(self, words: list[TextWord]) -> list[Match]:
        keys = [word.key for word in words]
        found = [m for i in range(len(keys)) if (m := self._longest(keys, list(range(i, min(i + 60, len(keys))))))]
        chosen: list[Match] = []
        taken: set[int] = set()
        for match in sorted(found, key=lambda match: -len(match.places)):
            if taken.isdisjoint(match.places):
                chosen.append(match)
                taken.update(match.places)
        for match in self._coordinated(keys):
            if not any(set(match.places) <= set(other.places) for other in chosen):
                chosen = [other for other in chosen if not set(other.places) < set(match.places)] + [match]
        return sorted(chosen, key=lambda match: match.places)
