"""Adds the words and terms in this folder to a spaCy pipeline. Exported by rasgos; it needs only spaCy.

The tagger sees the sentence and a dictionary does not. So the tagger's part of speech chooses among a word's
readings, and is overruled only where it is hardly possible.
"""

import json
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

from spacy.language import Language
from spacy.matcher import PhraseMatcher
from spacy.tokens import Doc, MorphAnalysis, Span, Token
from spacy.util import filter_spans

HERE = Path(__file__).parent
NOMINAL = ("NOUN", "ADJ")
VERBAL = ("VERB", "AUX")
LIKELY, SURE = 0.6, 0.9
"""The confidence that a reading needs to change a word's features, and to change its part of speech."""


class WordReading(NamedTuple):
    lemma: str
    pos: str
    morph: str
    confidence: float


def _records(name: str) -> list[Any]:
    with (HERE / name).open(encoding="utf-8") as lines:
        return [json.loads(line) for line in lines]


def _is_mistagged(token: Token, reading: WordReading) -> bool:
    """A name in lower case, or a finite verb after an article, is a common word that the tagger does not know."""
    if reading.confidence < SURE or not token.is_lower:
        return False
    previous = token.doc[token.i - 1] if token.i else token
    after_article = previous.pos_ == "DET" and previous.morph.get("PronType", None) == ["Art"]
    return token.pos_ == "PROPN" or (token.pos_ in VERBAL and after_article and reading.pos == "NOUN")


def _knows_lemma_better(token: Token, reading: WordReading) -> bool:
    """Treebanks differ on whether a feminine noun, a participle or a short adjective is its own lemma.

    So the tagger's lemma stays if it is the word itself in the singular, or ours in the other gender.
    """
    ours, theirs = reading.lemma, token.lemma_.lower()
    if "Number=Sing" in reading.morph and theirs == token.lower_ and "Gender=Fem" not in reading.morph:
        return False
    return theirs not in (ours[:-1] + "o", ours[:-1], ours[:-1] + "a") or "Gender=Masc" in reading.morph


def _add_features(token: Token, reading: WordReading) -> None:
    """What the reading does not say, such as the gender of artista, stays as the tagger has it."""
    ours = MorphAnalysis(token.vocab, reading.morph).to_dict()
    token.morph = MorphAnalysis(token.vocab, token.morph.to_dict() | ours)


def _replace_analysis(token: Token, reading: WordReading) -> None:
    token.pos_, token.lemma_ = reading.pos, reading.lemma
    token.morph = MorphAnalysis(token.vocab, reading.morph)


def _annotate(token: Token, readings: list[WordReading]) -> None:
    if not token.pos_:
        _replace_analysis(token, readings[0])  # There is no tagger.
        return
    common = [reading for reading in readings if reading.pos in NOMINAL and reading.confidence >= LIKELY]
    if not common:
        return
    chosen = next((reading for reading in common if reading.pos == token.pos_), None)
    if chosen:
        if _knows_lemma_better(token, chosen):
            token.lemma_ = chosen.lemma
        _add_features(token, chosen)
    elif _is_mistagged(token, common[0]):
        _replace_analysis(token, common[0])
    elif token.pos_ in (*NOMINAL, "PROPN"):
        # Gender and number hold whichever it is, and in a name made of common words too: Ministerio de Cultura.
        _add_features(token, common[0])


@Language.factory("rasgos_words")
def _words(nlp: Language, name: str) -> Callable[[Doc], Doc]:
    forms = {row["form"]: [WordReading(**fields) for fields in row["readings"]] for row in _records("readings.jsonl")}

    def annotate(doc: Doc) -> Doc:
        for token in doc:
            if readings := forms.get(token.text) or forms.get(token.lower_):
                _annotate(token, readings)
        return doc

    return annotate


@Language.factory("rasgos_terms")
def _terms(nlp: Language, name: str) -> Callable[[Doc], Doc]:
    exact, any_case = PhraseMatcher(nlp.vocab, attr="ORTH"), PhraseMatcher(nlp.vocab, attr="LOWER")
    for row in _records("terms.jsonl"):
        if isinstance(row["pattern"], str):
            any_case.add(row["id"], [nlp.make_doc(row["pattern"])])
        else:
            exact.add(row["id"], [nlp.make_doc(" ".join(token["ORTH"] for token in row["pattern"]))])

    def mark(doc: Doc) -> Doc:
        matches = sorted({*exact(doc), *any_case(doc)}, key=lambda match: (match[1:], match))
        terms = [Span(doc, start, end, "TERM", span_id=concept) for concept, start, end in matches]
        doc.spans["terms"] = terms
        taken = {token.i for entity in doc.ents for token in entity}
        free = [term for term in terms if taken.isdisjoint(range(term.start, term.end))]
        doc.set_ents(filter_spans(free), default="unmodified")
        return doc

    return mark


def add_to(nlp: Language) -> None:
    nlp.add_pipe("rasgos_words")
    nlp.add_pipe("rasgos_terms")
