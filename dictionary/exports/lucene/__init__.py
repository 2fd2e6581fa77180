"""Solr, OpenSearch and Elasticsearch: a whole configuration, and two files for a chain of the user's own.

`fields.py` says how text is analysed and scored, once for all three. `solr.py` and `opensearch.py` write that down.
"""

from collections import Counter

from dictionary.consulting.selection import Selection
from dictionary.exports.lucene import opensearch, solr
from dictionary.exports.lucene.concepts import concept_rules
from dictionary.exports.lucene.fields import WordLists
from dictionary.exports.lucene.stemming import merged_stems, overrides_before_stemmer
from dictionary.exports.lucene.synonyms import synonym_rules
from dictionary.exports.lucene.terms import SearchableTerms


def _rules(selection: Selection, skipped: Counter[str]) -> tuple[WordLists, dict[str, str], str]:
    """The lists of the whole configuration, then the overrides and the synonyms for a chain of the user's own."""
    terms = SearchableTerms(selection, skipped)
    stems = merged_stems(selection.entries, selection.rules)
    lists = WordLists(stems, terms.capitals, concept_rules(terms, skipped))
    synonyms = "".join(f"{rule}\n" for rule in synonym_rules(terms, stems, skipped))
    return lists, overrides_before_stemmer(stems, selection.entries), synonyms


def for_solr(selection: Selection, skipped: Counter[str]) -> dict[str, str]:
    lists, overrides, synonyms = _rules(selection, skipped)
    return {"overrides.txt": solr.override_lines(overrides), "synonyms.txt": synonyms} | solr.core(lists)


def for_elasticsearch(selection: Selection, skipped: Counter[str]) -> dict[str, str]:
    lists, overrides, synonyms = _rules(selection, skipped)
    override_lines = "".join(f"{rule}\n" for rule in opensearch.override_rules(overrides))
    return {"overrides.txt": override_lines, "synonyms.txt": synonyms} | opensearch.index_and_search(lists)
