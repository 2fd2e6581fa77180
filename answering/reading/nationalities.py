"""The adjectives for the countries in a column. Francés is said of what has Francia there, or "francesa"."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import Any

from answering.language import Country, QuestionLanguage
from morphology.orthography import plain


def nationalities(names: Iterable[Any], language: QuestionLanguage) -> Iterator[tuple[list[str], tuple[Any, ...]]]:
    """For each country, the forms of its adjectives, and the names that the column has it under."""
    adjectives = {country: _forms(country, language) for country in language.countries}
    by_spelling: dict[str, Country] = {}
    for country, forms in adjectives.items():
        by_spelling |= dict.fromkeys(map(plain, (*country.names, *forms)), country)
    stored = defaultdict(list)
    has_other_names = False
    for name in filter(None, names):
        if named := by_spelling.get(plain(str(name))):
            stored[named].append(name)
        else:
            has_other_names = True
    for country, forms in adjectives.items():
        if country in stored:
            yield forms, tuple(stored[country])
        elif not has_other_names:  # No row has it, unless it is there as a code or in another language.
            yield forms, country.names[:1]


def _forms(country: Country, language: QuestionLanguage) -> list[str]:
    return [form.form for adjective in country.adjectives for form in language.inflector.adjective_forms(adjective)]
