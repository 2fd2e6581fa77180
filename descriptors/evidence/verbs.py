"""Which words of a term are verbs: máquinas de coser, polvos que contienen sílice."""

from descriptors.evidence.term import TermInContext
from descriptors.syntax.outline import Role
from descriptors.tokens.model import Mark, TokenType
from morphology.cues import Cue

USED_AS_NOMINAL = frozenset([Cue.DETERMINED, Cue.MODIFIER])


def verb_cue(term: TermInContext, place: int) -> Cue | None:
    traits = term.words[place].traits
    if place > 0 and _is_finite_verb(term, place):
        return Cue.FINITE_VERB
    if "gerund" in traits and term.types[place - 1] == TokenType.WORD:
        return Cue.GERUND
    return _as_infinitive(term, place) if "infinitive" in traits else None


def _is_finite_verb(term: TermInContext, place: int) -> bool:
    """Whether it follows que or se, as in que no contamina, or is joined to a word that does."""
    if term.words[place].number == "pl" or term.words[place].kind == "other":
        return False
    before = place - 1
    while term.types[before] == TokenType.ADV:
        before -= 1
    if Mark.BEFORE_VERB in term.marks[before]:
        return True
    joined = term.types[before] == TokenType.CONJ and term.types[before - 1] == TokenType.WORD
    return joined and Mark.BEFORE_VERB in term.marks[before - 2]


def _as_infinitive(term: TermInContext, place: int) -> Cue | None:
    cues = term.role_cues[place]
    # A word that only happens to agree with an infinitive is its object: fabricar papel.
    has_object = Cue.AFTER_PREPOSITION in cues and not term.words[place + 1].leans_to_adjective
    if cues & USED_AS_NOMINAL or (Cue.MODIFIED in cues and not has_object):
        return Cue.NOUN_SLOT
    bare_object = place == 0 and term.words[1].number == "pl" and term.parts[1].role == Role.APPOSITION
    if term.types[place + 1] == TokenType.DET or bare_object:
        return Cue.VERB_WITH_OBJECT
    return Cue.VERB_SLOT if Cue.AFTER_PREPOSITION in cues or Mark.TO in term.marks[place + 1] else None
