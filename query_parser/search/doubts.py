"""Why a keyword that has a term's words may still mean something else."""

from collections import Counter
from collections.abc import Sequence

from dictionary.consulting.terms import NamedConcept
from morphology.cutting import words_of
from morphology.lexicons.word_list import Listed, word_list
from morphology.orthography import fold
from query_parser.search.concepts import CutText, Naming
from query_parser.search.variants.rules import variant_rules
from query_parser.search.variants.vocabulary import is_in_general_use

APOSTROPHES = str.maketrans("’´`", "'''")


def has_accent(text: str) -> bool:
    return fold(text) != text.lower()


class Doubts:
    def __init__(self, concepts: Sequence[NamedConcept]) -> None:
        self._sources_with_accents = {concept.source for concept in concepts if has_accent(concept.descriptor.text)}
        sizes = Counter(concept.source for concept in concepts)
        capitals = Counter(concept.source for concept in concepts if concept.descriptor.text.isupper())
        self._in_capitals = {source for source, count in capitals.items() if count > sizes[source] / 2}
        self._first_words = {fold(concept.descriptor.text).partition(" ")[0] for concept in concepts}

    def says_more(self, keyword: str, naming: Naming) -> bool:
        """It has a sign or an accent that the term lacks."""
        return _has_extra_sign(keyword, naming) or self._has_extra_accent(keyword, naming)

    def _has_extra_accent(self, keyword: str, naming: Naming) -> bool:
        """Papás are no papas. Where a source writes no accents, those that we restored are all that there is."""
        term = naming.label if naming.concept.source in self._sources_with_accents else naming.spelling
        with_none = {word.removesuffix("s") for word in words_of(term.lower()) if not has_accent(word)}
        return any(fold(word).removesuffix("s") in with_none for word in words_of(keyword) if has_accent(word))

    def may_be_another_word(self, keyword: CutText, naming: Naming) -> bool:
        """A lone word has nothing beside it to tell its sense."""
        if len(keyword.words) != 1:
            return False
        [word] = keyword.words
        if word == fold(naming.spelling):
            is_everyday_word = not keyword.text.isupper() and is_in_general_use(word)
            return is_everyday_word and self._is_acronym(naming)  # Pan is not PAN.
        if self._is_acronym(naming) or word in self._first_words:  # Derechos is not Derecho, beside Derechos civiles.
            return True
        if not variant_rules().plurals_with_own_sense.isdisjoint((word, fold(naming.spelling))):
            return True
        return has_accent(naming.spelling) and not has_accent(keyword.text) and _is_spelt_with_no_accent(word)

    def _is_acronym(self, naming: Naming) -> bool:
        """Capitals mark one, unless most of its source is in capitals."""
        return naming.spelling.isupper() or (naming.label.isupper() and naming.concept.source not in self._in_capitals)


def _has_extra_sign(keyword: str, naming: Naming) -> bool:
    """ "Educación -- física" is two subjects."""
    signs = {sign for sign in keyword.translate(APOSTROPHES) if not sign.isalnum() and not sign.isspace()}
    return not signs.issubset(naming.label.translate(APOSTROPHES))


def _is_spelt_with_no_accent(word: str) -> bool:
    """Sabana is, as well as sábana. Naciones is too, but has lost its accent only to its plural."""
    general = word_list()
    listed = general.lookup(word).listed if general else Listed.NOT
    return Listed.ACCENTLESS in listed and Listed.ACCENTED_WORD in listed
