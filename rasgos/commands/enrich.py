"""Add to a lexicon the words that it lacks."""

from argparse import ArgumentParser, Namespace

import rasgos
from rasgos.commands import options
from rasgos.commands.outdated import warn_if_outdated
from rasgos.commands.printing import (
    count,
    warn,
)

EXAMPLES = ["examples/lexicon.txt -o more.txt"]


def add_arguments(parser: ArgumentParser) -> None:
    lexicon = "a Hunspell dictionary, FreeLing entries, an Apertium .dix, rasgos' TSV or a word list"
    parser.add_argument("lexicon", metavar="LEXICON", help=lexicon)
    parser.add_argument("-o", "--output", metavar="PATH", help="where to write the enriched copy")
    parser.add_argument("--in-place", action="store_true", help="write over the lexicon")
    options.add_db(parser)
    options.add_narrowing(parser)


def run(args: Namespace) -> None:
    if not (args.output or args.in_place):
        args.usage_error("name the output with -o, or add --in-place")
    given = options.given(args, "in_place", *options.NARROWING)
    result = rasgos.Dictionary(args.db).enrich(args.lexicon, args.output or args.lexicon, **given)
    warn_if_outdated(args.db)
    warn(result.warnings)
    coverage = f"{result.coverage_before:.1%} before, {result.coverage_after:.1%} after"
    print(f"coverage of {count(result.words, 'word')}: {coverage}")
    print(f"{count(result.forms_added, 'form')} added, {count(len(result.disagreements), 'disagreement')}")
    for line in result.disagreements:
        print(f"  {line}")
