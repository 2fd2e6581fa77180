"""Stemmer overrides and synonyms for Solr, Elasticsearch and OpenSearch."""

import re
from collections import Counter, defaultdict

from dictionary.consulting.selection import Selection
from dictionary.exports.stems import stems
from morphology.orthography import fold


def _overrides(selection: Selection, skipped: Counter[str]) -> dict[str, str]:
    found = stems(selection.entries)
    single = {form: stem for form, stem in found.items() if form.isalnum() and stem.isalnum()}
    skipped["forms that the standard tokenizer splits"] = len(found) - len(single)
    return single


def _synonyms(selection: Selection, skipped: Counter[str]) -> str:
    lines = []
    for concept in selection.concepts:
        terms = selection.in_running_text(concept, skipped)
        forms = [form.text.lower() for term in terms for form in term.forms]
        # A term that analyses to nothing would fail the whole file.
        usable = [form for form in forms if re.search(r"[^\W_]", form)]
        skipped["terms with no letter or digit"] += len(forms) - len(usable)
        escaped = [re.sub(r"([\\,=#])", r"\\\1", form) for form in dict.fromkeys([*usable, *map(fold, usable)])]
        if len(terms) > 1 and len(escaped) > 1:
            lines.append(", ".join(escaped) + "\n")
    return "".join(sorted(set(lines)))


def solr(selection: Selection, skipped: Counter[str]) -> dict[str, str]:
    overrides = "".join(f"{form}\t{stem}\n" for form, stem in _overrides(selection, skipped).items())
    return {"overrides.txt": overrides, "synonyms.txt": _synonyms(selection, skipped)}


def elasticsearch(selection: Selection, skipped: Counter[str]) -> dict[str, str]:
    forms = defaultdict(list)
    for form, stem in _overrides(selection, skipped).items():
        forms[stem].append(form)
    overrides = "".join(f"{', '.join(group)} => {stem}\n" for stem, group in sorted(forms.items()))
    return {"overrides.txt": overrides, "synonyms.txt": _synonyms(selection, skipped)}
