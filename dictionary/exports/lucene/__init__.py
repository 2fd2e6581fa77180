"""Solr, OpenSearch and Elasticsearch: a whole configuration, and two files for a chain of the user's own.

`fields.py` says how text is analysed and scored, once for all three. `solr.py` and `opensearch.py` write that down.
"""

from collections import Counter
from typing import NamedTuple

from dictionary.consulting.selection import Selection
from dictionary.exports.lucene import opensearch, solr
from dictionary.exports.lucene.concepts import concept_rules
from dictionary.exports.lucene.fields import WordLists
from dictionary.exports.lucene.stemming import merged_stems, overrides_before_stemmer
from dictionary.exports.lucene.synonyms import synonym_rules
from dictionary.exports.lucene.terms import SearchableTerms


class _Rules(NamedTuple):
    lists: WordLists
    """For the whole configuration. The other two are for a chain of the user's own."""
    overrides: dict[str, str]
    synonyms: str


def _rules(selection: Selection, skipped: Counter[str]) -> _Rules:
    terms = SearchableTerms(selection, skipped)
    stems = merged_stems(selection.entries, selection.rules)
    return _Rules(
        lists=WordLists(stems, terms.capitals, concept_rules(terms, skipped)),
        overrides=overrides_before_stemmer(stems, selection.entries),
        synonyms="".join(f"{rule}\n" for rule in synonym_rules(terms, stems, skipped)),
    )


def for_solr(selection: Selection, skipped: Counter[str]) -> dict[str, str]:
    rules = _rules(selection, skipped)
    overrides = solr.override_lines(rules.overrides)
    return {"overrides.txt": overrides, "synonyms.txt": rules.synonyms} | solr.core(rules.lists)


def for_elasticsearch(selection: Selection, skipped: Counter[str]) -> dict[str, str]:
    rules = _rules(selection, skipped)
    overrides = "".join(f"{rule}\n" for rule in opensearch.override_rules(rules.overrides))
    return {"overrides.txt": overrides, "synonyms.txt": rules.synonyms} | opensearch.index_and_search(rules.lists)
