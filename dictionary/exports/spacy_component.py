"""Adds the words and terms in this folder to a spaCy pipeline. Exported by rasgos; it needs only spaCy."""

import json
from collections.abc import Callable
from pathlib import Path
from typing import Any

from spacy.language import Language

HERE = Path(__file__).parent


@Language.factory("rasgos_words")
def _words(nlp: Any, name: str) -> Callable[[Any], Any]:
    """Does what an attribute ruler would with words.jsonl, by look-up: the ruler tries every rule on every token."""
    rules = {}
    for line in (HERE / "words.jsonl").read_text("utf-8").splitlines():
        rule = json.loads(line)
        token = rule["patterns"][0][0]
        rules[token.get("LOWER") or token["ORTH"], token.get("POS")] = rule["attrs"]

    def annotate(doc: Any) -> Any:
        for token in doc:
            keys = ((text, pos) for text in (token.text, token.lower_) for pos in (token.pos_, None))
            if attrs := next((rules[key] for key in keys if key in rules), None):
                token.lemma_, token.pos_ = attrs["LEMMA"], attrs["POS"]
                token.set_morph(attrs["MORPH"])
        return doc

    return annotate


def add_to(nlp: Any) -> None:
    nlp.add_pipe("rasgos_words")
    config = {"phrase_matcher_attr": "LOWER", "overwrite_ents": True}
    nlp.add_pipe("entity_ruler", name="rasgos_terms", config=config).from_disk(HERE / "terms.jsonl")
