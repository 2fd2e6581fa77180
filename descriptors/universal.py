"""An analysis as words in Universal Dependencies, and CoNLL-U."""

from dataclasses import dataclass

from descriptors.analysis import TermAnalysis
from descriptors.phrases import Reading
from descriptors.tokens import Token
from descriptors.trees import bracketed, dependencies, phrase_tree
from morphology.model import INFLECTING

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
}
FEATURES = {"m": "Gender=Masc", "f": "Gender=Fem", "sg": "Number=Sing", "pl": "Number=Plur"}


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
    return "|".join(FEATURES[value] for value in (gender, number) if value in FEATURES)


def _upos(token: Token, reading: Reading | None, role: str) -> str:
    if token.type != "WORD":
        return BY_TYPE.get(token.type, "SYM" if token.type == "SIGN" else "PUNCT")
    if reading and reading[0].category not in INFLECTING:
        return UPOS[reading[0].category]
    return "ADJ" if role == "adjective" else "NOUN"


def _pieces(token: Token) -> list[str]:
    """The syntactic words of a token: a locution has several, and a contraction two."""
    pieces = token.text.split() or [token.text]
    if token.type == "CONTRACTION":
        pieces[-1:] = [pieces[-1][:-1], "EL" if pieces[-1].isupper() else "el"]
    return pieces


def describe(term: str, analysis: TermAnalysis) -> Analysis:
    tokens = analysis.tokens
    tree = phrase_tree(analysis.structure.types, analysis.parts, analysis.structure.groups)
    arcs = dependencies(tree)
    ids, count = {-1: 0}, 1
    for place, token in enumerate(tokens):
        ids[place], count = count, count + len(_pieces(token))
    words = []
    for place, token in enumerate(tokens):
        reading = analysis.uses[place].reading
        head, relation = ids[arcs[place][0]], arcs[place][1]
        upos = _upos(token, reading, analysis.parts[place].role)
        spaced = place + 1 == len(tokens) or bool(tokens[place + 1].before)
        if reading:
            entry, form = reading
            forms = tuple(dict.fromkeys(f.form for f in entry.forms))
            found = (token.text, entry.lemma, entry.category, form.gender, form.number, upos, head, relation, forms)
            words.append(AnalyzedWord(*found, entry.rule, "", spaced))
            continue
        pieces = _pieces(token)
        article = len(pieces) - 1 if token.type == "CONTRACTION" else -1
        for i, piece in enumerate(pieces):
            gender, number = token.function.split("-")[1:] if token.type == "DET" else ("", "")
            if i == article:
                words.append(AnalyzedWord(piece, "el", "", "m", "sg", "DET", head or ids[place], "det"))
                continue
            arc = (ids[place], "flat" if token.type == "LATIN" else "fixed") if i else (head, relation)
            lemma = "el" if token.type == "DET" and token.key in ("la", "los", "las") else piece.lower()
            written = token.text.split()[-1] if i == article - 1 else ""
            words.append(
                AnalyzedWord(
                    piece, lemma, "", gender, number, upos, *arc, (), "", written, spaced or i + 1 < len(pieces)
                )
            )
    shown = bracketed(tree, [token.text for token in tokens])
    return Analysis(term, *analysis.phrase, analysis.structure.complete, shown, tuple(words))
