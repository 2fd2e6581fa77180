"""Show how a thesaurus is read, and look for mistakes in it, without building."""

from argparse import ArgumentParser, Namespace

import rasgos
from rasgos.commands import options
from rasgos.commands.printing import count, print_json
from rasgos.commands.sources import print_source_in_full

EXAMPLES = ["examples/mar.txt"]


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="a thesaurus, or - for standard input")
    options.add_format(parser, "json")
    options.add_reading(parser)


def run(args: Namespace) -> int:
    findings = rasgos.check(args.file, **options.given(args, *options.READING))
    if args.format == "json":
        print_json(findings)
    else:
        print_source_in_full(findings.source)
        print(*findings, count(len(findings), "finding"), sep="\n")
    return 1 if findings else 0
