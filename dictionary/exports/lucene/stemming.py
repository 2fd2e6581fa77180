"""Mending Lucene's light Spanish stemmer, which parts luz from luces, país from países and índice from índices.

The stemmer's classes are only ever merged. Words that it joins, such as abogado and abogada, stay together.
"""

from collections.abc import Iterator

from dictionary.exports.everyday import unaccented_variant
from morphology.model import Entry
from morphology.rules.ruleset import RuleSet

SHORTEST_STEMMED = 5
PLAIN_VOWELS = str.maketrans("àáâäòóôöèéêëùúûüìíîï", "aaaaooooeeeeuuuuiiii")
ENDINGS = ("", "o", "a", "e", "os", "as", "es", "ó", "á", "é", "ós", "ás", "és")
"""All that the stemmer may take off."""


def light_stem(word: str) -> str:
    """What Lucene's SpanishLightStemmer makes of a word in lower case."""
    if len(word) < SHORTEST_STEMMED:
        return word
    word = word.translate(PLAIN_VOWELS)
    if word.endswith(("o", "a", "e")):
        return word[:-1]
    if word.endswith("ces"):
        return word[:-3] + "z"
    return word[:-2] if word.endswith(("os", "as", "es")) else word


def _words_of(entry: Entry) -> list[str]:
    """The forms that are one token each."""
    return [form.form.lower() for form in entry.forms if form.form.isalpha()]


def merged_stems(entries: list[Entry], rules: RuleSet) -> dict[str, str]:
    """For each stem that must give way so that all the forms of a word meet, the stem that it gives way to."""
    gives_way_to: dict[str, str] = {}

    def final(stem: str) -> str:
        while stem in gives_way_to:
            stem = gives_way_to[stem]
        return stem

    for entry in entries:
        words = _words_of(entry)
        words += [bare for word in words if (bare := unaccented_variant(word, rules))]
        # The shortest stays, so that the result does not depend on the order of the entries.
        stems = sorted({final(light_stem(word)) for word in words}, key=lambda stem: (len(stem), stem))
        for stem in stems[1:]:
            gives_way_to[stem] = stems[0]
    return {stem: final(stem) for stem in sorted(gives_way_to)}


def overrides_before_stemmer(stems: dict[str, str], entries: list[Entry]) -> dict[str, str]:
    """The same merges, for a filter that sees words. It must list all the words of a class that moves, known or not."""
    known = [word for entry in entries for word in _words_of(entry) if light_stem(word) in stems]
    spellings = {*stems, *(word[: len(light_stem(word))] for word in known)}
    words = {*known, *(word for spelling in spellings for word in _words_with_stem(spelling))}
    return {word: stems[light_stem(word)] for word in sorted(words) if light_stem(word) in stems}


def _words_with_stem(stem: str) -> Iterator[str]:
    for ending in ENDINGS:
        yield stem + ending
    if stem.endswith("z"):
        yield stem[:-1] + "ces"
