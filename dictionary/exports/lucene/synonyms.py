"""`synonyms.txt`: rules that add a term's synonyms to a query, for an index whose own analysis must stay as it is.

    barco, barcos, buque, buques => buque, barco

Every form of a term is on the left. The right has only one, since the engine scores each and they stem alike.
"""

from collections import Counter, defaultdict

from dictionary.exports.lucene.stemming import light_stem
from dictionary.exports.lucene.terms import SearchableTerms, Tokens, as_rule_text

MOST_WORDS = 40
"""On the right of one rule. Each is a clause, and a query may have 1,024."""


def synonym_rules(terms: SearchableTerms, stems: dict[str, str], skipped: Counter[str]) -> list[str]:
    synonyms: dict[Tokens, list[Tokens]] = defaultdict(list)
    for concept in terms.concepts:
        # A token with _ is one that only the whole configuration makes, for C++ or USA.
        forms = [form for of_term in concept.terms.values() for form in of_term if "_" not in "".join(form)]
        for form in forms:
            for spelling in terms.spellings(form):
                synonyms[spelling] += [form, *forms]
    spellings_of_synonyms = defaultdict(list)
    for spelling, found in sorted(synonyms.items()):
        distinct = _one_for_each_stemming(found, stems)
        if len(distinct) > 1 and "_" not in "".join(spelling):
            kept = _first_that_fit(distinct)
            skipped[f"spellings whose rule in synonyms.txt was cut to {MOST_WORDS} words"] += len(kept) < len(distinct)
            spellings_of_synonyms[frozenset(kept)].append(spelling)
    return [
        f"{', '.join(map(as_rule_text, spellings))} => {', '.join(map(as_rule_text, sorted(kept)))}"
        for kept, spellings in spellings_of_synonyms.items()
    ]


def _one_for_each_stemming(forms: list[Tokens], stems: dict[str, str]) -> list[Tokens]:
    """In the order in which they come: the term itself, the descriptor, and the rest."""
    alike = defaultdict(list)
    for form in dict.fromkeys(forms):
        alike[tuple(stems.get(stem, stem) for stem in map(light_stem, form))].append(form)
    return [min(group) for group in alike.values()]


def _first_that_fit(forms: list[Tokens]) -> list[Tokens]:
    kept, words = [], 0
    for form in forms:
        words += len(form)
        if words <= MOST_WORDS:
            kept.append(form)
    return kept
