"""What a query asks a search engine for: what a document must have, what it may have instead, and what it must not.

In "busco informes sobre gripe o sarampión en Lima, excepto vacunas", the opening only frames the request. A document
must have gripe or sarampión, must have Lima, and must not have vacunas.
"""

from dataclasses import dataclass, field
from enum import IntEnum, auto
from typing import NamedTuple

from dictionary.consulting.terms import NamedConcept
from morphology.cutting import Piece
from morphology.orthography import fold
from query_parser.language import Language
from query_parser.search.concepts import ConceptMatch, CutText
from query_parser.search.term_index import Likeness
from query_parser.tagging.lexicon import Lexicon
from query_parser.tagging.tagger import TaggedWord


class Sought(NamedTuple):
    """Words of the query, with the concepts that they name, if any."""

    text: str
    concepts: tuple[NamedConcept, ...] = ()
    is_also_as_typed: bool = False
    """Whether the words themselves are to be sought, besides the terms of the concepts."""


@dataclass
class Demand:
    """It is met by any one of its choices, and a choice is met if all of it is found."""

    choices: list[list[Sought]] = field(default_factory=list)
    excluded: bool = False


class _Link(IntEnum):
    """What stands between one sought thing and the next. Where there are several, the last one here prevails."""

    ADJOINING = auto()
    COMPLEMENT = auto()
    APART = auto()
    COMMA = auto()
    AND = auto()
    OR = auto()
    EXCEPT = auto()


class _Request:
    """The demands so far."""

    def __init__(self) -> None:
        self.demands: list[Demand] = []
        self._listed = 1
        """How many of the last demands make a list with commas."""

    def add(self, sought: Sought, link: _Link) -> None:
        is_excluding = bool(self.demands) and self.demands[-1].excluded
        if link == _Link.ADJOINING or (is_excluding and link == _Link.COMPLEMENT):
            self.demands[-1].choices[-1].append(sought)
        elif (self.demands and link == _Link.OR) or (is_excluding and link in (_Link.AND, _Link.COMMA)):
            self._add_choice(sought, is_excluding)
        else:
            continues_list = bool(self.demands) and link == _Link.COMMA
            self._listed = self._listed + 1 if continues_list else 1
            self.demands.append(Demand([[sought]], excluded=link == _Link.EXCEPT))

    def _add_choice(self, sought: Sought, is_excluding: bool) -> None:
        """A final o makes choices of the whole list before it: gripe, sarampión o rubeola."""
        choices = [choice for demand in self.demands[-self._listed :] for choice in demand.choices]
        self.demands[-self._listed :] = [Demand([*choices, [sought]], is_excluding)]
        self._listed = 1


class RequestReader:
    def __init__(self, language: Language, lexicon: Lexicon) -> None:
        self.lexicon = lexicon
        self.is_spanish = language.is_spanish
        self.naming = language.naming
        self.lists = lists = language.requests
        self.frame_nouns = lists.frame_nouns | set(map(fold, lists.writings))
        self.links = {
            **dict.fromkeys(lists.complement, _Link.COMPLEMENT),
            ",": _Link.COMMA,
            **dict.fromkeys(lists.and_, _Link.AND),
            **dict.fromkeys(lists.or_, _Link.OR),
            **dict.fromkeys(lists.except_ | lists.negation, _Link.EXCEPT),
        }

    def _is_frame(self, place: int, tokens: list[TaggedWord]) -> bool:
        """Whether a noun only says what kind of thing is wanted, as in libros sobre, or busco artículos de."""
        if fold(tokens[place].lemma) not in self.frame_nouns:
            return False
        following = [fold(token.lemma) for token in tokens[place + 1 : place + 4]]
        next_word = next((lemma for lemma in following if lemma not in self.lists.frame_fillers), "")
        if next_word in self.lists.about:
            return True
        return next_word in self.lists.complement and self._only_ask(tokens[:place])

    def _only_ask(self, tokens: list[TaggedWord]) -> bool:
        """As "me gustaría encontrar unos" does."""
        has_verb_of_asking = any(fold(token.lemma) in self.lists.framing for token in tokens)
        return has_verb_of_asking and all(
            token.tag in self.lexicon.closed or self._is_framing(token) for token in tokens
        )

    def _is_framing(self, token: TaggedWord) -> bool:
        lemma = fold(token.lemma)
        return token.tag not in self.naming and (lemma in self.lists.framing or lemma in self.lists.about)

    def names_a_subject(self, match: ConceptMatch, words: list[Piece], tokens: list[TaggedWord]) -> bool:
        """A term of one word counts if the word is used as a noun, and does not only frame the request."""
        if len(match.places) > 1:
            return True
        word = words[match.places[0]]
        place = token_at(word, tokens)
        if place is None or tokens[place].kind in ("date", "time") or self._is_frame(place, tokens):
            return False
        if len(words) == 1:
            return True
        token = tokens[place]
        # Inside a name or a quotation the word has no tag of its own.
        is_inside = bool(token.kind) and token.span != (word.start, word.end)
        if is_inside and self.lexicon.is_function_word(word.text):
            return False
        return token.tag in self.naming

    def _negates_adjective(self, place: int, tokens: list[TaggedWord]) -> bool:
        """Residuos no peligrosos are sought in those words."""
        if fold(tokens[place].text) not in self.lists.negation:
            return False
        return place + 1 < len(tokens) and tokens[place + 1].tag in ("ADJ", "PART")

    def _is_empty(self, token: TaggedWord) -> bool:
        if token.tag == "ADV":
            return token.layer == "base"
        return token.tag in self.lexicon.closed and token.tag != "NUM"

    def _link(self, place: int, tokens: list[TaggedWord]) -> _Link | None:
        """How a token links what is around it, or nothing if it is to be sought itself."""
        token = tokens[place]
        if token.kind or self._negates_adjective(place, tokens):
            return None
        if link := self.links.get(fold(token.text)):
            return link
        if token.tag == "DET":
            return _Link.COMPLEMENT
        if self._is_empty(token) or self._is_framing(token) or self._is_frame(place, tokens):
            return _Link.APART
        return None

    def _items(
        self, matches: list[ConceptMatch], text: CutText, tokens: list[TaggedWord], exact: bool
    ) -> list[Sought | _Link]:
        """All that is sought and all that links it, in the order of the text."""
        words = text.pieces
        placed: list[tuple[int, Sought | _Link]] = []
        covered: set[int] = set()
        for match in matches:
            # Terms that share their opening are in the order of their endings.
            last = words[match.places[-1]]
            placed.append((last.start, _sought(match, text, is_loose=self.is_spanish and not exact)))
            covered.update(words[place].start for place in match.places)
        for place, token in enumerate(tokens):
            inside, left = _words_of(token, words, covered)
            if inside and not left:
                continue
            if link := self._link(place, tokens):
                placed.append((token.span[0], link))
            elif len(left) < len(inside):
                placed += self._rest_of(token, left)
            elif token.kind != "quoted" and place > 0 and self._is_sought_negation(place - 1, tokens):
                placed[-1] = token.span[0], Sought(f"{tokens[place - 1].text} {token.text}")
            else:
                placed.append((token.span[0], Sought(token.lemma if token.kind == "quoted" else token.text)))
        return [item for _, item in sorted(placed, key=lambda pair: pair[0])]

    def _is_sought_negation(self, place: int, tokens: list[TaggedWord]) -> bool:
        return fold(tokens[place].text) in self.lists.negation and not self._link(place, tokens)

    def _rest_of(self, token: TaggedWord, left: list[Piece]) -> list[tuple[int, Sought]]:
        """The words of a name or a quotation that no term covers, each with its place."""
        offset = token.span[0]
        content = [word for word in left if not self.lexicon.is_function_word(word.text)]
        return [(word.start, Sought(token.text[word.start - offset : word.end - offset])) for word in content]

    def __call__(
        self, matches: list[ConceptMatch], text: CutText, tokens: list[TaggedWord], exact: bool
    ) -> list[Demand]:
        request = _Request()
        link = _Link.APART
        for item in self._items(matches, text, tokens, exact):
            if isinstance(item, _Link):
                link = max(link, item)
            else:
                request.add(item, link)
                link = _Link.ADJOINING
        return request.demands


def token_at(word: Piece, tokens: list[TaggedWord]) -> int | None:
    """The place of the token that a word is in."""
    return next((at for at, token in enumerate(tokens) if token.span[0] <= word.start < token.span[1]), None)


def _sought(match: ConceptMatch, text: CutText, is_loose: bool) -> Sought:
    """A document may well have a term as the query has it, unless that is with a slip or in two pieces."""
    concepts = tuple(naming.concept for naming in match.meanings)
    is_also_as_typed = is_loose and not match.shared and match.likeness != Likeness.SLIP
    return Sought(text.as_typed(match), concepts, is_also_as_typed)


def _words_of(token: TaggedWord, words: list[Piece], covered: set[int]) -> tuple[list[Piece], list[Piece]]:
    """All the words in a token, and those of them that do not start at a `covered` place."""
    start, end = token.span
    inside = [word for word in words if start <= word.start < end]
    return inside, [word for word in inside if word.start not in covered]
