"""From a text to its tokens, and to the syntactic words of Universal Dependencies that they are made of.

A token is what the phrase grammar works on, so a name, a date or a locution is one token. A treebank has a word for
each of their parts, and for each pronoun that is attached to a verb.
"""

from collections.abc import Collection
from dataclasses import dataclass, replace

from query_parser.language import Language
from query_parser.tagging.lexicon import GUESSED, Lexicon
from query_parser.tagging.multiwords import Joiner
from query_parser.tagging.tagger import TaggedWord, Tagger, tagged
from query_parser.tagging.values import Splitter, Untagged

NO_HEAD = -1


@dataclass(slots=True)
class SyntacticWord:
    text: str
    span: tuple[int, int]
    """The words of a contraction, or of a verb with its pronouns, share their span."""
    token: int
    """The place of its token."""
    tag: str
    upos: str
    lemma: str
    gender: str = ""
    number: str = ""
    head: int = NO_HEAD
    relation: str = ""
    head_by_rules: int = NO_HEAD
    """Where learnt weights choose the head, the one that the productions would have given."""


class WordFinder:
    def __init__(self, language: Language, lexicon: Lexicon) -> None:
        self.lexicon = lexicon
        self.split = Splitter(language)
        self.join = Joiner(language, lexicon)
        self.tag = Tagger(language, lexicon)
        self.universal = language.universal
        self.exceptions = {(rule.tag, lemma): rule for rule in language.universal_exceptions for lemma in rule.lemmas}
        self.from_universal = language.learnt_tags
        self.settled = language.settled_tags
        self.enclitics = language.enclitics

    def tokens(self, text: str, pieces: list[Untagged], in_terms: Collection[int] = ()) -> list[TaggedWord]:
        return self.tag(self.join(pieces, text, in_terms), "?" in text, in_terms)

    def words(self, text: str, tokens: list[TaggedWord]) -> list[SyntacticWord]:
        words = []
        for place, token in enumerate(tokens):
            for part in self._parts(text, token):
                upos = self.universal[part.tag]
                words.append(
                    SyntacticWord(part.text, part.span, place, part.tag, upos, part.lemma, part.gender, part.number)
                )
        for place, word in enumerate(words):
            exception = self.exceptions.get((word.tag, word.lemma))
            if not exception:
                continue
            if not exception.before or any(later.tag in exception.before for later in words[place + 1 : place + 3]):
                word.upos = exception.upos
        return words

    def _parts(self, text: str, token: TaggedWord) -> list[TaggedWord]:
        if token.kind in ("integer", "decimal") and not token.text[-1].isdigit():
            return self._number_and_sign(text, token)
        if token.kind == "quoted":
            return self._quotation(text, token)
        if " " in token.text:
            return self._of_several_words(text, token)
        if token.kind in ("date", "time", "code") and token.text[0].isdigit():
            return [replace(token, tag=self.tag.value_tags["integer"], lemma=token.text)]
        return self._with_clitics(token) if token.tag in self.enclitics.hosts else [token]

    def _number_and_sign(self, text: str, token: TaggedWord) -> list[TaggedWord]:
        """10 %, 25€."""
        start, end = token.span
        digits = text[start : end - 1].rstrip()
        number = Untagged(digits, start, start + len(digits), token.kind, token.lemma)
        return self.tag([number, Untagged(text[end - 1], end - 1, end)], is_question=False)

    def _quotation(self, text: str, token: TaggedWord) -> list[TaggedWord]:
        start, end = token.span
        inside = []
        for piece in self.split(text[start + 1 : end - 1]):
            inside.append(piece._replace(start=piece.start + start + 1, end=piece.end + start + 1))
        parts = [part for inner_token in self.tokens(text, inside) for part in self._parts(text, inner_token)]
        marks = [Untagged(text[start], start, start + 1), Untagged(text[end - 1], end - 1, end)]
        opening, closing = self.tag(marks, is_question=False)
        return [opening, *parts, closing]

    def _of_several_words(self, text: str, token: TaggedWord) -> list[TaggedWord]:
        pieces = self.split.words(text, *token.span)
        wanted = token.text.lower().split()
        if not token.kind and len(pieces) > len(wanted):
            # A locution may start or end inside a contraction, and then has only one half of it.
            first = [piece.text.lower() for piece in pieces].index(wanted[0])
            pieces = pieces[first : first + len(wanted)]
        for place, piece in enumerate(pieces):
            if piece.text[0].isdigit():
                pieces[place] = piece._replace(kind="integer", value=piece.text)
            elif token.kind == "name" and piece.text[0].isupper():
                pieces[place] = piece._replace(kind="name", value=piece.text)
        # A noun is put after them, since the rules would not let a preposition come last.
        return self.tag([*pieces, Untagged("", 0, 0, "name")], is_question=False)[:-1]

    def _with_clitics(self, token: TaggedWord) -> list[TaggedWord]:
        word = token.text.lower()
        host, *clitics = self.lexicon.split_clitics(word)
        if not clitics:
            return [token]
        if not any(verb.tag == token.tag and verb.lemma == token.lemma for verb in self.lexicon.candidates(host)):
            return [token]
        written = token.text[0] + host[1:] if token.text.istitle() else host
        pronouns = [replace(token, text=clitic, tag=self.enclitics.tag, lemma=clitic) for clitic in clitics]
        return [replace(token, text=written), *pronouns]

    def as_learnt(self, token: TaggedWord, word: SyntacticWord, is_in_corpus: bool) -> TaggedWord:
        """A token of one word, read as the part of speech that learnt weights have chosen for that word."""
        tags = self.from_universal.get(word.upos, (token.tag,))
        if token.tag not in tags:
            fitting = [other for other in self.lexicon.candidates(token.text.lower()) if other.tag in tags]
            if fitting:
                token = tagged(Untagged(token.text, *token.span), max(fitting, key=lambda other: other.score))
            elif token.tag not in self.lexicon.closed:
                token = replace(token, tag=tags[0], gender="", number="")
        if token.layer != GUESSED:
            return token
        if is_in_corpus:
            return replace(token, lemma=word.lemma, layer="learnt", guessed=False)
        return token if token.lemma == word.lemma else replace(token, lemma=word.lemma)
