"""spaCy as a process: tags a file of labels, and with a second argument writes its words as rasgos' TSV."""

import sys
import warnings
from collections import Counter, defaultdict
from pathlib import Path

import spacy

CATEGORIES = {"NOUN": "noun", "ADJ": "adjective", "PROPN": "proper", "VERB": "verb", "ADV": "adverb"}
VALUES = {"Masc": "m", "Fem": "f", "Sing": "sg", "Plur": "pl"}


def load(*exclude):
    with warnings.catch_warnings(action="ignore"):  # The model was trained with an older spaCy.
        return spacy.load("es_core_news_sm", exclude=exclude)


def main(labels, output=None):
    docs = load("parser", "ner").pipe(Path(labels).read_text("utf-8").lower().splitlines(), batch_size=1000)
    readings = defaultdict(Counter)
    for doc in docs:
        for token in doc if output else ():
            gender, number = (VALUES.get("".join(token.morph.get(name)), "") for name in ("Gender", "Number"))
            category = CATEGORIES.get(token.pos_, "other")
            readings[token.text][token.lemma_, category, gender or "mf" * (category == "adjective"), number] += 1
    if output:
        rows = ["\t".join([form, *found.most_common(1)[0][0], "1"]) for form, found in readings.items() if form.strip()]
        Path(output).write_text("\n".join(["form\tlemma\tcategory\tgender\tnumber\tattested", *rows]), "utf-8")


if __name__ == "__main__":
    main(*sys.argv[1:])
