"""From a text to its tokens, and to the syntactic words of Universal Dependencies that they are made of.

A token is what the phrase grammar works on, so a name, a date or a locution is one token. A treebank has a word for
each of their parts, and for each pronoun that is attached to a verb.
"""

from collections.abc import Collection
from dataclasses import dataclass, replace

from query_parser.language import Language, word_set
from query_parser.tagging.lexicon import GUESSED, Lexicon
from query_parser.tagging.multiwords import Joiner
from query_parser.tagging.tagger import TaggedWord, Tagger, tagged
from query_parser.tagging.values import Piece, Splitter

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
        self.split, self.join, self.tag = Splitter(language), Joiner(language, lexicon), Tagger(language, lexicon)
        self.universal: dict[str, str] = language["universal"]
        self.exceptions = {
            (rule["tag"], lemma): (rule["upos"], word_set(rule.get("before", "")))
            for rule in language["universal-exceptions"]
            for lemma in rule["lemmas"].split()
        }
        self.from_universal: dict[str, list[str]] = {
            upos: tags.split() for upos, tags in language["learnt-tags"].items()
        }
        self.settled = word_set(language["settled-tags"])
        self.hosts = word_set(language["enclitics"]["hosts"])
        self.clitic_tag, self.name_tag = language["enclitics"]["tag"], language["value-tags"]["name"]

    def tokens(self, text: str, pieces: list[Piece], in_terms: Collection[int] = ()) -> list[TaggedWord]:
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
            if (word.tag, word.lemma) in self.exceptions:
                upos, before = self.exceptions[word.tag, word.lemma]
                if not before or any(later.tag in before for later in words[place + 1 : place + 3]):
                    word.upos = upos
        return words

    def _parts(self, text: str, token: TaggedWord) -> list[TaggedWord]:
        if token.kind in ("integer", "decimal") and not token.text[-1].isdigit():
            sign = Piece(token.text[-1], token.span[1] - 1, token.span[1])
            digits = text[token.span[0] : token.span[1] - 1].rstrip()
            number = Piece(token.text[:-1].strip(), token.span[0], token.span[0] + len(digits), token.kind, token.lemma)
            return self.tag([number, sign], False)
        if token.kind == "quoted":
            start, end = token.span
            inside = [
                piece._replace(start=piece.start + start + 1, end=piece.end + start + 1)
                for piece in self.split(text[start + 1 : end - 1])
            ]
            parts = [part for own in self.tokens(text, inside) for part in self._parts(text, own)]
            opening, closing = self.tag(
                [Piece(text[start], start, start + 1), Piece(text[end - 1], end - 1, end)], False
            )
            return [opening, *parts, closing]
        if " " in token.text:
            return self._of_several_words(text, token)
        if token.kind in ("date", "time", "code") and token.text[0].isdigit():
            return [replace(token, tag=self.tag.value_tags["integer"], lemma=token.text)]
        return self._with_clitics(token) if token.tag in self.hosts else [token]

    def _of_several_words(self, text: str, token: TaggedWord) -> list[TaggedWord]:
        pieces = self.split.words(text, *token.span)
        wanted = token.text.lower().split()
        if not token.kind and len(pieces) > len(wanted):
            # A locution may start or end inside a contraction, and then has only one half of it.
            first = [piece.text.lower() for piece in pieces].index(wanted[0])
            pieces = pieces[first : first + len(wanted)]
        for place, piece in enumerate(pieces):
            if piece.text[0].isdigit() or (token.kind == "name" and piece.text[0].isupper()):
                pieces[place] = piece._replace(kind="integer" if piece.text[0].isdigit() else "name", value=piece.text)
        # A noun is put after them, since the rules would not let a preposition come last.
        return self.tag([*pieces, Piece("", 0, 0, "name")], False)[:-1]

    def _with_clitics(self, token: TaggedWord) -> list[TaggedWord]:
        word = token.text.lower()
        host, *clitics = self.lexicon.split_clitics(word)
        if not clitics or not any(
            own.tag == token.tag and own.lemma == token.lemma for own in self.lexicon.candidates(host)
        ):
            return [token]
        written = token.text[0] + host[1:] if token.text.istitle() else host
        pronouns = [replace(token, text=clitic, tag=self.clitic_tag, lemma=clitic) for clitic in clitics]
        return [replace(token, text=written), *pronouns]

    def as_learnt(self, token: TaggedWord, word: SyntacticWord, is_in_corpus: bool) -> TaggedWord:
        """A token of one word, read as the part of speech that learnt weights have chosen for that word."""
        tags = self.from_universal.get(word.upos, [token.tag])
        if token.tag not in tags:
            fitting = [own for own in self.lexicon.candidates(token.text.lower()) if own.tag in tags]
            if fitting:
                token = tagged(Piece(token.text, *token.span), max(fitting, key=lambda own: own.score))
            elif token.tag not in self.lexicon.closed:
                token = replace(token, tag=tags[0], gender="", number="")
        if token.layer == GUESSED and (is_in_corpus or token.lemma != word.lemma):
            return replace(
                token, lemma=word.lemma, layer="learnt" if is_in_corpus else GUESSED, guessed=not is_in_corpus
            )
        return token
