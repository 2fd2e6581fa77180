"""A language's data files."""

from functools import cache
from pathlib import Path
from typing import Any

import yaml


@cache
def load_language(code: str) -> dict[str, Any]:
    """The sections of all its files. Every scalar is text, so that `no` stays a word."""
    sections: dict[str, Any] = {}
    for path in sorted((Path(__file__).parent / "languages" / code).glob("*.yaml")):
        sections |= yaml.load(path.read_text("utf-8"), getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    return sections
