"""The part of a dictionary that an export, a report or a parser works on."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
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
        thesauri = {name: load_thesaurus(self.store, self.sources[name].id) for name in names}
        if self.wanted.areas:
            _check_areas(self.wanted.areas, thesauri.values())
        return thesauri

    @cached_property
    def _terms(self) -> dict[int, tuple[str, Term]]:
        """The terms of the chosen sources and areas, by id."""
        sources = self.wanted.sources or self.sources
        terms = {
            number: (source, Term(text, *features))
            for text, source, *features, number in self.store.rows(TERMS)
            if source in sources
        }
        if not self.wanted.areas:
            return terms
        inside = {source: self._texts_in_areas(thesaurus) for source, thesaurus in self.thesauri.items()}
        return {number: (source, term) for number, (source, term) in terms.items() if term.text in inside[source]}

    def _texts_in_areas(self, thesaurus: Thesaurus) -> set[str]:
        """The labels of the concepts in the chosen areas, and the plain terms that they stand for."""
        concepts = {concept.id: concept for concept in thesaurus.concepts.values() if self._in_areas(concept.areas)}
        texts = {concept.descriptor for concept in concepts.values()}
        texts |= {label.text for label in thesaurus.labels if label.concept in concepts}
        return texts | {variant.text for text in texts for variant in variants_of(text)}

    @cached_property
    def _words(self) -> dict[int, set[str]]:
        words = defaultdict(set)
        for term, word in self.store.rows("SELECT term, word FROM occurrences"):
            words[term].add(fold(word))
        return words

    @cached_property
    def _all_entries(self) -> list[Entry]:
        return lookup.entries(self.store)

    @cached_property
    def entries(self) -> list[Entry]:
        entries = [entry for entry in self._all_entries if entry.confidence >= self.wanted.min_confidence]
        if self.wanted.sources or self.wanted.areas:
            entries = self._used_by_chosen_terms(entries)
        if self.wanted.known or self.wanted.unknown:
            entries = self._unknown(entries)
        return entries

    def _used_by_chosen_terms(self, entries: list[Entry]) -> list[Entry]:
        words = {word for term in self._terms for word in self._words[term]}
        return [entry for entry in entries if words & _attested([entry])]

    def _unknown(self, entries: list[Entry]) -> list[Entry]:
        """Those that the filter's lexicons lack or, if it names none, those that the dictionary's do."""
        if not self.wanted.known:
            return [entry for entry in entries if not entry.known]
        lexicons = Lexicons(self.wanted.known)
        return [entry for entry in entries if not _is_in(lexicons, entry)]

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
        concepts: list[NamedConcept] = []
        for source, thesaurus in self.thesauri.items():
            concepts += self._concepts_of(source, thesaurus)
        return concepts

    def _concepts_of(self, source: str, thesaurus: Thesaurus) -> Iterator[NamedConcept]:
        all_terms = _by_text(self._terms.values(), source)
        chosen = _by_text(self.terms.values(), source)
        non_descriptors = defaultdict(list)
        for text, code, kind in sorted(thesaurus.labels):
            if text in chosen:
                non_descriptors[code].append(NonDescriptor(chosen[text], kind))
        for code, concept in sorted(thesaurus.concepts.items()):
            if not self._in_areas(concept.areas):
                continue
            labels = non_descriptors[code] + _plain_variants(concept.descriptor, non_descriptors[code], chosen)
            if labels or concept.descriptor in chosen:
                yield NamedConcept(source, code, all_terms[concept.descriptor], labels, concept.equivalents)

    @cached_property
    def synonyms(self) -> list[list[str]]:
        """The descriptor and the alternative labels of each concept that has any."""
        return [[term.text for term in concept.proper_terms] for concept in self.concepts if concept.labels]

    @cached_property
    def phrases(self) -> list[Term]:
        """The distinct terms of several words that a lexicon should hold. They have no qualifiers."""
        hidden = {name: thesaurus.terms() - thesaurus.terms(hidden=False) for name, thesaurus in self.thesauri.items()}
        shown = [term for source, term in self.terms.values() if term.text not in hidden[source]]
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
        terms = []
        for term in concept.synonyms:
            if variants_of(term.text):
                continue  # The terms that it stands for are among the synonyms.
            bare = term.bare
            if bare == term or self._names_one_concept(bare, concept.source):
                terms.append(bare)
            else:
                skipped["terms that would name several concepts without their qualifier"] += 1
        return terms

    def _names_one_concept(self, term: Term, source: str) -> bool:
        return all(len(self._concepts_named[source, fold(form.text)]) == 1 for form in term.forms)

    @cached_property
    def collocations(self) -> list[lookup.Collocation]:
        terms = defaultdict(set)
        for term, *pair in self.store.rows("SELECT term, head, relation, dependent FROM pairs"):
            if term in self.terms:
                terms[tuple(pair)].add(term)
        return [
            lookup.Collocation(head, relation, word, len(ids)) for (head, relation, word), ids in sorted(terms.items())
        ]


def _check_areas(wanted: Sequence[str], thesauri: Iterable[Thesaurus]) -> None:
    areas: set[str] = set()
    for thesaurus in thesauri:
        for concept in thesaurus.concepts.values():
            areas.update(concept.areas)
    for area in wanted:
        if area not in areas:
            listed = ", ".join(sorted(areas)) or "none"
            raise DictionaryError(f"there is no area {area!r}; the dictionary has: {listed}")


def _by_text(terms: Iterable[tuple[str, Term]], source: str) -> dict[str, Term]:
    """The terms of one source."""
    return {term.text: term for name, term in terms if name == source}


def _plain_variants(descriptor: str, labels: list[NonDescriptor], chosen: dict[str, Term]) -> list[NonDescriptor]:
    """The plain terms that a concept's labels stand for: enfermero and enfermera, for enfermero/a."""
    variants = []
    for text in (descriptor, *(label.term.text for label in labels)):
        for variant in variants_of(text):
            if variant.text in chosen:
                variants.append(NonDescriptor(chosen[variant.text], "alternative"))
    return variants


def _attested(entries: list[Entry]) -> set[str]:
    return {fold(form.form) for entry in entries for form in entry.forms if form.attested}


def _is_in(lexicons: Lexicons, entry: Entry) -> bool:
    used = [form.form.lower() for form in entry.forms if form.attested]
    return any(known.form.lower() == word for word in used for known in lexicons.lookup(fold(word)))
