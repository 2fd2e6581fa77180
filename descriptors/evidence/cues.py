"""The cues of each word of a term: those of its role, those on its kind, and those of the term's background."""

from collections.abc import Sequence
from functools import cache, lru_cache

from descriptors.evidence.background import CUES, HEAD_CUES, Background, style_in, word_abroad
from descriptors.evidence.kinds import with_kinds
from descriptors.evidence.term import TermInContext
from descriptors.patterns import Pattern, with_demonyms
from descriptors.syntax.roles import structure_of
from descriptors.tokens.model import TokenType
from morphology.cues import NO_CUES, Cue, Cues, shared_cues
from morphology.rules.ruleset import RuleSet


@cache
def _with_background(cues: Cues, kind: TokenType, is_head: bool, background: Background) -> Cues:
    if kind == TokenType.LATIN:
        return shared_cues(frozenset([Cue.LANGUAGE_MARK]))
    if kind != TokenType.WORD:
        cues = NO_CUES
        background &= Background.UNACCENTED
    if is_head:
        cues = cues.union(cue for flag, cue in HEAD_CUES.items() if flag in background)
    if Cue.NOTED_ADJECTIVE in cues:
        cues -= {Cue.ALONE, Cue.HEAD}
    return shared_cues(cues.union(cue for flag, cue in CUES.items() if flag in background))


def _with_words_abroad(cues: Sequence[Cues], background: Background) -> list[Cues]:
    """That other languages keep a word with a capital only confirms it as a name: método Montessori."""
    amended = list(cues)
    for place, of_token in enumerate(cues):
        if background & word_abroad(place) and Cue.CAPITALISED not in of_token:
            amended[place] = of_token | {Cue.WORD_ABROAD}
    return amended


@lru_cache(maxsize=1 << 16)
def cues_of(pattern: Pattern, background: Background, rules: RuleSet) -> Sequence[Cues]:
    """For each token, the cues on the words that it gives to the dictionary."""
    if Background.HIDDEN in background:
        return [frozenset([Cue.HIDDEN])] * len(pattern)
    structure = structure_of(pattern, rules)
    cues = structure.cues
    if rules.uses(Cue.LATIN_NAME):
        cues = with_kinds(TermInContext(with_demonyms(pattern), structure, style_in(background)))
    if background >= Background.FIRST_WORD_ABROAD:
        cues = _with_words_abroad(cues, background)
    head, types = structure.outline.head, structure.types
    return [_with_background(cues[place], kind, place == head, background) for place, kind in enumerate(types)]
