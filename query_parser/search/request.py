"""What a query asks a search engine for: what a document must have, what it may have instead, and what it must not.

In "busco informes sobre gripe o sarampión en Lima, excepto vacunas", the opening only frames the request. A document
must have gripe or sarampión, must have Lima, and must not have vacunas.
"""

from dataclasses import dataclass, field
from enum import Enum, auto
from typing import NamedTuple

from dictionary.consulting.terms import NamedConcept
from morphology.orthography import fold
from query_parser.language import Language, word_set
from query_parser.search.concepts import Match, TextWord
from query_parser.tagging.lexicon import Lexicon
from query_parser.tagging.tagger import TaggedWord


class Sought(NamedTuple):
    """Words of the query, with the concepts that they name, if any."""

    text: str
    concepts: tuple[NamedConcept, ...] = ()


@dataclass
class Demand:
    """It is met by any one of its choices, and a choice is met if all of it is found."""

    choices: list[list[Sought]] = field(default_factory=list)
    excluded: bool = False


class _Link(Enum):
    """What stands between one sought thing and the next. Where there are several, the last one here prevails."""

    ADJOINING = auto()
    COMPLEMENT = auto()
    APART = auto()
    COMMA = auto()
    AND = auto()
    OR = auto()
    EXCEPT = auto()


class RequestReader:
    def __init__(self, language: Language, lexicon: Lexicon) -> None:
        self.lexicon, self.naming = lexicon, word_set(language["naming"])
        self.lists = {name: word_set(words) for name, words in language["requests"].items()}
        self.frame_nouns = self.lists["frame-nouns"] | set(map(fold, self.lists["writings"]))

    def _is_frame(self, place: int, tokens: list[TaggedWord]) -> bool:
        """Whether a noun only says what kind of thing is wanted, as in libros sobre, or busco artículos de."""
        if fold(tokens[place].lemma) not in self.frame_nouns:
            return False
        following = [fold(token.lemma) for token in tokens[place + 1 : place + 4]]
        while following and following[0] in self.lists["frame-fillers"]:
            following.pop(0)
        if following and following[0] in self.lists["about"]:
            return True
        before = tokens[:place]
        only_asks = all(token.tag in self.lexicon.closed or self._is_framing(token) for token in before)
        is_asked_for = only_asks and any(fold(token.lemma) in self.lists["framing"] for token in before)
        return is_asked_for and bool(following) and following[0] in self.lists["complement"]

    def _is_framing(self, token: TaggedWord) -> bool:
        lemma = fold(token.lemma)
        return token.tag not in self.naming and (lemma in self.lists["framing"] or lemma in self.lists["about"])

    def names_a_subject(self, match: Match, words: list[TextWord], tokens: list[TaggedWord]) -> bool:
        """A term of one word counts if the word is used as a noun, and does not only frame the request."""
        if len(match.places) > 1:
            return True
        word = words[match.places[0]]
        place = next((at for at, token in enumerate(tokens) if token.span[0] <= word.start < token.span[1]), None)
        if place is None or tokens[place].kind in ("date", "time") or self._is_frame(place, tokens):
            return False
        token = tokens[place]
        # Inside a name or a quotation the word has no tag of its own.
        is_inside = bool(token.kind) and token.span != (word.start, word.end)
        return len(words) == 1 or (
            token.tag in self.naming and not (is_inside and self.lexicon.is_function_word(word.key))
        )

    def _link(self, place: int, tokens: list[TaggedWord]) -> _Link | None:
        """How a token links what is around it, or nothing if it is to be sought itself."""
        token = tokens[place]
        key = fold(token.text)
        if token.kind:
            return None
        if key in self.lists["negation"] and [own.tag for own in tokens[place + 1 : place + 2]] in (["ADJ"], ["PART"]):
            return None  # Residuos no peligrosos are sought in those words.
        for name, link in (("except", _Link.EXCEPT), ("negation", _Link.EXCEPT), ("or", _Link.OR), ("and", _Link.AND)):
            if key in self.lists[name]:
                return link
        if key == ",":
            return _Link.COMMA
        if key in self.lists["complement"] or token.tag == "DET":
            return _Link.COMPLEMENT
        is_empty = token.tag in self.lexicon.closed - {"NUM"} or (token.tag == "ADV" and token.layer == "base")
        return _Link.APART if is_empty or self._is_framing(token) or self._is_frame(place, tokens) else None

    def _items(self, matches: list[Match], words: list[TextWord], tokens: list[TaggedWord]) -> list[Sought | _Link]:
        """All that is sought and all that links it, in the order of the text."""
        placed: list[tuple[int, Sought | _Link]] = []
        covered = {words[place].start for match in matches for place in match.places}
        for match in matches:
            # Terms that share their opening are in the order of their endings.
            last = words[match.places[-1]]
            placed.append((last.start, Sought(last.key, tuple(naming.concept for naming in match.found))))
        for place, token in enumerate(tokens):
            inside = [word for word in words if token.span[0] <= word.start < token.span[1]]
            left = [word for word in inside if word.start not in covered]
            if inside and not left:
                continue
            if link := self._link(place, tokens):
                placed.append((token.span[0], link))
            elif len(left) < len(inside):
                start = token.span[0]
                rest = [word for word in left if not self.lexicon.is_function_word(word.key)]
                placed += [(word.start, Sought(token.text[word.start - start : word.end - start])) for word in rest]
            elif token.kind == "quoted":
                placed.append((token.span[0], Sought(token.lemma)))
            elif place and fold(tokens[place - 1].text) in self.lists["negation"] and not self._link(place - 1, tokens):
                placed[-1] = token.span[0], Sought(f"{tokens[place - 1].text} {token.text}")
            else:
                placed.append((token.span[0], Sought(token.text)))
        return [item for _, item in sorted(placed, key=lambda pair: pair[0])]

    def __call__(self, matches: list[Match], words: list[TextWord], tokens: list[TaggedWord]) -> list[Demand]:
        demands: list[Demand] = []
        link, listed = _Link.APART, 1
        for item in self._items(matches, words, tokens):
            if isinstance(item, _Link):
                link = max(link, item, key=lambda own: own.value)
                continue
            excluding = bool(demands) and demands[-1].excluded
            if link == _Link.ADJOINING or (link == _Link.COMPLEMENT and excluding):
                demands[-1].choices[-1].append(item)
            elif demands and (link == _Link.OR or (excluding and link in (_Link.AND, _Link.COMMA))):
                # A final o makes choices of the whole list before it: gripe, sarampión o rubeola.
                choices = [choice for demand in demands[-listed:] for choice in demand.choices]
                demands[-listed:] = [Demand([*choices, [item]], excluding)]
                listed = 1
            else:
                demands.append(Demand([[item]], excluded=link == _Link.EXCEPT))
                listed = listed + 1 if link == _Link.COMMA and len(demands) > 1 else 1
            link = _Link.ADJOINING
        return demands
