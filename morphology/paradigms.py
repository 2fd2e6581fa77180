"""Lexemes and names to entries, with every form."""

from collections.abc import Sequence
from functools import lru_cache

from morphology import spellings
from morphology.inflection import AGREEMENT, Cell, adjective_forms, adjective_lemma, numbers, plurals_of
from morphology.model import Entry, Form
from morphology.orthography import fold
from morphology.readings import Lexeme, LexemeVerdict
from morphology.ruleset import RuleSet
from morphology.weighing import confidence, from_cues
from morphology.words import Word, WordVerdict


def _used_as(lexeme: Lexeme, category: str, rules: RuleSet) -> list[Word]:
    if len(lexeme.verdict.categories) == 1:
        return lexeme.words
    return [
        word
        for word in lexeme.words
        if category in [item.value for item in from_cues(word.cues, rules).get("category", ())]
    ]


def _attested(cells: list[Cell], uses: list[tuple[list[Word], str]]) -> tuple[Form, ...]:
    """Mark the forms that the thesaurus uses, and add those that inflection did not foresee: clubs, primer."""
    keys = [fold(cell[0]) for cell in cells]
    used = []
    for words, gender in uses:
        for word in words:
            used.append(word.shape.key)
            if word.shape.key not in keys:
                cells = [(form, shown, "sg" if number == "inv" else number) for form, shown, number in cells]
                cells.append((word.text, gender, word.verdict.number))
                keys.append(word.shape.key)
    return tuple([Form(*cell, key in used) for cell, key in zip(cells, keys, strict=True)])


@lru_cache(maxsize=1 << 16)
def _confidence(category: str, lexeme: LexemeVerdict, *words: WordVerdict) -> float:
    lead = lexeme.category.margin if len(lexeme.categories) == 1 else lexeme.category.scores.get(category, 0) / 1.5
    # Place in the term shows a noun more surely than an adjective, which apposition can mimic.
    margins = [lexeme.gender.margin, lead + 2] if category == "noun" else [lead - 2]
    margins.append(min([word.kind.margin for word in words]) + 4)
    plurals = [word.singular.margin for word in words if word.ends_in_s]
    return confidence(*margins, min(plurals)) if plurals else confidence(*margins)


def _known(words: list[Word], forms: Sequence[Form]) -> bool:
    return any(reading.form.lower() == form.form for word in words for reading in word.known for form in forms)


def _noun(lexeme: Lexeme, others: Sequence[Lexeme], rules: RuleSet) -> Entry:
    verdict, lemma, key = lexeme.verdict, lexeme.singular.text, lexeme.singular.key
    gender = "" if verdict.gender.value == "none" else verdict.gender.value
    words = [word.verdict for word in lexeme.words]
    operation = words[0].singular.value
    if operation in ("plural-only", "invariable") and all(word.singular.value == operation for word in words):
        cells = [(lemma, gender, "pl" if operation == "plural-only" else "inv")]
    else:
        cells = numbers(lemma, gender, plurals_of(lemma, rules))
    forms = _attested(cells, [(_used_as(lexeme, "noun", rules), gender)])
    masculine = ""
    if gender == "f" and "female" in verdict.traits:
        stems = (key[:-1], key[:-1] + "o", key[:-1] + "e", key[:-3] + "or")
        nouns = (other.singular for other in others if "noun" in other.verdict.categories)
        masculine = next((noun.text for noun in nouns if noun.key in stems), "")
    sure, rule = _confidence("noun", verdict, *words), verdict.gender.rule or verdict.category.rule
    return Entry(lemma, "noun", gender, forms, sure, rule, masculine, _known(lexeme.words, forms))


@lru_cache(maxsize=1 << 14)
def _as_adjective(verdict: LexemeVerdict) -> str:
    """The heaviest rule behind that reading."""
    return max((e.weight, e.rule) for e in verdict.evidence if e.value == "adjective" and e.feature == "category")[1]


def _adjective(lemma: str, members: list[tuple[str, Lexeme]], rules: RuleSet) -> Entry:
    best, lexeme = max(members, key=lambda member: member[1].verdict.category.scores.get("adjective", 0))
    paradigm = next((name for name, _ in members if name in ("o", "consonant")), best)
    uses = [(_used_as(member, "adjective", rules), AGREEMENT[member.verdict.paradigm]) for _, member in members]
    forms = _attested(adjective_forms(lemma, paradigm, rules), uses)
    gender = "" if paradigm in ("o", "consonant") else AGREEMENT[paradigm]
    sure = _confidence("adjective", lexeme.verdict, *[word.verdict for word in lexeme.words])
    known = _known([word for _, member in members for word in member.words], forms)
    return Entry(lemma, "adjective", gender, forms, sure, _as_adjective(lexeme.verdict), "", known)


def common_entries(lexemes: Sequence[Lexeme], rules: RuleSet) -> list[Entry]:
    entries = []
    adjectives: dict[str, list[tuple[str, Lexeme]]] = {}
    lemmas: dict[str, str] = {}
    for lexeme in lexemes:
        if "noun" in lexeme.verdict.categories:
            entries.append(_noun(lexeme, lexemes, rules))
        if "adjective" in lexeme.verdict.categories:
            lemma, paradigm = adjective_lemma(lexeme.singular.text, lexeme.verdict.paradigm)
            key = fold(lemma)
            adjectives.setdefault(key, []).append((paradigm, lexeme))
            lemmas[key] = max(lemmas.get(key, ""), lemma)  # A spelling with an accent sorts last.
    for key, members in adjectives.items():
        entries.append(_adjective(lemmas[key], members, rules))
    return entries


def name_entries(words: Sequence[Word], rules: RuleSet) -> list[Entry]:
    """The words that do not inflect. Of two spellings, the one with accents comes last and stays."""
    names = {}
    for word in words:
        verdict = word.verdict
        kind = verdict.kind.value
        if kind != "common" and verdict.demonym != word.cues:
            lemma = spellings.of_name(word, kind, rules)
            known = bool(word.known) and any(reading.form.lower() == lemma.lower() for reading in word.known)
            forms = (Form(lemma, "", "", True),)
            names[word.shape.key, kind] = Entry(
                lemma, kind, "", forms, verdict.confidence, verdict.kind.rule, "", known
            )
    return list(names.values())
