"""Draft a domain file, which tells `ask` the words for a database's tables."""

from argparse import ArgumentParser, Namespace

import rasgos
from rasgos.commands import options
from rasgos.commands.printing import count, first_few

EXAMPLES = ["catalogo.sqlite -o draft.yaml"]


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("database", metavar="DATABASE", help="an SQLite file, or a postgresql:// URL; it is only read")
    parser.add_argument("-o", "--output", required=True, metavar="DOMAIN.yaml", help="the file to write")
    parser.add_argument("--replace", action="store_true", help="write over the file, and lose what was added to it")
    options.add_optional_db(parser)
    options.add_language(parser, "the tables' and columns' names")


def run(args: Namespace) -> None:
    db = options.optional_db(args)
    names = rasgos.draft_domain(args.database, args.output, db=db, language=args.language, replace=args.replace)
    print(f"{args.output}: {count(len(names), 'entity', 'entities')}: {first_few(names, 12)}")
