"""Learn a lexicon for the query parser from treebanks."""

from argparse import ArgumentParser, Namespace

import rasgos
from rasgos.commands import options
from rasgos.commands.printing import (
    count,
    show_progress,
)

EXAMPLES = ["examples/preguntas.conllu -o preguntas.lexicon"]


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("corpora", nargs="+", metavar="CORPUS", help="a treebank in CoNLL-U, plain or gzipped")
    parser.add_argument(
        "-o", "--output", metavar="LEXICON", required=True, help="the file to write, for `query --lexicon`"
    )
    options.add_language(parser, "the treebanks")


def run(args: Namespace) -> None:
    learnt = rasgos.learn(args.corpora, args.output, language=args.language, progress=show_progress)
    tables = (
        count(learnt.forms, "form"),
        count(learnt.collocations, "collocation"),
        count(learnt.governed_prepositions, "governed preposition"),
    )
    print(f"{args.output}: {', '.join(tables)}, from {count(learnt.sentences, 'sentence')}")
