"""Make a source of the dictionary match a file."""

from argparse import ArgumentParser, Namespace

import rasgos
from rasgos.commands import options
from rasgos.commands.printing import print_changes, show_progress
from rasgos.commands.sources import print_source

EXAMPLES = ["examples/mar.txt --dry-run", "examples/mar.txt --source mar --add"]


def add_arguments(parser: ArgumentParser) -> None:
    options.add_building(parser)
    parser.add_argument("--no-known", action="store_true", help="forget the known lexicons")
    parser.add_argument("--add", action="store_true", help="only add the file's terms")
    forget = "read the file without the options that are stored with its source"
    parser.add_argument("--forget-options", action="store_true", help=forget)
    options.add_dry_run(parser)


def run(args: Namespace) -> None:
    if args.no_known and not args.known:
        args.known = []
    given = options.given(args, "add", "dry_run", "forget_options", *options.BUILDING)
    result = rasgos.Dictionary(args.db).update(args.files, progress=show_progress, **given)
    for source in result.sources:
        print_source(source)
    print_changes(result.changes, args.dry_run)
