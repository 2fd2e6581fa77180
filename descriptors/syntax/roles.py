"""The role that each word plays in a term, found from the words' profiles and from agreement.

The groups are read from left to right. Each gives a noun, which is attached to an earlier one, and then the words
after that noun are attached to it as adjectives or in apposition. On the way, each word collects its cues.
"""

from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

from descriptors.patterns import Pattern, for_roles, with_demonyms
from descriptors.syntax.agreement import agreement, agrees, clashes, could_modify, opens_phrase, precedes
from descriptors.syntax.grammar import Group, Opener, parse
from descriptors.syntax.outline import NOWHERE, Outline, Part, Role, outline_of
from descriptors.tokens.model import TokenType
from morphology.cues import Cue, Cues, shared_cues
from morphology.profiles import Profile
from morphology.rules.ruleset import RuleSet

WORD, ADV, CONJ, HYPHEN = TokenType.WORD, TokenType.ADV, TokenType.CONJ, TokenType.HYPHEN
DETERMINER_CUES = {"m": Cue.DETERMINER_M, "f": Cue.DETERMINER_F}
ADJECTIVE_CUES = {"m": Cue.ADJECTIVE_M, "f": Cue.ADJECTIVE_F}
FAR_ADJECTIVE_CUES = {"m": Cue.FAR_ADJECTIVE_M, "f": Cue.FAR_ADJECTIVE_F}
MOST_RIVALS = 3
"""How many nouns beyond the nearest a complement may reach back to."""


@dataclass(slots=True)
class Structure:
    types: tuple[TokenType, ...]
    parts: tuple[Part, ...]
    cues: list[Cues]
    groups: tuple[Group, ...]
    complete: bool
    outline: Outline


class _RoleFinder:
    def __init__(self, pattern: Pattern, rules: RuleSet) -> None:
        self.pattern = pattern
        self.types = tuple([symbol.type for symbol in pattern])
        self.words = [symbol.word for symbol in pattern]
        self.checks_agreement = rules.uses("agreement")
        self.reads_before = rules.uses("before-noun")
        self.parts = [Part()] * len(pattern)
        self.cues: list[set[Cue]] = [set() for _ in pattern]
        self.open: list[int] = []
        """The nouns that a later word can still reach, outermost first."""
        self.outside: list[list[int]] = []
        """What was open outside each parenthesis that we are in."""
        self.waiting: list[int] = []
        """Adjectives whose noun is in the next group."""
        self.waiting_group: Group | None = None
        """The group of those adjectives, whose preposition and article belong to that noun."""
        self.last = NOWHERE
        """The latest noun or adjective."""

    def read(self, group: Group) -> None:
        if group.opener == Opener.PARENTHESIS:
            self.outside.append(self.open)
        while len(self.outside) > group.depth:
            self.open, self.last = self.outside.pop(), NOWHERE
        words = [place for place in group.run if self.types[place] != ADV]
        if not words:
            for place in group.run:
                self.parts[place] = Part(Role.ADVERB, self.open[-1]) if self.open else Part(Role.HEAD)
                self.open = self.open or [place]
            return
        if self.reads_before and self._awaits_noun(group, words[0]):
            self.waiting.append(words[0])
            self.waiting_group = self.waiting_group or group
            return
        if self.waiting or not self._continues_adjectives(group, words):
            words = self._open_noun_phrase(group, words)
        for place in words:
            follows_conjunction = group.opener == Opener.CONJUNCTION and place == words[0] and self.last < group.run[0]
            self._after_noun(place, follows_conjunction)
        for place in group.run:
            if self.types[place] == ADV:
                later = (other for other in group.run if other > place and self.types[other] != ADV)
                self.parts[place] = Part(Role.ADVERB, next(later, self.last))

    def _open_noun_phrase(self, group: Group, words: list[int]) -> list[int]:
        """Place the group's noun and all that stands before it. Returns the words after it."""
        head = self._head_of(words)
        self._noun(head, self.waiting_group or group)
        for place in self.waiting + words[: words.index(head)]:
            self._before_noun(place, head)
        if self.waiting:
            self.parts[words[0]] = self.parts[words[0]]._replace(joined=self.waiting[0])
        self.waiting, self.waiting_group = [], None
        return words[words.index(head) + 1 :]

    def _awaits_noun(self, group: Group, place: int) -> bool:
        """Whether a word is like the first of PEQUEÑAS Y MEDIANAS EMPRESAS."""
        if len(group.run) > 1 or self.waiting or self.types[place : place + 4] != (WORD, CONJ, WORD, WORD):
            return False
        second, noun = place + 2, place + 3
        adjectives = self.words[place], self.words[second]
        both_fit = all("before-noun" in word.traits and not clashes(word, self.words[noun]) for word in adjectives)
        return both_fit and self._head_of([second, noun]) == noun

    def _continues_adjectives(self, group: Group, words: list[int]) -> bool:
        """Whether a group has no noun of its own: ARMAS QUIMICAS Y BIOLOGICAS; Cólera, no especificado."""
        if group.markers or not self.open:
            return False
        first = self.words[words[0]]
        joined = group.opener == Opener.CONJUNCTION and self._after_adjective()
        if not self.checks_agreement:
            return joined and len(words) == 1
        graded = self.types[group.run[0]] == ADV
        if not first.agreement or (first.is_likely_noun and not graded):
            return False
        if len(words) > 1 and opens_phrase(first, self.words[words[1]]):
            return False
        has_noun = any(agrees(first, self.words[noun]) for noun in self.open) or self._shares_plural(first)
        if joined:
            like_the_last = first.number == self.words[self.last].number and first.leans_to_adjective
            return (has_noun and not first.is_likely_noun) or like_the_last
        if graded or not has_noun:
            return has_noun
        if group.opener == Opener.BREAK and not self.words[self.open[-1]].is_common:
            return False  # COREA, REPUBLICA DE
        if group.opener == Opener.CONJUNCTION:
            return False  # ANALGESICOS Y ANTIPIRETICOS
        # After a comma or a parenthesis it takes more: POTENCIA (ELECTRICA), but not PRODUCTORES (EMPRESARIOS).
        return first.leans_to_adjective if group.opener == Opener.NOTHING else first.is_likely_adjective

    def _after_adjective(self) -> bool:
        return self.last != NOWHERE and self.parts[self.last].role == Role.ADJECTIVE

    def _shares_plural(self, adjective: Profile) -> bool:
        return adjective.number == "pl" and self.parts[self.open[-1]].role == Role.CONJUNCT

    def _is_graded(self, place: int) -> bool:
        return self.types[place - 1] == ADV

    def _is_coordinated(self, place: int) -> bool:
        return self.types[place + 1 : place + 2] == (CONJ,)

    def _head_of(self, words: list[int]) -> int:
        """The first word, unless it is a numeral, an adjective before its noun, or a radical, as in METIL PARATION."""
        for place, following in pairwise(words):
            if self.types[following] != WORD:
                return place
            adjoining = self.reads_before and self.types[following - 1] not in (HYPHEN, ADV)
            is_adjective = adjoining and precedes(self.words[place], self.words[following])
            is_radical = adjoining and "radical" in self.words[place].traits and self.words[following].is_common
            if not is_adjective and not is_radical and self.types[place] != TokenType.NUMBER:
                return place
        return words[-1]

    def _noun(self, place: int, group: Group) -> None:
        governed = bool(group.markers) and self.types[group.markers[0]] != TokenType.DET
        part = self._attach_noun(place, group, governed)
        self.parts[place], self.last = part, place
        cues = self.cues[place]
        if governed:
            cues.add(Cue.AFTER_PREPOSITION)
        elif part.role == Role.CONJUNCT:
            cues.add(Cue.CONJUNCT)
        elif self.types.count(WORD) == 1 or (part.role == Role.QUALIFIER and len(group.run) == 1):
            cues.add(Cue.ALONE)
        else:
            cues.add(Cue.HEAD)
        if not group.markers or self.types[group.run[0]] == TokenType.NUMBER:
            return
        determiner = self.pattern[group.markers[-1]]
        if determiner.type != TokenType.PREP:
            cues.add(Cue.DETERMINED)
            if determiner.gender in DETERMINER_CUES:
                cues.add(DETERMINER_CUES[determiner.gender])
            if determiner.number == "sg" and self.words[place].number == "pl":
                cues.add(Cue.SINGULAR_AGREEMENT)

    def _attach_noun(self, place: int, group: Group, governed: bool) -> Part:
        """`governed` says that a preposition introduces the noun."""
        earlier, self.open = self.open, [place]
        if not earlier:
            return Part(Role.HEAD)
        nearest = earlier[-1]
        if group.opener == Opener.PARENTHESIS:
            return Part(Role.QUALIFIER, nearest)
        if group.opener in (Opener.CONJUNCTION, Opener.BREAK):
            host = self._first_conjunct(earlier, group, governed)
            self.open = [*earlier[: earlier.index(host)], place]
            return Part(Role.CONJUNCT, self.parts[host].host if self.parts[host].role == Role.CONJUNCT else host)
        self.open = [*earlier, place]
        if not governed:
            return Part(Role.APPOSITION, nearest)
        farther = tuple(reversed(earlier[:-1]))[:MOST_RIVALS]
        if self._after_adjective() and self.last > nearest:
            return Part(Role.COMPLEMENT, nearest, (self.last, *farther))
        return Part(Role.COMPLEMENT, self._first_sharer(nearest), farther)

    def _first_sharer(self, noun: int) -> int:
        """In OFERTA Y DEMANDA DE TRABAJO two bare nouns share a complement, which hangs from the first."""
        first = self.parts[noun].host
        return first if self.parts[noun].role == Role.CONJUNCT and self.types[first + 1 : noun] == (CONJ,) else noun

    def _first_conjunct(self, nouns: list[int], group: Group, governed: bool) -> int:
        """Coordination joins like with like: both with a preposition, both with an article, or else the nearest."""
        outermost, nearest = nouns[0], nouns[-1]
        if governed:
            return next((noun for noun in reversed(nouns) if Cue.AFTER_PREPOSITION in self.cues[noun]), nearest)
        if group.opener == Opener.BREAK:
            return outermost
        if group.markers:
            return next((noun for noun in reversed(nouns) if Cue.DETERMINED in self.cues[noun]), outermost)
        return next((noun for noun in reversed(nouns) if Cue.DETERMINED not in self.cues[noun]), nearest)

    def _before_noun(self, place: int, noun: int) -> None:
        if self.types[place] == TokenType.NUMBER:
            self.parts[place] = Part(Role.NUMBER, noun)
        elif "radical" in self.words[place].traits:
            self.parts[place] = Part(Role.APPOSITION, noun)
        else:
            self.parts[place] = Part(Role.ADJECTIVE, noun)
            self.cues[place].add(Cue.BEFORE_NOUN)
            self._note_agreement(place, noun, sure=True)

    def _after_noun(self, place: int, follows_conjunction: bool) -> None:
        word, nearest = self.words[place], self.open[-1]
        if self.types[place] != WORD:
            self.parts[place] = Part(Role.NUMBER if self.types[place] == TokenType.NUMBER else Role.APPOSITION, nearest)
            return
        hyphened = self.types[place - 1] == HYPHEN
        if hyphened and self._after_adjective() and not word.leans_to_adjective:
            # In EQUILIBRIO ACIDO-BASE the second half shows that the first is a noun too.
            self.parts[self.last], self.cues[self.last] = Part(Role.APPOSITION, nearest), {Cue.COMPOUND_PART}
        joined = follows_conjunction and self._after_adjective()
        if hyphened or joined:
            hosts = [self.parts[self.last].host] if self._after_adjective() else []
        elif self.checks_agreement:
            hosts = self._hosts(place)
        else:
            hosts = [nearest] if word.is_common else []
        if hosts:
            first = self.last if self.parts[self.last].joined == NOWHERE else self.parts[self.last].joined
            self.parts[place] = Part(Role.ADJECTIVE, hosts[0], tuple(hosts[1:]), first if joined else NOWHERE)
            self._modify(place, hosts[0], sure=hosts == [nearest] and not word.leans_to_noun)
        else:
            self.parts[place] = Part(Role.APPOSITION, nearest)
            self.cues[place].add(Cue.COMPOUND_PART if hyphened else Cue.APPOSITION)
        self.last = place

    def _modify(self, place: int, noun: int, sure: bool) -> None:
        word, host, cues = self.words[place], self.words[noun], self.cues[place]
        cues.add(Cue.MODIFIER)
        if self._is_graded(place):
            cues.add(Cue.GRADED)
        if word.number == host.number == "pl":
            cues.add(Cue.PLURAL_AGREEMENT)
        if host.gender_is_certain and host.gender == "m" and word.agreement == "f":
            cues.add(Cue.MODIFIES_OTHER_GENDER)
        is_shared = self.parts[noun].role == Role.CONJUNCT and word.number != host.number
        is_a_slip = self.checks_agreement and word.number == host.number and clashes(word, host)
        if not is_shared and not is_a_slip and self.parts[noun].role != Role.APPOSITION:
            self._note_agreement(place, noun, sure)
        if noun in self.open:
            self.open = self.open[: self.open.index(noun) + 1]

    def _hosts(self, place: int) -> list[int]:
        """The nouns that a word can modify, best first. There are none if it is a noun itself."""
        word, graded = self.words[place], self._is_graded(place)
        nearest = self.open[-1]
        noun = self.words[nearest]
        if not could_modify(word, graded):
            return []
        if word.leans_to_noun and not graded:
            # A likely noun is an adjective only next to a noun that it agrees with.
            return [nearest] if agrees(word, noun) and noun.is_common else []
        reachable = self.open[::-1]
        if apposed := [other for other in range(nearest + 1, place) if self.parts[other].role == Role.APPOSITION]:
            comes_first = self.words[apposed[-1]].is_common and not agrees(word, noun)
            reachable.insert(0 if comes_first else 1, apposed[-1])
        hosts = [host for host in reachable if not clashes(word, self.words[host])]
        if hosts or not (word.leans_to_adjective or graded):
            return sorted(hosts, key=lambda host: -agreement(word, self.words[host]))
        # It agrees with nothing, yet is an adjective: shared by two nouns, one of two that share a noun, or a slip.
        shares_noun = noun.number == "pl" and word.number == "sg" and self._is_coordinated(place)
        is_no_noun = word.is_likely_adjective or word.number == "pl" or "participle" in word.traits
        return [nearest] if self._shares_plural(word) or shares_noun or graded or is_no_noun else []

    def _note_agreement(self, adjective: int, noun: int, sure: bool) -> None:
        """Give a noun the cues of its adjective. `sure` says that the adjective has no other possible noun."""
        word, cues = self.words[adjective], self.cues[noun]
        cues.add(Cue.MODIFIED)
        if "may-not-agree" in word.traits and word.number == "sg":
            return  # AGENTES ANTICULTIVO tells neither the gender of its noun nor its number.
        if word.agreement in ADJECTIVE_CUES and cues.isdisjoint(ADJECTIVE_CUES.values()):
            cues.add((ADJECTIVE_CUES if sure or not self.checks_agreement else FAR_ADJECTIVE_CUES)[word.agreement])
        if word.number == "sg" and self.words[noun].number == "pl" and sure and not self._is_coordinated(adjective):
            cues.add(Cue.SINGULAR_AGREEMENT)


@lru_cache(maxsize=1 << 16)
def _find_roles(pattern: Pattern, rules: RuleSet) -> Structure:
    finder = _RoleFinder(pattern, rules)
    groups, complete = parse(finder.types)
    for group in groups:
        finder.read(group)
    parts, cues = tuple(finder.parts), [shared_cues(frozenset(own)) for own in finder.cues]
    return Structure(finder.types, parts, cues, groups, complete, outline_of(parts, finder.types))


@lru_cache(maxsize=1 << 16)
def structure_of(pattern: Pattern, rules: RuleSet) -> Structure:
    return _find_roles(tuple(map(for_roles, with_demonyms(pattern))), rules)
