"""Tables: forms as TSV or CSV, whole terms, and collocations."""

import csv
import io
from collections import Counter
from collections.abc import Iterable
from dataclasses import astuple

from dictionary.consulting.selection import Selection
from morphology.model import Entry
from morphology.orthography import fold

COLUMNS = ("form", "lemma", "category", "gender", "number", "attested", "confidence", "rule", "masculine", "known")


def form_rows(entries: Iterable[Entry]) -> list[tuple[str, ...]]:
    return sorted(
        (
            form.form,
            entry.lemma,
            entry.category,
            form.gender,
            form.number,
            f"{form.attested:d}",
            f"{entry.confidence:g}",
            entry.rule,
            entry.masculine,
            f"{entry.known:d}",
        )
        for entry in entries
        for form in entry.forms
    )


def as_cell_text(cell: str) -> str:
    """A spreadsheet would run a cell that opens with one of these signs."""
    return f"'{cell}" if cell.startswith(("=", "+", "-", "@", "'", '"', "\t", "\r")) else cell


def _unquoted(rows: Iterable[Iterable[object]]) -> str:
    return "".join("\t".join(as_cell_text(str(cell)) for cell in row) + "\n" for row in rows)


def tsv(selection: Selection, skipped: Counter[str]) -> dict[str, str]:
    return {"rasgos.tsv": _unquoted([COLUMNS, *form_rows(selection.entries)])}


def spreadsheet(selection: Selection, skipped: Counter[str]) -> dict[str, str]:
    out = io.StringIO()
    csv.writer(out).writerows([COLUMNS, *(map(as_cell_text, row) for row in form_rows(selection.entries))])
    return {"rasgos.csv": "\ufeff" + out.getvalue()}  # Without the mark, Excel misreads the accents.


def terms(selection: Selection, skipped: Counter[str]) -> dict[str, str]:
    in_order = sorted((fold(term.text), term, source) for source, term in selection.terms.values())
    rows = [(*term, source) for _, term, source in in_order]
    return {"terms.tsv": _unquoted([("term", "spelling", "head", "gender", "number", "other_number", "source"), *rows])}


def collocations(selection: Selection, skipped: Counter[str]) -> dict[str, str]:
    header = ("head", "relation", "dependent", "frequency")
    return {"collocations.tsv": _unquoted([header, *map(astuple, selection.collocations)])}
