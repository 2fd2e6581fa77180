"""An analysis as words in Universal Dependencies, and CoNLL-U."""

from dataclasses import dataclass, replace

from descriptors.analysis import TermAnalysis
from descriptors.syntax.outline import NOWHERE, Role
from descriptors.syntax.trees import bracketed, dependencies, phrase_tree
from descriptors.tokens.model import Token, TokenType
from morphology.model import INFLECTING, UNIVERSAL_FEATURES, Reading
from morphology.rules import spanish

ARTICLE = next(iter(spanish.ARTICLES))
"""The definite article's lemma, which is also the second half of a contraction."""
UPOS = {
    "noun": "NOUN",
    "adjective": "ADJ",
    "proper": "PROPN",
    "acronym": "PROPN",
    "verb": "VERB",
    "adverb": "ADV",
    "foreign": "X",
    "other": "SYM",
}
BY_TYPE = {
    "PREP": "ADP",
    "CONTRACTION": "ADP",
    "DET": "DET",
    "CONJ": "CCONJ",
    "ADV": "ADV",
    "NUMBER": "NUM",
    "LATIN": "X",
    "SIGN": "SYM",
}


@dataclass(frozen=True)
class AnalyzedWord:
    """A syntactic word. `head` counts from 1, and is 0 for the root."""

    text: str
    lemma: str
    category: str
    gender: str
    number: str
    upos: str
    head: int
    relation: str
    forms: tuple[str, ...] = ()
    rule: str = ""
    contraction: str = ""
    """On the first half of del or al, the token as written."""
    space_after: bool = True


@dataclass(frozen=True)
class Analysis:
    term: str
    spelling: str
    head: str
    gender: str
    number: str
    other_number: str
    complete: bool
    tree: str
    words: tuple[AnalyzedWord, ...]

    def conllu(self, sentence_id: int = 1) -> str:
        lines = [f"# sent_id = {sentence_id}", f"# text = {self.term}"]
        for number, word in enumerate(self.words, 1):
            if word.contraction:
                lines.append("\t".join([f"{number}-{number + 1}", word.contraction, *"_" * 8]))
            misc = "_" if word.space_after else "SpaceAfter=No"
            cells = [word.text, word.lemma, word.upos, "_", features(word.gender, word.number) or "_"]
            lines.append("\t".join([str(number), *cells, str(word.head), word.relation, "_", misc]))
        return "\n".join(lines) + "\n\n"


def features(gender: str, number: str) -> str:
    return "|".join(UNIVERSAL_FEATURES[value] for value in (gender, number) if value in UNIVERSAL_FEATURES)


def _upos(token: Token, reading: Reading | None, role: Role) -> str:
    if token.type != TokenType.WORD:
        return BY_TYPE.get(token.type, "PUNCT")
    if reading and reading.entry.category not in INFLECTING:
        return UPOS[reading.entry.category]
    return "ADJ" if role == Role.ADJECTIVE else "NOUN"


def _pieces(token: Token) -> list[str]:
    """The syntactic words of a token: a locution has several, and a contraction two."""
    pieces = token.text.split() or [token.text]
    if token.type == TokenType.CONTRACTION:
        pieces[-1:] = [pieces[-1][:-1], ARTICLE.upper() if pieces[-1].isupper() else ARTICLE]
    return pieces


def _function_words(token: Token, whole: AnalyzedWord, number: int) -> list[AnalyzedWord]:
    """The words of a token that has no entry. `whole` stands for all of it, and `number` is its first word's."""
    first, *others = _pieces(token)
    words = [replace(whole, text=first, lemma=first.lower())]
    if token.type == TokenType.DET:
        lemma = ARTICLE if token.key in spanish.ARTICLES[ARTICLE].values() else first.lower()
        words[0] = replace(words[0], lemma=lemma, gender=token.gender, number=token.number)
    relation = "flat" if token.type == TokenType.LATIN else "fixed"
    words += [replace(whole, text=piece, lemma=piece.lower(), head=number, relation=relation) for piece in others]
    words[:-1] = [replace(word, space_after=True) for word in words[:-1]]
    if token.type == TokenType.CONTRACTION:
        words[-2] = replace(words[-2], contraction=token.text.split()[-1])
        words[-1] = AnalyzedWord(others[-1], ARTICLE, "", "m", "sg", "DET", whole.head or number, "det")
    return words


def describe(term: str, analysis: TermAnalysis) -> Analysis:
    tokens = analysis.tokens
    tree = phrase_tree(analysis.structure.types, analysis.parts, analysis.structure.groups)
    arcs = dependencies(tree)
    numbers, count = {NOWHERE: 0}, 1
    for place, token in enumerate(tokens):
        numbers[place], count = count, count + len(_pieces(token))
    words = []
    for place, token in enumerate(tokens):
        reading = analysis.read[place].reading
        head, relation = arcs[place]
        upos = _upos(token, reading, analysis.parts[place].role)
        spaced = place + 1 == len(tokens) or bool(tokens[place + 1].space)
        word = AnalyzedWord(token.text, "", "", "", "", upos, numbers[head], relation, space_after=spaced)
        if not reading:
            words += _function_words(token, word, numbers[place])
            continue
        entry, form = reading
        forms = tuple(dict.fromkeys(other.form for other in entry.forms))
        word = replace(word, lemma=entry.lemma, category=entry.category, forms=forms, rule=entry.rule)
        words.append(replace(word, gender=form.gender, number=form.number))
    shown = bracketed(tree, [token.text for token in tokens])
    return Analysis(term, *analysis.whole, analysis.structure.complete, shown, tuple(words))
