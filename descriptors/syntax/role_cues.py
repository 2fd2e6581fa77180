"""What its role shows about a word: in LAS NAVES TRIPULADAS, that naves is a noun, and twice that it is feminine."""

from descriptors.patterns import Pattern
from descriptors.syntax.agreement import clashes
from descriptors.syntax.grammar import Group
from descriptors.syntax.outline import Part, Role
from descriptors.tokens.model import TokenType
from morphology.cues import Cue
from morphology.rules.ruleset import RuleSet

DETERMINER_CUES = {"m": Cue.DETERMINER_M, "f": Cue.DETERMINER_F}
ADJECTIVE_CUES = {"m": Cue.ADJECTIVE_M, "f": Cue.ADJECTIVE_F}
FAR_ADJECTIVE_CUES = {"m": Cue.FAR_ADJECTIVE_M, "f": Cue.FAR_ADJECTIVE_F}


class RoleCues:
    """The parts of a term as far as they are known, and the cues that they give. `roles` fills in the parts."""

    def __init__(self, pattern: Pattern, rules: RuleSet) -> None:
        self.pattern = pattern
        self.types = tuple([symbol.type for symbol in pattern])
        self.words = [symbol.word for symbol in pattern]
        self.checks_agreement = rules.uses("agreement")
        self.parts = [Part()] * len(pattern)
        self.cues: list[set[Cue]] = [set() for _ in pattern]

    def is_graded(self, place: int) -> bool:
        return self.types[place - 1] == TokenType.ADV

    def is_coordinated(self, place: int) -> bool:
        return self.types[place + 1 : place + 2] == (TokenType.CONJ,)

    def note_noun(self, place: int, group: Group, governed: bool) -> None:
        """`governed` says that a preposition introduces the noun."""
        role, cues = self.parts[place].role, self.cues[place]
        if governed:
            cues.add(Cue.AFTER_PREPOSITION)
        elif role == Role.CONJUNCT:
            cues.add(Cue.CONJUNCT)
        elif self.types.count(TokenType.WORD) == 1 or (role == Role.QUALIFIER and len(group.run) == 1):
            cues.add(Cue.ALONE)
        else:
            cues.add(Cue.HEAD)
        if group.markers and self.types[group.run[0]] != TokenType.NUMBER:
            self._note_determiner(group.markers[-1], place)

    def _note_determiner(self, marker: int, noun: int) -> None:
        """An article shows its noun's gender, and in EL ABRELATAS that a word in -s is singular."""
        determiner, cues = self.pattern[marker], self.cues[noun]
        if determiner.type == TokenType.PREP:
            return
        cues.add(Cue.DETERMINED)
        if determiner.gender in DETERMINER_CUES:
            cues.add(DETERMINER_CUES[determiner.gender])
        if determiner.number == "sg" and self.words[noun].number == "pl":
            cues.add(Cue.SINGULAR_AGREEMENT)

    def note_modifier(self, adjective: int, noun: int, sure: bool) -> None:
        """Give their cues to an adjective and to the noun that it follows."""
        word, host, cues = self.words[adjective], self.words[noun], self.cues[adjective]
        cues.add(Cue.MODIFIER)
        if self.is_graded(adjective):
            cues.add(Cue.GRADED)
        if word.number == host.number == "pl":
            cues.add(Cue.PLURAL_AGREEMENT)
        if host.gender_is_certain and host.gender == "m" and word.agreement == "f":
            cues.add(Cue.MODIFIES_OTHER_GENDER)
        if self._tells_of_noun(adjective, noun):
            self.note_agreement(adjective, noun, sure)

    def _tells_of_noun(self, adjective: int, noun: int) -> bool:
        """An adjective tells nothing if two nouns share it, if it is a slip, or if its noun is in apposition."""
        word, host, role = self.words[adjective], self.words[noun], self.parts[noun].role
        is_shared = role == Role.CONJUNCT and word.number != host.number
        is_a_slip = self.checks_agreement and word.number == host.number and clashes(word, host)
        return not is_shared and not is_a_slip and role != Role.APPOSITION

    def note_agreement(self, adjective: int, noun: int, sure: bool) -> None:
        """Give a noun the cues of its adjective. `sure` says that the adjective has no other possible noun."""
        word, cues = self.words[adjective], self.cues[noun]
        cues.add(Cue.MODIFIED)
        if "may-not-agree" in word.traits and word.number == "sg":
            return  # AGENTES ANTICULTIVO tells neither the gender of its noun nor its number.
        if word.agreement in ADJECTIVE_CUES and cues.isdisjoint(ADJECTIVE_CUES.values()):
            # In Apios americana the numbers differ, so the genders prove little.
            is_sure = sure and {word.number, self.words[noun].number} != {"sg", "pl"}
            by_gender = ADJECTIVE_CUES if is_sure or not self.checks_agreement else FAR_ADJECTIVE_CUES
            cues.add(by_gender[word.agreement])
        if word.number == "sg" and self.words[noun].number == "pl" and sure and not self.is_coordinated(adjective):
            cues.add(Cue.SINGULAR_AGREEMENT)
