"""Which words of a term are verbs: máquinas de coser, polvos que contienen sílice."""

from descriptors.evidence.term import TermInContext
from descriptors.syntax.outline import Role
from descriptors.tokens.model import INTRODUCING, Mark, TokenType
from morphology.cues import Cue

LONGEST_LIST = 30
"""In tokens."""
JOINING = (TokenType.BREAK, TokenType.CONJ)
USED_AS_NOMINAL = frozenset([Cue.DETERMINED, Cue.MODIFIER])


def verb_cue(term: TermInContext, place: int) -> Cue | None:
    traits = term.words[place].traits
    if place > 0 and _is_finite_verb(term, place):
        return Cue.FINITE_VERB
    if "gerund" in traits and _is_gerund(term, place):
        return Cue.GERUND
    return _as_infinitive(term, place) if "infinitive" in traits else None


def _is_finite_verb(term: TermInContext, place: int) -> bool:
    """Whether it follows que or se, as in que no contamina, or is joined to a word that does."""
    if term.words[place].number == "pl" or term.words[place].kind == "other":
        return False
    before = _before_adverbs(term, place)
    if Mark.BEFORE_VERB in term.marks[before]:
        return True
    joined = term.types[before] == TokenType.CONJ and term.types[before - 1] == TokenType.WORD
    return joined and Mark.BEFORE_VERB in term.marks[before - 2]


def _is_gerund(term: TermInContext, place: int) -> bool:
    """It follows a word, or else takes an object: metales fundiendo; calzado, incluyendo botas."""
    if term.types[place - 1] == TokenType.WORD:
        return True
    if term.types[place - 1] in INTRODUCING:
        return False
    following = place + 1
    has_bare_object = term.types[following] == TokenType.WORD and not term.words[following].leans_to_adjective
    return has_bare_object or term.types[following] == TokenType.DET or Mark.TO in term.marks[following]


def _as_infinitive(term: TermInContext, place: int) -> Cue | None:
    cues = term.role_cues[place]
    if _follows_modal(term, place):
        return Cue.VERB_WITH_OBJECT
    if _continues_verbs(term, place):
        return Cue.VERB_SLOT
    if _is_nominal(term, place):
        return Cue.NOUN_SLOT
    bare_object = place == 0 and term.words[1].number == "pl" and term.parts[1].role == Role.APPOSITION
    if term.types[place + 1] == TokenType.DET or bare_object:
        return Cue.VERB_WITH_OBJECT
    return Cue.VERB_SLOT if Cue.AFTER_PREPOSITION in cues or Mark.TO in term.marks[place + 1] else None


def _follows_modal(term: TermInContext, place: int) -> bool:
    """Puede abarcar, suelen no variar."""
    return "modal" in term.words[_before_adverbs(term, place)].traits


def _before_adverbs(term: TermInContext, place: int) -> int:
    before = place - 1
    while term.types[before] == TokenType.ADV:
        before -= 1
    return before


def _is_nominal(term: TermInContext, place: int) -> bool:
    """El sonar, energía solar, auxiliar de enfermería."""
    cues = term.role_cues[place]
    if cues & USED_AS_NOMINAL:
        return True
    if Cue.HEAD in cues and Mark.OF in term.marks[place + 1]:
        return place + 2 >= term.size or "infinitive" not in term.words[place + 2].traits  # Dejar de fumar.
    # A word that only happens to agree with an infinitive is its object: fabricar papel.
    has_object = Cue.AFTER_PREPOSITION in cues and not term.words[place + 1].leans_to_adjective
    return Cue.MODIFIED in cues and not has_object


def _continues_verbs(term: TermInContext, place: int) -> bool:
    """Whether it is a later item of a list of infinitives: para lavar, secar y empaquetar botellas."""
    if term.types[place - 1] not in JOINING:
        return False
    follows_infinitive = "infinitive" in term.words[place - 2].traits
    if not follows_infinitive and term.types[place + 1] not in (TokenType.WORD, TokenType.DET, *JOINING):
        return False  # Para viajes de uso civil o militar.
    for earlier in reversed(range(max(0, place - LONGEST_LIST), place)):
        if "infinitive" in term.words[earlier].traits and term.types[earlier - 1] not in JOINING:
            return _as_infinitive(term, earlier) in (Cue.VERB_SLOT, Cue.VERB_WITH_OBJECT)
    return False
