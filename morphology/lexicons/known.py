"""Opening known lexicons of any format, and looking words up in all of them at once."""

import hashlib
from collections import defaultdict
from collections.abc import Sequence

from morphology.lexicons.forms import FormFinder, KnownForm
from morphology.lexicons.hunspell import HunspellLexicon, hunspell_files
from morphology.lexicons.lines import text_readings
from morphology.model import MorphologyError
from morphology.orthography import fold
from morphology.text_files import read_bytes, read_text


def digest(path: str) -> str:
    return hashlib.sha256(b"".join(map(read_bytes, hunspell_files(path) or [path]))).hexdigest()[:16]


def open_lexicon(path: str) -> FormFinder:
    if files := hunspell_files(path):
        return HunspellLexicon(*files).find
    index = defaultdict(list)
    for reading in text_readings(read_text(path), path):
        index[fold(reading.form)].append(reading)
    if not index:
        raise MorphologyError(f"{path}: no words found")
    return lambda key: index.get(key, ())


class Lexicons:
    def __init__(self, paths: Sequence[str] = ()) -> None:
        self.paths = paths
        self._finders = [open_lexicon(path) for path in paths]
        self._found: dict[str, tuple[KnownForm, ...]] = {}

    def lookup(self, key: str) -> tuple[KnownForm, ...]:
        """Every reading of the forms that fold to `key`."""
        if not self._finders:
            return ()
        if key not in self._found:
            self._found[key] = tuple(sorted({reading for find in self._finders for reading in find(key)}))
        return self._found[key]
