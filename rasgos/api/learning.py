"""Learning a lexicon for the query parser from treebanks."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from rasgos.api.arguments import Pathlike, Several, as_list
from rasgos.errors import RasgosError, job

if TYPE_CHECKING:
    from dictionary.updating.derivation import Progress


@dataclass(frozen=True)
class Learnt:
    sentences: int
    forms: int
    collocations: int
    governed_prepositions: int


@job()
def learn(corpora: Several, output: Pathlike, *, language: str = "es", progress: Progress | None = None) -> Learnt:
    """Write a lexicon for `QueryParser` from treebanks in CoNLL-U, plain or gzipped."""
    from dictionary.exports.files import write_files
    from query_parser.learning import training
    from query_parser.learning.corpus import read_corpus
    from thesaurus_parser.languages import foreign_language, name_of

    paths = as_list(corpora)
    if not paths:
        raise RasgosError("no corpus to read")
    sentences = [sentence for path in paths for sentence in read_corpus(path)]
    if Path(output).exists() and any(path != "-" and Path(output).samefile(path) for path in paths):
        raise RasgosError(f"{output}: this is a corpus; choose another output")
    if language == "es" and foreign_language([sentence.text for sentence in sentences], fewest=10) == "en":
        raise RasgosError(f"{paths[0]}: the corpus seems to be in {name_of('en')}; add --language en")
    learnt = training.learn(sentences, language, progress or (lambda step, done, total: None))
    write_files({Path(output): learnt.as_bytes()})
    return Learnt(len(sentences), len(learnt.forms), len(learnt.collocations), len(learnt.governed))
