"""Which words of a term belong to a species name, such as Pinus sylvestris, or to a phrase in another language."""

from collections.abc import Iterator

from descriptors.evidence.term import TermInContext
from descriptors.tokens.model import Mark, TokenType
from morphology.cues import Cue, Cues
from morphology.profiles import Origin

TWO_WORDS = [TokenType.WORD, TokenType.WORD, TokenType.EDGE]
LATIN, LATIN_GENUS = frozenset([Cue.LATIN_NAME]), frozenset([Cue.LATIN_NAME, Cue.GENUS])


def species_cues(term: TermInContext) -> dict[int, Cues]:
    """The cues of the words that are Latin, and of a first word that is or may be a genus."""
    found: dict[int, Cues] = {}
    for run in _runs(term):
        for place in _latin_part(term, run):
            found[place] = LATIN_GENUS if place == run[0] else LATIN
    if 0 not in found and _may_be_binomial(term):
        found[0] = frozenset([Cue.GENUS if 1 in found and term.words[1].looks_foreign else Cue.MAYBE_GENUS])
    return found


def may_be_epithet(term: TermInContext, place: int) -> bool:
    """Many adjectives with no accent are spelt alike in both languages: Melilotus indica."""
    if not term.style.taxonomic or Mark.ACCENTED in term.marks[place]:
        return False
    return "epithet" in term.words[place].traits or not term.words[place].looks_spanish


def _runs(term: TermInContext) -> Iterator[list[int]]:
    """Each stretch of two or more words with nothing between them."""
    run = []
    for place, kind in enumerate(term.types):
        if kind == TokenType.WORD:
            run.append(place)
        elif kind not in (TokenType.DOT, TokenType.HYPHEN):
            while len(run) > 2 and term.words[run[-1]].looks_spanish and term.words[run[-1]].agreement == "m":
                run.pop()  # Rickettsia prowazekii transmitido: no epithet ends in -o.
            if len(run) > 1:
                yield run
            run = []


def _may_be_binomial(term: TermInContext) -> bool:
    """Whether the term is two words that are written as a species is, whatever their language."""
    if not term.style.taxonomic or term.types != TWO_WORDS or Mark.ACCENTED in term.marks[0]:
        return False
    genus, epithet, _ = term.words
    is_sure_genus = "genus" in genus.traits and not genus.looks_spanish
    fits = may_be_epithet(term, 1) or (is_sure_genus and not epithet.is_surely_spanish)
    return fits and _is_written_as_name(term, [0, 1])


def _latin_part(term: TermInContext, run: list[int]) -> list[int]:
    """Of a run of words, those that are Latin: all of them, only the epithets, or none."""
    genus, *epithets = words = [term.words[place] for place in run]
    if genus.is_surely_spanish and not term.style.taxonomic:
        return []
    if any("rank" in epithet.traits for epithet in epithets) and (len(run) > 3 or not genus.is_surely_spanish):
        return run
    if not _is_written_as_name(term, run):
        return []
    mostly_latin = sum(word.origin for word in words) < Origin.UNCLEAR
    if mostly_latin and not any(word.is_surely_spanish for word in words):
        return run
    if len(run) > 2 and not genus.looks_spanish and any(word.looks_foreign for word in words):
        # English piles up nouns, as Spanish does not: Bean golden mosaic virus.
        return [place for place in run if not term.words[place].is_surely_spanish]
    return _among_taxa(term, run) if term.style.taxonomic else []


def _among_taxa(term: TermInContext, run: list[int]) -> list[int]:
    """In a source that is full of Latin names, less evidence will do."""
    genus, *epithets = [term.words[place] for place in run]
    if Mark.REPEATED in term.marks[run[1]]:
        return run
    spanish = [place for place in run[1:] if term.words[place].is_surely_spanish and not may_be_epithet(term, place)]
    if genus.looks_foreign and not spanish:
        return run
    if "genus" in genus.traits and _may_be_binomial(term):
        # A genus may be a Spanish noun too, as in Salvia nemorosa, unless it ends as only a genus does.
        may_be_spanish = genus.looks_spanish or epithets[0].is_surely_spanish
        return run[1:] if may_be_spanish and "taxon" not in genus.traits else run
    # It takes more to call the adjective of Inmunidad innata Latin than the epithet of Salvia multicaulis.
    is_spanish_phrase = term.marks[0] & {Mark.ACCENTED, Mark.CLOSED_END} and Cue.MODIFIER in term.role_cues[run[1]]
    limit = Origin.SURELY_FOREIGN if is_spanish_phrase else Origin.FOREIGN
    return run[1:] if run[0] == 0 and all(epithet.origin <= limit for epithet in epithets) else []


def _is_written_as_name(term: TermInContext, run: list[int]) -> bool:
    if term.types[run[-1] + 1] == TokenType.DOT:
        return False
    case = Mark.UPPER if Mark.UPPER in term.marks[0] else Mark.LOWER
    # An epithet in lower case is no name or verb, whatever it looks like: Odonus niger.
    telling = run[:1] if case == Mark.LOWER and term.style.taxonomic else run
    if any(term.words[place].kind not in ("common", "foreign") for place in telling):
        return False
    return all(case in term.marks[place] and Mark.ACCENTED not in term.marks[place] for place in run[1:])
