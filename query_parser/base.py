"""The built-in lexicon of a language: its listed words, inflected, and its verbs, conjugated."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple


class Candidate(NamedTuple):
    tag: str
    lemma: str
    gender: str
    number: str
    layer: str
    score: float
    form: str = ""
    """With its accents, which may tell it from another reading."""


def _reading(group: dict[str, Any], lemma: str, gender: str, number: str, form: str) -> Candidate:
    return Candidate(
        group["tag"], group.get("lemma", lemma), gender, number, "base", float(group.get("score", 1)), form
    )


def words(language: dict[str, Any]) -> Iterator[Candidate]:
    for group in language["words"]:
        gender = group.get("gender", "")
        for word in (word.replace("_", " ") for word in group["words"].split()):
            if "paradigm" not in group:
                yield _reading(group, word, gender, group.get("number", ""), word)
                continue
            rule = next(rule for rule in language["paradigms"][group["paradigm"]] if re.search(rule["if"], word))
            for ending, own, number in (cell.split("/") for cell in rule["forms"].split()):
                yield _reading(group, word, own or gender, number, word.removesuffix(rule.get("drop", "")) + ending)


def verbs(language: dict[str, Any]) -> Iterator[Candidate]:
    """A verb is written as its infinitive, then any stems that differ: tener:stressed=tien:past=tuv."""
    for item in language["verbs"].split():
        lemma, *changes = item.split(":")
        stems = dict(change.split("=") for change in changes)
        kind = next(ending for ending in language["spelling-changes"] if lemma.endswith(ending))
        for group in language["conjugations"]:
            wanted = group.get("only", "") in ("", *stems) and group.get("unless") not in stems
            if not wanted or kind not in group["classes"].split():
                continue
            stem = stems.get(group.get("stem", ""), lemma.removesuffix(kind))
            for ending in group["endings"].split():
                joint = stem[-1] + ending[0]
                form = stem[:-1] + language["spelling-changes"][kind].get(joint, joint) + ending[1:]
                features = group.get("features", {})
                gender, number = next((cell for end, cell in features.items() if ending.endswith(end)), " ").split(" ")
                yield _reading(group, lemma, gender, number, form)
