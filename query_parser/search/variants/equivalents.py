"""The adjectives and nouns that a thesaurus' own synonyms show to be equivalent.

If "enfermedades del corazón" and "enfermedades cardíacas" name one concept, cardíaco is the adjective of corazón.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import product

from morphology.cutting import Cutter
from morphology.orthography import family
from query_parser.search.variants.members import BARE, Member, members_of
from query_parser.search.variants.rules import VariantRules, variant_rules

LONGEST_LABEL = 4
"""In words: a head, de, an article and a noun."""
SHORTEST_FAMILY = 4
"""A shorter one stands for too many words: est, for estado and este."""


def is_short_phrase(label: str) -> bool:
    return 0 < label.count(" ") < LONGEST_LABEL


def last_family(label: str) -> str:
    return family(label.rpartition(" ")[2])


def equivalents_in(synonyms: Iterable[Sequence[str]], cutter: Cutter) -> dict[str, set[str]]:
    """Given the labels of each concept, it has for each family of words those that may take its place.

    Synonyms are often only near, as "educación de adultos" and "educación permanente" are. So a word must be put for
    another in most of the concepts that have that other. One concept is enough only if it has no third label.
    """
    rules = variant_rules()
    used: Counter[str] = Counter()
    replaced: Counter[tuple[str, str]] = Counter()
    shown_plainly: set[tuple[str, str]] = set()
    for labels in synonyms:
        short = list(filter(is_short_phrase, labels)) if len(labels) > 1 else []
        used.update(set(map(last_family, short)))
        if _share_a_head(short):
            terms = [members_of(cutter.keys(label), (), rules) for label in short]
            replacements = set(_replacements([term for term in terms if len(term) == 2], rules))
            replaced.update(replacements)
            if len(labels) == 2:
                shown_plainly |= replacements
    equivalents = defaultdict(set)
    for (word, other), times in replaced.items():
        is_shown = times > 1 or (word, other) in shown_plainly
        is_usual = word in used and times > used[word] / 2
        if is_shown and is_usual and min(len(word), len(other)) >= SHORTEST_FAMILY:
            equivalents[word].add(other)
    return equivalents


def _share_a_head(labels: list[str]) -> bool:
    return len(labels) > 1 and len({family(label.partition(" ")[0]) for label in labels}) < len(labels)


def _replacements(terms: list[list[Member]], rules: VariantRules) -> Iterator[tuple[str, str]]:
    """The families of the noun and of the adjective that one head has in two terms, in both orders."""
    with_noun = [term for term in terms if term[1].link == rules.neutral_preposition]
    with_adjective = [term for term in terms if term[1].link == BARE and not term[1].is_negated]
    for (head, noun), (other_head, adjective) in product(with_noun, with_adjective):
        if family(head.word) == family(other_head.word):
            yield family(noun.word), family(adjective.word)
            yield family(adjective.word), family(noun.word)
