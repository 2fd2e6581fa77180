"""Show the structure of terms, and their other number."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from typing import TYPE_CHECKING

import rasgos
from rasgos.commands import options
from rasgos.commands.printing import (
    joined,
    print_json,
)

if TYPE_CHECKING:
    from descriptors.universal import Analysis

EXAMPLES = ['"CASCOS DE ACERO SOLDADOS"', '"redes de pesca" --format conllu']


def add_arguments(parser: ArgumentParser) -> None:
    options.add_texts(parser, "TERM", "a term, in quotes if it has several words")
    options.add_optional_db(parser)
    options.add_format(parser, "json", "conllu")
    parser.add_argument("--rules", metavar="NAME|FILE", help="the rules to use; default: those of the dictionary")


def run(args: Namespace) -> None:
    db = args.db if args.rules else options.optional_db(args)
    for number, analysis in enumerate(rasgos.analyze(options.texts(args), db=db, rules=args.rules), 1):
        if args.format == "json":
            print_json(analysis)
        elif args.format == "conllu" and analysis.words:
            print(analysis.conllu(number), end="")
        elif analysis.words:
            _print(analysis)


def _print(term: Analysis) -> None:
    print(term.term if term.complete else f"{term.term}  (partial analysis)")
    print(f"  {term.tree}")
    other = "" if term.other_number == term.spelling else f"  ->  {term.other_number}"
    print(f"  {term.spelling}  {joined(term.gender, term.number)}{other}")
    waiting = [(number, "  ", "") for number, word in enumerate(term.words, 1) if not word.head]
    while waiting:
        number, indent, branch = waiting.pop()
        word = term.words[number - 1]
        features = joined(word.category or word.upos.lower(), word.gender, word.number)
        forms = f"({', '.join(word.forms)})" if word.forms else ""
        print(f"{indent}{branch}{joined(word.text, word.relation, features, forms, by='  ')}")
        children = [n for n, child in enumerate(term.words, 1) if child.head == number]
        below = indent + {"": "", "├─ ": "│  ", "└─ ": "   "}[branch]
        waiting += [(n, below, "└─ " if n == children[-1] else "├─ ") for n in reversed(children)]
    print()
