"""Which language a tag names, and which language some labels seem to be in. The facts are in `languages.yaml`."""

import re
from collections.abc import Sequence
from functools import cache

from thesaurus_parser.safe_yaml import load_data
from thesaurus_parser.texts import spread_sample

SPANISH = "es"
SAMPLE = 150
SOUTHERN = ("pt", "gl", "ca", "it")
"""Their words end as Spanish ones do, so endings cannot speak against them."""
SOUTHERN_ENDING = re.compile(r"\w\w([oa]s?|[lrdu]es|que)\b|\bde\b")


@cache
def _languages() -> dict[str, dict[str, str]]:
    return dict(load_data("languages.yaml"))


@cache
def codes() -> dict[str, str]:
    """From each tag or name in lower case to its code of two letters."""
    return {name: code for code, facts in _languages().items() for name in (code, *facts["names"].lower().split())}


@cache
def code_of(tag: str) -> str:
    """The bare language of a tag: es-MX, ES and spa are all es."""
    code = re.split("[-_]", tag.strip().lower())[0]
    return codes().get(code, code)


def name_of(code: str) -> str:
    return _languages()[code]["names"].split()[0] if code in _languages() else code


@cache
def _tells() -> dict[str, re.Pattern[str]]:
    return {code: re.compile(facts["tells"]) for code, facts in _languages().items() if "tells" in facts}


def foreign_language(labels: Sequence[str], fewest: int = 2) -> str:
    """The language of the labels if it is clearly not Spanish, or else nothing.

    It takes `fewest` labels that give it away, and a fifth of them all, since any Spanish list has some loans.
    """
    sample = _sample_of(labels)
    telling = {code: set(filter(pattern.search, sample)) for code, pattern in _tells().items() if code != SPANISH}
    language = max(telling, key=lambda code: (len(telling[code]), code in SOUTHERN))
    foreign = telling[language]
    if len(foreign) < max(fewest, len(sample) / 5):
        return ""
    spanish = _spanish_rather_than(language, sample, foreign)
    return language if len(foreign) > 1.5 * len(spanish) else ""


def _sample_of(labels: Sequence[str]) -> list[str]:
    return [label.lower() for label in spread_sample(labels, SAMPLE)]


def _spanish_rather_than(language: str, sample: list[str], foreign: set[str]) -> set[str]:
    """The labels that speak for Spanish against a language. The nearer that is to Spanish, the fewer signs count."""
    spanish = set(filter(_tells()[SPANISH].search, sample))
    if language in SOUTHERN or language == "fr":
        spanish = {label for label in spanish - foreign if not label.isascii() or " " in label}
    if language not in SOUTHERN:
        spanish |= set(filter(SOUTHERN_ENDING.search, sample)) - foreign
    return spanish


def looks_spanish(labels: Sequence[str]) -> bool:
    sample = _sample_of(labels)
    signs = sum(bool(_tells()[SPANISH].search(label) or SOUTHERN_ENDING.search(label)) for label in sample)
    return signs * 2 >= len(sample) > 0 and not foreign_language(labels, fewest=1)
