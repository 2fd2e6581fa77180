"""The command line: it finds the command, runs it, and turns errors into one line and an exit status."""

import gc
import importlib
import io
import os
import shlex
import sys
from argparse import ArgumentParser, RawDescriptionHelpFormatter
from collections.abc import Sequence

from rasgos import commands
from rasgos.commands.printing import show_progress
from rasgos.errors import RasgosError

PURPOSE = "Build a Spanish morphological dictionary from a thesaurus, and use it to search and to answer questions."


def make_parser() -> ArgumentParser:
    top = ArgumentParser(prog="rasgos", description=PURPOSE, allow_abbrev=False)
    top.epilog = "Each command has examples in its own help, as in `rasgos build --help`."
    top.add_argument("--version", action="store_true", help="show the version")
    parsers = top.add_subparsers(dest="command", metavar="COMMAND")
    for name in commands.NAMES:
        command = importlib.import_module(f"rasgos.commands.{name}")
        parser = parsers.add_parser(
            name,
            help=command.__doc__,
            description=command.__doc__,
            epilog="examples:" + "".join(f"\n  rasgos {name} {example}" for example in command.EXAMPLES),
            formatter_class=RawDescriptionHelpFormatter,
            allow_abbrev=False,
        )
        parser.set_defaults(run=command.run, usage_error=parser.error)
        command.add_arguments(parser)
    return top


def main(argv: Sequence[str] | None = None) -> int:
    parser = make_parser()
    args = parser.parse_args(argv)
    if args.version:
        from importlib.metadata import version

        print("rasgos", version("rasgos"))
        return 0
    if not args.command:
        parser.error("name a command")
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="backslashreplace", newline="")
    try:
        status = args.run(args)
        sys.stdout.flush()
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except (RasgosError, OSError) as error:
        _print_error(error, sys.argv[1:] if argv is None else argv)
        return 1
    except KeyboardInterrupt:
        print("\nrasgos: interrupted", file=sys.stderr)
        return 130
    return status or 0


def _print_error(error: RasgosError | OSError, argv: Sequence[str]) -> None:
    """Where a file could be read in several ways, the command is repeated with the options for each."""
    show_progress("", 0, 0)
    print(f"rasgos: {error}", file=sys.stderr)
    if isinstance(error, RasgosError):
        command = shlex.join(["rasgos", *argv])
        for options, result in error.readings:
            print(f"  {command} {options}  # {result}", file=sys.stderr)


def run() -> int:
    """The process. A build makes millions of objects and hardly a cycle, and scanning them would double its time.

    Only a process of our own may turn the collector off. It ends soon, so what is left is not collected either.
    """
    gc.disable()
    status = main()
    gc.freeze()
    return status
