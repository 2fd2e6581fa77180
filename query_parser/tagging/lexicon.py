"""The layered lexicon: a built-in base, the user's lexicons, the thesaurus, and guesses from a word's form."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import lru_cache

from morphology.lexicons.known import Lexicons
from morphology.model import COMMON, Category, Entry
from morphology.orthography import fold
from query_parser.language import Language, word_set
from query_parser.tagging.base import BaseLexicon, Candidate

GUESSED = "guessed"
GENERATED_FORM = 0.9
WITH_CLITICS = 0.8
"""The scores of a form that the thesaurus does not use itself, and of a verb with pronouns attached. Most score 1."""
MISSING_ACCENT, GUESS_AT_KNOWN_WORD = 0.3, 1.5
LIKE_FUNCTION_WORD, LIKE_SHORT_FUNCTION_WORD = 1.5, 5
"""What a candidate loses. The note la and the letter a, for example, are far rarer than the function words."""
LATER_LAYER = 0.1
"""A later layer wins although it scores this much less."""


class Lexicon:
    def __init__(self, language: Language, user: Lexicons, entries: Iterable[Entry]) -> None:
        self.base, self.user = BaseLexicon(language), user
        self.tags = language["categories"]
        self.closed = word_set(language["closed"])
        self._clitics = re.compile(language["enclitics"]["pattern"])
        self._hosts = language["enclitics"]["hosts"].split()
        self._guesses = [(re.compile(rule["if"]), rule) for rule in language["guesses"]]
        self._lemma_rules = {tag: rules for tags, rules in language["lemmas"].items() for tag in tags.split()}
        self.thesaurus: dict[str, list[Candidate]] = defaultdict(list)
        for entry in entries:
            if entry.category == Category.VERB:
                continue  # The dictionary records a verb as it stands, so a guess knows more about it.
            for form, gender, number, attested in entry.forms:
                score = 1 if attested else GENERATED_FORM
                candidate = Candidate(self.tags[entry.category], entry.lemma, gender, number, "thesaurus", score, form)
                self.thesaurus[fold(form)].append(candidate)
        self.candidates = lru_cache(maxsize=1 << 16)(self._candidates)
        self.guess_lemma = lru_cache(maxsize=1 << 14)(self._guess_lemma)

    def is_function_word(self, key: str) -> bool:
        return any(candidate.tag in self.closed for candidate in self.base.listed.get(key, ()))

    def _candidates(self, word: str) -> tuple[Candidate, ...]:
        """The best candidate for each tag of a lower-case word. Those of the thesaurus come first, and so win ties."""
        key = fold(word)
        base = self.base.get(key) or self._with_clitics(word)
        guesses = self._guessed(word)
        known = [*self._from_user(key, guesses, bool(base)), *self.thesaurus.get(key, ())]
        # A missing accent rules nothing out, but one that is written does.
        if word != key:
            is_in_base = any(candidate.form == word for candidate in base)
            base = (
                [candidate for candidate in base if candidate.form in (word, "")]
                if is_in_base or word[-1] != key[-1]
                else base
            )
            known = [candidate for candidate in known if candidate.form in (word, "") or not is_in_base]
        found = [_lowered(own, 0 if own.form in (word, "") else MISSING_ACCENT) for own in base]
        if any(candidate.tag in self.closed for candidate in base):
            found += [_lowered(own, LIKE_FUNCTION_WORD if len(key) > 2 else LIKE_SHORT_FUNCTION_WORD) for own in known]
        else:
            is_known = any(candidate.score >= WITH_CLITICS - MISSING_ACCENT for candidate in found + known)
            found = [_lowered(guess, GUESS_AT_KNOWN_WORD if is_known else 0) for guess in guesses] + found + known
        best: dict[str, Candidate] = {}
        for candidate in found:
            rival = best.get(candidate.tag, candidate)
            handicap = LATER_LAYER if candidate.layer != rival.layer else 0
            if rival.layer == GUESSED or candidate.score + handicap >= rival.score:
                best[candidate.tag] = candidate._replace(score=max(candidate.score, rival.score))
        return tuple(sorted(best.values(), key=lambda candidate: candidate.layer != "thesaurus"))

    def _from_user(self, key: str, guesses: list[Candidate], in_base: bool) -> Iterator[Candidate]:
        for known in self.user.lookup(key):
            lemma, category = known.lemma or known.form, known.category or known.kind
            if category == Category.VERB:
                tag = next((guess.tag for guess in guesses if guess.tag in self._hosts), self._hosts[0])
                yield Candidate(tag, lemma, "", "", "user", 1)
            elif category != COMMON:
                yield Candidate(
                    self.tags.get(category, self.tags["other"]), lemma, known.gender, known.number, "user", 1
                )
            elif not in_base:
                # A word list vouches for the word, but only its form tells the category.
                yield from (guess._replace(layer="user", lemma=lemma) for guess in guesses)

    def split_clitics(self, word: str) -> list[str]:
        """A verb and the pronouns that are attached to it, or just the word if it does not end in any."""
        found = self._clitics.fullmatch(word)
        return [fold(found[1]), *filter(None, found.groups()[1:])] if found else [word]

    def _with_clitics(self, word: str) -> list[Candidate]:
        host, *clitics = self.split_clitics(word)
        verbs = [candidate for candidate in self.base.get(host) if candidate.tag in self._hosts] if clitics else []
        return [candidate._replace(form="", score=min(candidate.score, WITH_CLITICS)) for candidate in verbs]

    def _guessed(self, word: str) -> list[Candidate]:
        """The first matching rule for each tag."""
        found: dict[str, Candidate] = {}
        for pattern, rule in self._guesses:
            tag = rule["tag"]
            if tag not in found and pattern.search(word):
                gender, number, layer = rule.get("gender", ""), rule.get("number", ""), rule.get("layer", GUESSED)
                found[tag] = Candidate(tag, self.guess_lemma(word, tag), gender, number, layer, float(rule["score"]))
        return list(found.values())

    def _guess_lemma(self, word: str, tag: str) -> str:
        for pattern, replacement in self._lemma_rules.get(tag, ()):
            lemma, changes = re.subn(pattern, replacement, word, count=1)
            if changes:
                return lemma
        return word


def _lowered(candidate: Candidate, loss: float) -> Candidate:
    return candidate._replace(score=candidate.score - loss) if loss else candidate
