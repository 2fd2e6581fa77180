"""Reading a treebank in CoNLL-U."""

from collections.abc import Iterator
from typing import NamedTuple

from query_parser.tagging.words import NO_HEAD
from thesaurus_parser.decoding import decode, load
from thesaurus_parser.records import Contents, ThesaurusError

COLUMNS = 10
PARTS_OF_SPEECH = "ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X".split()  # noqa: SIM905


class CorpusWord(NamedTuple):
    text: str
    span: tuple[int, int]
    """Of its token, in the sentence's text."""
    lemma: str
    upos: str
    head: int
    """The place of its head, counted from 0."""
    relation: str


class Sentence(NamedTuple):
    text: str
    words: list[CorpusWord]


def read_corpus(path: str) -> list[Sentence]:
    data = load(path, path)
    try:
        text = decode(data, Contents(path))
    except ThesaurusError as error:
        place = str(error).partition(": ")[0]
        raise ThesaurusError(place, "not text in UTF-8, as CoNLL-U must be") from None
    sentences = [_sentence(rows, path) for rows in _blocks(text, path)]
    if not sentences:
        raise ThesaurusError(path, "no sentences found; expected a treebank in CoNLL-U")
    return sentences


def _blocks(text: str, path: str) -> Iterator[dict[int, list[str]]]:
    """The cells of each sentence's lines, by the number of the line."""
    rows: dict[int, list[str]] = {}
    for number, line in enumerate([*text.split("\n"), ""], 1):
        if not line.strip():
            if rows:
                yield rows
            rows = {}
        elif not line.startswith("#"):
            rows[number] = line.strip().split("\t")
            if len(rows[number]) != COLUMNS:
                cause = f"expected {COLUMNS} columns separated by tabs, as CoNLL-U has, not {len(rows[number])}"
                raise ThesaurusError(path, cause, number)


def _sentence(rows: dict[int, list[str]], path: str) -> Sentence:
    text, span, last_of_token = "", (0, 0), 0
    words: list[CorpusWord] = []
    lines = []
    for line, (identifier, form, lemma, upos, _, _, head, relation, _, misc) in rows.items():
        if "." in identifier:
            continue  # An empty node belongs to the enhanced graph alone.
        first, _, last = identifier.partition("-")
        if first != str(len(words) + 1) or not (last or first).isdecimal():
            raise ThesaurusError(path, f"expected word {len(words) + 1}, not {identifier!r}", line)
        if not form.strip():
            raise ThesaurusError(path, "the word has no form", line)
        if int(first) > last_of_token:
            span, last_of_token = (len(text), len(text) + len(form)), int(last or first)
            text += form if "SpaceAfter=No" in misc else f"{form} "
        if last:
            continue
        if upos not in PARTS_OF_SPEECH:
            raise ThesaurusError(path, f"{upos!r} is not a part of speech of Universal Dependencies", line)
        if not head.isdecimal():
            raise ThesaurusError(path, f"the head must be a number, not {head!r}", line)
        words.append(CorpusWord(form, span, form if lemma == "_" else lemma, upos, int(head) - 1, relation))
        lines.append(line)
    for word, line in zip(words, lines, strict=True):
        if word.head >= len(words):
            raise ThesaurusError(path, f"the head is {word.head + 1}, but the sentence has {len(words)} words", line)
    for word, line in zip(words, lines, strict=True):
        head_place = word.head
        for _ in words:
            if head_place == NO_HEAD:
                break
            head_place = words[head_place].head
        else:
            raise ThesaurusError(path, "the heads go round in a circle, and never reach the root", line)
    return Sentence(text.rstrip(), words)
