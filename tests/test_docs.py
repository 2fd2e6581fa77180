"""The docs' examples run, and every command, option and format is in them."""

import ast
import re
import shlex
import shutil
import sqlite3
from contextlib import closing

import pytest
from conftest import ROOT

import rasgos
from dictionary.check import CODES
from dictionary.exports import FORMATS as EXPORTS
from rasgos.cli import make_parser
from thesaurus_parser.formats import FORMATS as INPUTS

PAGES = sorted([*ROOT.glob("README*.md"), *ROOT.glob("docs/*.md")])
BLOCK = re.compile(r"^(?:File `(\S+)`:\n\n)?```(\w+)\n(.*?)^```", re.M | re.S)
PACKAGES = ["thesaurus_parser", "morphology", "descriptors", "dictionary", "query_parser", "answering", "rasgos"]


def page(name):
    return (ROOT / "docs" / name).read_text("utf-8")


def anchors_of(path):
    headings = re.findall(r"^#+ (.*)", path.read_text("utf-8"), re.M)
    return [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


@pytest.mark.parametrize("path", PAGES, ids=lambda path: path.name)
def test_examples_and_links(path, cli, write, example, catalogue, tmp_path):
    shutil.copy(catalogue[0], tmp_path / "catalogo.sqlite")
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    text = path.read_text("utf-8")
    for name, language, block in BLOCK.findall(text):
        if name:
            write(block, name)
        elif language == "python" and "nlp" not in block:  # The spaCy recipe runs with its consumer.
            exec(block, {})
        elif language == "sql":
            with closing(sqlite3.connect(example.path)) as connection:
                assert connection.execute(block).fetchall()
        for command, shown in re.findall(r"^\$ rasgos (.*)\n((?:[^$].*\n)*)", block, re.M):
            status, out, errors = cli(*shlex.split(command))
            assert status == 0, errors
            for line in shown.splitlines():
                assert re.search("^" + ".*".join(map(re.escape, line.split("..."))) + "$", out, re.M), out
    for link, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", text):
        target = path.parent / link if link else path
        assert target.exists() and (not anchor or anchor in anchors_of(target)), f"{link}#{anchor}"


def test_every_command_and_option_is_documented():
    rows = dict(re.findall(r"^\| `rasgos (\w+)(.*)", page("reference.md"), re.M))
    commands = make_parser()._subparsers._group_actions[0].choices
    reading_options = " ".join(re.findall(r"^\| `(--[\w-]+)", page("reading.md"), re.M))
    assert rows.keys() == commands.keys()
    for name, parser in commands.items():
        options = {option for action in parser._actions for option in action.option_strings if option[1] == "-"}
        row = rows[name].replace("the reading options", reading_options)
        assert set(re.findall(r"--[\w-]+", row)) == options - {"--help", "--db"}


@pytest.mark.parametrize(
    ("name", "items"),
    [
        ("enrich.md", EXPORTS),
        ("formats.md", INPUTS),
        ("bootstrap.md", CODES),
        ("reference.md", [*rasgos.__all__, *(f".{name}" for name in vars(rasgos.Dictionary) if name[0] != "_")]),
    ],
)
def test_the_rest_is_documented(name, items):
    assert [item for item in items if f"`{item}" not in page(name)] == []


@pytest.mark.parametrize("package", PACKAGES)
def test_imports_run_one_way(package):
    barred = {*PACKAGES[PACKAGES.index(package) + 1 :], *["thesaurus_parser"] * (package == "morphology")}
    nodes = [node for path in (ROOT / package).rglob("*.py") for node in ast.walk(ast.parse(path.read_text("utf-8")))]
    assert {node.module.split(".")[0] for node in nodes if isinstance(node, ast.ImportFrom)} & barred == set()


@pytest.mark.parametrize(
    ("name", "sample"), [(name, text) for name, _, text in BLOCK.findall(page("formats.md")) if name]
)
def test_each_sample_of_a_format_is_read(name, sample, write, tmp_path):
    rasgos.build(write(sample, name), tmp_path / "sample.db", strict=True)
    assert rasgos.Dictionary(tmp_path / "sample.db").lookup("buque").terms
