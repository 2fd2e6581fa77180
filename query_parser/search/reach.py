"""The part of a dictionary that one text can reach."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cache, partial
from itertools import pairwise

from descriptors.variants import variants_of
from dictionary.consulting import excerpt
from dictionary.consulting.excerpt import Excerpt
from dictionary.consulting.terms import QUALIFIER
from dictionary.storage.store import Store
from morphology.cutting import words_of
from morphology.orthography import family, fold
from query_parser.language import SPANISH, load_language
from query_parser.search.concepts import SIGNS
from query_parser.search.variants.derivation import derivation_by, masculines_of
from query_parser.search.variants.equivalents import equivalents_in, is_short_phrase, last_family
from query_parser.search.variants.members import parts_of
from query_parser.search.variants.rules import variant_rules
from query_parser.search.variants.spelling import halves, joined, may_have_slip, one_slip_away, other_spellings

SHORTEST_CONTENT_WORD = 4
"""A term may have shorter words that the text lacks, such as an article."""
ENOUGH_LABELS = 300
"""This many labels with a word show what most synonyms put in its place."""


def excerpt_for(store: Store, text: str, language: str, neighbours: bool) -> Excerpt:
    """All that a parser could use of the dictionary to read this text."""
    words = words_of(fold(text))
    chunks = [chunk.strip(".,;:¿?¡!()\"'«»") for chunk in text.split()]
    families = {family(word) for word in (*chunks, *words) if word}
    if language != SPANISH:
        # Other languages' labels are not indexed, so look for the beginnings of the words, which both numbers share.
        beginnings = [word[: max(len(word) - 3, 3)] for word in words]
        return Excerpt(store, excerpt.named_abroad(store, beginnings), families, neighbours)

    labels = excerpt.terms_with(store, families)
    synonyms = excerpt.synonyms_of(store, _with_dependent_among(labels, families))
    equivalents = equivalents_in(synonyms, load_language(SPANISH).word_cutter(SIGNS))
    related = {other for name in families for other in equivalents.get(name, ())}
    related |= {family(word) for word in (*_respelt(words), *_relatives(store, words))}
    related |= set(_with_slips(store, words))
    labels += excerpt.terms_with(store, related - families)
    families |= related
    return Excerpt(store, _within(labels, families), families, neighbours, synonyms)


def _with_dependent_among(labels: list[str], families: set[str]) -> list[str]:
    by_dependent = defaultdict(list)
    for label in filter(is_short_phrase, labels):
        by_dependent[last_family(label)].append(label)
    return [label for name in families for label in by_dependent[name][:ENOUGH_LABELS]]


def _within(labels: list[str], families: set[str]) -> list[str]:
    """The labels whose words are all in these families. A common word has thousands, so each chunk is judged once."""
    linking_words = variant_rules().linking_words

    @cache
    def fits(chunk: str) -> bool:
        long_words = [word for word in words_of(chunk) if len(word) >= SHORTEST_CONTENT_WORD and word.isalpha()]
        return all(family(word) in families or fold(word) in linking_words for word in long_words)

    within = []
    for label in labels:
        bare = QUALIFIER.sub("", label) if "(" in label else label
        is_doublet = bool(variants_of(label))  # Enfermero/a is not cut into its words.
        if is_doublet or all(map(fits, bare.split())):
            within.append(label)
    return within


def _respelt(words: list[str]) -> Iterator[str]:
    """Each word cut in two, and each two joined, with and without a hyphen."""
    for word in words:
        parts = parts_of(word)
        for pieces in (parts, *halves(word)):
            yield from (*pieces, "-".join(pieces))
    for first, second in pairwise(words):
        yield from (*joined(first, second), f"{first}-{second}")


def _relatives(store: Store, words: list[str]) -> Iterator[str]:
    rules = variant_rules()
    words_starting = cache(partial(excerpt.words_starting, store))
    for word in set(words) - rules.linking_words:
        yield from other_spellings(word, rules)
        yield from (masculine for _, masculine in masculines_of(word, rules))
        yield from (relative for relative, _ in derivation_by(rules).relatives(word, words_starting))


def _with_slips(store: Store, words: list[str]) -> list[str]:
    """The families that a word which the dictionary lacks may have been meant for."""
    meant: set[str] = set()
    for word in set(filter(may_have_slip, words)):
        if word not in excerpt.words_starting(store, word):
            meant.update(map(family, one_slip_away(word, begins_a_word=bool)))
    return excerpt.families_among(store, meant)
