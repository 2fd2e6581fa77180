"""A question from its text to its tree and concepts."""

from collections.abc import Sequence
from dataclasses import dataclass

from dictionary.consulting.selection import Selection
from dictionary.storage.store import DictionaryError
from morphology.lexicons.known import Lexicons
from query_parser.concepts import Finder, Match, TextWord
from query_parser.expansion import Expander
from query_parser.language import load_language
from query_parser.lexicon import Lexicon
from query_parser.reduction import Reducer
from query_parser.tagger import TaggedWord, Tagger
from query_parser.values import Splitter

MAX_LENGTH = 2000
MAX_TOKENS = 200


@dataclass(frozen=True)
class FoundConcept:
    descriptor: str
    id: str
    source: str
    span: tuple[int, int]
    text: str
    term: str
    """The descriptor or non-descriptor that the text names."""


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


class Parser:
    def __init__(self, selection: Selection, lexicons: Sequence[str] = (), language: str = "es") -> None:
        data = load_language(language)
        self.split = Splitter(data)
        self.tag = Tagger(data, Lexicon(data, Lexicons(lexicons), selection.entries))
        self.reduce = Reducer(data, {(c.head, c.relation, c.dependent) for c in selection.collocations})
        self.find = Finder(data, selection.concepts, selection.entries)
        self.expand = Expander(selection)
        self.sentence = data["sentence"]
        self.naming = set(data["naming"].split())
        self.frames = {
            (noun, link) for noun in data["frames"]["nouns"].split() for link in data["frames"]["before"].split()
        }

    def _names_a_subject(self, match: Match, words: list[TextWord], tokens: list[TaggedWord]) -> bool:
        """A lone word counts if it is used as a noun, and is not the question's frame, as in libros sobre X."""
        if len(match.places) > 1:
            return True
        word, following = words[match.places[0]], words[match.places[0] + 1 :][:1]
        token = next((token for token in tokens if token.span[0] <= word.start < token.span[1]), None)
        framing = following and (word.key, following[0].key) in self.frames
        if not token or framing or token.kind in ("date", "time"):
            return False
        # Inside a name or a quotation the word has no tag of its own.
        readings = self.tag.lexicon.base.get(word.key, ()) if token.kind and token.span != word[1:] else ()
        return (
            len(words) == 1 or token.tag in self.naming and not any(r.tag in self.tag.lexicon.closed for r in readings)
        )

    def parse(self, text: str, expand: Sequence[str] = (), syntax: str = "lucene") -> Query:
        pieces = list(self.split(text)) if len(text) <= MAX_LENGTH else []
        if len(text) > MAX_LENGTH or len(pieces) > MAX_TOKENS:
            raise DictionaryError(
                f"the query is too long: the limits are {MAX_LENGTH} characters and {MAX_TOKENS} words"
            )
        words = self.find.words(text)
        matches = self.find(words)
        tokens = self.tag(pieces, text, {words[p].start for m in matches if len(m.places) > 1 for p in m.places})
        nodes, trace = self.reduce(tokens)
        matches = [match for match in matches if self._names_a_subject(match, words, tokens)]
        concepts: dict[tuple[int, int, str, str], FoundConcept] = {}
        for match in matches:
            start, end = words[match.places[0]].start, words[match.places[-1]].end
            end += text[start:end].count("(") > text[start:end].count(")") and text[end : end + 1] == ")"
            for c, term in match.found:
                found = FoundConcept(c.descriptor.text, c.id, c.source, (start, end), text[start:end], term.text)
                concepts.setdefault((start, end, c.source, c.id), found)
        return Query(
            text,
            tuple(tokens),
            " ".join(map(str, nodes)),
            [node.label for node in nodes] == [self.sentence],
            any(token.tag in self.tag.verbs for token in tokens),
            tuple(concepts.values()),
            tuple(trace),
            self.expand([[c for c, _ in match.found] for match in matches], expand, syntax) if expand else "",
        )
