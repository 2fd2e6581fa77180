"""A user's corrections: their file format, the evidence that they give, and their last word on entries."""

import re
import unicodedata

import yaml

from morphology.inflection import adjective_forms, numbers, plurals_of
from morphology.model import INFLECTING, Category, Correction, Entry, Evidence, Form, MorphologyError
from morphology.orthography import family, fold
from morphology.rule_files import mappings, mistake, scalar
from morphology.ruleset import RuleSet
from morphology.weighing import CORRECTION, Votes
from morphology.words import Word, candidates

CHOICES = {"action": ("set", "confirm", "reject"), "category": ("", *Category), "gender": ("", "m", "f", "mf")}


def checked(correction: Correction) -> Correction:
    """The correction with composed accents, if it makes sense."""
    correction = Correction(*(unicodedata.normalize("NFC", str(part).strip()) for part in correction))
    for name, choices in CHOICES.items():
        if (value := getattr(correction, name)) not in choices:
            raise MorphologyError(f"{name} cannot be {value!r}; choose from {', '.join(filter(None, choices))}")
    for word in (correction.word, correction.lemma or "x", correction.plural or "x"):
        if not re.fullmatch(r"\S{1,200}", word) or not word.isprintable():
            raise MorphologyError(f"expected a single word, not {word!r}")
    if correction.action == "set" and not any(correction[2:]):
        raise MorphologyError(f"nothing to set for {correction.word}: give a category, gender, lemma or plural")
    if correction.action == "reject" and any(correction[3:]):
        raise MorphologyError("a rejection takes a category at most")
    if (correction.gender or correction.plural) and correction.category not in ("", *INFLECTING):
        raise MorphologyError(f"a word of category {correction.category} has no gender or plural")
    return correction


def parse(text: str, file: str) -> list[Correction]:
    found = []
    for node, fields in mappings(text, file, "corrections", set(Correction._fields)):
        values = {"word": ""} | {name: scalar(file, value) for name, value in fields.items()}
        try:
            found.append(checked(Correction(**values)))
        except MorphologyError as error:
            raise mistake(file, node, str(error)) from None
    return found


def dump(corrections: list[Correction]) -> str:
    items = [{name: value for name, value in item._asdict().items() if value} for item in corrections]
    return yaml.safe_dump(items, allow_unicode=True, sort_keys=False)


def _vote(feature: str, value: str) -> Evidence:
    return Evidence(feature, value, "correction", CORRECTION)


def about_word(key: str, decided: list[Correction]) -> Votes:
    """Evidence on a word's kind and singular."""
    evidence = []
    cuts = {singular: operation for operation, singular in candidates(key)}
    for item in decided:
        word, lemma, plural = fold(item.word), fold(item.lemma), fold(item.plural)
        if item.action == "reject" or key not in (word, lemma, plural) and word not in cuts:
            continue
        if item.category and item.category not in INFLECTING:
            evidence.append(_vote("kind", item.category))
        elif item.category or item.gender or plural:
            evidence.append(_vote("kind", "common"))
        if key == plural == (lemma or word):
            evidence.append(_vote("singular", "invariable"))
        elif key == lemma and key.endswith("s"):
            evidence.append(_vote("singular", "itself"))
        elif key in (word, plural) and (lemma or word) in cuts:
            evidence.append(_vote("singular", cuts[lemma or word]))
    return tuple(evidence)


def about_lexeme(key: str, masculine: str, words: list[Word], decided: list[Correction]) -> Votes:
    """Evidence on category and gender."""
    evidence = []
    own = {key, *(word.shape.key for word in words)}
    for item in decided:
        word = fold(item.word)
        named = word in own or any(singular == key for _, singular in candidates(word))
        if item.action == "reject" or not (named or item.category == "adjective" and word == masculine):
            continue
        if item.category in INFLECTING:
            # A confirmation keeps its reading alive, but does not drive the other out.
            vote = _vote("category", item.category)
            evidence.append(vote if item.action == "set" else vote._replace(rule="confirmation", weight=0))
        if item.gender and item.category != "adjective":
            evidence.append(_vote("gender", item.gender))
    return tuple(evidence)


def _concerns(item: Correction, entry: Entry, entries: list[Entry]) -> bool:
    """A correction is about the entries with its word as their lemma, or else as a form."""
    if item.category and item.category != entry.category:
        return False
    rivals = [e for e in entries if item.category in ("", e.category)]
    if item.gender and any(e.category == "noun" for e in rivals) and entry.category != "noun":
        return False
    for same in (str.lower, fold):
        if any(same(rival.lemma) == same(item.word) for rival in rivals):
            return same(entry.lemma) == same(item.word)
    return fold(item.word) in {fold(form.form) for form in entry.forms}


def _rewritten(entry: Entry, item: Correction, rules: RuleSet) -> Entry:
    lemma = item.lemma or entry.lemma
    if entry.category not in INFLECTING:
        same = family(lemma) == family(entry.lemma)
        return entry._replace(lemma=lemma, forms=(Form(lemma, "", "", True),) if same else entry.forms)
    gender = item.gender or entry.gender
    if entry.category == "noun" and (item.lemma or item.plural):
        cells = numbers(lemma, gender, [item.plural] if item.plural else plurals_of(lemma, rules))
    elif entry.category == "adjective" and any(item[3:]):
        varies = (
            item.gender in ("m", "f") or lemma.endswith("o") and not item.gender or not gender and lemma[-1] not in "ae"
        )
        gender = "" if varies else "mf"
        cells = adjective_forms(lemma, "invariable" if gender else "o" if lemma.endswith("o") else "consonant", rules)
        cells = [(item.plural if item.plural and n == "pl" and g != "f" else form, g, n) for form, g, n in cells]
    else:
        return entry
    attested = {fold(form.form) for form in entry.forms if form.attested}
    forms = tuple(Form(*cell, fold(cell[0]) in attested) for cell in cells)
    return entry._replace(lemma=lemma, gender=gender, forms=forms)


def apply(entries: list[Entry], decided: list[Correction], rules: RuleSet) -> list[Entry]:
    """What evidence cannot do: drop a reading, vouch for it, or spell its forms."""
    for item in decided:
        kept = []
        for entry in entries:
            if _concerns(item, entry, entries):
                if item.action == "reject":
                    continue
                entry = _rewritten(entry, item, rules)._replace(confidence=1.0, rule="correction")
            kept.append(entry)
        entries = kept
    return list({(entry.lemma, entry.category): entry for entry in entries}.values())
