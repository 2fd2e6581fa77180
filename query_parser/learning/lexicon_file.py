"""What `rasgos learn` writes: one file of gzipped JSON, which holds only words and numbers."""

import gzip
import json
from dataclasses import dataclass, field
from typing import NamedTuple

from dictionary.storage.store import DictionaryError
from query_parser.syntax.attachment import Triple
from thesaurus_parser.decoding import load

FORMAT = 1
"""Weights are stored under the names of their features, so a change to what a feature means needs a new format."""
OPENING = b'{"rasgos-lexicon":'


class FormReading(NamedTuple):
    upos: str
    lemma: str
    frequency: int


class EndingReading(NamedTuple):
    """What words with some ending tend to be, and how their lemma is made."""

    upos: str
    drop: str
    add: str
    frequency: int


@dataclass
class LearntLexicon:
    language: str
    forms: dict[str, list[FormReading]] = field(default_factory=dict)
    endings: dict[str, list[EndingReading]] = field(default_factory=dict)
    collocations: dict[Triple, int] = field(default_factory=dict)
    governed: list[tuple[str, str]] = field(default_factory=list)
    tag_weights: dict[str, dict[str, float]] = field(default_factory=dict)
    head_weights: dict[str, complex] = field(default_factory=dict)

    def as_bytes(self) -> bytes:
        sections = {
            "rasgos-lexicon": FORMAT,
            "language": self.language,
            "forms": self.forms,
            "endings": self.endings,
            "collocations": [[*triple, frequency] for triple, frequency in self.collocations.items()],
            "governed": self.governed,
            "tag-weights": self.tag_weights,
            "head-weights": {name: [weight.real, weight.imag] for name, weight in self.head_weights.items()},
        }
        return gzip.compress(json.dumps(sections, ensure_ascii=False, separators=(",", ":")).encode(), mtime=0)


def is_learnt_lexicon(path: str) -> bool:
    """Any other lexicon is plain text. A Hunspell one may be named without its extension, and so not be a file."""
    try:
        with open(path, "rb") as file:
            return file.read(len(OPENING)).startswith((b"\x1f\x8b", OPENING))
    except OSError:
        return False


def _as_numbers(weights: dict[str, float]) -> dict[str, float]:
    return {feature: float(weight) for feature, weight in weights.items()}


def load_learnt_lexicon(path: str) -> LearntLexicon:
    try:
        sections = json.loads(load(path, path))
        if sections["rasgos-lexicon"] > FORMAT:
            raise DictionaryError(
                f"{path}: format {sections['rasgos-lexicon']} is newer than this rasgos reads; upgrade"
            )
        return LearntLexicon(
            language=str(sections["language"]),
            forms={form: [FormReading(*row) for row in rows] for form, rows in sections["forms"].items()},
            endings={ending: [EndingReading(*row) for row in rows] for ending, rows in sections["endings"].items()},
            collocations={(head, link, word): int(count) for head, link, word, count in sections["collocations"]},
            governed=[(verb, preposition) for verb, preposition in sections["governed"]],
            tag_weights={tag: _as_numbers(weights) for tag, weights in sections["tag-weights"].items()},
            head_weights={name: complex(*weights) for name, weights in sections["head-weights"].items()},
        )
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
        raise DictionaryError(f"{path}: not a lexicon that `rasgos learn` wrote, or a damaged one") from None
