"""Fits the model of a word's kind, and writes morphology/rules/kind_model.yaml.

The examples are the words of the reference thesauri that are either in the gold or in a labelled sample. Each thesaurus
is built with and without Debian's hunspell-es as a known lexicon, so that the model learns how far to trust one.
unseen_words.py measures models that did not see the words that they are measured on.
"""

import csv
import tempfile
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import NamedTuple

import numpy
from reference import DATA, HUNSPELL, SAMPLED
from scipy import optimize, sparse, special

import rasgos
from dictionary.storage import store
from dictionary.storage.settings import load_settings
from dictionary.updating.passes import SecondPass, stored_tallies
from morphology.model import COMMON
from morphology.orthography import fold
from morphology.resolving import kind_model

SOURCES = [*SAMPLED.items(), ("unesco", "thesauri/unesco-2024.nt.gz")]
"""The last is the one that has other languages."""
SAMPLE_WEIGHT, GOLD_WEIGHT = 1.0, 0.15
"""A sampled word stands for the several that were not drawn, and is of the sort that the dictionary is for."""
FACTOR_PENALTY, FACT_PENALTY = 4.0, 0.5
"""How hard a rule's factor is pulled towards 1, and the other weights towards 0."""
HEADER = """\
# The fitted weights of a word's kind. benchmarks/fit_kinds.py writes this file, and morphology/resolving/kind_model.py
# says how it is used. There is one set for the words that the general Spanish list has, and one for the others.
# Under `rules` is what each rule's vote is multiplied by. The other weights are for a common word or, if negative,
# against.
"""


class Label(NamedTuple):
    is_common: bool
    is_sampled: bool


class Example(NamedTuple):
    thesaurus: str
    word: str
    is_common: bool
    is_sampled: bool
    features: dict
    """By (set of weights, section, name)."""


def rows_of(path):
    if not path.exists():
        return []
    with path.open(encoding="utf-8", newline="") as lines:
        return list(csv.DictReader(lines, delimiter="\t", quoting=csv.QUOTE_NONE))


def labels_of(thesaurus):
    """By folded word. One that may be either common or not is left out."""
    gold = rows_of(DATA / f"gold/{thesaurus}.tsv")
    labels = {fold(row["form"]): Label(row["scored"] == "word", is_sampled=False) for row in gold if row["scored"]}
    for row in rows_of(DATA / f"samples/{thesaurus}.tsv"):
        readings = row["readings"].split("|")
        if readings == ["uninflected"] or not {"skip", "uninflected"} & set(readings):
            labels[fold(row["word"])] = Label(readings != ["uninflected"], is_sampled=True)
    return labels


def features_of(word, appearance):
    weights = "in-word-list" if appearance.is_in_spanish_list else "others"
    features = Counter()
    for vote in word.verdict.evidence:
        if vote.feature == "kind":
            features[weights, "rules", vote.rule] += vote.weight if vote.value == COMMON else -vote.weight
    for fact in kind_model.facts_about(appearance, word.usages):
        features[weights, "facts", fact] = 1
    return features


def examples_of(job):
    """The labelled words of one build, as the rules leave them."""
    thesaurus, file, known = job
    labels = labels_of(thesaurus)
    examples = []
    with tempfile.TemporaryDirectory() as folder:
        rules, db = Path(folder) / "rules.yaml", Path(folder) / "fit.db"
        rules.write_text("- {id: fitted-kind, disabled: true}\n")
        rasgos.build(DATA / file, db, rules=rules, known=known)
        with store.reading(db) as opened:
            resolver = load_settings(opened).resolver([])
            passes = SecondPass(stored_tallies(opened), resolver)
            for name in opened.column("SELECT DISTINCT family FROM words ORDER BY 1"):
                family = passes.resolve(name)[0].words
                for word in (word for word in family if word.form.key in labels):
                    appearance = kind_model.appearance_of(word, family)
                    if not kind_model.is_left_to_rules(word.verdict, word.usages, appearance, resolver.rules):
                        features = features_of(word, appearance)
                        examples.append(Example(thesaurus, word.text, *labels[word.form.key], features))
    return examples


def gather():
    jobs = [(thesaurus, file, known) for thesaurus, file in SOURCES for known in ([], [HUNSPELL])]
    with ProcessPoolExecutor(2) as pool:
        return [example for examples in pool.map(examples_of, jobs) for example in examples]


def fit(examples):
    """The weight of each feature. A rule's factor is never negative, so that no vote changes sides."""
    names = sorted({name for example in examples for name in example.features})
    columns = {name: column for column, name in enumerate(names)}
    cells = [
        (value / kind_model.POINTS_PER_LOG_ODDS, row, columns[name])
        for row, example in enumerate(examples)
        for name, value in example.features.items()
    ]
    values, rows, places = zip(*cells, strict=True)
    matrix = sparse.csr_array((values, (rows, places)), shape=(len(examples), len(names)))
    truths = numpy.array([example.is_common for example in examples])
    importance = numpy.array([SAMPLE_WEIGHT if example.is_sampled else GOLD_WEIGHT for example in examples])
    penalty_of = {"rules": FACTOR_PENALTY, "facts": FACT_PENALTY}
    penalties = numpy.array([penalty_of[section] for _, section, _ in names])
    prior = numpy.array([float(section == "rules") for _, section, _ in names])

    def loss_and_slope(weights):
        log_odds = matrix @ weights
        misfit = importance @ (numpy.logaddexp(0, log_odds) - truths * log_odds)
        slope = matrix.T @ (importance * (special.expit(log_odds) - truths))
        return misfit + penalties @ (weights - prior) ** 2 / 2, slope + penalties * (weights - prior)

    bounds = [(0 if section == "rules" else None, None) for _, section, _ in names]
    best = optimize.minimize(loss_and_slope, prior, jac=True, method="L-BFGS-B", bounds=bounds)
    return dict(zip(names, best.x, strict=True))


def as_yaml(weights):
    lines = [HEADER.rstrip()]
    for which in ("in-word-list", "others"):
        lines.append(f"{which}:")
        for section in ("rules", "facts"):
            lines.append(f"  {section}:")
            lines += [f"    {key[2]}: {weight:.2f}" for key, weight in weights.items() if key[:2] == (which, section)]
    return "\n".join([*lines, ""])


if __name__ == "__main__":
    kind_model.FILE.write_text(as_yaml(fit(gather())), "utf-8")
