"""The command line: each command calls the API and prints its result."""

import dataclasses
import gc
import io
import json
import os
import sys
from argparse import Namespace
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from rasgos import api, display
from rasgos.api import Dictionary
from rasgos.arguments import make_parser
from rasgos.errors import RasgosError, job

READING = ("input_format", "encoding", "columns")
NARROWING = ("min_confidence", "sources", "areas")


def _options(args: Namespace, *names: str) -> dict[str, Any]:
    return {name: value for name in names if (value := getattr(args, name)) is not None}


def _say(lines: Iterable[str]) -> None:
    for line in lines:
        print(line)


def _warn(lines: Iterable[str]) -> None:
    for line in lines:
        print(f"warning: {line}", file=sys.stderr)


def _plain(value: Any) -> Any:
    if dataclasses.is_dataclass(value):
        return {field.name: _plain(getattr(value, field.name)) for field in dataclasses.fields(value)}
    if hasattr(value, "_asdict"):
        return {name: _plain(part) for name, part in value._asdict().items()}
    return [_plain(part) for part in value] if isinstance(value, list | tuple) else value


def _json(value: Any) -> None:
    print(json.dumps(_plain(value), ensure_ascii=False))


def _progress(step: str, done: int, total: int) -> None:
    if sys.stderr.isatty():
        bar = f"{step:<11}[{'#' * (30 * done // total):<30}] {done:,}/{total:,}" if total else ""
        print(f"\r\x1b[K{bar}", end="", file=sys.stderr, flush=True)


def _texts(args: Namespace) -> list[str]:
    from thesaurus_parser.decoding import decode, load
    from thesaurus_parser.records import Reading

    if bool(args.texts) == bool(args.file):
        args.usage_error("give either the text or --file")
    if not args.file:
        return list(args.texts)
    with job():
        text = decode(load(args.file, args.file), Reading(args.file))
    return text.removesuffix("\n").split("\n") if text else []


def build(args: Namespace) -> None:
    options = _options(args, "rules", "known", "source", "accents", "replace", "strict", *READING)
    summary = api.build(args.files, args.db, progress=_progress, **options)
    _warn([*(line for source in summary.sources for line in source.skipped), *summary.warnings])
    _say(display.summary(summary, args.db, bool(args.known)))


def update(args: Namespace) -> None:
    args.known = args.known or ([] if args.no_known else None)
    options = _options(args, "rules", "known", "source", "accents", "add", "dry_run", "strict", *READING)
    result = Dictionary(args.db).update(args.files, progress=_progress, **options)
    _say(line for source in result.sources for line in display.source(source))
    _warn(line for source in result.sources for line in source.skipped)
    _changed(result.changes, args.dry_run)


def _changed(changes: Any, dry_run: bool = False) -> None:
    _warn(changes.warnings)
    _say(display.changes(changes))
    if dry_run:
        print("dry run: nothing was written", file=sys.stderr)


def remove(args: Namespace) -> None:
    _changed(Dictionary(args.db).remove(args.source, dry_run=args.dry_run), args.dry_run)


def lookup(args: Namespace) -> int:
    dictionary = Dictionary(args.db)
    results = [dictionary.lookup(word) for word in args.words]
    if args.format == "json":
        _json(results)
    for result in results:
        if not result:
            print(f"{result.text}: not in {args.db}", file=sys.stderr)
        elif args.format == "text":
            _say(display.lookup(result))
    return int(not all(results))


def explain(args: Namespace) -> None:
    dictionary = Dictionary(args.db)
    votes = dictionary.explain(args.word)
    if not votes:
        raise RasgosError(f"{args.word}: not in {args.db}")
    if args.format == "json":
        _json(votes)
    else:
        _say(display.explanation(dictionary.lookup(args.word), votes))


def analyze(args: Namespace) -> None:
    db = args.db or ("rasgos.db" if not args.rules and Path("rasgos.db").exists() else None)
    for number, analysis in enumerate(api.analyze(_texts(args), db=db, rules=args.rules), 1):
        if args.format == "json":
            _json(analysis)
        elif args.format == "conllu" and analysis.words:
            print(analysis.conllu(number), end="")
        elif analysis.words:
            _say(display.analysis(analysis))


def check(args: Namespace) -> int:
    findings = api.check(args.file, **_options(args, *READING))
    if args.format == "json":
        _json(findings)
    else:
        _say([*map(str, findings), display.count(len(findings), "finding")])
    return int(bool(findings))


def correct(args: Namespace) -> None:
    from dictionary.output import write_files
    from morphology.corrections import dump

    features = _options(args, "category", "gender", "lemma", "plural")
    whole = args.file or args.list or args.export
    if bool(args.word) == bool(whole) or whole and any(features.values()):
        args.usage_error("give a word with its features, or one of --file, --list and --export")
    if not (whole or args.undo or args.confirm or args.reject or any(features.values())):
        args.usage_error("say what to change: --category, --gender, --lemma, --plural, --confirm, --reject or --undo")
    dictionary = Dictionary(args.db)
    if args.list:
        _say(map(display.correction, dictionary.corrections()))
    elif args.export == "-":
        print(dump(dictionary.corrections()), end="")
    elif args.export:
        with job():
            write_files({Path(args.export): dump(dictionary.corrections()).encode()}, dictionary.path)
    elif args.file:
        _changed(dictionary.apply_corrections(args.file))
    elif args.undo:
        _changed(dictionary.undo(args.word, category=args.category))
    else:
        action = "confirm" if args.confirm else "reject" if args.reject else "set"
        _changed(dictionary.correct(args.word, action=action, **features))


def export(args: Namespace) -> None:
    result = Dictionary(args.db).export(args.format, args.output, **_options(args, "unknown", "known", *NARROWING))
    if not args.output and len(result.files) > 1:
        args.usage_error(f"{args.format} has several files; name a folder with -o")
    _warn(f"left out, {reason}: {count:,}" for reason, count in result.left_out.items())
    if not args.output:
        sys.stdout.write(*result.files.values())


def enrich(args: Namespace) -> None:
    if not (args.output or args.in_place):
        args.usage_error("name the output with -o, or add --in-place")
    result = Dictionary(args.db).enrich(
        args.lexicon, args.output or args.lexicon, **_options(args, "in_place", *NARROWING)
    )
    _warn(result.warnings)
    _say(display.enrichment(result))


def query(args: Namespace) -> int:
    from rasgos.queries import QueryParser

    texts = _texts(args)
    parser = QueryParser(args.db, lexicons=args.lexicon)
    refused = 0
    for number, text in enumerate(texts if args.file else [" ".join(texts)], 1):
        try:
            result = parser.parse(text, expand=args.expand.split(",") if args.expand else (), syntax=args.syntax)
        except RasgosError as error:
            if not args.file or str(error).startswith("cannot expand"):
                raise
            # The answers must stay in step with the lines.
            _warn([f"{args.file}:{number}: {error}"])
            result, refused = dataclasses.replace(parser.parse(""), query=text), 1
        if args.format == "json":
            _json({name: value for name, value in _plain(result).items() if name != "trace" or args.trace})
        else:
            _say(display.query(result, args.trace))
    return refused


def report(args: Namespace) -> None:
    Dictionary(args.db).report(args.output)


COMMANDS = {
    command.__name__: command
    for command in (build, update, remove, lookup, explain, analyze, check, correct, export, enrich, query, report)
}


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
        status = COMMANDS[args.command](args)
        sys.stdout.flush()
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except (RasgosError, OSError) as error:
        _progress("", 0, 0)
        print(f"rasgos: {error}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        print("\nrasgos: interrupted", file=sys.stderr)
        return 130
    return status or 0


def run() -> int:
    """The process. It ends soon, so collecting what a build leaves behind would only add a fifth to its time."""
    gc.disable()
    status = main()
    gc.freeze()
    return status
