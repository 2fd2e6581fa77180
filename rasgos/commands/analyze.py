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
ROOT, BRANCH, LAST_BRANCH = "", "├─ ", "└─ "
INDENT_UNDER = {ROOT: "", BRANCH: "│  ", LAST_BRANCH: "   "}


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
    _print_dependencies(term)
    print()


def _print_dependencies(term: Analysis) -> None:
    """Each word under its head. A stack stands in for recursion, as a term may be of any depth."""
    waiting = [(number, "  ", ROOT) for number in _dependents(term, head=0)]
    while waiting:
        number, indent, branch = waiting.pop()
        print(f"{indent}{branch}{_word_line(term, number)}")
        dependents = _dependents(term, head=number)
        for dependent in reversed(dependents):
            dependent_branch = LAST_BRANCH if dependent == dependents[-1] else BRANCH
            waiting.append((dependent, indent + INDENT_UNDER[branch], dependent_branch))


def _dependents(term: Analysis, head: int) -> list[int]:
    """Words are numbered from 1, and the root's head is 0."""
    return [number for number, word in enumerate(term.words, 1) if word.head == head]


def _word_line(term: Analysis, number: int) -> str:
    word = term.words[number - 1]
    features = joined(word.category or word.upos.lower(), word.gender, word.number)
    forms = f"({', '.join(word.forms)})" if word.forms else ""
    return joined(word.text, word.relation, features, forms, by="  ")
