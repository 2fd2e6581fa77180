"""A whole term: its spelling, its features and its form in the other number."""

from collections.abc import Sequence
from dataclasses import dataclass
from operator import add, attrgetter
from typing import NamedTuple

from descriptors.hints import TITLE_CASE
from descriptors.outline import Outline
from descriptors.tokens import Token
from morphology.model import INFLECTING, Entry, Form
from morphology.orthography import family, fold, stress
from morphology.ruleset import RuleSet

Reading = tuple[Entry, Form]
BEFORE = attrgetter("before")
ARTICLES = {word: forms for forms in (("el", "los", "la", "las"), ("un", "unos", "una", "unas")) for word in forms}


class Phrase(NamedTuple):
    spelling: str
    head: str
    gender: str
    number: str
    other: str
    """The term in the other number, or as it is spelt if it has none."""


@dataclass(slots=True)
class Use:
    """A token in one of its readings, if it has any."""

    reading: Reading | None
    lemma: str
    category: str
    spelling: str


def use_of(token: Token, reading: Reading | None, unaccented: int, rules: RuleSet) -> Use:
    """Common words are spelt in lower case, names with their capitals, and with accents where the source has none."""
    if not reading:
        word = token.word if token.function else token.text
        return Use(None, "", "", rules.spellings.get(word, word) if unaccented and token.function else word)
    entry, form = reading
    category = entry.category
    if category == "foreign" and not token.text.isupper():
        spelling = token.text
    elif unaccented and token.word == token.key and category != "other":
        spelling = form.form
    elif category in ("proper", "foreign"):
        spelling = form.form if token.text.isupper() else token.text
    else:
        spelling = token.text if category in ("acronym", "other") else token.word
    return Use(reading, entry.lemma, category, spelling)


def join(tokens: Sequence[Token], words: Sequence[str]) -> str:
    return words[0] if len(words) == 1 else "".join(map(add, map(BEFORE, tokens), words)).lstrip()


def _inflect(reading: Reading, number: str, gender: str, before: bool, rules: RuleSet) -> str | None:
    entry, current = reading
    gender = current.gender if current.gender != "mf" else gender
    for form in entry.forms:
        if form.number in (number, "inv") and (form.gender in (gender, "mf") or entry.category == "noun"):
            break
    else:
        return None
    word = form.form
    if before and number == "sg":
        for short, paradigm in ((word[:-1], "short-o"), (word[:-2], "short-de")):
            rule = rules.paradigm.words.get(short)
            if rule and rule.value == paradigm and word[-1] != "a":
                return short
    return word


def _determiner(token: Token, number: str, gender: str, following: Token, rules: RuleSet) -> str:
    if token.key in ARTICLES and gender in ("m", "f"):
        # El agua, las aguas.
        euphonic = number == "sg" and "stressed-a" in following.look and stress(following.word) < 2
        return ARTICLES[token.key][(number == "pl") + 2 * (gender == "f" and not euphonic)]
    wanted = token.function[:-2] + number
    alike = (
        word for word, function in rules.functions.items() if function == wanted and family(word) == family(token.key)
    )
    return next(alike, token.word)


def whole(tokens: Sequence[Token], outline: Outline, uses: Sequence[Use], hints: int, rules: RuleSet) -> Phrase:
    words = [use.spelling for use in uses]
    spelling = join(tokens, words)
    reading = uses[outline.head].reading if outline.head >= 0 else None
    if not reading:
        return Phrase(spelling, "", "", "", spelling)
    entry, form = reading
    if len(tokens) > 1 and "whole-name" in rules.traits.get(key := fold(spelling), ()):
        name = rules.spellings.get(key, spelling)
        return Phrase(name, entry.lemma, form.gender, form.number, name)
    if entry.category not in INFLECTING:
        if entry.category == "proper" and not tokens[0].function:
            spelling = spelling[0].upper() + spelling[1:]
        return Phrase(spelling, entry.lemma, "", "", spelling)
    gender, number = _features(form, outline, uses)
    traits = rules.traits.get(fold(entry.lemma), ())
    if len(tokens) > 1 and _is_name(tokens, outline, uses, "place-type" in traits, hints):
        name = join(tokens, [w.capitalize() if t.text.istitle() else w for t, w in zip(tokens, words, strict=True)])
        return Phrase(name, entry.lemma, gender, number, name)
    # In Avena sativa the Spanish word is part of a Latin name.
    latin = len(tokens) == 2 and uses[1].category == "foreign" and tokens[1].text.islower()
    other = None
    if not (number == "inv" or latin or outline.fixed or "no-other-number" in traits):
        other = _in_number("pl" if number == "sg" else "sg", gender, tokens, outline, uses, rules)
    return Phrase(spelling, entry.lemma, gender, number, other or spelling)


def _features(form: Form, outline: Outline, uses: Sequence[Use]) -> tuple[str, str]:
    """The gender and number of the head, or else those that its adjectives show."""
    gender, number = form.gender, form.number
    for place in outline.agreeing:
        if (reading := uses[place].reading) and place in outline.below:
            shown = reading[1]
            gender = shown.gender if gender not in ("m", "f") and shown.gender in ("m", "f") else gender
            number = number if number in ("sg", "pl") else shown.number
    return gender, number if number in ("sg", "pl") else "inv"


def _in_number(
    number: str, gender: str, tokens: Sequence[Token], outline: Outline, uses: Sequence[Use], rules: RuleSet
) -> str | None:
    words = [use.spelling for use in uses]
    for place in outline.nouns + outline.agreeing:
        found = uses[place].reading
        if found and (place == outline.head or uses[place].category in INFLECTING and found[1].number != number):
            before = place in outline.agreeing and place < outline.parts[place].host
            word = _inflect(found, number, gender, before, rules)
            if word is None:
                return None
            words[place] = word
    for place in range(outline.head):
        if tokens[place].type == "DET":
            words[place] = _determiner(tokens[place], number, gender, tokens[place + 1], rules)
    return join(tokens, words)


def _is_name(tokens: Sequence[Token], outline: Outline, uses: Sequence[Use], place_type: bool, hints: int) -> bool:
    """Islas Salomón, Derecho Penal; but not enfermedad de Parkinson or efecto Doppler."""
    if place_type and any(uses[place].category == "proper" for place in outline.below):
        return True
    places = outline.words[1:]
    if not places or hints & TITLE_CASE or not tokens[places[-1]].text.istitle():
        return False
    return uses[places[-1]].category in INFLECTING and all(tokens[place].text.istitle() for place in places)
