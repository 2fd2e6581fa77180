"""What a term says about each of its words: their roles, and the signs that they are not common words."""

import re
from collections.abc import Callable, Iterable, Sequence
from enum import IntFlag
from typing import NamedTuple

from descriptors.roles import Slot, Structure, read_roles
from descriptors.tokens import Token
from morphology.model import Profile
from morphology.orthography import fold, nuclei, stress
from morphology.ruleset import RuleSet

Profiles = Callable[[str], Profile]


class Hint(IntFlag):
    """What the source and the term's concept add to its text."""

    UNACCENTED = 1
    TITLE_CASE = 2
    UNDER_PLACES = 4
    UNDER_BODIES = 8
    SAME_ABROAD = 16
    TRANSLATED = 32
    UPPER_CASE = 64
    TAXONOMIC = 128


UNACCENTED, TITLE_CASE, UPPER_CASE = int(Hint.UNACCENTED), int(Hint.TITLE_CASE), int(Hint.UPPER_CASE)
TAXONOMIC = int(Hint.TAXONOMIC)
CONCEPT_CUES = {4: "under-places", 8: "under-bodies", 16: "same-abroad", 32: "translated"}
RECORDED = ("WORD", "NUMBER", "ADV", "LATIN")
LATIN_ENDING = re.compile(r"(?i)(?:[^r]us|um|ae|ii|ensis)$", re.M)
NEEDS_ACCENT = re.compile(r"(?i)([cs]ion|logia|grafia|[ltm]ic[oa]s?)\b")


class Sighting(NamedTuple):
    place: int
    surface: str
    cues: str


def style_of(terms: Sequence[str]) -> int:
    """How a source writes: with or without accents, with capitals that mean something, with many Latin names."""
    text = "\n".join(terms)
    accents = sum(map(text.count, "áéíóúÁÉÍÓÚ"))
    upper = sum(map(str.isupper, terms)) * 2 > len(terms)
    # A few stray accents do not make an accented source; a short list may happen to need none.
    lacking = accents * 10 < len(terms) and accents * 2 <= len(NEEDS_ACCENT.findall(text))
    inner = re.findall(r" ([^\W\d_])\w{3}", text[:200_000]) if not upper else []
    titled = sum(map(str.isupper, inner)) * 3 > 2 * len(inner) > 20
    latin = len(LATIN_ENDING.findall(text)) * 25 > len(terms) + 100
    return UNACCENTED * lacking + TITLE_CASE * titled + UPPER_CASE * upper + TAXONOMIC * latin


def concept_hints(text: str, parents: Iterable[str], equivalents: Iterable[tuple[str, str]], rules: RuleSet) -> int:
    hints = 0
    for parent in parents:
        first = fold(parent.partition(" ")[0])
        traits, listed = rules.traits.get(first, ()), rules.kind.words.get(first)
        if "group-of-places" in traits or listed and listed.value == "proper":
            hints |= Hint.UNDER_PLACES
        if "group-of-bodies" in traits and not text.endswith(("s", "S")) and len(text) < 8:
            hints |= Hint.UNDER_BODIES
    if abroad := [fold(label) == fold(text) for tongue, label in equivalents if tongue in ("en", "fr", "de")]:
        hints |= Hint.SAME_ABROAD if all(abroad) else 0 if any(abroad) else Hint.TRANSLATED
    return int(hints) if " " not in text else int(hints & Hint.SAME_ABROAD)


def slots_of(tokens: Sequence[Token], profiles: Profiles, hints: int) -> tuple[Slot, ...]:
    slots: list[Slot] = []
    for token in tokens:
        if token.type == "WORD":
            profile = profiles(token.word)
            if profile.kind == "proper" and "demonym" in profile.traits and slots and not isinstance(slots[-1], str):
                profile = _as_demonym(token, slots[-1], profile)
            slots.append(profile)
        elif token.type == "DET":
            slots.append("DET" + token.function.removeprefix("determiner"))
        else:
            slots.append("CONTRACTION-m-sg" if token.type == "CONTRACTION" else token.type)
    return tuple(slots)


def _as_demonym(token: Token, previous: Profile, profile: Profile) -> Profile:
    """In CULTURA CHINA the place name is an adjective."""
    if (
        token.text.istitle()
        or previous.kind != "common"
        or "place-type" in previous.traits
        or "before-noun" in previous.traits
    ):
        return profile
    gender, number = "m" if token.key.endswith("o") else "f", "pl" if token.key.endswith("s") else "sg"
    return Profile("common", 1, 2, gender, True, number, gender, ())


def _latin_words(tokens: Sequence[Token], slots: tuple[Slot, ...], hints: int) -> list[int]:
    """The places of a species name: a run of words with more Latin than Spanish about it."""
    found: list[int] = []
    run: list[tuple[int, Profile]] = []
    for place, slot in enumerate((*slots, "END")):
        if isinstance(slot, Profile):
            run.append((place, slot))
        elif slot not in ("DOT", "HYPHEN"):
            if len(run) > 1:
                ranked = any("rank" in profile.traits for _, profile in run[1:]) and run[0][1].native < 2
                natives = [profile.native for _, profile in run]
                plain = all(
                    tokens[p].word.isascii() and (tokens[p].text.islower() or tokens[0].text.isupper())
                    for p, _ in run[1:]
                )
                plain = plain and tokens[run[-1][0] + 1 :][:1] != [Token(".", "DOT", ".", ".", "", "")]
                if (
                    ranked
                    or plain
                    and (sum(natives) < 0 or hints & TAXONOMIC and natives[0] < 0)
                    and max(natives) < 2
                    and all(p.kind in ("common", "foreign") for _, p in run)
                ):
                    found += [p for p, _ in run]
            run = []
    return found


def sightings(tokens: Sequence[Token], hints: int, profiles: Profiles, rules: RuleSet) -> list[Sighting]:
    slots = slots_of(tokens, profiles, hints)
    structure = read_roles(slots, rules)
    shared = ["unaccented"] if hints & UNACCENTED else []
    if hints & 60:
        shared += [cue for bit, cue in CONCEPT_CUES.items() if hints & bit]
    names = "latin-name" in rules.cues
    latin = _latin_words(tokens, slots, hints) if names and len(tokens) > 1 else []
    found = []
    for place, token in enumerate(tokens):
        if token.type == "WORD":
            if place in latin:
                cues = ["latin-name"]
            else:
                cues = list(structure.cues[place])
                if names:
                    cues = _with_signs(cues, place, tokens, slots, structure, hints)
            found.append(Sighting(place, token.text, " ".join(cues + shared)))
        elif token.type == "LATIN":
            found += [Sighting(place, word, "language-mark") for word in token.text.split() if len(word) > 2]
        elif token.type in RECORDED and not token.function:
            found.append(Sighting(place, token.text, " ".join(shared)))
    return found


def _stressed_a(token: Token) -> bool:
    """Whether a word may open with a stressed a, where the accent is not written too."""
    return token.key.startswith(("a", "ha")) and (
        stress(token.word) < 2 or token.word.isascii() and len(nuclei(token.word)) < 4 and token.key[-1] == "a"
    )


def _with_signs(
    cues: list[str], place: int, tokens: Sequence[Token], slots: tuple[Slot, ...], structure: Structure, hints: int
) -> list[str]:
    token, profile = tokens[place], slots[place]
    assert isinstance(profile, Profile)
    text = token.text
    if len(tokens) == 1:
        if len(text) > 1 and not hints & UPPER_CASE and not text[1:].islower() and len(text) < 9:
            cues.append("upper-case")
        elif "infinitive" in profile.traits and token.key[-2:] == "ir":
            cues.append("verb-slot")
        return [*cues, "among-taxa"] if hints & TAXONOMIC else cues
    previous = tokens[place - 1] if place else None
    following = tokens[place + 1] if place + 1 < len(tokens) else None
    if "determiner-m" in cues and previous and previous.key in ("el", "del", "al", "un") and _stressed_a(token):
        cues[cues.index("determiner-m")] = "el-before-a"
    if (
        "language-mark" in profile.traits
        and previous
        and previous.type == "OPEN"
        and following
        and following.type == "CLOSE"
    ):
        return ["mark-of-language"]
    if len(tokens) > 3 and tokens[-1].type == "CLOSE" and tokens[-3].type == "OPEN":
        mark = slots[-2]
        if isinstance(mark, Profile) and "language-mark" in mark.traits and not any(t.function for t in tokens[:-2]):
            return [*cues, "language-mark"] if profile.native < 2 else cues
    if (
        following
        and following.type == "DOT"
        and (place + 2 < len(tokens) or token.key[-1] not in "aeioslrzdn" or profile.native < 0)
    ):
        return ["abbreviation"]
    sign = _case_sign(place, tokens, hints)
    host = structure.parts[place].host
    bare = previous and (previous.key == "de" or place == host + 1) and not (following and following.type == "WORD")
    following_more = bool(following and following.type in ("BREAK", "CONJ"))
    owner = slots[host] if host >= 0 else ""
    if (
        sign in ("", "title-case")
        and bare
        and isinstance(owner, Profile)
        and (hints & (UPPER_CASE | TITLE_CASE) or text.isupper())
    ):
        if (
            "eponymous" in owner.traits
            and profile.native < 1
            and profile.lean < 1
            and profile.number != "pl"
            and not following_more
        ):
            sign = "eponym"
        elif "place-type" in owner.traits and profile.lean < 1 and profile.native < 2 and "modifier" not in cues:
            sign = "place-name"
    if (
        not place
        and following
        and following.type == "WORD"
        and following.text.istitle()
        and profile.native < 1
        and len(tokens) == 2
        and len(following.text) > 2
        and not hints & TITLE_CASE
    ):
        sign = "start-of-name"
    if sign:
        cues.append(sign)
    if "infinitive" in profile.traits:
        if "determined" in cues or "modified" in cues or "modifier" in cues:
            cues.append("noun-slot")
        elif following and following.type == "DET":
            cues.append("verb-with-object")
        elif "after-preposition" in cues or following and following.key == "a":
            cues.append("verb-slot")
    if sign in ("", "lower-case") and _among_spanish(place, tokens, slots, cues):
        cues.append("spanish-phrase")
    elif sign == "lower-case":
        cues.remove(sign)
    return cues


def _among_spanish(place: int, tokens: Sequence[Token], slots: tuple[Slot, ...], cues: list[str]) -> bool:
    """Whether the word works as a Spanish one: it has an article or a complement, or agrees with a Spanish word."""
    if "determined" in cues or place + 1 < len(tokens) and tokens[place + 1].type in ("PREP", "CONTRACTION", "CONJ"):
        return True
    if "modified" in cues or "modifier" in cues or "before-noun" in cues or "after-preposition" in cues:
        others = [slot for other, slot in enumerate(slots) if other != place and isinstance(slot, Profile)]
        return any(slot.native > 0 for slot in others)
    return False


def _case_sign(place: int, tokens: Sequence[Token], hints: int) -> str:
    text = tokens[place].text
    if text.islower():
        return "lower-case" if place else ""
    if not text[1:].islower():
        if len(text) < 2 or hints & UPPER_CASE and text.isupper():
            return ""
        mixed = any(token.text != token.text.upper() for token in tokens)
        if text.isupper():
            return "upper-case" if mixed or len(text) < 4 and len(tokens) < 2 else ""
        return "upper-case" if sum(map(str.isupper, text)) * 3 > len(text) else "capitalised"
    if not place or tokens[place - 1].type in ("BREAK", "DOT") and tokens[place - 1].text != "-":
        return (
            "capitalised"
            if not place and tokens[1].type == "HYPHEN" and tokens[-1].text.istitle() and len(tokens) == 3
            else ""
        )
    words = [token.text for token in tokens if token.type == "WORD"]
    titled = (
        hints & TITLE_CASE
        or tokens[place - 1].type in ("OPEN", "NUMBER")
        or len(words) > 2
        and not any(map(str.islower, words))
    )
    return "title-case" if titled else "capitalised"
