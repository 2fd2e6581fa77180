"""The terms that an engine can look for in running text, as the tokens that it will see."""

import re
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from dictionary.consulting.selection import Selection
from dictionary.consulting.terms import NamedConcept, Term
from dictionary.exports.everyday import (
    AN_EVERYDAY_WORD,
    is_everyday_word,
    is_everywhere,
    needs_its_capitals,
    unaccented_variant,
)
from morphology.orthography import fold

SPELT_SIGNS = {r"(?<=[A-Za-z])\+\+": "_plusplus", r"(?<=[A-Za-z])#(?![A-Za-z0-9])": "_sharp"}
"""The tokenizer drops signs, so those of C++ and C# are spelt out before it. The engines use these patterns too."""
TOKEN = re.compile(r"\w+(?:(?:(?<=[^\W\d])[.:'’·](?=[^\W\d])|(?<=\d)[.,;'](?=\d))\w+)*")
"""As the standard tokenizer cuts: n.c.p and 2,4 are one token each."""
IN_CAPITALS = "_caps"
"""Added to a word such as USA before the engine puts it in lower case."""
MOST_WORDS = 12

Tokens = tuple[str, ...]


class SearchableConcept(NamedTuple):
    descriptor: Term
    terms: dict[Term, list[Tokens]]
    """Each with its forms, which have their accents."""


def tokens_of(text: str) -> Tokens:
    if "+" in text or "#" in text:
        for pattern, spelt in SPELT_SIGNS.items():
            text = re.sub(pattern, spelt, text)
    return tuple(TOKEN.findall(text.lower()))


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
        bare = tuple(map(fold, form))
        if len(form) == 1 and not unaccented_variant(form[0], self.rules):
            bare = form
        for spelling in dict.fromkeys((form, bare)):
            marked = tuple(self._marked.get(token, token) for token in spelling)
            yield from (other for other in dict.fromkeys((spelling, marked)) if other != form)

    def _searchable(self, concept: NamedConcept) -> SearchableConcept:
        terms = self.selection.in_running_text(concept, self.skipped)
        found: dict[Term, list[Tokens]] = {}
        for term in terms:
            if reason := self._why_not(term, concept):
                # With no synonyms nothing is lost, since the words are searched as they stand.
                self.skipped[reason] += len(terms) > 1
            elif term.is_article_and_name:
                article, name = term.spelling.split()
                found[term] = [(article.lower(), self._token_for_capitals(name, name.upper()))]
            elif needs_its_capitals(term, concept, self.selection):
                found[term] = [(self._token_for_capitals(term.spelling),)]
            else:
                forms = [tokens_of(form.text) for form in term.forms]
                found[term] = [form for form in forms if len(form) > 1 or not is_everyday_word(form[0], self.rules)]
        return SearchableConcept(concept.descriptor.bare, found)

    def _token_for_capitals(self, *spellings: str) -> str:
        token = spellings[0].lower() + IN_CAPITALS
        self.capitals |= dict.fromkeys(spellings, token)
        return token

    def _why_not(self, term: Term, concept: NamedConcept) -> str:
        tokens = tokens_of(term.spelling)
        # A term that analyses to nothing would fail the whole file.
        if not tokens or not all(map(_is_kept_whole, tokens)):
            return "terms with signs that the tokenizer drops"
        if len(tokens) > MOST_WORDS:
            return f"terms of more than {MOST_WORDS} words"
        # Of K+ the tokenizer leaves only k.
        as_tokenized = term._replace(spelling=tokens[0]) if len(tokens) == 1 and not term.spelling.isalpha() else term
        return AN_EVERYDAY_WORD if is_everywhere(as_tokenized, concept, self.rules) else ""


def _is_kept_whole(token: str) -> bool:
    """Python takes ² and ½ for digits, and the tokenizer does not."""
    if token.isascii():
        return bool(token.strip("_"))
    return not any(sign.isnumeric() and not sign.isascii() for sign in token)


def as_rule_text(tokens: Tokens) -> str:
    """In Solr's syntax for synonyms, which the other engines share."""
    return " ".join(tokens).replace(",", "\\,")
