"""Write a page on which to search the entries and review the doubtful ones."""

from argparse import ArgumentParser, Namespace

import rasgos
from rasgos.commands import options
from rasgos.commands.outdated import warn_if_outdated

EXAMPLES = ["-o review.html"]


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("-o", "--output", metavar="FILE.html", required=True, help="the page to write")
    options.add_db(parser)


def run(args: Namespace) -> None:
    rasgos.Dictionary(args.db).report(args.output)
    warn_if_outdated(args.db)
