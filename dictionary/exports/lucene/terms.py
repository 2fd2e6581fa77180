"""The terms that an engine can look for in running text, as the tokens that it will see.

Some cannot be told from ordinary words: Se is selenium, but mostly it is se. Others can be by their capitals: USA.
"""

import re
from collections import Counter
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from dictionary.consulting.selection import Selection
from dictionary.consulting.terms import NamedConcept, Term
from morphology.model import INFLECTING
from morphology.orthography import fold
from morphology.rules import spanish
from morphology.rules.ruleset import RuleSet

SPELT_SIGNS = {r"(?<=[A-Za-z])\+\+": "_plusplus", r"(?<=[A-Za-z])#(?![A-Za-z0-9])": "_sharp"}
"""The tokenizer drops signs, so those of C++ and C# are spelt out before it. The engines use these patterns too."""
TOKEN = re.compile(r"\w+(?:(?:(?<=[^\W\d])[.:'’·](?=[^\W\d])|(?<=\d)[.,;'](?=\d))\w+)*")
"""As the standard tokenizer cuts: n.c.p and 2,4 are one token each."""
IN_CAPITALS = "_caps"
"""Added to a word such as USA before the engine puts it in lower case."""
SHAPE_OF_A_WORD = re.compile(r"[^aeiou]?[aeiou]{1,2}[snrlzd]?|[aeiou][^aeiou][aeo]")
"""Of up to three letters: pan, fe, usa. An acronym with this shape may be a word that the dictionary lacks."""
MOST_WORDS = 12

Tokens = tuple[str, ...]


class SearchableConcept(NamedTuple):
    descriptor: Term
    terms: dict[Term, list[Tokens]]
    """Each with its forms, which have their accents."""


def tokens_of(text: str) -> Tokens:
    for pattern, spelt in SPELT_SIGNS.items() if "+" in text or "#" in text else ():
        text = re.sub(pattern, spelt, text)
    return tuple(TOKEN.findall(text.lower()))


def is_everyday_word(word: str, rules: RuleSet) -> bool:
    return word in spanish.SHORT_WORDS or (rules.is_function_word(word) and not _is_accented_noun(word, rules))


def _is_accented_noun(word: str, rules: RuleSet) -> bool:
    """Té is not te, although a look-up ignores accents. Aún and más are function words as they are written."""
    return not word.isascii() and fold(word) in spanish.SHORT_WORDS


def unaccented_variant(word: str, rules: RuleSet) -> str:
    """The word as it is typed with no accents, unless that is the same word or an everyday one."""
    bare = fold(word)
    return bare if bare != word and not is_everyday_word(bare, rules) else ""


class SearchableTerms:
    def __init__(self, selection: Selection, skipped: Counter[str]) -> None:
        self.selection, self.rules, self.skipped = selection, selection.rules, skipped
        self.capitals: dict[str, str] = {}
        """For each term that counts only as it is written, the token that stands for it."""
        self.concepts = [found for concept in selection.concepts if (found := self._searchable(concept)).terms]
        self._marked = {written.lower(): token for written, token in self.capitals.items()}

    def spellings(self, form: Tokens) -> Iterator[Tokens]:
        """A form as text may have it: with or without its accents, and with a word of it in capitals."""
        yield form
        if len(form) > 1:
            bare = tuple(map(fold, form))
        else:
            bare = (unaccented_variant(form[0], self.rules) or form[0],)
        for spelling in dict.fromkeys((form, bare)):
            marked = tuple(self._marked.get(token, token) for token in spelling)
            yield from (other for other in dict.fromkeys((spelling, marked)) if other != form)

    def _searchable(self, concept: NamedConcept) -> SearchableConcept:
        terms = self.selection.in_running_text(concept, self.skipped)
        found = {}
        for term in terms:
            if reason := self._why_not(term, is_descriptor=term.text == concept.descriptor.text):
                # With no synonyms nothing is lost, since the words are searched as they stand.
                self.skipped[reason] += len(terms) > 1
            elif written := self._telling_capitals(term, terms):
                self.capitals[written] = written.lower() + IN_CAPITALS
                found[term] = [(self.capitals[written],)]
            else:
                forms = [tokens_of(form.text) for form in term.forms]
                found[term] = [form for form in forms if len(form) > 1 or not is_everyday_word(form[0], self.rules)]
        return SearchableConcept(concept.descriptor.bare, found)

    def _why_not(self, term: Term, is_descriptor: bool) -> str:
        tokens = tokens_of(term.spelling)
        # A term that analyses to nothing would fail the whole file.
        if not tokens or not all(map(_is_kept_whole, tokens)):
            return "terms with signs that the tokenizer drops"
        if len(tokens) > MOST_WORDS:
            return f"terms of more than {MOST_WORDS} words"
        if all(len(token) == 1 or is_everyday_word(token, self.rules) for token in tokens) and not _is_like_i_d(term):
            return "symbols and acronyms that are everyday words"
        is_a_symbol = re.fullmatch("[A-Z][a-z]", term.text) and not is_descriptor
        return "symbols and acronyms that are everyday words" if is_a_symbol and term.spelling.islower() else ""

    def _telling_capitals(self, term: Term, synonyms: list[Term]) -> str:
        """The term as written, if it is an acronym or a symbol that would be another word in lower case."""
        written, word = term.spelling, term.spelling.lower()
        if not written.isalpha() or written == word or not (written.isupper() or len(written) == 2):
            return ""
        if any(form.text == word for synonym in synonyms for form in synonym.forms):
            return ""  # SIDA, beside sida.
        could_be_a_word = len(word) <= 3 and SHAPE_OF_A_WORD.fullmatch(word)
        return written if could_be_a_word or word in self._common_words else ""

    @cached_property
    def _common_words(self) -> set[str]:
        entries = [entry for entry in self.selection.entries if entry.category in INFLECTING]
        return {form.form for entry in entries for form in entry.forms}


def _is_kept_whole(token: str) -> bool:
    """Python takes ² and ½ for digits, and the tokenizer does not."""
    return token.isalpha() or (bool(token.strip("_")) and not any(c.isalnum() and not (c.isalpha() or c.isascii()) for c in token))


def _is_like_i_d(term: Term) -> bool:
    """I+D is only letters, but no sentence has them side by side. A/E and O-O might be any."""
    letters = tokens_of(term.spelling)
    return len(letters) > 1 and all(len(letter) == 1 for letter in letters) and not set(letters) & set("aeouy")


def as_rule_text(tokens: Tokens) -> str:
    """In Solr's syntax for synonyms, which the other engines share."""
    return " ".join(tokens).replace(",", "\\,")
