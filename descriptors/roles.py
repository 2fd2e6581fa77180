"""The part that each word plays in a term, from its profile and from agreement.

The result depends only on the term's pattern, not on its words, so it is worked out once per pattern.
"""

from dataclasses import dataclass
from functools import cache, lru_cache

from descriptors.agreement import AGREES, could_modify, fits, opens_phrase, precedes
from descriptors.grammar import Group, parse
from descriptors.outline import Outline, Part, outline_of
from morphology.model import Profile, profile
from morphology.ruleset import RuleSet

Slot = Profile | str
"""A word's profile, or the type of any other token. A determiner's is DET-gender-number."""


@dataclass(slots=True)
class Structure:
    types: tuple[str, ...]
    parts: tuple[Part, ...]
    cues: list[tuple[str, ...]]
    groups: tuple[Group, ...]
    complete: bool
    outline: Outline


NEUTRAL = profile("other", 0, -3, "", 0, "", "", ())
NO_PART = Part()


@cache
def coarse(slot: Slot) -> Slot:
    """A slot without what roles do not depend on, so that more terms share a pattern."""
    if isinstance(slot, str):
        return slot
    traits = tuple(trait for trait in slot.traits if trait in ("before-noun", "also-noun"))
    kind = "common" if slot.kind == "common" else "other"
    return profile(kind, 0, slot.lean, slot.gender, slot.firm, slot.number, slot.agreement, traits)


@cache
def type_of(slot: Slot) -> str:
    return slot.partition("-")[0] if isinstance(slot, str) else "WORD"


class _Reader:
    def __init__(self, slots: tuple[Slot, ...], rules: RuleSet) -> None:
        self.types = tuple(map(type_of, slots))
        self.slots = slots
        self.words = [NEUTRAL if isinstance(slot, str) else slot for slot in slots]
        self.checks_agreement = "agreement" in rules.cues
        self.reads_before = "before-noun" in rules.cues
        self.parts = [NO_PART] * len(slots)
        self.cues: list[list[str]] = [[] for _ in slots]
        self.open: list[int] = []
        """The nouns that a later word can still reach, outermost first."""
        self.outer: list[list[int]] = []
        self.waiting: list[int] = []
        """Adjectives whose noun is in the next group, which `markers` then introduces."""
        self.markers: Group | None = None
        self.last = -1
        """The latest noun or adjective at this depth."""

    def read(self, group: Group) -> None:
        if group.opener == "open":
            self.outer.append(self.open)
        while len(self.outer) > group.depth:
            self.open, self.last = self.outer.pop(), -1
        run = list(group.run)
        words = [place for place in run if self.types[place] != "ADV"]
        if not words:
            for place in run:
                self.parts[place] = Part("adverb" if self.open else "head", self.open[-1] if self.open else -1)
                self.open = self.open or [place]
            return
        if self.reads_before and self._awaits_noun(group, words):
            self.waiting.append(words[0])
            self.markers = self.markers or group
            return
        if self.waiting or not self._continues_adjectives(group, words):
            head = self._head_of(words)
            self._noun(head, self.markers or group)
            for place in self.waiting + words[: words.index(head)]:
                self._before(place, head)
            if self.waiting:
                self.parts[words[0]] = self.parts[words[0]]._replace(joined=self.waiting[0])
            self.waiting, self.markers = [], None
            words = words[words.index(head) + 1 :]
        for place in words:
            self._after(place, joined=place == words[0] and self.last < run[0] and group.opener == "conj")
        for place in run:
            if self.types[place] == "ADV":
                target = next((p for p in run if p > place and self.types[p] != "ADV"), self.last)
                self.parts[place] = Part("adverb", target)

    def _awaits_noun(self, group: Group, words: list[int]) -> bool:
        """PEQUEÑAS Y MEDIANAS EMPRESAS."""
        place = words[0]
        if len(group.run) > 1 or self.waiting or self.types[place : place + 4] != ("WORD", "CONJ", "WORD", "WORD"):
            return False
        pair = self.words[place], self.words[place + 2]
        before = all("before-noun" in word.traits and fits(word, self.words[place + 3]) for word in pair)
        return before and self._head_of([place + 2, place + 3]) == place + 3

    def _continues_adjectives(self, group: Group, words: list[int]) -> bool:
        """ARMAS QUIMICAS Y BIOLOGICAS; Cólera, no especificado; POTENCIA (ELECTRICA)."""
        if group.markers or not self.open:
            return False
        first, joined = self.words[words[0]], group.opener == "conj" and self._after_adjective()
        if not self.checks_agreement:
            return joined and len(words) == 1
        graded = self.types[group.run[0]] == "ADV"
        if not first.agreement or first.lean < -1 and not graded:
            return False
        if len(words) > 1 and opens_phrase(first, self.words[words[1]]):
            return False
        agrees = any(fits(first, self.words[noun]) == AGREES for noun in self.open) or self._shares_plural(first)
        if joined:
            return agrees and first.lean >= -1 or first.number == self.words[self.last].number and first.lean > 0
        if graded:
            return agrees
        # Not ANALGESICOS Y ANTIPIRETICOS, nor PRODUCTORES (EMPRESARIOS).
        if self.words[self.open[-1]].kind != "common" and group.opener == "break":
            return False  # COREA, REPUBLICA DE
        return agrees and group.opener != "conj" and first.lean > (0 if group.opener == "next" else 1)

    def _after_adjective(self) -> bool:
        return self.last >= 0 and self.parts[self.last].role == "adjective"

    def _shares_plural(self, adjective: Profile) -> bool:
        return adjective.number == "pl" and self.parts[self.open[-1]].role == "conjunct"

    def _head_of(self, words: list[int]) -> int:
        """The first word, unless it is a numeral or an adjective before its noun."""
        for place, following in zip(words, words[1:], strict=False):
            adjoining = self.types[following] == "WORD" and self.types[following - 1] not in ("HYPHEN", "ADV")
            numeral = self.types[place] == "NUMBER" and self.types[following] == "WORD"
            if not (numeral or self.reads_before and adjoining and precedes(self.words[place], self.words[following])):
                return place
        return words[-1]

    def _noun(self, place: int, group: Group) -> None:
        word, cues = self.words[place], self.cues[place]
        governed = bool(group.markers) and self.types[group.markers[0]] != "DET"
        if not self.open:
            part, self.open = Part("head"), [place]
        elif group.opener == "open":
            part, self.open = Part("qualifier", self.open[-1]), [place]
        elif group.opener in ("conj", "break"):
            host = self._first_conjunct(group, governed)
            part = Part("conjunct", host if self.parts[host].role != "conjunct" else self.parts[host].host)
            self.open = [*self.open[: self.open.index(host)], place]
        else:
            adjective = self._after_adjective() and self.last > self.open[-1]
            rivals = (*([self.last] if adjective else ()), *self.open[-2::-1][:3]) if governed else ()
            host = self._sharer(self.open[-1]) if governed and not adjective else self.open[-1]
            part = Part("complement" if governed else "apposition", host, rivals)
            self.open = [*self.open, place]
        self.parts[place], self.last = part, place
        alone = self.types.count("WORD") == 1 or part.role == "qualifier" and len(group.run) == 1
        cues.append(
            "after-preposition" if governed else "conjunct" if part.role == "conjunct" else "alone" if alone else "head"
        )
        if not group.markers or self.types[group.run[0]] == "NUMBER":
            return
        marker = str(self.slots[group.markers[-1]])
        if marker != "PREP":
            _, gender, number = marker.split("-")
            cues.append("determined")
            if gender != "mf":
                cues.append(f"determiner-{gender}")
            if number == "sg" and word.number == "pl":
                cues.append("singular-agreement")

    def _sharer(self, noun: int) -> int:
        """In OFERTA Y DEMANDA DE TRABAJO two bare nouns share a complement, which hangs from the first."""
        first = self.parts[noun].host
        return first if self.parts[noun].role == "conjunct" and self.types[first + 1 : noun] == ("CONJ",) else noun

    def _first_conjunct(self, group: Group, governed: bool) -> int:
        """Coordination joins like with like: both with a preposition, both with an article, or the nearest."""
        if group.opener == "break" and not governed:
            return self.open[0]
        cue, wanted = ("after-preposition", True) if governed else ("determined", bool(group.markers))
        alike = (noun for noun in reversed(self.open) if (cue in self.cues[noun]) == wanted)
        return next(alike, self.open[0] if group.markers and not governed else self.open[-1])

    def _before(self, place: int, head: int) -> None:
        if self.types[place] == "NUMBER":
            self.parts[place] = Part("number", head)
        else:
            self.parts[place] = Part("adjective", head)
            self.cues[place].append("before-noun")
            self._agree(place, head, sure=True)

    def _after(self, place: int, joined: bool) -> None:
        word, nearest = self.words[place], self.open[-1]
        if self.types[place] != "WORD":
            self.parts[place] = Part("number" if self.types[place] == "NUMBER" else "apposition", nearest)
            return
        hyphened = self.types[place - 1] == "HYPHEN"
        if hyphened and self._after_adjective() and word.lean < 1:
            # EQUILIBRIO ACIDO-BASE: the second half shows that the first is a noun too.
            self.parts[self.last], self.cues[self.last] = Part("apposition", nearest), ["compound-part"]
        joined = joined and self._after_adjective()
        if hyphened or joined:
            hosts = [self.parts[self.last].host] if self._after_adjective() else []
        elif self.checks_agreement:
            hosts = self._hosts(place)
        else:
            hosts = [nearest] if word.kind == "common" else []
        if hosts:
            first = self.parts[self.last].joined if self.parts[self.last].joined >= 0 else self.last
            self.parts[place] = Part("adjective", hosts[0], tuple(hosts[1:]), first if joined else -1)
            self._modify(place, hosts[0], sure=hosts == [nearest] and word.lean >= 0)
        else:
            self.parts[place] = Part("apposition", nearest)
            self.cues[place].append("compound-part" if hyphened else "apposition")
        self.last = place

    def _modify(self, place: int, noun: int, sure: bool) -> None:
        word, host, cues = self.words[place], self.words[noun], self.cues[place]
        cues += ["modifier", "graded"] if self.types[place - 1] == "ADV" else ["modifier"]
        if word.number == host.number == "pl":
            cues.append("plural-agreement")
        if host.firm > 1 and host.gender == "m" and word.agreement == "f":
            cues.append("modifies-other-gender")
        shared = self.parts[noun].role == "conjunct" and word.number != host.number
        clash = self.checks_agreement and word.number == host.number and not fits(word, host)
        if not shared and not clash and self.parts[noun].role != "apposition":
            self._agree(place, noun, sure)
        if noun in self.open:
            self.open = self.open[: self.open.index(noun) + 1]

    def _hosts(self, place: int) -> list[int]:
        """The nouns that a word can modify, best first; none if it is a noun itself."""
        word, graded = self.words[place], self.types[place - 1] == "ADV"
        nearest = self.open[-1]
        noun = self.words[nearest]
        if not could_modify(word, graded):
            return []
        if word.lean < 0 and not graded:
            # A likely noun is an adjective only next to a noun that it agrees with.
            return [nearest] if fits(word, noun) == AGREES and noun.kind == "common" else []
        reachable = self.open[::-1]
        for apposed in [p for p in range(nearest + 1, place) if self.parts[p].role == "apposition"][-1:]:
            reachable.insert(int(self.words[apposed].kind != "common" or fits(word, noun) == AGREES), apposed)
        hosts = [host for host in reachable if fits(word, self.words[host])]
        if hosts or word.lean < 1 and not graded:
            return sorted(hosts, key=lambda host: -fits(word, self.words[host]))
        # It agrees with nothing, yet is an adjective: shared by two nouns, one of two that share a noun, or a slip.
        sharing = (noun.number, word.number) == ("pl", "sg") and self._coordinated(place)
        return [nearest] if self._shares_plural(word) or sharing or graded or word.lean > 1 else []

    def _coordinated(self, place: int) -> bool:
        return self.types[place + 1 : place + 2] == ("CONJ",)

    def _agree(self, adjective: int, noun: int, sure: bool) -> None:
        word, cues = self.words[adjective], self.cues[noun]
        cues.append("modified")
        if word.agreement in ("m", "f") and not any(cue.startswith("adjective-") for cue in cues):
            cues.append(f"{'' if sure or not self.checks_agreement else 'far-'}adjective-{word.agreement}")
        if word.number == "sg" and self.words[noun].number == "pl" and sure and not self._coordinated(adjective):
            cues.append("singular-agreement")


@lru_cache(maxsize=1 << 16)
def read_roles(slots: tuple[Slot, ...], rules: RuleSet) -> Structure:
    reader = _Reader(slots, rules)
    groups, complete = parse(reader.types)
    for group in groups:
        reader.read(group)
    parts, cues = tuple(reader.parts), [tuple(dict.fromkeys(own)) for own in reader.cues]
    return Structure(reader.types, parts, cues, groups, complete, outline_of(parts, reader.types))
