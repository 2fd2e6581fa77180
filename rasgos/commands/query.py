"""Parse a question, and find the descriptors that it names."""

from __future__ import annotations

from argparse import Action, ArgumentParser, Namespace
from dataclasses import replace
from typing import TYPE_CHECKING, Any

import rasgos
from dictionary.storage.store import Store
from query_parser.search import KINDS, SYNTAXES
from rasgos.api.queries import load_parser
from rasgos.commands import options
from rasgos.commands.printing import (
    joined,
    print_json,
    warn,
)
from rasgos.errors import job
from rasgos.plain_data import query_as_plain_data

if TYPE_CHECKING:
    from query_parser.query import Query

EXAMPLES = ['"¿Qué hay sobre los petroleros?"', '"pesca sin redes" --expand narrower --syntax postgres']


def add_arguments(parser: ArgumentParser) -> None:
    options.add_texts(parser, "TEXT", "the question")
    options.add_optional_db(parser)
    options.add_format(parser, "json", "conllu")
    options.add_language(parser, "the question", default=None)
    lexicon = "a lexicon of your own, or one from `rasgos learn`; repeatable"
    parser.add_argument("--lexicon", action="append", default=[], metavar="LEXICON", help=lexicon)
    parser.add_argument("--exact", action="store_true", help="find a term only in its own words and order")
    parser.add_argument("--trace", action="store_true", help="show each step of the parse")
    kinds = f"write a search query; KINDS is any of {', '.join(KINDS)}, separated by commas; default: synonyms"
    parser.add_argument("--expand", action=_Expand, nargs="?", const="synonyms", metavar="KINDS", help=kinds)
    parser.add_argument("--syntax", choices=SYNTAXES, help="the search engine to write for; default: lucene")
    parser.set_defaults(opening=[])


class _Expand(Action):
    """In `--expand vacunas` the value is no list of kinds, but the opening of the question."""

    def __call__(self, parser: ArgumentParser, args: Namespace, value: Any, option: str | None = None) -> None:
        is_kinds = args.texts or args.file or any(kind.strip() in KINDS for kind in value.split(","))
        args.expand, args.opening = (value, []) if is_kinds else (self.const, [value])


def run(args: Namespace) -> None:
    from dictionary.consulting.selection import Selection
    from query_parser.search.expansion import check_expansion
    from query_parser.search.reach import excerpt_for

    _place_opening(args)
    texts = options.whole_texts(args)
    kinds = _kinds_of_expansion(args)
    syntax = args.syntax or "lucene"

    def select(opened: Store, language: str) -> Selection:
        return Selection(opened) if args.file else excerpt_for(opened, texts[0], language, neighbours=bool(kinds))

    with job():
        check_expansion(kinds, syntax)
    parser = load_parser(options.optional_db(args), args.lexicon, args.language, select)
    for number, text in enumerate(texts, 1):
        try:
            with job():
                result = parser.parse(text, kinds, syntax, args.exact)
        except rasgos.RasgosError as error:
            if not args.file:
                raise
            warn([f"{args.file}:{number}: {error}"])
            result = replace(parser.parse(""), query=text)  # The answers must stay in step with the lines.
        _print_in_format(result, number, args)


def _place_opening(args: Namespace) -> None:
    """What `_Expand` set aside opens the question, unless a later `--file` shows that it was meant for kinds."""
    if args.file and args.opening:
        args.expand = args.opening[0]
    else:
        args.texts = args.opening + args.texts


def _kinds_of_expansion(args: Namespace) -> list[str]:
    if args.expand:
        return [kind.strip() for kind in args.expand.split(",")]
    if args.syntax:
        return ["synonyms"]
    return []


def _print_in_format(result: Query, number: int, args: Namespace) -> None:
    if args.format == "json":
        print_json(query_as_plain_data(result, args.trace))
    elif args.format == "conllu":
        print(result.conllu(number), end="")
    else:
        _print(result, args.trace)


def _print(result: Query, with_trace: bool) -> None:
    print(result.query)
    _print_tokens(result)
    if with_trace:
        for step in result.trace:
            print(f"  {step}")
    _print_syntax(result)
    _print_concepts(result)
    if result.expanded:
        print(f"  expanded: {result.expanded}")


def _print_tokens(result: Query) -> None:
    width = max((len(token.text) for token in result.tokens), default=0)
    for token in result.tokens:
        reading = joined(token.lemma, token.gender, token.number)
        print(f"  {token.text:<{width}}  {token.tag:<7}{reading:<28} {token.layer}")


def _print_syntax(result: Query) -> None:
    print(f"  tree: {result.tree}")
    for word in result.words:
        if word.relation == "obl:arg":
            print(f"  prepositional object of {result.words[word.head - 1].lemma}: {word.text}")
    if not result.complete:
        print("  not a sentence" if result.has_verb else "  not a sentence: no main verb")


def _print_concepts(result: Query) -> None:
    for concept in result.concepts:
        through = "" if concept.term == concept.descriptor else f"  (through {concept.term})"
        print(f"  concept: {concept.descriptor} [{concept.id}]  <- {concept.text}{through}  ({concept.match})")
    if not result.concepts:
        print("  no concepts")
