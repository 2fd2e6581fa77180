"""The rows of the table `rasgos_synonyms`, which the function `rasgos_query` reads."""

import re
from collections import Counter, defaultdict

from dictionary.consulting.selection import Selection
from dictionary.consulting.terms import NamedConcept, Term
from dictionary.exports.everyday import (
    is_everyday_word,
    needs_its_capitals,
    passes_for_an_everyday_word,
    terms_in_running_text,
)
from morphology.orthography import fold

ROWS_PER_STATEMENT = 1000


def _key(text: str) -> str:
    """The same as the function makes of a query's words."""
    return " ".join(re.findall(r"[^\W_]+", fold(text)))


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


def inserts(selection: Selection, lettered: list[str], skipped: Counter[str]) -> str:
    # A term with no synonyms has a row too. As the longest match, it shields a shorter term inside it.
    synonyms: dict[str, set[str]] = defaultdict(set, {_key(term): set() for term in lettered})
    for concept in selection.concepts:
        found = terms_in_running_text(concept, selection, skipped)
        terms = [term for term in found if not _means_something_else(term, concept, selection)]
        if len(found) > 1:
            skipped["synonyms that would be taken for everyday words"] += len(found) - len(terms)
        for term in terms:
            others = {other.spelling for other in terms if other != term}
            for form in term.forms:
                if others or " " in form.text:
                    synonyms[_key(form.text)] |= others
        for term, kind in concept.labels:
            for form in term.bare.forms if kind == "see" else ():
                synonyms[_key(form.text)] |= {other.spelling for other in terms}
    rows = [
        f"({_literal(key)}, ARRAY[{', '.join(map(_literal, sorted(others)))}]::text[])"
        for key, others in sorted(synonyms.items())
        if key and not is_everyday_word(key, selection.rules)
    ]
    batches = (rows[start : start + ROWS_PER_STATEMENT] for start in range(0, len(rows), ROWS_PER_STATEMENT))
    return "".join("INSERT INTO rasgos_synonyms VALUES\n" + ",\n".join(batch) + ";\n" for batch in batches)
