"""Answer a question from a database."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import rasgos
from rasgos.api.answers import answerer_for
from rasgos.commands import options
from rasgos.commands.printing import count, print_json

if TYPE_CHECKING:
    from answering.answerer import Answer

EXAMPLES = ['"¿Qué hay sobre los barcos?" --database catalogo.sqlite --domain examples/catalogo.yaml']


def add_arguments(parser: ArgumentParser) -> None:
    options.add_texts(parser, "TEXT", "the question")
    options.add_database(parser, required=True)
    options.add_optional_db(parser)
    options.add_format(parser, "json")
    parser.add_argument("--trace", action="store_true", help="show each reading, its cost, and why it won or lost")


def run(args: Namespace) -> None:
    texts = options.whole_texts(args)
    db = options.optional_db(args)
    if args.file:
        answerer = rasgos.Answerer(args.database, args.domain, db=db, language=args.language)
    else:
        answerer = answerer_for(texts[0], args.database, args.domain, db, args.language)
    with answerer:
        for text in texts:
            answer = answerer.ask(text, trace=args.trace)
            if args.format == "json":
                print_json(answer)
            else:
                _print(answer, with_question=bool(args.file))


def _cell(value: Any) -> str:
    """A value stays on its line, and sends no control code to the terminal."""
    if value is None:
        return ""
    if isinstance(value, float):
        value = round(value, 2)
    return "".join(letter if letter.isprintable() else " " for letter in str(value))


def _print(answer: Answer, with_question: bool) -> None:
    if with_question:
        print(_cell(answer.question))
    if answer.rows is None:
        print(f"Declined: {_cell(answer.reason)}")
        if answer.lesson:
            print(f"Note: {_cell(answer.lesson)}")
        return
    for line in answer.trace:
        print(f"  {_cell(line)}")
    print(f"Read as: {_cell(answer.paraphrase)}")
    if answer.columns == ("yes",):
        print("Yes" if answer.rows == [[1]] else "No")
    else:
        _print_table(answer.columns, answer.rows)
    if answer.reason:
        print(f"Note: {_cell(answer.reason)}")


def _print_table(columns: Sequence[str], rows: Sequence[Sequence[Any]]) -> None:
    table = [list(map(_cell, row)) for row in (columns, *rows)]
    widths = [max(map(len, column)) for column in zip(*table, strict=True)]
    table.insert(1, ["-" * width for width in widths])
    for row in table:
        print("  ".join(map(str.ljust, row, widths)).rstrip())
    print(f"({count(len(rows), 'row')})")
