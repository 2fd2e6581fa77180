"""Suggest how a query that is being typed may go on."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

import rasgos
from dictionary.storage import store
from rasgos.commands import options
from rasgos.commands.printing import print_json
from rasgos.errors import job

if TYPE_CHECKING:
    from query_parser.search.completion import Suggestion

EXAMPLES = [
    '"busco informes sobre pesca de al"',
    '"libros sobre pes" --database catalogo.sqlite --domain examples/catalogo.yaml',
]


def add_arguments(parser: ArgumentParser) -> None:
    options.add_texts(parser, "TEXT", "what has been typed so far")
    parser.add_argument("--db", help=f"the dictionary; default: {options.DEFAULT_DB}")
    options.add_database(parser, required=False)
    parser.add_argument("--limit", type=int, default=10, metavar="N", help="the most suggestions to give; default: 10")
    options.add_format(parser, "json")


def run(args: Namespace) -> None:
    from dictionary.consulting.labels import labels_of_concepts
    from query_parser.search.beginnings import could_complete
    from query_parser.search.completion import Completer

    if bool(args.database) != bool(args.domain) or (args.language == "en" and not args.domain):
        args.usage_error("--database and --domain go together, and --language en needs them")
    texts = options.whole_texts(args)
    if args.database:
        db = options.optional_db(args)
        with rasgos.Answerer(args.database, args.domain, db=db, language=args.language) as answerer:
            _print(args, texts, lambda text: answerer.complete(text, limit=args.limit))
        return
    with job(), store.reading(Path(args.db or options.DEFAULT_DB)) as opened:
        # For one text, only the terms that it could reach are loaded.
        complete = Completer(
            labels_of_concepts(opened, None if args.file else could_complete(texts[0], with_slip=False))
        )
        if not args.file and not complete.matches_exactly(texts[0]):
            complete = Completer(labels_of_concepts(opened, could_complete(texts[0], with_slip=True)))
        _print(args, texts, lambda text: complete(text, args.limit))


def _print(args: Namespace, texts: list[str], complete: Callable[[str], list[Suggestion]]) -> None:
    for text in texts:
        suggestions = complete(text)
        if args.format == "json":
            print_json({"query": text, "suggestions": suggestions})
            continue
        if args.file:
            print(f"{text}:")
        for suggestion in suggestions:
            print(suggestion.text + (f"  [{suggestion.descriptor}]" if suggestion.descriptor else ""))
        if not suggestions:
            print("no suggestions")
