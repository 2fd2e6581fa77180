"""Take a source out of the dictionary."""

from argparse import ArgumentParser, Namespace

import rasgos
from rasgos.commands import options
from rasgos.commands.printing import (
    print_changes,
)

EXAMPLES = ["mar --dry-run"]


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("source", metavar="SOURCE", help="its name, as `rasgos info` lists it")
    options.add_db(parser)
    options.add_dry_run(parser)


def run(args: Namespace) -> None:
    print_changes(rasgos.Dictionary(args.db).remove(args.source, dry_run=args.dry_run), args.dry_run)
