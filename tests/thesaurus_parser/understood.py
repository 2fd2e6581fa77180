"""What a file was understood to say, in the notation of the tables of cases."""

import re
from pathlib import Path
from typing import NamedTuple

from thesaurus_parser.reader import read
from thesaurus_parser.thesaurus import assemble

CASE = re.compile(r"^=== (\S+)\n(.*?)^--- concepts:([^\n]*)\n--- broader:([^\n]*)", re.MULTILINE | re.DOTALL)


class Understood(NamedTuple):
    concepts: list[tuple[str, ...]]
    broader: set[str]


class Case(NamedTuple):
    name: str
    content: str
    wanted: Understood


def as_written(concepts, broader=""):
    groups = [group.strip().split(" = ") for group in concepts.split(" | ") if group.strip()]
    links = {link.strip() for link in broader.split(" | ") if link.strip()}
    return Understood(sorted((first, *sorted(rest)) for first, *rest in groups), links)


def understood(path, **options):
    thesaurus = assemble(read(str(path), **options).records)
    names = {code: concept.descriptor for code, concept in thesaurus.concepts.items()}
    concepts = [
        (name, *sorted(label.text for label in thesaurus.labels if label.concept == code))
        for code, name in names.items()
    ]
    broader = {f"{names[a]} < {names[b]}" for a, relation, b in thesaurus.edges if relation == "broader"}
    return Understood(sorted(concepts), broader)


def cases_in(name):
    text = Path(__file__).with_name(name).read_text("utf-8")
    return [
        Case(file, content.replace("⇥", "\t"), as_written(concepts, broader))
        for file, content, concepts, broader in CASE.findall(text)
    ]
