"""The commands and their options."""

import argparse

from dictionary.exports import FORMATS as EXPORT_FORMATS
from morphology.model import Category
from thesaurus_parser.formats import FORMATS as INPUT_FORMATS

Parser = argparse.ArgumentParser


def _share(text: str) -> float:
    if not 0 <= float(text) <= 1:
        raise argparse.ArgumentTypeError("must be from 0 to 1")
    return float(text)


def _reading(parser: Parser) -> None:
    parser.add_argument("--input-format", choices=INPUT_FORMATS, help="default: told from the content")
    parser.add_argument("--encoding", help="such as cp850; default: told from the content")
    parser.add_argument(
        "--column",
        dest="columns",
        action="append",
        default=[],
        metavar="NAME",
        help="a table's column of labels, by name or number",
    )


def _building(parser: Parser) -> None:
    parser.add_argument("files", nargs="+", metavar="FILE", help="a thesaurus, or - for standard input")
    parser.add_argument("--source", metavar="NAME", help="default: the file's name without its extensions")
    parser.add_argument("--rules", metavar="NAME|FILE", help="default, paper, or a YAML file that changes the default")
    parser.add_argument("--known", action="append", metavar="LEXICON", help="a lexicon to take as evidence; repeatable")
    parser.add_argument("--accents", choices=("auto", "restore", "keep"), help="whether the source lacks its accents")
    parser.add_argument("--strict", action="store_true", help="stop at a malformed entry, and write nothing")
    _reading(parser)


def _narrowing(parser: Parser) -> None:
    parser.add_argument("--min-confidence", type=_share, default=0, metavar="0..1", help="only entries this sure")
    parser.add_argument(
        "--source", dest="sources", action="append", default=[], metavar="NAME", help="only this source"
    )
    parser.add_argument(
        "--area", dest="areas", action="append", default=[], metavar="AREA", help="only this thematic area"
    )


def _lines(parser: Parser, name: str) -> None:
    parser.add_argument("texts", nargs="*", metavar=name)
    parser.add_argument("--file", metavar="FILE", help="answer each line of a file, or of standard input for -")


def make_parser() -> Parser:
    top = Parser(
        prog="rasgos", description="Build a Spanish morphological dictionary from a thesaurus.", allow_abbrev=False
    )
    top.add_argument("--version", action="store_true", help="show the version")
    commands = top.add_subparsers(dest="command", metavar="COMMAND")

    def command(name: str, purpose: str, *formats: str, db: str | None = "rasgos.db") -> Parser:
        parser = commands.add_parser(name, help=purpose, description=purpose, allow_abbrev=False)
        parser.set_defaults(usage_error=parser.error)
        if name != "check":
            parser.add_argument("--db", default=db, help="the dictionary; default: rasgos.db")
        if formats:
            parser.add_argument("--format", choices=formats, default=formats[0])
        return parser

    parser = command("build", "build a dictionary from thesaurus files")
    _building(parser)
    parser.add_argument(
        "--replace", action="store_true", help="build over an existing dictionary, keeping its corrections"
    )

    parser = command("update", "make a source match a file")
    _building(parser)
    parser.add_argument("--no-known", action="store_true", help="forget the known lexicons")
    parser.add_argument("--add", action="store_true", help="only add the file's terms")
    parser.add_argument("--dry-run", action="store_true", help="print the changes, and write nothing")

    parser = command("remove", "take a source out")
    parser.add_argument("source", metavar="SOURCE")
    parser.add_argument("--dry-run", action="store_true", help="print the changes, and write nothing")

    command("lookup", "show words and whole terms", "text", "json").add_argument("words", nargs="+", metavar="WORD")
    command("explain", "show a word's competing evidence", "text", "json").add_argument("word", metavar="WORD")

    parser = command("analyze", "analyse terms", "text", "json", "conllu", db=None)
    _lines(parser, "TERM")
    parser.add_argument("--rules", metavar="NAME|FILE", help="default: those of the dictionary")

    parser = command("check", "validate a thesaurus without building", "text", "json")
    parser.add_argument("file", metavar="FILE")
    _reading(parser)

    parser = command("correct", "correct, confirm or reject entries")
    parser.add_argument("word", nargs="?", metavar="WORD")
    parser.add_argument("--category", choices=[str(category) for category in Category], default="")
    parser.add_argument("--gender", choices=("m", "f", "mf"), default="")
    parser.add_argument("--lemma", default="")
    parser.add_argument("--plural", default="")
    actions = parser.add_mutually_exclusive_group()
    actions.add_argument("--confirm", action="store_true", help="vouch for the word's readings as they are")
    actions.add_argument("--reject", action="store_true", help="drop its readings, or that of --category")
    actions.add_argument("--undo", action="store_true", help="take back its corrections")
    actions.add_argument("--file", metavar="FILE", help="apply a YAML file of corrections")
    actions.add_argument("--list", action="store_true", help="list the corrections")
    actions.add_argument("--export", nargs="?", const="-", metavar="FILE", help="write them as YAML")

    parser = command("export", "write the dictionary for another program")
    parser.add_argument("--format", choices=EXPORT_FORMATS, required=True)
    parser.add_argument("-o", "--output", metavar="PATH", help="a file, or a folder for a format of several files")
    _narrowing(parser)
    parser.add_argument("--unknown", action="store_true", help="only words that the build's known lexicons lack")
    parser.add_argument(
        "--known", action="append", default=[], metavar="LEXICON", help="only words that this one lacks"
    )

    parser = command("enrich", "add to a lexicon the words that it lacks")
    parser.add_argument("lexicon", metavar="LEXICON")
    parser.add_argument("-o", "--output", metavar="PATH")
    parser.add_argument("--in-place", action="store_true", help="write over the lexicon")
    _narrowing(parser)

    parser = command("query", "find the descriptors that a question names", "text", "json")
    _lines(parser, "TEXT")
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

    command("report", "write the review page").add_argument("-o", "--output", metavar="FILE.html", required=True)
    return top
