"""What a user's corrections do: they give evidence that outweighs every rule, and have the last word on entries."""

from morphology.inflection import adjective_forms, in_both_numbers, plurals_of, possible_singulars
from morphology.model import COMMON, INFLECTING, Correction, Entry, Evidence, Form, Votes
from morphology.orthography import family, fold
from morphology.resolving.weighing import CORRECTION
from morphology.resolving.words import Word
from morphology.rules.ruleset import RuleSet


def _vote(feature: str, value: str) -> Evidence:
    return Evidence(feature, value, "correction", CORRECTION)


def about_word(key: str, decided: list[Correction]) -> Votes:
    """Evidence on a word's kind and singular."""
    evidence = []
    operations = {singular: operation for operation, singular in possible_singulars(key)}
    for item in decided:
        if item.action == "reject":
            continue
        is_named = key in (fold(item.word), fold(item.lemma), fold(item.plural))
        if not is_named and fold(item.word) not in operations:
            continue
        if kind := _implied_kind(item):
            evidence.append(_vote("kind", kind))
        if operation := _implied_singular(key, item, operations):
            evidence.append(_vote("singular", operation))
    return tuple(evidence)


def _implied_kind(item: Correction) -> str | None:
    """To give a word a gender or a plural is to say that it is a common one."""
    if item.category and item.category not in INFLECTING:
        return item.category
    if item.category or item.gender or item.plural:
        return COMMON
    return None


def _implied_singular(key: str, item: Correction, operations: dict[str, str]) -> str | None:
    """How a correction gets from `key` to its singular. `operations` has the way to each possible singular."""
    word, lemma, plural = fold(item.word), fold(item.lemma), fold(item.plural)
    singular = lemma or word
    if key == plural == singular:
        return "invariable"
    if key == lemma and key.endswith("s"):
        return "itself"
    if key in (word, plural):
        return operations.get(singular)
    return None


def about_lexeme(key: str, masculine: str, words: list[Word], decided: list[Correction]) -> Votes:
    """Evidence on category and gender."""
    evidence = []
    form_keys = {key, *(word.form.key for word in words)}
    for item in decided:
        if item.action == "reject" or not _names_lexeme(item, key, masculine, form_keys):
            continue
        if item.category in INFLECTING:
            # A confirmation keeps its reading alive, but does not drive the other out.
            vote = _vote("category", item.category)
            evidence.append(vote if item.action == "set" else vote._replace(rule="confirmation", weight=0))
        if item.gender and item.category != "adjective":
            evidence.append(_vote("gender", item.gender))
    return tuple(evidence)


def _names_lexeme(item: Correction, key: str, masculine: str, form_keys: set[str]) -> bool:
    """The lexeme roja is named by roja, by rojas and, as an adjective, by rojo."""
    word = fold(item.word)
    if word in form_keys or (item.category == "adjective" and word == masculine):
        return True
    return any(singular == key for _, singular in possible_singulars(word))


def _concerns(item: Correction, entry: Entry, entries: list[Entry]) -> bool:
    """Whether a correction is about this entry of a family. A gender is meant for the noun, if there is one."""
    if item.category and item.category != entry.category:
        return False
    rivals = [rival for rival in entries if item.category in ("", rival.category)]
    if item.gender and entry.category != "noun" and any(rival.category == "noun" for rival in rivals):
        return False
    return _names_entry(item.word, entry, rivals)


def _names_entry(word: str, entry: Entry, rivals: list[Entry]) -> bool:
    """A word names the entries with it as their lemma, by preference with the same accents, or else as a form."""
    for normalised in (str.lower, fold):
        if any(normalised(rival.lemma) == normalised(word) for rival in rivals):
            return normalised(entry.lemma) == normalised(word)
    return fold(word) in {fold(form.form) for form in entry.forms}


def _adjective_paradigm(lemma: str, item: Correction, gender: str) -> str:
    """A corrected adjective has two genders if the user gave it one, or if its lemma looks like a masculine."""
    in_o = lemma.endswith("o")
    if item.gender in ("m", "f") or (in_o and not item.gender) or (not gender and lemma[-1] not in "ae"):
        return "o" if in_o else "consonant"
    return "invariable"


def _rewritten(entry: Entry, item: Correction, rules: RuleSet) -> Entry:
    if entry.category not in INFLECTING:
        return _renamed(entry, item.lemma or entry.lemma)
    if entry.category == "noun" and (item.lemma or item.plural):
        return _rewritten_noun(entry, item, rules)
    if entry.category == "adjective" and item.changes_forms:
        return _rewritten_adjective(entry, item, rules)
    return entry


def _renamed(entry: Entry, lemma: str) -> Entry:
    """A word that does not inflect keeps its form, unless the new lemma only spells it otherwise."""
    if family(lemma) == family(entry.lemma):
        return entry._replace(lemma=lemma, forms=(Form(lemma, "", "", True),))
    return entry._replace(lemma=lemma)


def _rewritten_noun(entry: Entry, item: Correction, rules: RuleSet) -> Entry:
    lemma = item.lemma or entry.lemma
    gender = item.gender or entry.gender
    plurals = [item.plural] if item.plural else plurals_of(lemma, rules)
    forms = in_both_numbers(lemma, gender, plurals)
    return entry._replace(lemma=lemma, gender=gender, forms=_attested_as_in(entry, forms))


def _rewritten_adjective(entry: Entry, item: Correction, rules: RuleSet) -> Entry:
    lemma = item.lemma or entry.lemma
    paradigm = _adjective_paradigm(lemma, item, item.gender or entry.gender)
    forms = []
    for form in adjective_forms(lemma, paradigm, rules):
        if item.plural and form.number == "pl" and form.gender != "f":
            form = form._replace(form=item.plural)
        forms.append(form)
    gender = "mf" if paradigm == "invariable" else ""
    return entry._replace(lemma=lemma, gender=gender, forms=_attested_as_in(entry, forms))


def _attested_as_in(entry: Entry, forms: list[Form]) -> tuple[Form, ...]:
    attested = {fold(form.form) for form in entry.forms if form.attested}
    return tuple(form._replace(attested=fold(form.form) in attested) for form in forms)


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
