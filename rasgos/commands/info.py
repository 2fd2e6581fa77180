"""Show what a dictionary holds: its sources, thematic areas, rules, known lexicons and corrections."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from dictionary.storage import store
from rasgos.commands import options
from rasgos.commands.printing import count, joined, print_json
from rasgos.errors import job

EXAMPLES = ["--db rasgos.db"]


def add_arguments(parser: ArgumentParser) -> None:
    options.add_db(parser)
    options.add_format(parser, "json")


def run(args: Namespace) -> None:
    from dictionary.consulting.contents import overview

    with job(), store.reading(Path(args.db)) as opened:
        found = overview(opened)
    if args.format == "json":
        print_json(found)
        return
    print(f"{args.db}: format {found.format}, {count(found.entries, 'entry', 'entries')}")
    print(f"rules: {found.rules}")
    print(f"known lexicons: {', '.join(found.known) or 'none'}")
    for source in found.sources:
        counts = count(source.descriptors, "descriptor"), count(source.non_descriptors, "non-descriptor")
        print(f"source {source.name}: {', '.join(counts)}, {count(source.terms, 'distinct term')}")
        if source.options:
            print(f"  read with {source.options}")
        for area, concepts in source.areas.items():
            print(f"  area {area}: {count(concepts, 'concept')}")
    print(f"corrections: {len(found.corrections) or 'none'}")
    for word, action, category, gender, lemma, plural in found.corrections:
        print(
            f"  {word}: {joined(action, category, gender, lemma and f'lemma {lemma}', plural and f'plural {plural}')}"
        )
