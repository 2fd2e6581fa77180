"""Change, confirm or reject entries."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

import rasgos
from morphology.model import Category, Correction
from rasgos.commands import options
from rasgos.commands.printing import (
    joined,
    print_changes,
)
from rasgos.errors import job

FEATURES = ("category", "gender", "lemma", "plural")
EXAMPLES = ["oleaje --gender f", "--export corrections.yaml"]


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("word", nargs="?", metavar="WORD", help="any form of the word")
    options.add_db(parser)
    categories = [str(category) for category in Category]
    parser.add_argument("--category", choices=categories, default="", help="make it this, and drop its other readings")
    parser.add_argument("--gender", choices=("m", "f", "mf"), default="", help="mf is one form for both genders")
    parser.add_argument("--lemma", default="", help="its singular, with the right spelling")
    parser.add_argument("--plural", default="", help="its plural, if the rules get it wrong")
    actions = parser.add_mutually_exclusive_group()
    actions.add_argument("--confirm", action="store_true", help="vouch for the word's readings as they are")
    actions.add_argument("--reject", action="store_true", help="drop its readings, or that of --category")
    actions.add_argument("--undo", action="store_true", help="take back its corrections")
    actions.add_argument("--file", metavar="FILE", help="apply a YAML file of corrections")
    actions.add_argument("--list", action="store_true", help="list the corrections")
    actions.add_argument("--export", nargs="?", const="-", metavar="FILE", help="write them as YAML")


def run(args: Namespace) -> None:
    features = options.given(args, *FEATURES)
    _check_usage(args, has_features=any(features.values()))
    dictionary = rasgos.Dictionary(args.db)
    if args.list:
        for correction in dictionary.corrections():
            print(as_line(correction))
    elif args.export:
        _export(dictionary, args.export)
    elif args.file:
        print_changes(dictionary.apply_corrections(args.file))
    elif args.undo:
        print_changes(dictionary.undo(args.word, category=args.category))
    else:
        print_changes(dictionary.correct(args.word, action=_action(args), **features))


def _check_usage(args: Namespace, has_features: bool) -> None:
    """The command is either about all the corrections, or about one word."""
    either = "give a word with its features, or one of --file, --list and --export"
    if args.file or args.list or args.export:
        if args.word or has_features:
            args.usage_error(either)
    elif not args.word:
        args.usage_error(either)
    elif not any((has_features, args.undo, args.confirm, args.reject)):
        args.usage_error("say what to change: --category, --gender, --lemma, --plural, --confirm, --reject or --undo")


def _action(args: Namespace) -> str:
    if args.confirm:
        return "confirm"
    if args.reject:
        return "reject"
    return "set"


def as_line(correction: Correction) -> str:
    values = correction._asdict()
    features = [f"{name}={values[name]}" for name in FEATURES if values[name]]
    return joined(f"{correction.word}:", correction.action, *features)


def _export(dictionary: rasgos.Dictionary, path: str) -> None:
    from dictionary.exports.files import write_files
    from morphology.correction_files import dump

    text = dump(dictionary.corrections())
    if path == "-":
        print(text, end="")
    else:
        with job():
            write_files({Path(path): text.encode()}, dictionary.path)
