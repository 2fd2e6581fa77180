"""The rows of the table `rasgos_synonyms`, which the function `rasgos_query` reads."""

from collections import Counter
from collections.abc import Iterator

from dictionary.consulting.selection import Selection
from dictionary.consulting.terms import NamedConcept, Term
from dictionary.exports.everyday import (
    is_everyday_word,
    needs_its_capitals,
    passes_for_an_everyday_word,
    terms_in_running_text,
)
from dictionary.exports.postgres.tokenizer import words_of
from morphology.orthography import fold

ROWS_PER_STATEMENT = 1000


def _key(text: str) -> str:
    """The same as the function makes of a query's words."""
    return " ".join(words_of(fold(text)))


def _literal(text: str) -> str:
    return "'" + text.replace("'", "''") + "'"


def _means_something_else(term: Term, concept: NamedConcept, selection: Selection) -> bool:
    """PostgreSQL sees neither capitals nor signs: to it USA is usa, and C++ is c."""
    is_one_letter = len(_key(term.spelling)) == 1
    return (
        is_one_letter
        or passes_for_an_everyday_word(term, concept, selection.rules)
        or needs_its_capitals(term, concept, selection)
    )


def _searchable_terms(concept: NamedConcept, selection: Selection, skipped: Counter[str]) -> list[Term]:
    terms = terms_in_running_text(concept, selection, skipped)
    searchable = [term for term in terms if not _means_something_else(term, concept, selection)]
    if len(terms) > 1:
        skipped["synonyms that would be taken for everyday words"] += len(terms) - len(searchable)
    return searchable


def _synonyms_of_forms(terms: list[Term]) -> Iterator[tuple[str, set[str]]]:
    """Each form of a term leads to the concept's other terms: buque and buques, to barcos."""
    for term in terms:
        others = {other.spelling for other in terms if other != term}
        for form in term.forms:
            # A phrase with no synonyms has a row too. As the longest match, it shields a shorter term inside it.
            if others or " " in form.text:
                yield form.text, others


def _see_references(concept: NamedConcept, terms: list[Term]) -> Iterator[tuple[str, set[str]]]:
    """A `see` reference leads to all the concept's terms, and none of them leads back to it."""
    for reference, kind in concept.labels:
        if kind == "see":
            for form in reference.bare.forms:
                yield form.text, {term.spelling for term in terms}


def _row(key: str, synonyms: set[str]) -> str:
    return f"({_literal(key)}, ARRAY[{', '.join(map(_literal, sorted(synonyms)))}]::text[])"


def inserts(selection: Selection, lettered: list[str], skipped: Counter[str]) -> str:
    synonyms: dict[str, set[str]] = {_key(term): set() for term in lettered}
    for concept in selection.concepts:
        terms = _searchable_terms(concept, selection, skipped)
        for text, others in (*_synonyms_of_forms(terms), *_see_references(concept, terms)):
            synonyms.setdefault(_key(text), set()).update(others)
    rows = [_row(key, synonyms[key]) for key in sorted(synonyms) if key and not is_everyday_word(key, selection.rules)]
    batches = (rows[start : start + ROWS_PER_STATEMENT] for start in range(0, len(rows), ROWS_PER_STATEMENT))
    return "".join("INSERT INTO rasgos_synonyms VALUES\n" + ",\n".join(batch) + ";\n" for batch in batches)
