"""Find the descriptors that a question names."""

from __future__ import annotations

import dataclasses
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from typing import TYPE_CHECKING

import rasgos
from rasgos.commands import options
from rasgos.commands.printing import (
    as_plain_data,
    joined,
    print_json,
    warn,
)

if TYPE_CHECKING:
    from query_parser.parser import Query

EXAMPLES = ['"barcos de Perú"']


def add_arguments(parser: ArgumentParser) -> None:
    options.add_texts(parser, "TEXT", "the question")
    options.add_db(parser)
    options.add_format(parser, "json")
    parser.add_argument(
        "--lexicon", action="append", default=[], metavar="LEXICON", help="a lexicon of your own; repeatable"
    )
    parser.add_argument("--trace", action="store_true", help="show each reduction")
    parser.add_argument(
        "--expand",
        nargs="?",
        const="synonyms",
        metavar="KINDS",
        help="synonyms, narrower, broader, related; separated by commas",
    )
    parser.add_argument(
        "--syntax", choices=("lucene", "postgres", "fts5"), default="lucene", help="of the expanded query"
    )


def run(args: Namespace) -> int:
    texts = options.texts(args)
    parser = rasgos.QueryParser(args.db, lexicons=args.lexicon)
    refused = 0
    for number, text in enumerate(texts if args.file else [" ".join(texts)], 1):
        try:
            result = parser.parse(text, expand=args.expand.split(",") if args.expand else (), syntax=args.syntax)
        except rasgos.RasgosError as error:
            if not args.file or str(error).startswith("cannot expand"):
                raise
            # The answers must stay in step with the lines.
            warn([f"{args.file}:{number}: {error}"])
            result, refused = dataclasses.replace(parser.parse(""), query=text), 1
        if args.format == "json":
            print_json({name: value for name, value in as_plain_data(result).items() if name != "trace" or args.trace})
        else:
            print(*_lines(result, args.trace), sep="\n")
    return refused


def _lines(result: Query, trace: bool) -> Iterator[str]:
    yield result.query
    width = max((len(token.text) for token in result.tokens), default=0)
    for t in result.tokens:
        yield f"  {t.text:<{width}}  {t.tag:<7}{joined(t.lemma, t.gender, t.number):<28} {t.layer}"
    if trace:
        yield from (f"  {step}" for step in result.trace)
    yield f"  tree: {result.tree}"
    if not result.complete:
        yield "  not a sentence" + ": no main verb" * (not result.has_verb)
    for c in result.concepts:
        yield f"  concept: {c.descriptor} [{c.id}]  <- {c.text}" + f"  (through {c.term})" * (c.term != c.descriptor)
    if not result.concepts:
        yield "  no concepts"
    if result.expanded:
        yield f"  expanded: {result.expanded}"
