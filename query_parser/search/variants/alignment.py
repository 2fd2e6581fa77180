"""Whether some members of a text say what a term says: the same head, with the same dependents."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from query_parser.search.variants.derivation import Kinship
from query_parser.search.variants.members import AND, APART, BARE, Member
from query_parser.search.variants.rules import VariantRules, forms_of
from query_parser.search.variants.vocabulary import Vocabulary

SHORTEST_NAME_WITH_SLIP = 8


class Pair(NamedTuple):
    """A member of the text, and the member of the term that it stands for."""

    said: Member
    meant: Member
    place: int
    """That of `meant` in the term."""
    kinship: Kinship
    skipped: Member | None
    """An adjective just before `said` that the term does not have."""


class Aligner:
    def __init__(self, vocabulary: Vocabulary, rules: VariantRules) -> None:
        self._vocabulary = vocabulary
        self._rules = rules
        self._governing = {form for word in rules.governing_adjectives for form in forms_of(word)}
        self._participles = tuple(form for ending in rules.participle_endings for form in forms_of(ending))

    def align(self, text: Sequence[Member], start: int, term: Sequence[Member]) -> list[Pair] | None:
        """The pairs, in the order of the text, if the term is said from `start` on."""
        pairs = self._paired(text, start, term)
        if not pairs or not self._has_same_head(pairs):
            return None
        if not all(map(self._is_same_dependent, pairs[1:])) or not self._keeps_order(pairs):
            return None
        if len(pairs) == 2 and self._ignores_typed_preposition(pairs[1]):
            return None  # A longer term has more words to bear it out.
        said_links, meant_links = [pair.said.link for pair in pairs[1:]], [member.link for member in term]
        if said_links.count(AND) != meant_links.count(AND):
            return None
        slips = [pair for pair in pairs if pair.kinship == Kinship.SLIP]
        return pairs if len(slips) <= 1 else None

    def _ignores_typed_preposition(self, pair: Pair) -> bool:
        return pair.said.link != pair.meant.link and pair.said.link in self._rules.meant_when_typed

    def _paired(self, text: Sequence[Member], start: int, term: Sequence[Member]) -> list[Pair] | None:
        """Each member of the text takes its closest one in the term, until none is left."""
        if text[start].is_tied:
            return None
        pairs: list[Pair] = []
        free = list(range(len(term)))
        skipped = None
        for at in range(start, len(text)):
            said = text[at]
            if pairs and said.link == APART:
                return None
            relatives = self._vocabulary.relatives(said.word)
            choices = [(relatives[term[place].word], place) for place in free if term[place].word in relatives]
            if choices:
                kinship, place = min(choices)
                pairs.append(Pair(said, term[place], place, kinship, skipped))
                free.remove(place)
                skipped = None
            elif pairs and not skipped and self._may_be_skipped(said):
                skipped = said
            else:
                return None
            if not free:
                ends_inside_a_word = at + 1 < len(text) and text[at + 1].is_tied
                return None if ends_inside_a_word else pairs
        return None

    def _may_be_skipped(self, member: Member) -> bool:
        """Económico may, in "desarrollo económico sostenible"."""
        is_plain = member.link == BARE and not member.is_negated and not member.is_tied
        return is_plain and self._vocabulary.is_adjective(member.word)

    def _has_same_head(self, pairs: list[Pair]) -> bool:
        first = pairs[0]
        if len(pairs) == 1:
            return self._is_same_lone_word(first)
        if first.said.is_respelt and first.kinship != Kinship.SAME:
            return False
        head = next(pair for pair in pairs if pair.place == 0)
        if self._says_adjective_first(pairs) or self._says_adjective_later(pairs, head):
            return True
        if head.kinship in (Kinship.GENDER, Kinship.DERIVED):
            return False
        return head is first or self._may_come_later(head, pairs)

    def _says_adjective_first(self, pairs: list[Pair]) -> bool:
        """As "antiguo arte egipcio" does, for arte egipcio antiguo."""
        adjective, noun = pairs[:2]
        if noun.place != 0 or not _are_the_same_words(adjective, noun):
            return False
        is_bare = adjective.meant.link == noun.said.link == BARE
        return is_bare and self._vocabulary.is_only_adjective(adjective.said.word)

    def _says_adjective_later(self, pairs: list[Pair], adjective: Pair) -> bool:
        """As "tecnologías nuevas" does, for nuevas tecnologías. `adjective` has the term's first word."""
        noun = pairs[0]
        if noun.place != 1 or not _are_the_same_words(adjective, noun):
            return False
        is_bare = adjective.said.link == noun.meant.link == BARE
        return is_bare and self._vocabulary.is_only_adjective(adjective.meant.word)

    def _is_same_lone_word(self, pair: Pair) -> bool:
        """With no other word to bear it out, a relative is not enough."""
        said = pair.said
        if said.is_respelt:
            return pair.kinship == Kinship.SAME
        if pair.kinship == Kinship.SLIP and said.is_name:
            # Someone called Marques is no slip for parques, nor is Gabor for Gabón.
            return pair.meant.is_name and len(said.word) >= SHORTEST_NAME_WITH_SLIP
        if pair.kinship == Kinship.FEMININE:
            is_adjective = said.link == BARE and self._vocabulary.is_adjective(said.word)
            return not said.is_name and not is_adjective  # Santa Fe, empresas españolas.
        return pair.kinship in (Kinship.SAME, Kinship.SPELLING, Kinship.SLIP)

    def _may_come_later(self, head: Pair, pairs: list[Pair]) -> bool:
        """The term's first word is not the text's, and yet they have one head."""
        first = pairs[0]
        if head.said.link == AND and first.meant.link == AND:
            return True  # Vías y redes, for redes y vías.
        if head.said.link == BARE and self._is_prefixed_code(first.said, head):
            return True  # Gamma sinucleína, for sinucleína gamma.
        if first.meant.link == BARE and first.place == 1 and self._rules.is_code(head.meant.word):
            return True  # Sinucleína gamma, for gamma sinucleína.
        if head.said.link == BARE and self._is_chemical_head(head.said.word):
            return True  # Uridina monofosfato, for monofosfato de uridina.
        # Monofosfato de uridina, for uridina monofosfato.
        return first.meant.link == BARE and self._is_chemical_head(first.meant.word)

    def _is_prefixed_code(self, code: Member, head: Pair) -> bool:
        return self._rules.is_code(code.word) and not code.word.isdigit() and head.said.first == code.last + 1

    def _is_chemical_head(self, word: str) -> bool:
        is_adjective = self._vocabulary.is_adjective(word)
        return not is_adjective and self._rules.chemical_head.search(word) is not None

    def _is_same_dependent(self, pair: Pair) -> bool:
        said, meant = pair.said, pair.meant
        if said.is_negated != meant.is_negated or (said.is_respelt and pair.kinship != Kinship.SAME):
            return False
        if pair.place == 0:
            return not pair.skipped  # It is the head, which has been judged.
        if pair.skipped:
            return self._goes_on_past(pair.skipped.word, pair)
        if pair.kinship in (Kinship.GENDER, Kinship.DERIVED) and not self._has_adjective(pair):
            return False
        return self._has_same_link(pair) and not self._is_false_adjective(pair)

    def _is_false_adjective(self, pair: Pair) -> bool:
        """Whether one is an adjective that does not stand for the other's phrase, though their words are related."""
        if _has_preposition(pair.said) == _has_preposition(pair.meant):
            return False
        phrase, bare = (pair.said, pair.meant) if _has_preposition(pair.said) else (pair.meant, pair.said)
        if not self._vocabulary.is_adjective(bare.word):
            return False
        if pair.kinship == Kinship.GENDER:
            return phrase.word.endswith(("o", "os"))  # "Educación de físicos" is not educación física.
        if pair.kinship == Kinship.SAME_ACTION and len(bare.word) < len(phrase.word):
            return True  # Nor is "de publicaciones" pública.
        # Países desarrollados are not those en desarrollo.
        return bare.word.endswith(self._participles) and phrase.link != self._rules.neutral_preposition

    def _has_adjective(self, pair: Pair) -> bool:
        """ "Estudio de casas" has none, and so is not "estudio de casos"."""
        bare = [member for member in (pair.said, pair.meant) if member.link in (BARE, AND)]
        if pair.kinship == Kinship.GENDER:
            return any(self._vocabulary.is_adjective(member.word) for member in bare)
        if _has_preposition(pair.said) and self._vocabulary.is_only_adjective(pair.said.word):
            return False  # "Productos de primera necesidad" are no productos primarios.
        return bool(bare)

    def _goes_on_past(self, adjective: str, pair: Pair) -> bool:
        """Whether a term goes on past an adjective that it lacks, with nothing else changed.

        It does in "enseñanza superior a distancia", and does not in "zona libre de humo".
        """
        if pair.said.link != pair.meant.link or not pair.kinship.is_inflection:
            return False
        if pair.said.link == BARE:
            return self._vocabulary.is_adjective(pair.said.word)
        takes_the_phrase = adjective in self._governing or adjective.endswith(self._participles)
        return pair.said.link != AND and not takes_the_phrase

    def _has_same_link(self, pair: Pair) -> bool:
        links = {pair.said.link, pair.meant.link}
        if len(links) == 1:
            return True
        if pair.said.link in self._rules.topics:
            return False
        others = links - {BARE, AND, self._rules.neutral_preposition}
        if len(others) > 1 or not others <= self._rules.weak_prepositions:
            return False
        is_name = pair.said.is_name or pair.meant.is_name
        return not (is_name and others & self._rules.directions)

    def _keeps_order(self, pairs: list[Pair]) -> bool:
        """An adjective may move, but "historia de la filosofía del derecho" has its nouns in a chain."""
        for before, pair in pairwise(pairs):
            is_tied = pair.said.is_tied or pair.meant.is_tied
            is_next = pair.place == before.place + 1 and pair.said.link == pair.meant.link == BARE
            if is_tied and not is_next:
                return False
        codes = [pair.place for pair in pairs if self._rules.is_code(pair.said.word)]
        nouns = [pair.place for pair in pairs[1:] if self._is_in_chain(pair)]
        return codes == sorted(codes) and nouns == sorted(nouns)

    def _is_in_chain(self, pair: Pair) -> bool:
        is_classifier = pair.said.word in self._rules.classifiers
        return _has_preposition(pair.said) and _has_preposition(pair.meant) and not is_classifier


def _are_the_same_words(*pairs: Pair) -> bool:
    return all(pair.kinship == Kinship.SAME for pair in pairs)


def _has_preposition(member: Member) -> bool:
    return member.link not in (BARE, AND, APART)
