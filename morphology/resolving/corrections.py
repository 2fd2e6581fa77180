"""What a user's corrections do: they give evidence that outweighs every rule, and have the last word on entries."""

from morphology.inflection import adjective_forms, in_both_numbers, plurals_of, possible_singulars
from morphology.model import INFLECTING, Correction, Entry, Evidence, Form, Votes
from morphology.orthography import family, fold
from morphology.resolving.weighing import CORRECTION
from morphology.resolving.words import Word
from morphology.rules.ruleset import RuleSet


def _vote(feature: str, value: str) -> Evidence:
    return Evidence(feature, value, "correction", CORRECTION)


def about_word(key: str, decided: list[Correction]) -> Votes:
    """Evidence on a word's kind and singular."""
    evidence = []
    cuts = {singular: operation for operation, singular in possible_singulars(key)}
    for item in decided:
        word, lemma, plural = fold(item.word), fold(item.lemma), fold(item.plural)
        if item.action == "reject" or (key not in (word, lemma, plural) and word not in cuts):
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
    own = {key, *(word.form.key for word in words)}
    for item in decided:
        word = fold(item.word)
        named = word in own or any(singular == key for _, singular in possible_singulars(word))
        if item.action == "reject" or not (named or (item.category == "adjective" and word == masculine)):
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


def _adjective_paradigm(lemma: str, item: Correction, gender: str) -> str:
    """A corrected adjective has two genders if the user gave it one, or if its lemma looks like a masculine."""
    in_o = lemma.endswith("o")
    if item.gender in ("m", "f") or (in_o and not item.gender) or (not gender and lemma[-1] not in "ae"):
        return "o" if in_o else "consonant"
    return "invariable"


def _rewritten(entry: Entry, item: Correction, rules: RuleSet) -> Entry:
    lemma = item.lemma or entry.lemma
    if entry.category not in INFLECTING:
        respelt = family(lemma) == family(entry.lemma)
        return entry._replace(lemma=lemma, forms=(Form(lemma, "", "", True),) if respelt else entry.forms)
    gender = item.gender or entry.gender
    if entry.category == "noun" and (item.lemma or item.plural):
        forms = in_both_numbers(lemma, gender, [item.plural] if item.plural else plurals_of(lemma, rules))
    elif entry.category == "adjective" and item.changes_forms:
        paradigm = _adjective_paradigm(lemma, item, gender)
        gender = "mf" if paradigm == "invariable" else ""
        forms = [
            form._replace(form=item.plural) if item.plural and form.number == "pl" and form.gender != "f" else form
            for form in adjective_forms(lemma, paradigm, rules)
        ]
    else:
        return entry
    attested = {fold(form.form) for form in entry.forms if form.attested}
    marked = tuple(form._replace(attested=fold(form.form) in attested) for form in forms)
    return entry._replace(lemma=lemma, gender=gender, forms=marked)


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
