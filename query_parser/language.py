"""A language's data files."""

from functools import cache
from pathlib import Path
from typing import Any

import yaml

from dictionary.storage.store import DictionaryError

LANGUAGES = ("es", "en")
Language = dict[str, Any]
"""The sections of all of a language's files."""


def load_files(folder: Path, code: str) -> Language:
    """Every value is read as text, so that `no` stays a word."""
    if code not in LANGUAGES:
        raise DictionaryError(f"the language cannot be {code!r}; choose from {', '.join(LANGUAGES)}")
    sections: Language = {}
    for path in sorted((folder / code).glob("*.yaml")):
        sections |= yaml.load(path.read_text("utf-8"), getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    return sections


@cache
def load_language(code: str) -> Language:
    return load_files(Path(__file__).parent / "languages", code)


def word_set(text: str) -> frozenset[str]:
    """The words of a list in a language's file, where _ joins the words of a locution."""
    return frozenset(word.replace("_", " ") for word in text.split())
