"""Reading the forms of an Apertium dictionary."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from morphology.lexicons.forms import KnownForm

CATEGORIES = {"n": "noun", "adj": "adjective", "np": "proper", "adv": "adverb"}
GENDERS = {"m": "m", "f": "f", "mf": "mf"}
NUMBERS = {"sg": "sg", "pl": "pl", "sp": "inv"}
MAX_DEPTH = 20


def _side(element: Any) -> tuple[str, tuple[str, ...]]:
    if element is None:
        return "", ()
    text = element.text or ""
    for child in element:
        inner, _ = _side(child)
        text += (" " if child.tag == "b" else inner) + (child.tail or "")
    return text, tuple(symbol.get("n") for symbol in element.iter("s"))


class _Path(NamedTuple):
    """What an entry has spelt so far: lu and lu after its stem; luces, luz and the tags n, f, pl at its end."""

    form: str = ""
    lemma: str = ""
    tags: tuple[str, ...] = ()


class _Expander:
    """Spells out entries through their paradigms, and leaves a path as soon as it can lead to no wanted form."""

    def __init__(self, root: Any, wanted: set[str]) -> None:
        self._beginnings = {form[:end] for form in wanted for end in range(len(form) + 1)}
        self._paradigms = {paradigm.get("n"): paradigm for paradigm in root.iter("pardef")}

    def expand(self, parent: Any, start: _Path, depth: int = 0) -> Iterator[_Path]:
        """The paths through each entry of a section or of a paradigm."""
        if parent is None or depth >= MAX_DEPTH:
            return
        for entry in parent.iterfind("e"):
            if entry.get("r") == "RL" or entry.get("i") == "yes":
                continue  # It is only generated, or is ignored.
            paths = [start]
            for part in entry:
                paths = self._continued(paths, part, depth)
                if not paths:
                    break
            yield from paths

    def _continued(self, paths: list[_Path], part: Any, depth: int) -> list[_Path]:
        if part.tag == "par":
            paradigm = self._paradigms.get(part.get("n"))
            return [longer for path in paths for longer in self.expand(paradigm, path, depth + 1)]
        if part.tag == "i":
            return self._with_pair(paths, part, part)
        if part.tag == "p":
            return self._with_pair(paths, part.find("l"), part.find("r"))
        return []

    def _with_pair(self, paths: list[_Path], left: Any, right: Any) -> list[_Path]:
        form, _ = _side(left)
        promising = [path for path in paths if path.form + form in self._beginnings]
        if not promising:
            return []
        lemma, tags = _side(right)
        return [_Path(path.form + form, path.lemma + lemma, path.tags + tags) for path in promising]


def _feature(tags: tuple[str, ...], values: dict[str, str]) -> str:
    return next((values[tag] for tag in tags if tag in values), "")


def _reading(path: _Path) -> KnownForm:
    category = CATEGORIES.get(path.tags[0], "other") if path.tags else "other"
    return KnownForm(path.form, path.lemma, category, _feature(path.tags, GENDERS), _feature(path.tags, NUMBERS))


def dix_readings(root: Any, wanted: set[str]) -> Iterator[KnownForm]:
    """The readings of the wanted forms. Expanding all of a dictionary, with its clitics, would take minutes."""
    wanted = wanted | {form.lower() for form in wanted}
    expander = _Expander(root, wanted)
    for section in root.iter("section"):
        for path in expander.expand(section, _Path()):
            if path.form in wanted:
                yield _reading(path)
