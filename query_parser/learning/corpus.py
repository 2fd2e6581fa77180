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


class _Row(NamedTuple):
    id: str
    form: str
    lemma: str
    upos: str
    xpos: str
    features: str
    head: str
    relation: str
    enhanced: str
    misc: str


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
    text = ""
    span = (0, 0)
    last_of_token = 0
    words: list[CorpusWord] = []
    lines = []
    for line, cells in rows.items():
        row = _Row(*cells)
        if "." in row.id:
            continue  # An empty node belongs to the enhanced graph alone.
        if cause := _fault_in(row, len(words) + 1):
            raise ThesaurusError(path, cause, line)
        first, _, last = row.id.partition("-")
        if int(first) > last_of_token:
            span = (len(text), len(text) + len(row.form))
            last_of_token = int(last or first)
            text += row.form if "SpaceAfter=No" in row.misc else f"{row.form} "
        if not last:
            lemma = row.form if row.lemma == "_" else row.lemma
            words.append(CorpusWord(row.form, span, lemma, row.upos, int(row.head) - 1, row.relation))
            lines.append(line)
    _check_heads(words, lines, path)
    return Sentence(text.rstrip(), words)


def _fault_in(row: _Row, expected: int) -> str | None:
    first, _, last = row.id.partition("-")
    if first != str(expected) or not (last or first).isdecimal():
        return f"expected word {expected}, not {row.id!r}"
    if not row.form.strip():
        return "the word has no form"
    if last:
        return None  # A token of several words, such as del, has nothing but its form.
    if row.upos not in PARTS_OF_SPEECH:
        return f"{row.upos!r} is not a part of speech of Universal Dependencies"
    if not row.head.isdecimal():
        return f"the head must be a number, not {row.head!r}"
    return None


def _check_heads(words: list[CorpusWord], lines: list[int], path: str) -> None:
    for word, line in zip(words, lines, strict=True):
        if word.head >= len(words):
            raise ThesaurusError(path, f"the head is {word.head + 1}, but the sentence has {len(words)} words", line)
    for word, line in zip(words, lines, strict=True):
        if not _reaches_root(word, words):
            raise ThesaurusError(path, "the heads go round in a circle, and never reach the root", line)


def _reaches_root(word: CorpusWord, words: list[CorpusWord]) -> bool:
    for _ in words:
        if word.head == NO_HEAD:
            return True
        word = words[word.head]
    return False
