"""A whole term: its spelling, its features and its form in the other number."""

from collections.abc import Sequence
from typing import NamedTuple

from descriptors.hints import TITLE_CASE, UNACCENTED
from descriptors.roles import Part
from descriptors.tokens import Token
from morphology.model import INFLECTING, Entry, Form
from morphology.orthography import family, fold, stress
from morphology.ruleset import RuleSet

Reading = tuple[Entry, Form]
ARTICLES = {word: forms for forms in (("el", "los", "la", "las"), ("un", "unos", "una", "unas")) for word in forms}


class Phrase(NamedTuple):
    spelling: str
    head: str = ""
    gender: str = ""
    number: str = ""
    other: str = ""
    """The term in the other number, or as it is spelt if it has none."""


def spell(tokens: Sequence[Token], readings: Sequence[Reading | None], hints: int, rules: RuleSet) -> list[str]:
    """Common words in lower case, names with their capitals, and accents where the source has none."""
    words = []
    for token, reading in zip(tokens, readings, strict=True):
        if not reading:
            word = token.word if token.function else token.text
            words.append(rules.spellings.get(word, word) if hints & UNACCENTED and token.function else word)
        elif reading[0].category == "foreign" and not token.text.isupper():
            words.append(token.text)
        elif hints & UNACCENTED and token.word == token.key and reading[0].category != "other":
            words.append(reading[1].form)
        elif reading[0].category in ("proper", "foreign"):
            words.append(token.text if not token.text.isupper() else reading[1].form)
        else:
            words.append(token.text if reading[0].category in ("acronym", "other") else token.word)
    return words


def join(tokens: Sequence[Token], words: Sequence[str]) -> str:
    if len(words) == 1:
        return words[0]
    return "".join([token.before + word for token, word in zip(tokens, words, strict=True)]).lstrip()


def _inflect(reading: Reading, number: str, gender: str, before: bool, rules: RuleSet) -> str | None:
    entry, current = reading
    gender = current.gender if current.gender != "mf" else gender
    fitting = [
        f
        for f in entry.forms
        if f.number in (number, "inv") and (f.gender in (gender, "mf") or entry.category == "noun")
    ]
    if not fitting:
        return None
    word = fitting[0].form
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


def whole(
    tokens: Sequence[Token], parts: Sequence[Part], readings: Sequence[Reading | None], hints: int, rules: RuleSet
) -> Phrase:
    words = spell(tokens, readings, hints, rules)
    spelling = join(tokens, words)
    head = next((p for p, part in enumerate(parts) if part.role == "head"), -1)
    reading = readings[head] if head >= 0 else None
    if not reading:
        return Phrase(spelling, other=spelling)
    entry, form = reading
    if len(tokens) > 1 and "whole-name" in rules.traits.get(key := fold(spelling), ()):
        name = rules.spellings.get(key, spelling)
        return Phrase(name, entry.lemma, form.gender, form.number, name)
    if entry.category not in INFLECTING:
        spelling = (
            spelling[0].upper() + spelling[1:] if entry.category == "proper" and not tokens[0].function else spelling
        )
        return Phrase(spelling, entry.lemma, other=spelling)
    nouns = [
        head,
        *(p for p, part in enumerate(parts) if part[:2] == ("conjunct", head) and tokens[p - 1].type != "PREP"),
    ]
    agreeing = [p for p, part in enumerate(parts) if part.role == "adjective" and part.host in nouns]
    shown = [found[1] for p in agreeing if (found := readings[p]) and parts[p].host == head]
    number = next((f.number for f in (form, *shown) if f.number in ("sg", "pl")), "inv")
    gender = next((f.gender for f in (form, *shown) if f.gender in ("m", "f")), form.gender)
    unchanged = Phrase(spelling, entry.lemma, gender, number, spelling)
    # In Avena sativa the Spanish word is part of a Latin name.
    latin = len(tokens) == 2 and bool(readings[1] and readings[1][0].category == "foreign" and tokens[1].text.islower())
    counted = any(part.role == "number" and part.host == head for part in parts)
    governed = any(token.type in ("PREP", "CONTRACTION") for token in tokens[:head])
    if _is_name(tokens, parts, readings, head, entry.lemma, hints, rules):
        name = join(tokens, [w.capitalize() if t.text.istitle() else w for t, w in zip(tokens, words, strict=True)])
        return unchanged._replace(spelling=name, other=name)
    if number == "inv" or latin or counted or governed or "no-other-number" in rules.traits.get(fold(entry.lemma), ()):
        return unchanged
    target = "pl" if number == "sg" else "sg"
    for place in nouns + agreeing:
        found = readings[place]
        if place != head and (not found or found[0].category not in INFLECTING or found[1].number == target):
            continue
        assert found
        word = _inflect(found, target, gender, place < parts[place].host and place in agreeing, rules)
        if word is None:
            return unchanged
        words[place] = word
    for place in range(head):
        if tokens[place].type == "DET":
            words[place] = _determiner(tokens[place], target, gender, tokens[place + 1], rules)
    return unchanged._replace(other=join(tokens, words))


def _is_name(
    tokens: Sequence[Token],
    parts: Sequence[Part],
    readings: Sequence[Reading | None],
    head: int,
    lemma: str,
    hints: int,
    rules: RuleSet,
) -> bool:
    """Islas Salomón, Derecho Penal; but not enfermedad de Parkinson or efecto Doppler."""
    if len(tokens) < 2:
        return False
    words = [token.text for token in tokens if token.type == "WORD"]
    if len(words) > 1 and not hints & TITLE_CASE and all(word.istitle() for word in words[1:]):
        last = readings[max(p for p, token in enumerate(tokens) if token.type == "WORD")]
        if last and last[0].category in INFLECTING:
            return True
    named = any(r and r[0].category == "proper" and part.host == head for r, part in zip(readings, parts, strict=True))
    return named and "place-type" in rules.traits.get(fold(lemma), ())
