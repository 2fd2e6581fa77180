"""Each line as one term, just as it is written. It is never detected: the user asks for it."""

from thesaurus_parser.mending import clean
from thesaurus_parser.records import Contents, Record


def read(text: str, contents: Contents) -> None:
    for number, line in enumerate(text.split("\n"), 1):
        if label := clean(line):
            contents.add(Record(label, number))
