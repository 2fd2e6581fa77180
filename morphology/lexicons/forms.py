"""What a lexicon says about a form."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from morphology.model import COMMON, INFLECTING, Category
from morphology.orthography import fold


class KnownForm(NamedTuple):
    """What the lexicon does not say is empty."""

    form: str
    lemma: str = ""
    category: str = ""
    gender: str = ""
    number: str = ""

    @property
    def kind(self) -> str:
        """A lexicon with no categories still shows names and acronyms by their capitals."""
        if self.category:
            return COMMON if self.category in INFLECTING else self.category
        if self.form.islower():
            return COMMON
        return Category.ACRONYM.value if self.form.isupper() else Category.PROPER.value

    def is_plural_of(self, key: str) -> bool:
        return self.kind == COMMON and self.number != "inv" and fold(self.lemma) == key


FormFinder = Callable[[str], Sequence[KnownForm]]
"""Finds the forms that fold to a key."""
