"""Show the entries of words, and whole terms."""

import sys
from argparse import ArgumentParser, Namespace

import rasgos
from dictionary.consulting.lookup import FoundEntry, Lookup
from morphology.model import Form
from rasgos.commands import options
from rasgos.commands.printing import (
    excerpts,
    first_few,
    joined,
    print_json,
)

EXAMPLES = ["regimenes peces", '"buque cisterna" --format json']


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("words", nargs="+", metavar="WORD", help="any form of a word, or a term in quotes")
    options.add_db(parser)
    options.add_format(parser, "json")


def run(args: Namespace) -> int:
    dictionary = rasgos.Dictionary(args.db)
    results = [dictionary.lookup(word) for word in args.words]
    if args.format == "json":
        print_json(results)
    for result in results:
        if not result:
            print(f"{result.text}: not in {args.db}", file=sys.stderr)
        elif args.format == "text":
            _print(result)
    return 0 if all(results) else 1


def heading(entry: FoundEntry) -> str:
    return f"{entry.lemma}  {joined(entry.category, entry.gender)}  (confidence {entry.confidence:.2f}, {entry.rule})"


def _print_rows(rows: dict[str, str]) -> None:
    for name, value in rows.items():
        if value:
            print(f"  {name + ':':<14}{value}")


def _form(form: Form, entry: FoundEntry) -> str:
    return joined(form.form if form.attested else f"{form.form}*", "" if entry.gender else form.gender, form.number)


def _print(result: Lookup) -> None:
    for entry in result.entries:
        print(heading(entry))
        collocations = [
            f"{pair.head} {pair.relation} {pair.dependent} ({pair.frequency})" for pair in entry.collocations
        ]
        _print_rows(
            {
                "forms": ", ".join(_form(form, entry) for form in entry.forms),
                "masculine": entry.masculine,
                "takes": ", ".join(entry.prepositions),
                "collocations": first_few(collocations, 8),
                "terms": first_few(excerpts(entry.terms, [form.form for form in entry.forms]), 8),
            }
        )
    for term in () if result.entries else result.terms:
        print(f"{term.spelling}  {joined('term', term.gender, term.number)}  ({term.text}, in {term.source})")
        _print_rows({"head": term.head, "other number": term.other_number})
