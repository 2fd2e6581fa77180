"""`synonyms.txt`: rules that add a term's synonyms to a query, for an index whose own analysis must stay as it is.

    barco, barcos, buque, buques => buque, barco

Every form of a term is on the left. The right has only one, since the engine scores each and they stem alike.
"""

from collections import Counter, defaultdict

from dictionary.exports.lucene.stemming import light_stem
from dictionary.exports.lucene.terms import SearchableTerms, Tokens, as_rule_text

MOST_WORDS_IN_A_RULE = 40
"""On the right of one rule. Each is a clause, and a query may have 1,024."""


def synonym_rules(terms: SearchableTerms, stems: dict[str, str], skipped: Counter[str]) -> list[str]:
    spellings_of_synonyms = defaultdict(list)
    for spelling, forms in sorted(_synonyms_of_spellings(terms, skipped).items()):
        distinct = _one_for_each_stemming(forms, stems)
        kept = _first_that_fit(distinct)
        if len(kept) < len(distinct):
            skipped[f"spellings whose rule in synonyms.txt was cut to {MOST_WORDS_IN_A_RULE} words"] += 1
        if len(kept) > 1:
            spellings_of_synonyms[frozenset(kept)].append(spelling)
    return [
        f"{', '.join(map(as_rule_text, spellings))} => {', '.join(map(as_rule_text, sorted(kept)))}"
        for kept, spellings in spellings_of_synonyms.items()
    ]


def _synonyms_of_spellings(terms: SearchableTerms, skipped: Counter[str]) -> dict[Tokens, list[Tokens]]:
    """For each spelling, the form that it spells and then every form of its concept: navio; navío, barco, barcos."""
    synonyms: dict[Tokens, list[Tokens]] = defaultdict(list)
    for concept in terms.concepts:
        all_forms = [form for forms in concept.terms.values() for form in forms]
        forms = [form for form in all_forms if _is_made_by_any_chain(form)]
        if len(concept.terms) > 1:
            skipped["from synonyms.txt alone, terms that need their capitals or signs"] += len(all_forms) - len(forms)
        for form in forms:
            for spelling in filter(_is_made_by_any_chain, terms.spellings(form)):
                synonyms[spelling] += [form, *forms]
    return synonyms


def _is_made_by_any_chain(tokens: Tokens) -> bool:
    """Only the whole configuration makes the tokens for C++ and USA, which have an underscore."""
    return "_" not in "".join(tokens)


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
        if words <= MOST_WORDS_IN_A_RULE:
            kept.append(form)
    return kept
