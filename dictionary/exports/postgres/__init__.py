"""PostgreSQL text search: two configurations, and a function that adds synonyms to a query. `script.sql` has them."""

from collections import Counter
from pathlib import Path

from dictionary.consulting.selection import Selection
from dictionary.exports.postgres import descriptors, synonyms, words


def render(selection: Selection, skipped: Counter[str]) -> dict[str, str]:
    script = Path(__file__).with_name("script.sql").read_text("utf-8")
    lettered = words.lettered_terms(selection)
    # What only the second configuration cannot hold is not lost, so it is not counted.
    files = descriptors.render(selection, Counter()) | words.render(selection, lettered)
    return files | {"rasgos.sql": script.replace("-- ROWS\n", synonyms.inserts(selection, lettered, skipped))}
