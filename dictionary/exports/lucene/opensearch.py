"""The bodies that create an index and search it, in the format that OpenSearch and Elasticsearch share."""

import json
from collections import defaultdict

from dictionary.exports.lucene.fields import CAPITALS, CONCEPTS, FIELDS, MAIN, STEMS, Field, TokenFilter, WordLists
from dictionary.exports.lucene.terms import SPELT_SIGNS

PREFIX = "rasgos_"
NO_RULES = ["rasgos_none => rasgos_none"]
"""A filter with an empty list is refused."""


def override_rules(overrides: dict[str, str]) -> list[str]:
    words = defaultdict(list)
    for word, replacement in sorted(overrides.items()):
        words[replacement].append(word)
    return [f"{', '.join(group)} => {replacement}" for replacement, group in sorted(words.items())]


def index_and_search(lists: WordLists) -> dict[str, str]:
    index = {
        "settings": {"query": {"default_field": "text"}, "analysis": _analysis(lists)},
        "mappings": {"properties": {"text": _mapping()}},
    }
    fields = [f"{_field_name(field)}^{field.weight}" for field in FIELDS]
    search = {"query": {"multi_match": {"query": "{{query}}", "type": "most_fields", "fields": fields}}}
    return {
        "index.json": json.dumps(index, ensure_ascii=False, indent=1) + "\n",
        "search.json": json.dumps(search, indent=1) + "\n",
    }


def _field_name(field: Field) -> str:
    return "text" if field.name == MAIN else f"text.{field.name}"


def _analyzer_name(field: Field, use: str) -> str:
    return f"{PREFIX}{field.name}_{use}"


def _analysis(lists: WordLists) -> dict[str, object]:
    signs = {
        f"{PREFIX}signs{spelt}": {"type": "pattern_replace", "pattern": pattern, "replacement": spelt}
        for pattern, spelt in SPELT_SIGNS.items()
    }
    analyzers = {}
    filters: dict[str, TokenFilter] = {}
    for field in FIELDS:
        for use, chain in (("index", field.indexing), ("search", field.searching)):
            names = [PREFIX + step.name for step in chain]
            analyzers[_analyzer_name(field, use)] = {
                "char_filter": list(signs),
                "tokenizer": "standard",
                "filter": names,
            }
            filters |= {PREFIX + step.name: step for step in chain}
    defined = {name: step.opensearch | _word_list(step, lists) for name, step in filters.items()}
    return {"analyzer": analyzers, "char_filter": signs, "filter": defined}


def _word_list(step: TokenFilter, lists: WordLists) -> dict[str, list[str]]:
    if step is STEMS:
        return {"rules": override_rules(lists.stems) or NO_RULES}
    if step is CAPITALS:
        return {"rules": override_rules(lists.capitals) or NO_RULES}
    if step is CONCEPTS:
        return {"synonyms": lists.concepts or NO_RULES}
    return {}


def _mapping() -> dict[str, object]:
    def mapping_of(field: Field) -> dict[str, object]:
        analyzers = {"analyzer": _analyzer_name(field, "index"), "search_analyzer": _analyzer_name(field, "search")}
        return {"type": "text", **analyzers}

    words, *others = FIELDS
    return mapping_of(words) | {"fields": {field.name: mapping_of(field) for field in others}}
