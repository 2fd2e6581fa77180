"""Write the dictionary for another program."""

import sys
from argparse import ArgumentParser, Namespace

import rasgos
from dictionary.exports import FORMATS
from rasgos.commands import options
from rasgos.commands.outdated import warn_if_outdated
from rasgos.commands.printing import (
    warn,
)

EXAMPLES = ["--format hunspell -o hunspell", "--format csv --min-confidence 0.9 -o sure.csv"]


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("--format", choices=FORMATS, required=True, help="the program or kind of file to write for")
    parser.add_argument("-o", "--output", metavar="PATH", help="a file, or a folder for a format of several files")
    options.add_db(parser)
    options.add_narrowing(parser)
    parser.add_argument("--unknown", action="store_true", help="only words that the build's known lexicons lack")
    parser.add_argument(
        "--known", action="append", default=[], metavar="LEXICON", help="only words that this one lacks"
    )


def run(args: Namespace) -> None:
    given = options.given(args, "unknown", "known", *options.NARROWING)
    result = rasgos.Dictionary(args.db).export(args.format, args.output, **given)
    if not args.output and len(result.files) > 1:
        args.usage_error(f"{args.format} has several files; name a folder with -o")
    warn_if_outdated(args.db)
    warn(f"left out, {reason}: {number:,}" for reason, number in result.left_out.items())
    if not args.output:
        sys.stdout.write(*result.files.values())
