"""The one place where evidence becomes entries. It works on a family of forms at a time."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace

from morphology import corrections
from morphology.inflection import restore_accents, singular_of
from morphology.known import Lexicons
from morphology.model import Correction, Entry, Evidence, Form, Profile
from morphology.orthography import family, fold
from morphology.paradigms import common_entries
from morphology.readings import Lexeme, read_lexeme, traits_of
from morphology.ruleset import RuleSet
from morphology.weighing import confidence, weigh
from morphology.words import Loan, Shape, Word, read_word, shape_of

Tally = dict[tuple[str, str], int]
"""For each written form of a family and each set of cues, the number of terms."""

Loans = Callable[[str], Mapping[str, Loan]]
"""What a family lends."""


@dataclass(slots=True)
class Family:
    """What was concluded about a family's words. A word may be both a name and a common word."""

    words: list[Word] = field(default_factory=list)
    names: list[tuple[Word, str]] = field(default_factory=list)
    lexemes: list[Lexeme] = field(default_factory=list)
    profiles: dict[str, Profile] = field(default_factory=dict)

    def loans(self) -> dict[str, Loan]:
        loans = {}
        for lexeme in self.lexemes:
            loan = Loan(lexeme.singular, lexeme.gender.value if lexeme.attested_gender else "", lexeme.category.value)
            loans |= {word.shape.key: loan for word in lexeme.words} | {lexeme.key: loan}
        return loans

    def bases(self) -> set[str]:
        """The families that it may borrow from."""
        return {family(word.shape.base) for word in self.words if word.shape.base}

    def evidence(self) -> dict[str, tuple[tuple[Evidence, bool], ...]]:
        """Each word's evidence, and whether its value was taken."""
        rows = {}
        for word in self.words:
            won = {word.kind.value, word.number.value, *(kind for name, kind in self.names if name is word)}
            rows[word.text] = tuple([(item, item.value in won) for item in word.evidence])
        for lexeme in self.lexemes:
            won = {lexeme.gender.value, lexeme.singular, lexeme.paradigm, *lexeme.categories}
            rows[lexeme.words[0].text] += tuple([(item, item.value in won) for item in lexeme.evidence])
        return rows


class Resolver:
    def __init__(self, rules: RuleSet, lexicons: Lexicons | None = None, decisions: Iterable[Correction] = ()) -> None:
        self.rules = rules
        self.lexicons = lexicons or Lexicons()
        self.corrections: dict[str, list[Correction]] = {}
        for correction in sorted(decisions):
            self.corrections.setdefault(family(correction.word), []).append(correction)
        self._shapes: dict[str, Shape] = {}
        self._guesses: dict[str, Profile] = {}

    def shape(self, word: str) -> Shape:
        shape = self._shapes.get(word)
        if not shape:
            shape = self._shapes[word] = shape_of(word, self.rules)
        return shape

    def guess(self, word: str) -> Profile:
        """The profile of a lower-case word from its form alone."""
        profile = self._guesses.get(word)
        if not profile:
            profile = self._guesses[word] = self.resolve({(word, ""): 1}).profiles[word]
        return profile

    def resolve(self, tally: Tally, loans: Loans | None = None) -> Family:
        rules = self.rules
        seen: dict[str, list[tuple[str, int]]] = {}
        surfaces = {}
        for (surface, cues), terms in sorted(tally.items(), key=lambda item: (item[1], item[0])):
            text = surface.lower()
            seen.setdefault(text, []).append((cues, terms))
            surfaces[text] = surface
        keys: dict[str, bool] = {}
        for text, uses in seen.items():
            key = self.shape(text).key
            keys[key] = keys.get(key, False) or any("spanish-phrase" in names for names, _ in uses)
        decided = self.corrections.get(family(text), []) if self.corrections else []
        result = Family()
        common = []
        for text in sorted(seen):
            shape = self.shape(text)
            lent = loans(family(shape.base)) if shape.base and loans else {}
            corrected = corrections.about_word(shape.key, decided) if decided else ()
            word = read_word(
                text, shape, tuple(seen[text]), surfaces[text], keys, lent, corrected, rules, self.lexicons
            )
            result.words.append(word)
            kinds = self._kinds(word)
            result.names += [(word, kind) for kind in kinds if kind != "common"]
            if word.kind.value == "common":
                common.append(word)
            else:
                if "common" in kinds:
                    common.append(replace(word, cues=tuple(use for use in word.cues if "modifier" in use[0])))
                traits = traits_of(shape.key, rules)
                result.profiles[text] = Profile(word.kind.value, _native(word), -3, "", False, "", "", traits)
        if common:
            self._read_common(result, common, loans, decided)
        return result

    def _kinds(self, word: Word) -> list[str]:
        """The winning kind. A place name may be an adjective too: China and china."""
        kind = word.kind.value
        if word.kind.rule == "correction" or len(word.kind.scores) < 2:
            return [kind]
        if kind == "proper" and "demonym" in self.rules.traits.get(word.shape.key, ()):
            cues = {cue for names, _ in word.cues for cue in names.split()}
            as_name = any("modifier" not in names for names, _ in word.cues)
            return [kind] * as_name + ["common"] * ("modifier" in cues)
        return [kind]

    def _read_common(self, result: Family, words: list[Word], loans: Loans | None, decided: list[Correction]) -> None:
        singulars = [singular_of(word.text, word.number.value, self.rules) for word in words]
        written: dict[str, int] = {}
        for word, singular in zip(words, singulars, strict=True):
            if word.text != word.shape.key or not word.bare:
                written[singular] = written.get(singular, 0) + sum(terms for _, terms in word.cues)
        groups: dict[str, list[Word]] = {}
        spelling: dict[str, tuple[Evidence, ...]] = {}
        for word, singular in zip(words, singulars, strict=True):
            if word.text == word.shape.key and word.bare:
                singular, evidence = self._restore(fold(singular), written)
                spelling[singular] = evidence
            elif len(written) > 1:
                singular = self._usual_spelling(singular, written)
            groups.setdefault(singular, []).append(word)
        uses = {fold(singular): [cues for word in group for cues in word.cues] for singular, group in groups.items()}
        for singular, group in groups.items():
            shape = self.shape(singular)
            base = shape.base if group[0].shape.base and family(shape.base) == family(group[0].shape.base) else ""
            loan = loans(family(base)).get(base) if base and loans else None
            lexeme = read_lexeme(singular, shape, group, uses, loan, decided, self.rules, self.lexicons)
            lexeme.evidence += spelling.get(singular, ())
            result.lexemes.append(lexeme)
            for word in group:
                result.profiles.setdefault(word.text, lexeme.profile(word, _native(word)))

    def _usual_spelling(self, singular: str, written: dict[str, int]) -> str:
        """In a source with accents, only its own spelling elsewhere mends a slip or a bare capital (Acido)."""
        key = fold(singular)
        twins = sorted((twin for twin in written if twin != singular and fold(twin) == key), reverse=True)
        if not twins:
            return singular
        restored, rule = restore_accents(key, self.rules)
        if rule and restored != key and restored in (singular, *twins):
            return restored
        capital = (twin for twin in twins if twin[1:] == singular[1:] and twin > singular)
        usual = (twin for twin in twins if written[singular] == 1 and written[twin] > 2 and twin[1:] != singular[1:])
        return next(capital, None) or next(usual, singular)

    def _restore(self, key: str, written: dict[str, int]) -> tuple[str, tuple[Evidence, ...]]:
        """The spelling of a singular that only sources without accents have."""
        rules = self.rules
        restored, rule = restore_accents(key, rules)
        twins = sorted(twin for twin in written if fold(twin) == key)
        listed = key in rules.spellings
        evidence = [Evidence("spelling", restored, rule, 4 if listed else 2)] if rule else []
        for twin in twins:
            evidence += rules.vote("spelling-seen", "spelling", twin)
        for form in sorted({k.form for k in self.lexicons.lookup(key) if k.kind == "common"}):
            evidence += rules.vote("known-common", "spelling", form.lower())
        return weigh(tuple(evidence), rules, restored).value, tuple(evidence)

    def entries(self, resolved: Family) -> list[Entry]:
        entries = common_entries(resolved.lexemes, self.rules) if resolved.lexemes else []
        names: dict[tuple[str, str], Entry] = {}
        # Of two spellings of a name, the one with accents comes last and stays.
        for word, kind in resolved.names:
            lemma = self._name(word, kind)
            margin = word.kind.margin
            if kind in ("foreign", "proper") and word.kind.rule != "correction":
                # Context cannot rule out that a Spanish word is spelt the same.
                margin = min(margin / 2, sum(item.weight for item in word.shape.kind if item.value == kind) / 2 + 0.5)
            rule, sure = word.kind.rule, confidence(margin)
            known = any(reading.form.lower() == lemma.lower() for reading in word.known)
            names[word.shape.key, kind] = Entry(lemma, kind, "", (Form(lemma, "", "", True),), sure, rule, "", known)
        entries += names.values()
        if self.corrections and (decided := self.corrections.get(family(resolved.words[0].text))):
            return corrections.apply(entries, decided, self.rules)
        return entries

    def _name(self, word: Word, kind: str) -> str:
        """How a word that does not inflect is written."""
        text, surface = word.text, word.surface
        if kind in ("acronym", "other"):
            return surface.upper() if surface.islower() and kind == "acronym" else surface
        if word.bare and kind != "foreign":
            known = [reading.form for reading in word.known if reading.kind == kind]
            text = self.rules.spellings.get(text) or (known[0] if known else text)
            if kind == "adverb" and text.endswith("mente"):
                text = restore_accents(text[:-5], self.rules)[0] + "mente"
        if kind != "proper":
            return text.lower()
        return surface if not (word.bare or surface.isupper() or surface.islower()) else text.title()


def _native(word: Word) -> int:
    scores = word.kind.scores
    lead = scores.get("common", 0) - scores.get("foreign", 0)
    return 2 if lead >= 5 else 1 if lead >= 3 else 0 if lead > 1 else -1 if lead > -2 else -2
