"""Reading the forms of an Apertium dictionary."""

from collections.abc import Iterator
from typing import Any

from morphology.lexicons.forms import KnownForm

CATEGORIES = {"n": "noun", "adj": "adjective", "np": "proper", "adv": "adverb"}
MAX_DEPTH = 20


def _side(element: Any) -> tuple[str, tuple[str, ...]]:
    if element is None:
        return "", ()
    text = element.text or ""
    for child in element:
        inner, _ = _side(child)
        text += (" " if child.tag == "b" else inner) + (child.tail or "")
    return text, tuple(symbol.get("n") for symbol in element.iter("s"))


def dix_readings(root: Any, wanted: set[str]) -> Iterator[KnownForm]:
    """The readings of the wanted forms. Expanding all of a dictionary, with its clitics, would take minutes."""
    wanted = wanted | {form.lower() for form in wanted}
    starts = {form[:end] for form in wanted for end in range(len(form) + 1)}
    paradigms = {paradigm.get("n"): paradigm for paradigm in root.iter("pardef")}

    def expand(
        parent: Any, start: tuple[str, str, tuple[str, ...]], depth: int
    ) -> Iterator[tuple[str, str, tuple[str, ...]]]:
        for entry in parent.iterfind("e") if parent is not None and depth < MAX_DEPTH else ():
            paths = [start] if entry.get("r") != "RL" and entry.get("i") != "yes" else []
            for part in entry:
                if part.tag == "par":
                    paths = [done for path in paths for done in expand(paradigms.get(part.get("n")), path, depth + 1)]
                elif part.tag in ("i", "p") and paths:
                    left, _ = _side(part if part.tag == "i" else part.find("l"))
                    right, tags = _side(part if part.tag == "i" else part.find("r"))
                    paths = [(a + left, b + right, c + tags) for a, b, c in paths if a + left in starts]
                else:
                    paths = []
            yield from paths

    for section in root.iter("section"):
        for form, lemma, tags in expand(section, ("", "", ()), 0):
            if form in wanted:
                gender = next((tag for tag in tags if tag in ("m", "f", "mf")), "")
                number = next((tag.replace("sp", "inv") for tag in tags if tag in ("sg", "pl", "sp")), "")
                yield KnownForm(form, lemma, CATEGORIES.get(tags[0] if tags else "", "other"), gender, number)
