"""The one place where evidence becomes entries. It works on a family of forms at a time."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from functools import cache
from typing import NamedTuple

from morphology import corrections, spellings
from morphology.inflection import singular_of
from morphology.known import Lexicons
from morphology.model import Correction, Entry, Evidence, Profile
from morphology.orthography import family, fold
from morphology.paradigms import common_entries, name_entries
from morphology.readings import Lexeme, form_of, name_profile, read_lexeme
from morphology.ruleset import RuleSet
from morphology.weighing import Cues, weigh
from morphology.words import Loan, Word, read_word, shape_of

Tally = dict[tuple[str, str], int]
"""For each written form of a family and each set of cues, the number of terms."""
Loans = Callable[[str], Mapping[str, Loan]]
"""What a family lends."""


class Family(NamedTuple):
    """What was concluded about a family's words."""

    words: Sequence[Word]
    lexemes: Sequence[Lexeme]
    profiles: dict[str, Profile]

    def loans(self) -> dict[str, Loan]:
        loans = {}
        for lexeme in self.lexemes:
            loan = Loan(lexeme.gender.value if lexeme.attested_gender else "", lexeme.category.value)
            for key in (lexeme.key, *(word.shape.key for word in lexeme.words)):
                loans[key] = loan
        return loans

    def bases(self) -> set[str]:
        """The families that it may borrow from."""
        return {family(word.shape.base) for word in self.words if word.shape.base}

    def evidence(self) -> dict[str, list[tuple[Evidence, bool]]]:
        """Each word's evidence, and whether its value was taken."""
        rows = {}
        for word in self.words:
            won: tuple[str, ...] = word.kind.value, word.number.value
            rows[word.text] = [(item, item.value in won) for item in word.evidence]
        for lexeme in self.lexemes:
            won = lexeme.gender.value, lexeme.singular, lexeme.paradigm, *lexeme.categories
            rows[lexeme.words[0].text] += [(item, item.value in won) for item in lexeme.evidence]
        return rows


class Resolver:
    def __init__(self, rules: RuleSet, lexicons: Lexicons | None = None, decisions: Iterable[Correction] = ()) -> None:
        self.rules = rules
        self.lexicons = lexicons or Lexicons()
        self.corrections: dict[str, list[Correction]] = {}
        for correction in sorted(decisions):
            self.corrections.setdefault(family(correction.word), []).append(correction)
        self.shape = cache(lambda word: shape_of(word, rules))
        self.form = cache(lambda singular: form_of(singular, rules))
        self.guess = cache(self._guess)
        self._alike: dict[object, Profile] = {}

    def families_of(self, lemma: str) -> set[str]:
        """A correction can give an entry a lemma from outside its family."""
        return {family(lemma)} | {n for n, items in self.corrections.items() if any(c.lemma == lemma for c in items)}

    def _guess(self, word: str) -> Profile:
        """The profile of a lower-case word from its form alone. Words that match the same rules share it."""
        shape = self.shape(word)
        if self.lexicons or self.corrections and family(word) in self.corrections:
            return self.resolve({(word, ""): 1}).profiles[word]
        matched: tuple[object, ...] = shape.kind, shape.singular, shape.traits
        if weigh(shape.kind, self.rules, "common").value == "common":
            singular = singular_of(word, weigh(shape.singular, self.rules, "itself").value, self.rules)
            matched += self.form(singular)[2:]
        if matched not in self._alike:
            self._alike[matched] = self.resolve({(word, ""): 1}).profiles[word]
        return self._alike[matched]

    def resolve(self, tally: Tally, loans: Loans | None = None) -> Family:
        seen: dict[str, Cues] = {}
        surfaces: dict[str, str] = {}
        spanish: dict[str, bool] = {}
        # The commonest way to write a word comes last, and stays.
        for (surface, cues), terms in sorted(tally.items(), key=_by_count) if len(tally) > 1 else tally.items():
            text = surface.lower()
            seen[text], surfaces[text] = (*seen.get(text, ()), (cues, terms)), surface
            key = self.shape(text).key
            spanish[key] = spanish.get(key, False) or "spanish-phrase" in cues
        decided = self.corrections.get(family(text), []) if self.corrections and seen else []
        words, common, profiles = [], [], {}
        for text in sorted(seen):
            shape = self.shape(text)
            lent = loans(family(shape.base)) if shape.base and loans else {}
            corrected = corrections.about_word(shape.key, decided) if decided else ()
            known = self.lexicons.lookup(shape.key)
            word = read_word(text, shape, seen[text], surfaces[text], spanish, lent, corrected, known, self.rules)
            words.append(word)
            if word.kind.value == "common":
                common.append(word)
                continue
            profiles[text] = name_profile(word)
            if uses := word.uses_as_demonym():
                common.append(replace(word, cues=uses))
        lexemes = self._lexemes(common, loans, decided) if common else ()
        for lexeme in lexemes:
            for word in lexeme.words:
                profiles.setdefault(word.text, lexeme.profile(word))
        return Family(words, lexemes, profiles)

    def _lexemes(self, words: list[Word], loans: Loans | None, decided: list[Correction]) -> list[Lexeme]:
        """Common words, grouped by their singular."""
        rules = self.rules
        singulars = [(word, singular_of(word.text, word.number.value, rules)) for word in words]
        written: dict[str, int] = {}
        for word, singular in singulars:
            if not word.bare:
                written[singular] = written.get(singular, 0) + sum([terms for _, terms in word.cues])
        groups: dict[str, list[Word]] = {}
        spelt: dict[str, tuple[Evidence, ...]] = {}
        for word, singular in singulars:
            if word.bare:
                singular, evidence = spellings.restored(word, fold(singular), written, rules, self.lexicons)
                spelt[singular] = evidence
            elif len(written) > 1:
                singular = spellings.usual(singular, written, rules)
            groups.setdefault(singular, []).append(word)
        lexemes = []
        for singular, group in groups.items():
            form, base = self.form(singular), group[0].shape.base
            loan = loans(family(base)).get(form.base) if base and loans else None
            lexeme = read_lexeme(singular, form, group, groups, loan, decided, rules, self.lexicons)
            lexeme.evidence += spelt.get(singular, ())
            lexemes.append(lexeme)
        return lexemes

    def entries(self, resolved: Family) -> list[Entry]:
        entries = common_entries(resolved.lexemes, self.rules) if resolved.lexemes else []
        entries += name_entries(resolved.words, self.rules)
        if entries and self.corrections and (decided := self.corrections.get(family(resolved.words[0].text))):
            return corrections.apply(entries, decided, self.rules)
        return entries


def _by_count(item: tuple[tuple[str, str], int]) -> tuple[int, tuple[str, str]]:
    return item[1], item[0]
