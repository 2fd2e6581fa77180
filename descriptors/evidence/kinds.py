"""The cues on a word's kind: that it is a common Spanish word, or else a name, an acronym, Latin or a verb."""

from descriptors.evidence.names import name_cue, opens_with_name
from descriptors.evidence.species import may_be_epithet, species_cues, stands_as_epithet
from descriptors.evidence.term import TermInContext
from descriptors.evidence.verbs import verb_cue
from descriptors.tokens.model import GOVERNING, INTRODUCING, Mark, TokenType
from morphology.cues import NO_CUES, Cue, Cues
from morphology.model import Category

BOUND_TO_A_NEIGHBOUR = frozenset([Cue.MODIFIED, Cue.MODIFIER, Cue.BEFORE_NOUN, Cue.AFTER_PREPOSITION])
OPENS_COMPLEMENT = (*GOVERNING, TokenType.CONJ)
EPONYMOUS = frozenset(["eponymous", "often-eponymous"])
AS_OBJECT = frozenset([Cue.AFTER_PREPOSITION])
"""The object of a verb is as surely a noun as that of a preposition."""
STRAY = frozenset([Cue.STRAY])
IN_SPANISH = frozenset([Cue.SPANISH_PHRASE])
IN_LOWER_CASE_SPANISH = frozenset([Cue.SPANISH_PHRASE, Cue.LOWER_CASE])


def with_kinds(term: TermInContext) -> list[Cues]:
    """The cues of the words' roles, with those on their kinds added."""
    cues = term.role_cues.copy()
    if term.size == 1:
        return [cues[0] | _of_lone_word(term)]
    in_species = species_cues(term)
    has_marks = TokenType.OPEN in term.types or TokenType.DOT in term.types
    for place in term.places:
        as_species = in_species.get(place, NO_CUES)
        if Cue.LATIN_NAME in as_species:
            cues[place] = as_species
        elif has_marks and (marked := _by_punctuation(term, place)):
            cues[place] = marked
        elif as_species:
            # That an epithet agrees with a genus does not show the genus to be Spanish.
            cues[place] = _in_phrase(term, place, may_be_latin=True) - {Cue.MODIFIED} | as_species
        else:
            cues[place] = _in_phrase(term, place, may_be_latin=0 in in_species)
    if 1 not in in_species and stands_as_epithet(term):
        cues[1] |= {Cue.MAYBE_EPITHET}
    return cues


def _of_lone_word(term: TermInContext) -> set[Cue]:
    word, marks = term.words[0], term.marks[0]
    cues = set()
    if marks & {Mark.UPPER, Mark.MIXED} and not term.style.all_capitals and not word.is_surely_spanish:
        cues.add(Cue.UPPER_CASE)
    if opens_with_name(term):
        cues.add(Cue.CAPITALISED)
    if term.style.taxonomic:
        cues.add(Cue.AMONG_TAXA)
        lacks_accent = term.style.writes_accents and Mark.ACCENTED not in marks
        if "taxon" in word.traits and lacks_accent and not word.is_surely_spanish:
            cues.add(Cue.TAXON_ENDING)
    return cues


def _by_punctuation(term: TermInContext, place: int) -> Cues | None:
    """All the cues of a word that is an abbreviation, or is in a term that is marked as foreign."""
    if _is_language_mark(term, place):
        return frozenset([Cue.MARK_OF_LANGUAGE])
    if _is_language_mark(term, term.size - 2) and {*INTRODUCING, TokenType.CONJ}.isdisjoint(term.types):
        cues = term.role_cues[place]
        return cues if term.words[place].is_surely_spanish else cues | {Cue.LANGUAGE_MARK}
    if term.types[place + 1] == TokenType.DOT and _is_cut_short(term, place):
        return frozenset([Cue.ABBREVIATION])
    return None


def _is_language_mark(term: TermInContext, place: int) -> bool:
    """Whether it is like the ING of CHARTERING (ING)."""
    in_parentheses = term.types[place - 1] == TokenType.OPEN and term.types[place + 1] == TokenType.CLOSE
    return in_parentheses and "language-mark" in term.words[place].traits


def _is_cut_short(term: TermInContext, place: int) -> bool:
    """Whether the full stop after a word abbreviates it, rather than ends a sentence."""
    word, marks = term.words[place], term.marks[place]
    if marks & {Mark.CUT_END, Mark.LETTER} or word.looks_foreign:
        return True
    term_goes_on = place + 2 < term.size
    return Mark.CLOSED_END in marks and not word.is_surely_spanish and term_goes_on


def _in_phrase(term: TermInContext, place: int, may_be_latin: bool) -> Cues:
    """`may_be_latin` says that the term has the shape of a species name."""
    as_verb = verb_cue(term, place)
    if as_verb in (Cue.FINITE_VERB, Cue.GERUND):
        return frozenset([as_verb])
    cues = _amended_role_cues(term, place)
    as_name = name_cue(term, place)
    if as_verb and as_verb != Cue.NOUN_SLOT:
        return cues | {as_verb, as_name} if as_name else cues | {as_verb}
    if as_name:
        # Any name is taken to be in apposition, which shows nothing if the word turns out to be a common one.
        return cues | {as_name} if term.words[place].is_common else cues - {Cue.APPOSITION} | {as_name}
    if as_verb:
        cues |= {as_verb}
    return cues | _on_language(term, place, may_be_latin)


def _amended_role_cues(term: TermInContext, place: int) -> Cues:
    """The article of el agua shows no masculine, and the adjective of colon sigmoides is no apposed plural."""
    cues = term.role_cues[place]
    if Cue.MODIFIER in cues and _follows_infinitive(term, place):
        return AS_OBJECT
    masculine_before_a = Cue.DETERMINER_M in cues and _opens_with_stressed_a(term, place)
    if masculine_before_a and Mark.BEFORE_STRESSED_A in term.marks[place - 1]:
        cues = cues - {Cue.DETERMINER_M} | {Cue.EL_BEFORE_A}
    if "greek-adjective" in term.words[place].traits and term.words[place - 1].number == "sg":
        cues = cues - {Cue.APPOSITION} | {Cue.AFTER_SINGULAR}
    return cues


def _follows_infinitive(term: TermInContext, place: int) -> bool:
    """Metales is the object in para cortar metales, however much it looks like an adjective."""
    previous = term.words[place - 1]
    return previous.kind == Category.VERB and "infinitive" in previous.traits


def _opens_with_stressed_a(term: TermInContext, place: int) -> bool:
    """AREA may, for all that its source shows. In a source with accents, aroma does not."""
    marks = term.marks[place]
    return Mark.STRESSED_A in marks or (Mark.MAYBE_STRESSED_A in marks and not term.style.writes_accents)


def _on_language(term: TermInContext, place: int, may_be_latin: bool) -> Cues:
    """The cues that a word which is no name is Spanish, or that it is not."""
    if place > 0 and _is_stray(term, place):
        return STRAY
    if may_be_latin and not term.words[0].is_surely_spanish:
        return NO_CUES
    if not _is_among_spanish(term, place):
        return NO_CUES
    return IN_LOWER_CASE_SPANISH if place > 0 and Mark.LOWER in term.marks[place] else IN_SPANISH


def _is_stray(term: TermInContext, place: int) -> bool:
    """Whether a word looks foreign and nothing treats it as Spanish: miastenia gravis, enfermedad de aujeszky."""
    word, cues = term.words[place], term.role_cues[place]
    if not word.looks_foreign or cues & {Cue.DETERMINED, Cue.MODIFIED}:
        return False
    if Cue.AFTER_PREPOSITION in cues:
        return not EPONYMOUS.isdisjoint(term.words[term.parts[place].host].traits)
    return word.agreement not in ("m", "f") and Mark.ACCENTED not in term.marks[place]


def _is_among_spanish(term: TermInContext, place: int) -> bool:
    """Whether a word has an article or a complement, or is bound to a Spanish word."""
    cues = term.role_cues[place]
    if Cue.DETERMINED in cues or term.types[place + 1] in OPENS_COMPLEMENT:
        return True
    if cues.isdisjoint(BOUND_TO_A_NEIGHBOUR):
        return False
    no_witnesses = (0, 1) if place == 0 and may_be_epithet(term, 1) else (place,)
    return any(term.words[other].looks_spanish for other in term.places if other not in no_witnesses)
