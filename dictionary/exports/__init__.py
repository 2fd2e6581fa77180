"""One module per format. Each renders a selection as files, and counts what it had to leave out."""

import importlib
from collections import Counter
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from dictionary.consulting.selection import Selection

FORMATS = {
    "tsv": "tables.tsv",
    "csv": "tables.spreadsheet",
    "terms": "tables.terms",
    "collocations": "tables.collocations",
    "jsonl": "records.jsonl",
    "yaml": "records.yaml_list",
    "hunspell": "hunspell.render",
    "apertium": "apertium.render",
    "freeling": "freeling.render",
    "spacy": "spacy.render",
    "postgres": "postgres.render",
    "solr": "lucene.for_solr",
    "elasticsearch": "lucene.for_elasticsearch",
    "ontolex": "ontolex.render",
}


def render(name: str, selection: "Selection") -> tuple[dict[str, str], Counter[str]]:
    """The files by name, and what the format could not hold."""
    module, function = FORMATS[name].split(".")
    skipped: Counter[str] = Counter()
    files: dict[str, str] = getattr(importlib.import_module(f"{__name__}.{module}"), function)(selection, skipped)
    return files, +skipped
