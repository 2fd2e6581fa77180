"""The terms that an engine can look for in running text, as the tokens that it will see."""

import re
from collections import Counter
from typing import NamedTuple

from dictionary.consulting.selection import Selection
from dictionary.consulting.terms import NamedConcept, Term
from dictionary.exports.everyday import (
    AN_EVERYDAY_WORD,
    is_everyday_word,
    needs_its_capitals,
    passes_for_an_everyday_word,
    terms_in_running_text,
    unaccented_variant,
)
from morphology.orthography import fold

SPELT_SIGNS = {r"(?<=[A-Za-z])\+\+": "_plusplus", r"(?<=[A-Za-z])#(?![A-Za-z0-9])": "_sharp"}
"""The tokenizer drops signs, so those of C++ and C# are spelt out before it. The engines use these patterns too."""
TOKEN = re.compile(r"\w+(?:(?:(?<=[^\W\d])[.:'’·](?=[^\W\d])|(?<=\d)[.,;'](?=\d))\w+)*")
"""As the standard tokenizer cuts: n.c.p and 2,4 are one token each."""
LOST_SIGN = re.compile(r"(?<![A-Za-z]\+)\+(?![\w+])|\w-$|^\.\w")
"""Without it, VIH+ and VIH- are both VIH, and .NET is net."""
DOTTED = re.compile(r"([A-Z]{1,2}\. ?){2,}")
HYPHEN_AND_NUMBER = re.compile(r"[A-Za-z]{2,}-\d+")
ACRONYM = re.compile(r"[A-Z]{2,4}[A-RT-Z]|[B-DF-HJ-NP-TV-Z]{2}")
IN_CAPITALS = "_caps"
"""Added to a word such as USA before the engine puts it in lower case."""
MOST_WORDS_IN_A_TERM = 12

Tokens = tuple[str, ...]


class SearchableConcept(NamedTuple):
    descriptor: Term
    """With its qualifier, if it has one."""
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
        """For each word that counts only as it is written, its token. Reading the concepts fills this."""
        searchable = map(self._searchable, selection.concepts)
        self.concepts = [concept for concept in searchable if concept.terms]
        self._marked = {written.lower(): token for written, token in self.capitals.items()}

    def spellings(self, form: Tokens) -> list[Tokens]:
        """A form as text may have it: with or without its accents, and with a word of it in capitals."""
        spellings = [form, self._without_accents(form)]
        spellings += [tuple(self._marked.get(token, token) for token in spelling) for spelling in spellings]
        return list(dict.fromkeys(spellings))

    def _without_accents(self, form: Tokens) -> Tokens:
        """Té keeps its accent, since te is another word. Inside a longer term it is safe to lose it."""
        if len(form) == 1 and not unaccented_variant(form[0], self.rules):
            return form
        return tuple(map(fold, form))

    def _searchable(self, concept: NamedConcept) -> SearchableConcept:
        terms = terms_in_running_text(concept, self.selection, self.skipped)
        forms_of_terms: dict[Term, list[Tokens]] = {}
        for term in terms:
            if reason := self._why_not(term, concept):
                # With no synonyms nothing is lost, since the words are searched as they stand.
                if len(terms) > 1:
                    self.skipped[reason] += 1
            elif term.is_article_and_name:
                article, name = term.spelling.split()
                forms_of_terms[term] = [(article.lower(), self._token_for_capitals(name, name.upper()))]
            elif needs_its_capitals(term, concept, self.selection):
                forms_of_terms[term] = [(self._token_for_capitals(term.spelling),)]
            else:
                forms = [tokens_of(form.text) for form in term.forms] + self._other_ways_to_type(term)
                forms_of_terms[term] = [
                    form for form in forms if len(form) > 1 or not is_everyday_word(form[0], self.rules)
                ]
        return SearchableConcept(concept.descriptor, forms_of_terms)

    def _other_ways_to_type(self, term: Term) -> list[Tokens]:
        """EE.UU. and EEUU for EE. UU., covid19 for COVID-19, and ONGs for ONG."""
        parts = re.findall(r"\w+", term.spelling.lower())
        if DOTTED.fullmatch(term.spelling):
            texts = [" ".join(parts), ".".join(parts), "".join(parts)]
        elif HYPHEN_AND_NUMBER.fullmatch(term.spelling):
            texts = ["".join(parts)]
        elif ACRONYM.fullmatch(term.spelling):
            texts = [f"{parts[0]}s"]
        else:
            return []
        return [tokens_of(text) for text in texts if text not in self.selection.common_words]

    def _token_for_capitals(self, *spellings: str) -> str:
        token = spellings[0].lower() + IN_CAPITALS
        self.capitals |= dict.fromkeys(spellings, token)
        return token

    def _why_not(self, term: Term, concept: NamedConcept) -> str:
        tokens = tokens_of(term.spelling)
        # A term that analyses to nothing would fail the whole file.
        if not tokens or not all(map(_is_kept_whole, tokens)) or LOST_SIGN.search(term.spelling):
            return "terms with signs that the tokenizer drops"
        if len(tokens) > MOST_WORDS_IN_A_TERM:
            return f"terms of more than {MOST_WORDS_IN_A_TERM} words"
        # Of K+ the tokenizer leaves only k.
        as_tokenized = term._replace(spelling=tokens[0]) if len(tokens) == 1 and not term.spelling.isalpha() else term
        return AN_EVERYDAY_WORD if passes_for_an_everyday_word(as_tokenized, concept, self.rules) else ""


def _is_kept_whole(token: str) -> bool:
    """Python takes ² and ½ for digits, and the tokenizer does not."""
    if token.isascii():
        return bool(token.strip("_"))
    return not any(sign.isnumeric() and not sign.isascii() for sign in token)


def as_rule_text(tokens: Tokens) -> str:
    """In Solr's syntax for synonyms, which the other engines share."""
    return " ".join(tokens).replace(",", "\\,")
