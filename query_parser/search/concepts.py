"""Finding thesaurus terms in a text: in either number, longest first, and through coordination."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from dictionary.consulting.terms import NamedConcept
from morphology.model import Entry
from morphology.orthography import fold
from query_parser.language import Language, word_set
from query_parser.tagging.lexicon import Lexicon
from query_parser.tagging.values import WORD

PIECE = re.compile(rf"{WORD}|[+&,;?!]")
QUALIFIER = re.compile(r"\s*\([^()]*\)")
LONGEST_TERM, LONGEST_CONJUNCT, LONGEST_SHARED, LONGEST_REPLACED = 60, 11, 6, 4
"""Limits, in words, on how far the search for a term or for a coordination goes."""
Key = tuple[str, ...]


class TextWord(NamedTuple):
    key: str
    start: int
    end: int


class Naming(NamedTuple):
    concept: NamedConcept
    label: str


class Match(NamedTuple):
    places: tuple[int, ...]
    """The places of its words among the text's. Coordination leaves gaps."""
    found: list[Naming]


def _singulars(entries: Iterable[Entry]) -> dict[str, str]:
    """The singular of each plural, in the same gender."""
    found = {}
    for entry in entries:
        singulars = {form.gender: fold(form.form) for form in reversed(entry.forms) if form.number != "pl"}
        for form in entry.forms:
            if form.number == "pl" and form.gender in singulars:
                found[fold(form.form)] = singulars[form.gender]
    return found


class Finder:
    """A term is indexed twice: exactly, and loosely, without its number, its commas or its inner articles."""

    def __init__(
        self, language: Language, concepts: Iterable[NamedConcept], entries: Iterable[Entry], lexicon: Lexicon
    ):
        self.contractions = language["contractions"]
        self.joiners = {*word_set(language["coordinators"]), ","}
        self.articles = word_set(language["articles"])
        self.labels_in, self.lexicon = language.get("labels-in"), lexicon
        self.singulars = {plural: one for plural, one in _singulars(entries).items() if plural not in self.articles}
        self.exact: dict[Key, list[Naming]] = defaultdict(list)
        self.loose: dict[Key, list[Naming]] = defaultdict(list)
        for concept in concepts:
            for label, wholes in self._labels(concept):
                forms = {form for whole in wholes for form in (whole, QUALIFIER.sub("", whole))}
                keys = {tuple(word.key for word in self.words(form)) for form in forms} - {()}
                for key in keys:
                    self.exact[key].append(Naming(concept, label))
                for key in set(map(self._loosen, keys)):
                    self.loose[key].append(Naming(concept, label))
        self.starts = {key[:end] for key in self.loose for end in range(1, len(key) + 1)}

    def _labels(self, concept: NamedConcept) -> list[tuple[str, tuple[str, ...]]]:
        """Each of a concept's labels in our language, with the ways to write it."""
        if self.labels_in:
            return [(label, (label,)) for language, label in concept.equivalents if language == self.labels_in]
        terms = (concept.descriptor, *(label.term for label in concept.labels))
        return [(term.text, (term.spelling, term.other)) for term in terms]

    def words(self, text: str) -> list[TextWord]:
        pieces = ((fold(found[0]), found.span()) for found in PIECE.finditer(text))
        return [TextWord(part, *span) for key, span in pieces for part in self.contractions.get(key, key).split()]

    def _singular(self, word: str) -> str:
        return self.lexicon.guess_lemma(word, "N") if self.labels_in else self.singulars.get(word, word)

    def _loosen(self, key: Key) -> Key:
        """Tratamiento del agua and tratamientos de aguas have the same loose key."""
        first, *rest = key
        return tuple(
            map(self._singular, [first, *(word for word in rest if word != "," and word not in self.articles)])
        )

    def _longest(self, keys: list[str], places: Sequence[int]) -> Match | None:
        """The longest term that the words at these places begin with."""
        best = None
        loose: Key = ()
        for count, place in enumerate(places, 1):
            word = keys[place]
            is_skipped = bool(loose) and (word == "," or word in self.articles)
            if not is_skipped:
                loose += (self._singular(word),)
            if loose not in self.starts:
                break
            key = tuple([keys[p] for p in places[:count]])
            if found := self.exact.get(key) or (None if is_skipped or "," in key else self.loose.get(loose)):
                best = Match(tuple(places[:count]), found)
        return best

    def _coordinated(self, keys: list[str]) -> Iterator[Match]:
        """Armas químicas y biológicas shares its opening; cría y engorde de ganado, its end."""
        for joint, word in enumerate(keys):
            if word not in self.joiners:
                continue
            after = list(range(joint + 1, min(joint + 1 + LONGEST_CONJUNCT, len(keys))))
            first = joint
            while first > 1 and keys[first - 2] in self.joiners:
                first -= 2
            for start in range(max(0, first - LONGEST_SHARED), first - 1):
                for cut in range(first - 1, max(start, first - 1 - LONGEST_REPLACED), -1):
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
        found = [m for i in range(len(keys)) if (m := self._longest(keys, range(i, min(i + LONGEST_TERM, len(keys)))))]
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
