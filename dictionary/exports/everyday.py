"""Terms that running text has in another sense.

Se is selenium, but nearly always it is se, and nothing tells the two apart. USA is told from usa by its capitals.
"""

import re
from collections import Counter

from dictionary.consulting.selection import Selection
from dictionary.consulting.terms import NamedConcept, Term
from morphology.orthography import fold
from morphology.rules import spanish
from morphology.rules.ruleset import RuleSet

LONGEST_ACRONYM = 5
AN_EVERYDAY_WORD = "symbols and acronyms that are everyday words"
"""The reason that an export gives."""


def is_everyday_word(word: str, rules: RuleSet) -> bool:
    """For a word in lower case. Its accents count, since té is not te."""
    return word in spanish.SHORT_WORDS or word in spanish.MOSTLY_NOT_NOUNS or rules.is_function_word(word)


def unaccented_variant(word: str, rules: RuleSet) -> str:
    """The word as it is typed with no accents, unless that is the same word or an everyday one."""
    bare = fold(word)
    return bare if bare != word and not is_everyday_word(bare, rules) else ""


def terms_in_running_text(concept: NamedConcept, selection: Selection, skipped: Counter[str]) -> list[Term]:
    """An acronym that the dictionary took for a word of its own, as SER for ser, gets its capitals back."""
    is_source_in_capitals = all(term.text.isupper() for term in concept.synonyms)
    terms = []
    for term in selection.in_running_text(concept, skipped):
        has_the_shape = term.text.isalpha() and term.text.isupper() and len(term.text) <= LONGEST_ACRONYM
        if has_the_shape and (not is_source_in_capitals or term.text.lower() in spanish.THREE_LETTER_VERBS):
            term = term._replace(spelling=term.text, other=term.text)
        terms.append(term)
    return terms


def passes_for_an_everyday_word(term: Term, concept: NamedConcept, rules: RuleSet) -> bool:
    """Such as Se, K, or Fe as a synonym of hierro. Not even a capital tells these from what opens a sentence."""
    if len(term.spelling) == 1 or all(is_everyday_word(word, rules) for word in term.spelling.lower().split()):
        return True
    is_written_as_a_symbol = re.fullmatch("[A-Z][a-z]", term.text) and term.text != concept.descriptor.text
    return bool(is_written_as_a_symbol) and term.spelling.islower()


def needs_its_capitals(term: Term, concept: NamedConcept, selection: Selection) -> bool:
    """Whether a term would mean something else in lower case: USA, El Niño. SIDA would not, if sida is its synonym."""
    if term.is_article_and_name:
        return True
    word = term.spelling.lower()
    is_acronym_or_symbol = term.spelling.isupper() or (len(word) == 2 and term.spelling != word)
    common_synonyms = [other.spelling for other in concept.synonyms if not other.text.isupper()]
    if not is_acronym_or_symbol or word in common_synonyms:
        return False
    return word in spanish.THREE_LETTER_VERBS + spanish.THREE_LETTER_NOUNS or word in selection.common_words
