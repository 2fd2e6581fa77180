"""Lexemes and names to entries, with every form."""

from collections.abc import Sequence

from morphology import spellings
from morphology.inflection import AGREEMENT, adjective_forms, adjective_lemma, numbers, plurals_of
from morphology.model import Entry, Form
from morphology.orthography import fold
from morphology.readings import Lexeme, number_of
from morphology.ruleset import RuleSet
from morphology.weighing import confidence, from_cues
from morphology.words import Word


def _used_as(lexeme: Lexeme, category: str, rules: RuleSet) -> list[Word]:
    if len(lexeme.categories) == 1:
        return lexeme.words
    return [
        word
        for word in lexeme.words
        if any(item.value == category for item in from_cues(word.cues, rules).get("category", ()))
    ]


def _attest(forms: list[Form], words: list[Word], gender: str) -> list[Form]:
    """Mark the forms that the thesaurus uses, and add those that inflection did not foresee: clubs, primer."""
    for word in words:
        places = [i for i, form in enumerate(forms) if fold(form.form) == word.shape.key]
        for i in places:
            forms[i] = Form(forms[i].form, forms[i].gender, forms[i].number, True)
        if not places:
            forms = [Form(f.form, f.gender, "sg", f.attested) if f.number == "inv" else f for f in forms]
            forms.append(Form(word.text, gender, number_of(word), True))
    return forms


def _margins(lexeme: Lexeme, category: str) -> list[float]:
    scores = lexeme.category.scores
    lead = lexeme.category.margin if len(lexeme.categories) == 1 else scores.get(category, 0) / 1.5
    # Place in the term shows a noun more surely than an adjective, which apposition can mimic.
    margins = [lead + (2 if category == "noun" else -2), min(word.kind.margin for word in lexeme.words) + 4]
    plurals = [word.number.margin for word in lexeme.words if word.shape.key.endswith("s")]
    return margins + [min(plurals)] if plurals else margins


def _known(words: list[Word], forms: list[Form]) -> bool:
    return any(reading.form.lower() == form.form for word in words for reading in word.known for form in forms)


def _noun(lexeme: Lexeme, others: Sequence[Lexeme], rules: RuleSet) -> Entry:
    gender = "" if lexeme.gender.value == "none" else lexeme.gender.value
    operations = {word.number.value for word in lexeme.words}
    if operations == {"plural-only"}:
        forms = [Form(lexeme.singular, gender, "pl")]
    else:
        plurals = [lexeme.singular] if operations == {"invariable"} else plurals_of(lexeme.singular, rules)
        forms = numbers(lexeme.singular, gender, plurals)
    forms = _attest(forms, _used_as(lexeme, "noun", rules), gender)
    masculine = ""
    if gender == "f" and "female" in lexeme.traits:
        stems = (lexeme.key[:-1], lexeme.key[:-1] + "o", lexeme.key[:-1] + "e", lexeme.key[:-3] + "or")
        masculine = next((o.singular for o in others if o.key in stems and "noun" in o.categories), "")
    sure = confidence(lexeme.gender.margin, *_margins(lexeme, "noun"))
    rule = lexeme.gender.rule or lexeme.category.rule
    return Entry(lexeme.singular, "noun", gender, tuple(forms), sure, rule, masculine, _known(lexeme.words, forms))


def _adjective(lemma: str, members: list[tuple[str, Lexeme]], rules: RuleSet) -> Entry:
    best, lexeme = max(members, key=lambda member: member[1].category.scores.get("adjective", 0))
    paradigm = next((name for name, _ in members if name in ("o", "consonant")), best)
    forms = adjective_forms(lemma, paradigm, rules)
    for _, member in members:
        forms = _attest(forms, _used_as(member, "adjective", rules), AGREEMENT[member.paradigm])
    gender = "" if paradigm in ("o", "consonant") else AGREEMENT[paradigm]
    rule = max((e.weight, e.rule) for e in lexeme.evidence if (e.feature, e.value) == ("category", "adjective"))[1]
    known = _known([word for _, member in members for word in member.words], forms)
    return Entry(lemma, "adjective", gender, tuple(forms), confidence(*_margins(lexeme, "adjective")), rule, "", known)


def common_entries(lexemes: Sequence[Lexeme], rules: RuleSet) -> list[Entry]:
    entries = [_noun(lexeme, lexemes, rules) for lexeme in lexemes if "noun" in lexeme.categories]
    adjectives: dict[str, list[tuple[str, Lexeme]]] = {}
    lemmas: dict[str, str] = {}
    for lexeme in lexemes:
        if "adjective" in lexeme.categories:
            lemma, paradigm = adjective_lemma(lexeme.singular, lexeme.paradigm)
            key = fold(lemma)
            adjectives.setdefault(key, []).append((paradigm, lexeme))
            lemmas[key] = max(lemmas.get(key, ""), lemma)  # A spelling with an accent sorts last.
    return entries + [_adjective(lemmas[key], members, rules) for key, members in adjectives.items()]


def name_entries(words: Sequence[Word], rules: RuleSet) -> list[Entry]:
    """The words that do not inflect. Of two spellings, the one with accents comes last and stays."""
    names = {}
    for word in words:
        kind, rule, margin, _ = word.kind
        if kind == "common" or word.uses_as_demonym() == word.cues:
            continue
        if kind in ("foreign", "proper") and rule != "correction":
            # Context cannot rule out that a Spanish word is spelt the same.
            margin = min(margin, sum([item.weight for item in word.shape.kind if item.value == kind]) + 1) / 2
        lemma = spellings.of_name(word, kind, rules)
        known = bool(word.known) and any(reading.form.lower() == lemma.lower() for reading in word.known)
        forms = (Form(lemma, "", "", True),)
        names[word.shape.key, kind] = Entry(lemma, kind, "", forms, confidence(margin), rule, "", known)
    return list(names.values())
