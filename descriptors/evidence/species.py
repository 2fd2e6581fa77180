"""Which words of a term belong to a species name, such as Pinus sylvestris, or to a phrase in another language."""

from collections.abc import Iterator

from descriptors.evidence.term import TermInContext
from descriptors.tokens.model import Mark, TokenType
from morphology.cues import Cue, Cues
from morphology.profiles import Origin, Profile

TWO_WORDS = [TokenType.WORD, TokenType.WORD, TokenType.EDGE]
LATIN, LATIN_GENUS = frozenset([Cue.LATIN_NAME]), frozenset([Cue.LATIN_NAME, Cue.GENUS])


def species_cues(term: TermInContext) -> dict[int, Cues]:
    """The cues of the words that are Latin, and of a first word that is or may be a genus."""
    cues: dict[int, Cues] = {}
    for run in _runs(term):
        for place in _latin_part(term, run):
            cues[place] = LATIN_GENUS if place == run[0] else LATIN
    if 0 not in cues and _may_be_binomial(term):
        cues[0] = frozenset([Cue.GENUS if 1 in cues and term.words[1].looks_foreign else Cue.MAYBE_GENUS])
    return cues


def may_be_epithet(term: TermInContext, place: int) -> bool:
    """Many adjectives with no accent are spelt alike in both languages: Melilotus indica."""
    if not term.style.taxonomic or Mark.ACCENTED in term.marks[place]:
        return False
    return "epithet" in term.words[place].traits or not term.words[place].looks_spanish


def stands_as_epithet(term: TermInContext) -> bool:
    """Whether the second of two words follows what could be a genus, however Spanish it looks: Vinca major."""
    if not term.style.taxonomic or term.types != TWO_WORDS or term.words[0].is_surely_spanish:
        return False
    first, second, _ = term.marks
    return Mark.TITLE in first and Mark.LOWER in second and Mark.ACCENTED not in first | second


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
    if term.words[run[0]].is_surely_spanish and not term.style.taxonomic:
        return []
    words = [term.words[place] for place in run]
    if _has_rank(words):
        return run
    if not _is_written_as_name(term, run):
        return []
    if _is_mostly_latin(words):
        return run
    if _is_english_compound(words):
        return [place for place in run if not term.words[place].is_surely_spanish]
    return _among_taxa(term, run) if term.style.taxonomic else []


def _has_rank(words: list[Profile]) -> bool:
    """Whether the words name something below a species: Vicia sativa subsp. nigra."""
    genus, *epithets = words
    return any("rank" in epithet.traits for epithet in epithets) and (len(words) > 3 or not genus.is_surely_spanish)


def _is_mostly_latin(words: list[Profile]) -> bool:
    leans_to_latin = sum(word.origin for word in words) < Origin.UNCLEAR
    return leans_to_latin and not any(word.is_surely_spanish for word in words)


def _is_english_compound(words: list[Profile]) -> bool:
    """English piles up nouns, as Spanish does not: Bean golden mosaic virus."""
    return len(words) > 2 and not words[0].looks_spanish and any(word.looks_foreign for word in words)


def _among_taxa(term: TermInContext, run: list[int]) -> list[int]:
    """In a source that is full of Latin names, less evidence will do."""
    genus, epithets = term.words[run[0]], run[1:]
    if Mark.REPEATED in term.marks[epithets[0]]:
        return run
    if genus.looks_foreign and not _has_spanish_word(term, epithets):
        return run
    if "genus" in genus.traits and _may_be_binomial(term):
        # A genus may be a Spanish noun too, as in Salvia nemorosa, unless it ends as only a genus does.
        may_be_spanish = genus.looks_spanish or term.words[epithets[0]].is_surely_spanish
        return epithets if may_be_spanish and "taxon" not in genus.traits else run
    return epithets if run[0] == 0 and _look_latin(term, epithets) else []


def _has_spanish_word(term: TermInContext, epithets: list[int]) -> bool:
    return any(term.words[place].is_surely_spanish and not may_be_epithet(term, place) for place in epithets)


def _look_latin(term: TermInContext, epithets: list[int]) -> bool:
    """It takes more to call the adjective of Inmunidad innata Latin than the epithet of Salvia multicaulis."""
    is_spanish_phrase = term.marks[0] & {Mark.ACCENTED, Mark.CLOSED_END} and Cue.MODIFIER in term.role_cues[epithets[0]]
    limit = Origin.SURELY_FOREIGN if is_spanish_phrase else Origin.FOREIGN
    return all(term.words[place].origin <= limit for place in epithets)


def _is_written_as_name(term: TermInContext, run: list[int]) -> bool:
    if term.types[run[-1] + 1] == TokenType.DOT:
        return False
    case = Mark.UPPER if Mark.UPPER in term.marks[0] else Mark.LOWER
    # An epithet in lower case is no name or verb, whatever it looks like: Odonus niger.
    telling = run[:1] if case == Mark.LOWER and term.style.taxonomic else run
    if any(term.words[place].kind not in ("common", "foreign") for place in telling):
        return False
    return all(case in term.marks[place] and Mark.ACCENTED not in term.marks[place] for place in run[1:])
