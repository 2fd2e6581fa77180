"""The thesauri of LibreOffice and OpenOffice (MyThes). A headword is followed by a line for each of its senses.

nasa|1
-|garlito|buitrón
"""

import re

from thesaurus_parser.mending import clean
from thesaurus_parser.records import Contents, Problem, Record, Relation, StatedLink

HEADWORD = re.compile(r"([^|]+)\|\d+")
OPENING = re.compile(r"[\w-]+\n[^|\n]+\|\d+\n[^|\n]*\|")
"""The first line names the encoding."""
NO_SYNONYM = re.compile(r"(?i)\((ant[oó]n|generic|related|término)[^)]*\)$")


def read(text: str, contents: Contents) -> None:
    headword = ""
    for number, line in enumerate(text.split("\n")[1:], 2):
        if match := HEADWORD.fullmatch(line.strip()):
            headword = clean(match[1])
        elif headword and "|" in line:
            words = [word for word in map(clean, line.split("|")[1:]) if word]
            synonyms = [word for word in words if not NO_SYNONYM.search(word)]
            contents.left_out["antonyms and related words"] += len(words) - len(synonyms)
            contents.add(Record(headword, number, links=tuple(StatedLink(Relation.USED_FOR, s) for s in synonyms)))
        elif line.strip():
            contents.malformed.append(Problem(number, f"expected a headword or a sense, not {line[:60]!r}"))
