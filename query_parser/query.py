"""A parsed query, as users of the package get it."""

from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

from morphology.model import UNIVERSAL_FEATURES
from query_parser.syntax.dependencies import OBJECT
from query_parser.syntax.reduction import Phrase
from query_parser.tagging.tagger import TaggedWord
from query_parser.tagging.words import SyntacticWord


@dataclass(frozen=True)
class FoundConcept:
    descriptor: str
    id: str
    source: str
    span: tuple[int, int]
    text: str
    term: str
    """The descriptor, non-descriptor or English label that the text names."""
    match: str = "exact"
    """How the text matches that term: exact, inflected, variant or slip."""


class Constituent(NamedTuple):
    """A phrase or, if it has no children, a token."""

    label: str
    head: int
    """The place, among the query's tokens, of the one that heads it."""
    is_object: bool
    """Whether it is a verb's prepositional object."""
    children: tuple["Constituent", ...]


class QueryWord(NamedTuple):
    """A syntactic word. `head` counts from 1, and is 0 for the root."""

    text: str
    span: tuple[int, int]
    lemma: str
    upos: str
    gender: str
    number: str
    head: int
    relation: str


@dataclass(frozen=True)
class Query:
    query: str
    tokens: tuple[TaggedWord, ...]
    tree: str
    complete: bool
    """Whether it reduced to a sentence."""
    has_verb: bool
    concepts: tuple[FoundConcept, ...]
    trace: tuple[str, ...]
    expanded: str
    phrases: tuple[Constituent, ...] = ()
    words: tuple[QueryWord, ...] = ()

    def conllu(self, sentence_id: int = 1) -> str:
        lines = [f"# sent_id = {sentence_id}", f"# text = {' '.join(self.query.split())}"]
        for (start, end), group in groupby(enumerate(self.words, 1), lambda item: item[1].span):
            numbered = list(group)
            misc = "SpaceAfter=No" if self.query[end : end + 1].strip() else "_"
            if len(numbered) > 1:
                lines.append("\t".join([f"{numbered[0][0]}-{numbered[-1][0]}", self.query[start:end], *"_" * 7, misc]))
                misc = "_"
            for number, word in numbered:
                features = "|".join(
                    UNIVERSAL_FEATURES[value] for value in (word.gender, word.number) if value in UNIVERSAL_FEATURES
                )
                cells = [word.text, word.lemma or "_", word.upos, "_", features or "_", str(word.head), word.relation]
                lines.append("\t".join([str(number), *(" ".join(cell.split()) for cell in cells), "_", misc]))
        return "\n".join(lines) + "\n\n"


def bracketed(phrase: Phrase, tokens: list[TaggedWord]) -> str:
    if not phrase.children:
        return tokens[phrase.head].text
    return f"[{phrase.label} {' '.join([bracketed(child, tokens) for child in phrase.children])}]"


def constituents(
    phrases: list[Phrase], words: list[SyntacticWord], tokens: list[TaggedWord]
) -> tuple[Constituent, ...]:
    objects = {word.token for word in words if word.relation == OBJECT}

    def record(phrase: Phrase) -> Constituent:
        children = phrase.children
        is_object = phrase.head in objects and bool(children) and tokens[children[0].head].tag == "PREP"
        return Constituent(phrase.label, phrase.head, is_object, tuple(map(record, children)))

    return tuple(map(record, phrases))


def query_words(words: list[SyntacticWord]) -> tuple[QueryWord, ...]:
    return tuple(
        [QueryWord(w.text, w.span, w.lemma, w.upos, w.gender, w.number, w.head + 1, w.relation) for w in words]
    )
