"""Build a dictionary from thesaurus files."""

from argparse import ArgumentParser, Namespace

import rasgos
from rasgos.commands import options
from rasgos.commands.printing import count, show_progress, warn
from rasgos.commands.sources import print_source

EXAMPLES = ["examples/mar.txt --db mar.db", "examples/mar.txt --replace --strict"]


def add_arguments(parser: ArgumentParser) -> None:
    options.add_building(parser)
    parser.add_argument("--replace", action="store_true", help="build over a dictionary, keeping its corrections")


def run(args: Namespace) -> None:
    built = rasgos.build(
        args.files, args.db, progress=show_progress, **options.given(args, "replace", *options.BUILDING)
    )
    warn(built.warnings)
    for source in built.sources:
        print_source(source)
    full = built.terms - built.partial
    print(
        f"{count(full, 'term')} with a full tree ({full / built.terms:.2%}), {built.partial:,} with a partial analysis"
    )
    unknown = f", {built.unknown:,} of the entries in no known lexicon" if args.known else ""
    print(f"{args.db}: {count(built.entries, 'entry', 'entries')}, {count(built.forms, 'form')}{unknown}")
