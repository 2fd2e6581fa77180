"""One stem for each form, for search engines, which cannot index two."""

from collections import defaultdict

from morphology.model import Entry
from morphology.orthography import fold


def stems(entries: list[Entry]) -> dict[str, str]:
    """Entries that share a form share a stem, or química would not find químicas. Bare spellings are added."""
    by_form = defaultdict(list)
    for entry in entries:
        for form in entry.forms:
            by_form[form.form.lower()].append(entry)
    stem_of: dict[str, str] = {}
    for entry in sorted(
        entries, key=lambda entry: (entry.category != "adjective", entry.category != "noun", entry.lemma)
    ):
        waiting = [entry]
        while waiting:
            for text in [form.form.lower() for form in waiting.pop().forms]:
                if text not in stem_of:
                    stem_of[text] = entry.lemma.lower()
                    waiting += by_form[text]
    for text, stem in sorted(stem_of.items()):
        stem_of.setdefault(fold(text), stem)
    return dict(sorted(stem_of.items()))
