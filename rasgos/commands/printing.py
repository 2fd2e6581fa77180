"""Printing results. They go to standard output, while warnings and progress go to standard error."""

from __future__ import annotations

import json
import sys
from collections.abc import Collection, Iterable, Sequence
from typing import TYPE_CHECKING, Any

from morphology.cutting import words_of
from morphology.orthography import fold
from rasgos.plain_data import as_plain_data

if TYPE_CHECKING:
    from dictionary.updating.differences import Changes

BAR_WIDTH = 30
LONGEST_LABEL = 80
"""In characters."""
WORDS_AROUND = 4


def warn(lines: Iterable[str]) -> None:
    for line in lines:
        print(f"warning: {line}", file=sys.stderr)


def print_json(value: Any) -> None:
    print(json.dumps(as_plain_data(value), ensure_ascii=False))


def show_progress(step: str, done: int, total: int) -> None:
    """A total of 0 wipes the bar."""
    if sys.stderr.isatty():
        bar = f"{step:<11}[{'#' * (BAR_WIDTH * done // total):<{BAR_WIDTH}}] {done:,}/{total:,}" if total else ""
        print(f"\r\x1b[K{bar}", end="", file=sys.stderr, flush=True)


def count(number: int, noun: str, plural: str = "") -> str:
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


def joined(*parts: str, by: str = " ") -> str:
    return by.join(filter(None, parts))


def first_few(items: Sequence[str], most: int) -> str:
    return "; ".join(items[:most]) + (f"; and {len(items) - most:,} more" if len(items) > most else "")


def excerpt(label: str, words: Collection[str]) -> str:
    """A long label is cut down to the part around the first of these words that it has."""
    if len(label) <= LONGEST_LABEL:
        return label
    keys = {fold(word) for word in words}
    parts = label.split()
    has_word = [fold(part) in keys or not keys.isdisjoint(words_of(fold(part))) for part in parts]
    place = has_word.index(True) if any(has_word) else 0
    start, end = max(0, place - WORDS_AROUND), place + WORDS_AROUND + 1
    return joined("…" if start else "", *parts[start:end], "…" if end < len(parts) else "")


def excerpts(labels: Sequence[str], words: Collection[str]) -> list[str]:
    """A classification repeats itself, so labels that come to the same are given once."""
    return list(dict.fromkeys(excerpt(label, words) for label in labels))


def print_changes(changes: Changes, dry_run: bool = False) -> None:
    warn(changes.warnings)
    if changes.rederived:
        print("the rules or known lexicons have changed: every entry was derived again from the stored terms")
    print(f"terms: {changes.terms_added:,} added, {changes.terms_removed:,} gone")
    added, gone = changes.words_added, changes.words_removed
    print(f"words: {len(added):,} added, {len(gone):,} gone, {len(changes.flips):,} changed")
    for line in (*(f"+ {word}" for word in added), *(f"- {word}" for word in gone), *changes.flips):
        print(line)
    if dry_run:
        print("dry run: nothing was written", file=sys.stderr)
