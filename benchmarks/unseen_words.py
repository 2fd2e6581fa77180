"""Prints the table on words that no lexicon has, for docs/figures.md.

The shipped model of a word's kind was fitted on the samples, so it cannot be measured on them. Here it is fitted
again, without the words or without the whole thesaurus that it is then measured on.
"""

import tempfile
import zlib
from collections import defaultdict
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import fit_kinds
from reference import DATA, HUNSPELL, SAMPLED, score, table

import rasgos
from morphology.orthography import fold
from morphology.resolving import kind_model

PARTS = 3
FIGURES = ("entries", "common", "sure", "share_sure")


def part_of(word):
    """The forms of a word, and its uses in several thesauri, fall in the same part."""
    return zlib.crc32(fold(word)[:5].encode()) % PARTS


def exported(job):
    """The lines of the TSV export of a thesaurus that is built with the given model."""
    thesaurus, model, known = job
    with tempfile.TemporaryDirectory() as folder:
        kind_model.FILE = Path(folder) / "model.yaml"
        kind_model.FILE.write_text(model, "utf-8")
        kind_model.load_kind_model.cache_clear()
        rasgos.build(DATA / SAMPLED[thesaurus], Path(folder) / "unseen.db", known=known)
        return rasgos.Dictionary(Path(folder) / "unseen.db").export("tsv").files["rasgos.tsv"].splitlines()


def model_of(examples):
    return fit_kinds.as_yaml(fit_kinds.fit(examples))


def with_words_left_out(examples, pool, known=()):
    """For each thesaurus, an export in which each word comes from the model that did not see its part."""
    models = [model_of([seen for seen in examples if part_of(seen.word) != part]) for part in range(PARTS)]
    for thesaurus in SAMPLED:
        exports = list(pool.map(exported, [(thesaurus, model, known) for model in models]))
        lines = exports[0][:1]
        for part, (_, *rows) in enumerate(exports):
            lines += [row for row in rows if part_of(row.partition("\t")[0]) == part]
        yield lines


def with_thesaurus_left_out(examples, pool):
    jobs = [(name, model_of([seen for seen in examples if seen.thesaurus != name]), ()) for name in SAMPLED]
    return pool.map(exported, jobs)


def print_table(title, exports, result):
    rows = []
    right, counted = defaultdict(float), defaultdict(int)
    for thesaurus, lines in zip(SAMPLED, exports, strict=True):
        result.write_text("\n".join([*lines, ""]), "utf-8")
        figures = score("sample", f"samples/{thesaurus}.tsv", result)
        gold = f"gold/{thesaurus}.tsv"
        words = score("words", gold, result)["words"] if (DATA / gold).exists() else ""
        rows.append([thesaurus.upper(), *map(figures.get, FIGURES), words])
        for name in FIGURES:
            right[name] += figures[name] * figures[f"{name}_n"]
            counted[name] += figures[f"{name}_n"]
    table([title, *FIGURES, "words"], *rows, ["pooled", *(right[name] / counted[name] for name in FIGURES), ""])


def main(examples):
    with tempfile.TemporaryDirectory() as folder, ProcessPoolExecutor(2) as pool:
        result = Path(folder) / "result.tsv"
        print_table("words left out", with_words_left_out(examples, pool), result)
        print_table("the same, with hunspell-es", with_words_left_out(examples, pool, [HUNSPELL]), result)
        print_table("thesaurus left out", with_thesaurus_left_out(examples, pool), result)


if __name__ == "__main__":
    main(fit_kinds.gather())
