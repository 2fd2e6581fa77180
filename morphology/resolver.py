"""The one place where evidence becomes entries. It works on a family of forms at a time."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache, partial

from morphology import corrections, spellings
from morphology.inflection import singular_of
from morphology.known import Lexicons
from morphology.model import Correction, Entry, Profile
from morphology.orthography import family, fold
from morphology.paradigms import common_entries, name_entries
from morphology.readings import Lexeme, common_profile, read_lexeme, singular_form
from morphology.ruleset import RuleSet
from morphology.weighing import Cues, Votes
from morphology.words import Loan, Shape, Word, from_other_words, judge_word, shape_of

Tally = dict[tuple[str, str], int]
"""For each written form of a family and each set of cues, the number of terms."""
Loans = Callable[[str], Mapping[str, Loan]]
"""What a family lends."""
NO_LOANS: Mapping[str, Loan] = {}


@dataclass(slots=True)
class Family:
    """What was concluded about a family's words."""

    words: Sequence[Word]
    lexemes: Sequence[Lexeme]
    profiles: dict[str, Profile]
    lenders: tuple[str, ...]
    """The families that it may borrow from."""

    def loans(self) -> dict[str, Loan]:
        loans = {}
        for lexeme in self.lexemes:
            for key in (lexeme.singular.key, *[word.shape.key for word in lexeme.words]):
                loans[key] = lexeme.verdict.loan
        return loans


class Resolver:
    def __init__(self, rules: RuleSet, lexicons: Lexicons | None = None, decisions: Iterable[Correction] = ()) -> None:
        self.rules = rules
        self.lexicons = lexicons or Lexicons()
        self.corrections: dict[str, list[Correction]] = {}
        for correction in sorted(decisions):
            self.corrections.setdefault(family(correction.word), []).append(correction)
        self.shape = cache(partial(shape_of, rules))
        self.singular = cache(partial(singular_form, rules))
        self._alike: dict[object, Profile] = {}

    def families_of(self, lemma: str) -> set[str]:
        """A correction can give an entry a lemma from outside its family."""
        return {family(lemma)} | {n for n, items in self.corrections.items() if any(c.lemma == lemma for c in items)}

    def guess(self, word: str) -> Profile:
        """The profile of a lower-case word from its form alone. Words that match the same rules share it."""
        if self.lexicons.paths or self.corrections and family(word) in self.corrections:
            return self.resolve({(word, ""): 1}).profiles[word]
        letters = self.shape(word).letters
        verdict = judge_word(letters, (), (), self.rules)
        if verdict.kind.value != "common":
            return verdict.as_name
        matched = letters, self.singular(singular_of(word, verdict.singular.value, self.rules)).endings
        if matched not in self._alike:
            self._alike[matched] = self.resolve({(word, ""): 1}).profiles[word]
        return self._alike[matched]

    def _sightings(self, tally: Tally) -> list[tuple[str, str, Shape, Cues]]:
        """Each word in lower case, the commonest way to write it, its shape and its cues."""
        seen: dict[str, tuple[str, Cues]] = {}
        for terms, (surface, use) in sorted(zip(tally.values(), tally, strict=True)):
            text = surface.lower()
            seen[text] = surface, (seen[text][1] if text in seen else ()) + ((use, terms),)
        return [(text, surface, self.shape(text), cues) for text, (surface, cues) in sorted(seen.items())]

    def resolve(self, tally: Tally, loans: Loans | None = None) -> Family:
        rules, sightings = self.rules, self._sightings(tally)
        spanish: dict[str, bool] = {}
        for _, _, shape, cues in sightings:
            spanish[shape.key] = spanish.get(shape.key) or any(["spanish-phrase" in use for use, _ in cues])
        decided = self.corrections.get(family(sightings[0][0]), []) if self.corrections and sightings else []
        words, common, profiles = [], [], {}
        lenders: tuple[str, ...] = ()
        for text, surface, shape, cues in sightings:
            lent = NO_LOANS
            if shape.base:
                lenders += (shape.lender,) * (shape.lender not in lenders)
                lent = loans(shape.lender) if loans else lent
            known = self.lexicons.lookup(shape.key)
            others = from_other_words(shape, cues, spanish, lent, known, rules)
            if decided:
                others += corrections.about_word(shape.key, decided)
            verdict = judge_word(shape.letters, cues, others, rules)
            word = Word(text, surface, shape, cues, verdict.bare and text == shape.key, known, verdict)
            words.append(word)
            if verdict.kind.value == "common":
                common.append(word)
                continue
            profiles[text] = verdict.as_name
            if verdict.demonym:
                common.append(replace(word, cues=verdict.demonym))
        lexemes = self._lexemes(common, loans, decided) if common else ()
        for lexeme in lexemes:
            for word in lexeme.words:
                profiles.setdefault(word.text, common_profile(lexeme.verdict, word.verdict))
        return Family(words, lexemes, profiles, lenders)

    def _by_singular(self, words: list[Word]) -> tuple[dict[str, list[Word]], dict[str, Votes]]:
        """The words of each singular, and the evidence on its spelling."""
        rules = self.rules
        singulars = []
        written: dict[str, int] = {}
        for word in words:
            singular = singular_of(word.text, word.verdict.singular.value, rules)
            singulars.append((word, singular))
            if not word.bare:
                for _, terms in word.cues:
                    written[singular] = written.get(singular, 0) + terms
        groups: dict[str, list[Word]] = {}
        spelt: dict[str, Votes] = {}
        for word, singular in singulars:
            if word.bare:
                singular, evidence = spellings.restored(word, fold(singular), written, rules, self.lexicons)
                spelt[singular] = evidence
            elif len(written) > 1:
                singular = spellings.usual(singular, written, rules)
            groups.setdefault(singular, []).append(word)
        return groups, spelt

    def _lexemes(self, words: list[Word], loans: Loans | None, decided: list[Correction]) -> list[Lexeme]:
        groups, spelt = self._by_singular(words)
        lexemes = []
        for text, group in groups.items():
            singular, shape = self.singular(text), group[0].shape
            loan = loans(shape.lender).get(singular.base) if shape.base and loans else None
            verdict = read_lexeme(singular, group, groups, loan, decided, self.rules, self.lexicons)
            lexemes.append(Lexeme(singular, group, verdict, spelt.get(text, ())))
        return lexemes

    def entries(self, resolved: Family) -> list[Entry]:
        entries = common_entries(resolved.lexemes, self.rules) if resolved.lexemes else []
        entries += name_entries(resolved.words, self.rules)
        if self.corrections and entries and (decided := self.corrections.get(family(resolved.words[0].text))):
            return corrections.apply(entries, decided, self.rules)
        return entries
