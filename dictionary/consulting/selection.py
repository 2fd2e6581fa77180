"""The part of a dictionary that an export, a report or a parser works on."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from descriptors.variants import variants_of
from dictionary.consulting import lookup
from dictionary.consulting.terms import NamedConcept, NonDescriptor, Term
from dictionary.storage.settings import load_settings
from dictionary.storage.sources import list_sources, load_thesaurus
from dictionary.storage.store import DictionaryError, Store
from morphology.lexicons.known import Lexicons
from morphology.model import INFLECTING, Entry
from morphology.orthography import fold
from morphology.rules.ruleset import RuleSet
from thesaurus_parser.thesaurus import Thesaurus

TERMS = """SELECT text, name, spelling, head, gender, number, other, terms.id
    FROM terms JOIN sources ON sources.id = source"""


@dataclass(frozen=True)
class Filter:
    min_confidence: float = 0
    sources: Sequence[str] = ()
    areas: Sequence[str] = ()
    unknown: bool = False
    """Only the words that the dictionary's known lexicons lack."""
    known: Sequence[str] = ()
    """Only the words that these lexicons lack."""


class Selection:
    def __init__(self, store: Store, wanted: Filter | None = None) -> None:
        self.store, self.wanted = store, wanted or Filter()
        self.sources = list_sources(store)
        if missing := [name for name in self.wanted.sources if name not in self.sources]:
            raise DictionaryError(f"there is no source {missing[0]!r}; the dictionary has: {', '.join(self.sources)}")
        if self.wanted.unknown and not self.wanted.known and not load_settings(store).known:
            raise DictionaryError("the dictionary was built with no known lexicon; name one with --known")

    @cached_property
    def rules(self) -> RuleSet:
        return load_settings(self.store).rule_set()

    def _in_areas(self, areas: Sequence[str]) -> bool:
        return not self.wanted.areas or any(area in self.wanted.areas for area in areas)

    @cached_property
    def thesauri(self) -> dict[str, Thesaurus]:
        names = sorted(self.wanted.sources or self.sources)
        found = {name: load_thesaurus(self.store, self.sources[name].id) for name in names}
        areas = (
            {area for thesaurus in found.values() for c in thesaurus.concepts.values() for area in c.areas}
            if self.wanted.areas
            else set()
        )
        if missing := [area for area in self.wanted.areas if area not in areas]:
            raise DictionaryError(
                f"there is no area {missing[0]!r}; the dictionary has: {', '.join(sorted(areas)) or 'none'}"
            )
        return found

    @cached_property
    def _terms(self) -> dict[int, tuple[str, Term]]:
        """The terms of the chosen sources and areas, by id."""
        found = {
            number: (source, Term(text, *features))
            for text, source, *features, number in self.store.rows(TERMS)
            if source in (self.wanted.sources or self.sources)
        }
        if not self.wanted.areas:
            return found
        inside = set()
        for name, thesaurus in self.thesauri.items():
            concepts = {c.id: c for c in thesaurus.concepts.values() if self._in_areas(c.areas)}
            inside |= {(name, c.descriptor) for c in concepts.values()}
            inside |= {(name, label.text) for label in thesaurus.labels if label.concept in concepts}
        inside |= {(name, variant.text) for name, text in inside for variant in variants_of(text)}
        return {term: (name, value) for term, (name, value) in found.items() if (name, value.text) in inside}

    @cached_property
    def _words(self) -> dict[int, set[str]]:
        found = defaultdict(set)
        for term, word in self.store.rows("SELECT term, word FROM occurrences"):
            found[term].add(fold(word))
        return found

    @cached_property
    def _all_entries(self) -> list[Entry]:
        return lookup.entries(self.store)

    @cached_property
    def entries(self) -> list[Entry]:
        wanted = self.wanted
        entries = [entry for entry in self._all_entries if entry.confidence >= wanted.min_confidence]
        if wanted.sources or wanted.areas:
            words = {word for term in self._terms for word in self._words[term]}
            entries = [entry for entry in entries if words & _attested([entry])]
        if wanted.known:
            lexicons = Lexicons(wanted.known)
            return [entry for entry in entries if not _is_in(lexicons, entry)]
        return [entry for entry in entries if not (wanted.unknown and entry.known)]

    @cached_property
    def common_words(self) -> set[str]:
        """The forms of all the dictionary's nouns and adjectives, whether chosen or not."""
        return {form.form for entry in self._all_entries if entry.category in INFLECTING for form in entry.forms}

    @cached_property
    def terms(self) -> dict[int, tuple[str, Term]]:
        """A term goes with its words: none of them below the confidence, and one of them unknown."""
        wanted, terms = self.wanted, self._terms
        if wanted.min_confidence:
            sure = _attested([entry for entry in self._all_entries if entry.confidence >= wanted.min_confidence])
            terms = {term: value for term, value in terms.items() if self._words[term] <= sure}
        if wanted.unknown or wanted.known:
            unknown = _attested(self.entries)
            terms = {term: value for term, value in terms.items() if self._words[term] & unknown}
        return dict(sorted(terms.items(), key=lambda item: item[1]))

    @cached_property
    def concepts(self) -> list[NamedConcept]:
        """Those with a chosen term. A concept always keeps its descriptor."""
        terms = {(name, term.text): term for name, term in self._terms.values()}
        chosen = {(name, term.text) for name, term in self.terms.values()}
        found = []
        for name, thesaurus in self.thesauri.items():
            labels = defaultdict(list)
            for text, concept, kind in sorted(thesaurus.labels):
                if (name, text) in chosen:
                    labels[concept].append(NonDescriptor(terms[name, text], kind))
            for code, c in sorted(thesaurus.concepts.items()):
                for text in (c.descriptor, *(label.term.text for label in labels[code])):
                    plain = [(name, variant.text) for variant in variants_of(text)]
                    labels[code] += [NonDescriptor(terms[key], "alternative") for key in plain if key in chosen]
                if self._in_areas(c.areas) and ((name, c.descriptor) in chosen or labels[code]):
                    found.append(NamedConcept(name, code, terms[name, c.descriptor], labels[code], c.equivalents))
        return found

    @cached_property
    def phrases(self) -> list[Term]:
        """The distinct terms of several words that a lexicon should hold. They have no qualifiers."""
        hidden = {
            (name, text) for name, found in self.thesauri.items() for text in found.terms() - found.terms(hidden=False)
        }
        shown = [term for source, term in self.terms.values() if (source, term.text) not in hidden]
        bare = [term.bare for term in shown if not variants_of(term.text)]
        return sorted({term._replace(text=term.spelling) for term in bare if " " in term.spelling})

    @cached_property
    def _concepts_named(self) -> dict[tuple[str, str], set[str]]:
        """For each source and folded form of a bare term, the concepts that it names, whether chosen or not."""
        whole = self if self.wanted == Filter() else Selection(self.store)
        named = defaultdict(set)
        for concept in whole.concepts:
            for term in concept.synonyms:
                for form in term.bare.forms:
                    named[concept.source, fold(form.text)].add(concept.id)
        return named

    def in_running_text(self, concept: NamedConcept, skipped: Counter[str]) -> list[Term]:
        """A concept's synonyms without their qualifiers. One that would then name several concepts is left out."""
        found = []
        for term in concept.synonyms:
            if variants_of(term.text):
                continue  # The terms that it stands for are among the synonyms.
            bare = term.bare
            if bare == term or all(len(self._concepts_named[concept.source, fold(f.text)]) == 1 for f in bare.forms):
                found.append(bare)
            else:
                skipped["terms that would name several concepts without their qualifier"] += 1
        return found

    @cached_property
    def collocations(self) -> list[lookup.Collocation]:
        terms = defaultdict(set)
        for term, *pair in self.store.rows("SELECT term, head, relation, dependent FROM pairs"):
            if term in self.terms:
                terms[tuple(pair)].add(term)
        return [
            lookup.Collocation(head, relation, word, len(ids)) for (head, relation, word), ids in sorted(terms.items())
        ]


def _attested(entries: list[Entry]) -> set[str]:
    return {fold(form.form) for entry in entries for form in entry.forms if form.attested}


def _is_in(lexicons: Lexicons, entry: Entry) -> bool:
    used = [form.form.lower() for form in entry.forms if form.attested]
    return any(known.form.lower() == word for word in used for known in lexicons.lookup(fold(word)))
