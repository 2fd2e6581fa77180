"""The layered lexicon: a built-in base, the user's lexicons, the thesaurus, and guesses from a word's form."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import lru_cache

from morphology.lexicons.known import Lexicons
from morphology.model import COMMON, Category, Entry
from morphology.orthography import fold
from query_parser.language import Language, first_replacement
from query_parser.tagging.base import Candidate, base_lexicon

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
        self.language = language
        self.base = base_lexicon(language)
        self.user = user
        self.tags = language.categories
        self.closed = language.closed
        self._hosts = language.enclitics.hosts
        self._lemma_rules = {tag: rules for tags, rules in language.lemmas.items() for tag in tags.split()}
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
        if word != key:
            base, known = _allowed_by_accents(word, base, known)
        base = [_lowered(candidate, 0 if _is_spelt(candidate, word) else MISSING_ACCENT) for candidate in base]
        if any(candidate.tag in self.closed for candidate in base):
            loss = LIKE_FUNCTION_WORD if len(key) > 2 else LIKE_SHORT_FUNCTION_WORD
            return _best_of_each_tag(base + [_lowered(candidate, loss) for candidate in known])
        return _best_of_each_tag(_beside_the_known(guesses, base + known))

    def _from_user(self, key: str, guesses: list[Candidate], in_base: bool) -> Iterator[Candidate]:
        for known in self.user.lookup(key):
            lemma = known.lemma or known.form
            category = known.category or known.kind
            if category == Category.VERB:
                yield Candidate(self._verb_tag(guesses), lemma, "", "", "user", 1)
            elif category != COMMON:
                tag = self.tags.get(category, self.tags["other"])
                yield Candidate(tag, lemma, known.gender, known.number, "user", 1)
            elif not in_base:
                # A word list vouches for the word, but only its form tells the category.
                yield from (guess._replace(layer="user", lemma=lemma) for guess in guesses)

    def _verb_tag(self, guesses: list[Candidate]) -> str:
        """For a known verb, its form tells whether it is finite, an infinitive or a gerund."""
        return next((guess.tag for guess in guesses if guess.tag in self._hosts), self._hosts[0])

    def split_clitics(self, word: str) -> list[str]:
        """A verb and the pronouns that are attached to it, or just the word if it does not end in any."""
        found = self.language.enclitics.pattern.fullmatch(word)
        return [fold(found[1]), *filter(None, found.groups()[1:])] if found else [word]

    def _with_clitics(self, word: str) -> list[Candidate]:
        host, *clitics = self.split_clitics(word)
        verbs = [candidate for candidate in self.base.get(host) if candidate.tag in self._hosts] if clitics else []
        return [candidate._replace(form="", score=min(candidate.score, WITH_CLITICS)) for candidate in verbs]

    def _guessed(self, word: str) -> list[Candidate]:
        """The first matching rule for each tag."""
        guesses: dict[str, Candidate] = {}
        for rule in self.language.guesses:
            if rule.tag not in guesses and rule.if_.search(word):
                lemma = self.guess_lemma(word, rule.tag)
                guesses[rule.tag] = Candidate(rule.tag, lemma, rule.gender, rule.number, rule.layer, rule.score)
        return list(guesses.values())

    def _guess_lemma(self, word: str, tag: str) -> str:
        return first_replacement(self._lemma_rules.get(tag, []), word) or word


def _is_spelt(candidate: Candidate, word: str) -> bool:
    return candidate.form in (word, "")


def _allowed_by_accents(
    word: str, base: list[Candidate], known: list[Candidate]
) -> tuple[list[Candidate], list[Candidate]]:
    """A missing accent rules nothing out, but one that is written does: está is not esta, nor cantó canto."""
    is_in_base = any(candidate.form == word for candidate in base)
    ends_in_accent = word[-1] != fold(word)[-1:]
    if is_in_base or ends_in_accent:
        base = [candidate for candidate in base if _is_spelt(candidate, word)]
    if is_in_base:
        known = [candidate for candidate in known if _is_spelt(candidate, word)]
    return base, known


def _beside_the_known(guesses: list[Candidate], known: list[Candidate]) -> list[Candidate]:
    if any(candidate.score >= WITH_CLITICS - MISSING_ACCENT for candidate in known):
        guesses = [_lowered(guess, GUESS_AT_KNOWN_WORD) for guess in guesses]
    return guesses + known


def _best_of_each_tag(candidates: list[Candidate]) -> tuple[Candidate, ...]:
    """The `candidates` are in the order of their layers."""
    best: dict[str, Candidate] = {}
    for candidate in candidates:
        rival = best.get(candidate.tag, candidate)
        handicap = LATER_LAYER if candidate.layer != rival.layer else 0
        if rival.layer == GUESSED or candidate.score + handicap >= rival.score:
            best[candidate.tag] = candidate._replace(score=max(candidate.score, rival.score))
    return tuple(sorted(best.values(), key=lambda candidate: candidate.layer != "thesaurus"))


def _lowered(candidate: Candidate, loss: float) -> Candidate:
    return candidate._replace(score=candidate.score - loss) if loss else candidate
