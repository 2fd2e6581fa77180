"""The signs in a term that a word is Spanish, or else a name, an acronym, Latin or a verb."""

from collections.abc import Sequence
from functools import lru_cache

from descriptors.hints import LOWER_CASE, TAXONOMIC, TITLE_CASE, UPPER_CASE
from descriptors.latin import Species
from descriptors.roles import NEUTRAL, Slot, Structure
from morphology.model import Profile
from morphology.orthography import nuclei, stress

EL = ("el", "del", "al", "un")
"""They stand before a feminine noun that opens with a stressed a."""


def look_of(text: str, key: str, function: bool) -> str:
    """All that the signs need of a token's letters, as words separated by spaces."""
    if text.islower() or not any(map(str.isalpha, text)):
        case = "lower"
    elif len(text) == 1:
        case = "letter"
    elif text.isupper():
        case = "upper"
    elif text[1:].islower():
        case = "title"
    else:
        case = "mixed" if sum(map(str.isupper, text)) * 3 > len(text) else "title"
    if function:
        return f"{case} {key}" if key in (*EL, "de", "a") else case
    if not text.isascii():
        case += " accented"
    if key.startswith(("a", "ha")):
        # Where the accent is not written, any short word in -a may have it.
        word = text.lower()
        case += " stressed-a" * (stress(word) < 2 or word == key and len(nuclei(key)) < 4 and key[-1] == "a")
    return case if key[-1] in "aeios" else f"{case} closed" if key[-1] in "lrzdn" else f"{case} cut"


@lru_cache(maxsize=1024)
def _marks(look: str) -> frozenset[str]:
    return frozenset(look.split())


class Signs:
    def __init__(self, slots: tuple[Slot, ...], looks: tuple[str, ...], structure: Structure, hints: int) -> None:
        self.structure, self.hints, self.size = structure, hints, len(slots)
        # One more of each stands for what is past either end.
        self.types = [*structure.types, ""]
        self.words: list[Profile] = [*(NEUTRAL if isinstance(slot, str) else slot for slot in slots), NEUTRAL]
        self.looks = [*map(_marks, looks), frozenset()]
        self.places = structure.outline.words
        self.species = Species(self.types, self.words, self.looks, structure.cues, bool(hints & TAXONOMIC))

    def cues(self) -> Sequence[tuple[str, ...]]:
        """The cues of the words' roles, with the signs added."""
        cues = self.structure.cues.copy()
        if self.size == 1:
            return [(*cues[0], *self._alone())]
        latin = self.species.places()
        for place in self.places:
            cues[place] = ("latin-name",) if place in latin else tuple(self._in_phrase(place, list(cues[place])))
        return cues

    def _alone(self) -> list[str]:
        capitals = self.looks[0] & {"upper", "mixed"} and not self.hints & UPPER_CASE and self.words[0].native < 2
        return (
            ["upper-case"] * bool(capitals)
            + ["capitalised"] * self._opens_with_name()
            + ["among-taxa"] * bool(self.hints & TAXONOMIC)
        )

    def _opens_with_name(self) -> bool:
        """Where terms open in lower case, a first capital tells as much as any other."""
        return bool(self.hints & LOWER_CASE) and "title" in self.looks[0] and self.words[0].native < 2

    def _is_mark(self, place: int) -> bool:
        around = self.types[place - 1 : place + 2 : 2]
        return "language-mark" in self.words[place].traits and around == ["OPEN", "CLOSE"]

    def _in_phrase(self, place: int, cues: list[str]) -> list[str]:
        word = self.words[place]
        if self._is_mark(place):
            return ["mark-of-language"]
        if self._is_mark(self.size - 2) and not {"PREP", "CONTRACTION", "DET", "CONJ"}.intersection(self.types):
            return cues + ["language-mark"] * (word.native < 2)
        if self.types[place + 1] == "DOT" and self._is_cut_short(place):
            return ["abbreviation"]
        if "determiner-m" in cues and "stressed-a" in self.looks[place] and self.looks[place - 1].intersection(EL):
            cues[cues.index("determiner-m")] = "el-before-a"
        sign = self._by_case(place)
        if sign in ("", "title-case"):
            sign = self._by_owner(place, cues) or sign
        if not sign and self._among_spanish(place, cues):
            cues += ["lower-case"] * bool(place and "lower" in self.looks[place]) + ["spanish-phrase"]
        return cues + [cue for cue in (sign, self._as_verb(place, cues)) if cue]

    def _is_cut_short(self, place: int) -> bool:
        """Whether the full stop after a word abbreviates it, rather than ends a sentence."""
        look, native = self.looks[place], self.words[place].native
        return bool(look & {"cut", "letter"}) or native < 0 or "closed" in look and native < 2 and place + 2 < self.size

    def _by_case(self, place: int) -> str:
        look = self.looks[place]
        if "upper" in look:
            among_lower = any(self.looks[other] & {"lower", "title"} for other in self.places)
            return "upper-case" if among_lower and not self.hints & UPPER_CASE else ""
        if "title" not in look:
            return "upper-case" if "mixed" in look else ""
        if not place:
            if self._opens_with_name():
                return "capitalised"
            if self.types[1:] == ["HYPHEN", "WORD", ""] and "title" in self.looks[2] and self.words[0].native < 1:
                return "capitalised"
            paired = self.types[1:] == ["WORD", ""] and "title" in self.looks[1] and not self.hints & TITLE_CASE
            return "start-of-name" if paired and self.words[0].native < 1 else ""
        if self.types[place - 1] in ("BREAK", "DOT") or self.hints & TITLE_CASE:
            return ""
        all_titled = len(self.places) > 2 and not any("lower" in self.looks[other] for other in self.places)
        idle = all_titled or self.types[place - 1] in ("OPEN", "NUMBER")
        # Derecho Penal and Ciencias de la Salud are made of common words.
        word, cues = self.words[place], self.structure.cues[place]
        plural = "plural-agreement" in cues and "place-type" not in self.words[place - 1].traits
        common = word.kind == "common" and (word.native > 1 or plural or word.lean > 0 and "modifier" in cues)
        return "title-case" if idle or common else "capitalised"

    def _by_owner(self, place: int, cues: list[str]) -> str:
        """Where case tells nothing, a bare word is a name after TEOREMA DE or ISLAS."""
        word, host = self.words[place], self.structure.parts[place].host
        caseless = self.hints & (UPPER_CASE | TITLE_CASE) or "upper" in self.looks[place]
        bare = host >= 0 and ("de" in self.looks[place - 1] or place == host + 1) and self.types[place + 1] != "WORD"
        if not (caseless and bare and word.lean < 1):
            return ""
        traits = self.words[host].traits
        listed = self.types[place + 1] in ("BREAK", "CONJ")
        named = "eponymous" in traits and word.native < 1 or "often-eponymous" in traits and word.native < 0
        if named and word.number != "pl" and not listed:
            return "eponym"
        return "place-name" if "place-type" in traits and word.native < 2 and "modifier" not in cues else ""

    def _as_verb(self, place: int, cues: list[str]) -> str:
        if "infinitive" not in self.words[place].traits:
            return ""
        if {"determined", "modified", "modifier"}.intersection(cues):
            return "noun-slot"
        bare_object = not place and self.words[1].number == "pl" and self.structure.parts[1].role == "apposition"
        if self.types[place + 1] == "DET" or bare_object:
            return "verb-with-object"
        return "verb-slot" if "after-preposition" in cues or "a" in self.looks[place + 1] else ""

    def _among_spanish(self, place: int, cues: list[str]) -> bool:
        """Whether it has an article or a complement, or goes with a Spanish word."""
        if "determined" in cues or self.types[place + 1] in ("PREP", "CONTRACTION", "CONJ"):
            return True
        bound = {"modified", "modifier", "before-noun", "after-preposition"}.intersection(cues)
        vouching = (
            p for p in self.places if p != place and not (place == p - 1 == 0 and self.species.may_be_epithet(p))
        )
        return bool(bound) and any(self.words[other].native > 0 for other in vouching)
