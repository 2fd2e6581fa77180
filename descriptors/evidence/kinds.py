"""The cues on a word's kind: that it is a common Spanish word, or else a name, an acronym, Latin or a verb."""

from descriptors.evidence.background import Background
from descriptors.evidence.species import SpeciesFinder
from descriptors.patterns import EDGE, Pattern
from descriptors.syntax.outline import NOWHERE, Role
from descriptors.syntax.roles import Structure
from descriptors.tokens.model import GOVERNING, INTRODUCING, Mark, TokenType
from descriptors.whole_term import NAME_HEADS
from morphology.cues import Cue, Cues

WORD = TokenType.WORD
BOUND_TO_A_NEIGHBOUR = frozenset([Cue.MODIFIED, Cue.MODIFIER, Cue.BEFORE_NOUN, Cue.AFTER_PREPOSITION])
USED_AS_NOMINAL = frozenset([Cue.DETERMINED, Cue.MODIFIER])


class KindCues:
    def __init__(self, pattern: Pattern, structure: Structure, background: Background) -> None:
        self.structure, self.size = structure, len(pattern)
        # The edge is last in these lists, so it is found both after the last place and, at -1, before the first.
        symbols = (*pattern, EDGE)
        self.types = [symbol.type for symbol in symbols]
        self.words = [symbol.word for symbol in symbols]
        self.marks = [symbol.marks for symbol in symbols]
        self.places = structure.outline.words
        self.all_capitals = Background.UPPER_CASE in background
        self.all_titled = Background.TITLE_CASE in background
        self.opens_in_lower_case = Background.LOWER_CASE in background
        self.species = SpeciesFinder(symbols, structure.cues, Background.TAXONOMIC in background)

    def all_cues(self) -> list[Cues]:
        """The cues of the words' roles, with those on their kinds added."""
        cues = self.structure.cues.copy()
        if self.size == 1:
            return [cues[0] | self._of_lone_word()]
        latin = self.species.places()
        for place in self.places:
            cues[place] = frozenset([Cue.LATIN_NAME] if place in latin else self._in_phrase(place, set(cues[place])))
        return cues

    def _of_lone_word(self) -> set[Cue]:
        cues = set()
        has_capitals = self.marks[0] & {Mark.UPPER, Mark.MIXED}
        if has_capitals and not self.all_capitals and not self.words[0].is_surely_spanish:
            cues.add(Cue.UPPER_CASE)
        if self._opens_with_name():
            cues.add(Cue.CAPITALISED)
        if self.species.taxonomic:
            cues.add(Cue.AMONG_TAXA)
            if "taxon" in self.words[0].traits:
                cues.add(Cue.TAXON_ENDING)
        return cues

    def _opens_with_name(self) -> bool:
        """Where terms open in lower case, a first capital tells as much as any other."""
        word = self.words[0]
        is_common = word.is_surely_spanish or (self.size > 1 and not NAME_HEADS.isdisjoint(word.traits))
        return self.opens_in_lower_case and Mark.TITLE in self.marks[0] and not is_common

    def _is_language_mark(self, place: int) -> bool:
        """Whether it is like the ING of CHARTERING (ING)."""
        in_parentheses = self.types[place - 1] == TokenType.OPEN and self.types[place + 1] == TokenType.CLOSE
        return in_parentheses and "language-mark" in self.words[place].traits

    def _in_phrase(self, place: int, cues: set[Cue]) -> set[Cue]:
        if self._is_language_mark(place):
            return {Cue.MARK_OF_LANGUAGE}
        if self._is_language_mark(self.size - 2) and {*INTRODUCING, TokenType.CONJ}.isdisjoint(self.types):
            return cues if self.words[place].is_surely_spanish else cues | {Cue.LANGUAGE_MARK}
        if self.types[place + 1] == TokenType.DOT and self._is_cut_short(place):
            return {Cue.ABBREVIATION}
        like_el_agua = Mark.STRESSED_A in self.marks[place] and Mark.BEFORE_STRESSED_A in self.marks[place - 1]
        if like_el_agua and Cue.DETERMINER_M in cues:
            cues = cues - {Cue.DETERMINER_M} | {Cue.EL_BEFORE_A}
        as_verb = self._as_verb(place, cues)
        if as_verb in (Cue.FINITE_VERB, Cue.GERUND):
            return {as_verb}
        if "greek-adjective" in self.words[place].traits and self.words[place - 1].number == "sg":
            cues = cues - {Cue.APPOSITION} | {Cue.AFTER_SINGULAR}
        as_name = self._by_case(place)
        if as_name in (None, Cue.TITLE_CASE):
            as_name = self._by_host(place, cues) or as_name
        if as_name:
            cues.add(as_name)
        elif as_verb in (None, Cue.NOUN_SLOT) and self._is_among_spanish(place, cues):
            cues.add(Cue.SPANISH_PHRASE)
            if place > 0 and Mark.LOWER in self.marks[place]:
                cues.add(Cue.LOWER_CASE)
        if as_verb:
            cues.add(as_verb)
        return cues

    def _is_cut_short(self, place: int) -> bool:
        """Whether the full stop after a word abbreviates it, rather than ends a sentence."""
        word, marks = self.words[place], self.marks[place]
        if marks & {Mark.CUT_END, Mark.LETTER} or word.looks_foreign:
            return True
        term_goes_on = place + 2 < self.size
        return Mark.CLOSED_END in marks and not word.is_surely_spanish and term_goes_on

    def _by_case(self, place: int) -> Cue | None:
        marks = self.marks[place]
        if Mark.UPPER in marks:
            among_lower = any(self.marks[other] & {Mark.LOWER, Mark.TITLE} for other in self.places)
            return Cue.UPPER_CASE if among_lower and not self.all_capitals else None
        if Mark.TITLE not in marks:
            return Cue.UPPER_CASE if Mark.MIXED in marks else None
        if place == 0:
            return self._by_first_capital()
        if self.types[place - 1] in (TokenType.BREAK, TokenType.DOT) or self.all_titled:
            return None
        term_is_titled = len(self.places) > 2 and not any(Mark.LOWER in self.marks[other] for other in self.places)
        capital_is_idle = term_is_titled or self.types[place - 1] in (TokenType.OPEN, TokenType.NUMBER)
        follows_place_type = "place-type" in self.words[place - 1].traits
        may_be_common = capital_is_idle and self.words[place].looks_spanish and not follows_place_type
        return Cue.TITLE_CASE if may_be_common or self._is_common_despite_capital(place) else Cue.CAPITALISED

    def _is_common_despite_capital(self, place: int) -> bool:
        """Derecho Penal and Ciencias de la Salud are made of common words."""
        word, cues = self.words[place], self.structure.cues[place]
        agrees_in_plural = Cue.PLURAL_AGREEMENT in cues and "place-type" not in self.words[place - 1].traits
        if "saint" in self.words[place - 1].traits:
            return False
        is_adjective = word.leans_to_adjective and not word.looks_foreign and Cue.MODIFIER in cues
        return word.is_common and (word.is_surely_spanish or agrees_in_plural or is_adjective)

    def _by_first_capital(self) -> Cue | None:
        """Any term may open with a capital. It counts in a pair of capitals: Bosnia-Herzegovina, Burkina Faso."""
        if self._opens_with_name():
            return Cue.CAPITALISED
        heads_names = NAME_HEADS.intersection(self.words[0].traits)
        if heads_names or self.words[0].looks_spanish or Mark.TITLE not in self.marks[self.size - 1]:
            return None
        rest = self.types[1 : self.size]
        if rest == [TokenType.HYPHEN, WORD]:
            return Cue.CAPITALISED
        return Cue.START_OF_NAME if rest == [WORD] and not self.all_titled else None

    def _by_host(self, place: int, cues: set[Cue]) -> Cue | None:
        """Where case tells nothing, a bare word is a name after TEOREMA DE or ISLAS."""
        word, host = self.words[place], self.structure.parts[place].host
        caseless = self.all_capitals or self.all_titled or Mark.UPPER in self.marks[place]
        if not caseless or host == NOWHERE or word.leans_to_adjective:
            return None
        is_bare = (Mark.OF in self.marks[place - 1] or place == host + 1) and self.types[place + 1] != WORD
        if not is_bare:
            return None
        traits = self.words[host].traits
        is_eponym = ("eponymous" in traits and not word.looks_spanish) or (
            "often-eponymous" in traits and (word.looks_foreign or (not word.looks_spanish and word.gender != "f"))
        )
        in_a_list = self.types[place + 1] in (TokenType.BREAK, TokenType.CONJ)
        if is_eponym and (word.number != "pl" or ("eponymous" in traits and word.gender == "m")) and not in_a_list:
            return Cue.EPONYM
        if "place-type" in traits and not word.is_surely_spanish and Cue.MODIFIER not in cues:
            return Cue.PLACE_NAME
        return None

    def _is_finite_verb(self, place: int) -> bool:
        """Whether it follows que or se, as in que no contamina, or is joined to a word that does."""
        before = place - 1
        while self.types[before] == TokenType.ADV:
            before -= 1
        if self.words[place].number == "pl" or self.words[place].kind == "other":
            return False
        if Mark.BEFORE_VERB in self.marks[before]:
            return True
        joined = self.types[before] == TokenType.CONJ and self.types[before - 1] == WORD
        return joined and Mark.BEFORE_VERB in self.marks[before - 2]

    def _as_verb(self, place: int, cues: set[Cue]) -> Cue | None:
        if self._is_finite_verb(place):
            return Cue.FINITE_VERB
        if "gerund" in self.words[place].traits and self.types[place - 1] == WORD:
            return Cue.GERUND
        if "infinitive" not in self.words[place].traits:
            return None
        # A word that only happens to agree with an infinitive is its object: fabricar papel.
        has_object = Cue.AFTER_PREPOSITION in cues and not self.words[place + 1].leans_to_adjective
        if cues & USED_AS_NOMINAL or (Cue.MODIFIED in cues and not has_object):
            return Cue.NOUN_SLOT
        bare_object = place == 0 and self.words[1].number == "pl" and self.structure.parts[1].role == Role.APPOSITION
        if self.types[place + 1] == TokenType.DET or bare_object:
            return Cue.VERB_WITH_OBJECT
        return Cue.VERB_SLOT if Cue.AFTER_PREPOSITION in cues or Mark.TO in self.marks[place + 1] else None

    def _is_among_spanish(self, place: int, cues: set[Cue]) -> bool:
        """Whether a word has an article or a complement, or is bound to a Spanish word."""
        if Cue.DETERMINED in cues or self.types[place + 1] in (*GOVERNING, TokenType.CONJ):
            return True
        others = [other for other in self.places if other != place]
        if place == 0 and 1 in others and self.species.may_be_epithet(1):
            others.remove(1)
        return bool(cues & BOUND_TO_A_NEIGHBOUR) and any(self.words[other].looks_spanish for other in others)
