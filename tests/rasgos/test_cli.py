import json
import shutil
import sys

import pytest
from conftest import EXAMPLE, ROOT, output, program

BROKEN = "1 REDES 01\n;\n2 NASAS\n;\n"


def test_build_then_read(cli):
    assert "108 descriptors, 34 non-descriptors" in cli("build", EXAMPLE)[1]
    assert cli("lookup", "REGIMENES")[1].startswith("régimen  noun m")
    assert json.loads(cli("lookup", "peces", "--format", "json")[1])[0]["entries"][0]["lemma"] == "pez"
    assert "agreement-f              NAVES SUBMARINAS TRIPULADAS" in cli("explain", "nave")[1]
    assert "└─ SOLDADOS  amod  adjective m pl" in cli("analyze", "CASCOS DE ACERO SOLDADOS")[1]
    assert cli("export", "--format", "tsv")[1].startswith(
        "form\tlemma\tcategory\tgender\tnumber\tattested\tconfidence\trule"
    )
    assert cli("lookup", "nada") == (1, "", "nada: not in rasgos.db\n")


def test_a_malformed_entry_is_skipped_or_stops_a_strict_build(cli, write, tmp_path):
    name = write(BROKEN).name
    assert cli("build", name, "--strict") == (1, "", "rasgos: terms.txt:3: no thematic area after '2 NASAS'\n")
    assert not (tmp_path / "rasgos.db").exists()
    status, out, errors = cli("build", name)
    assert status == 0 and "1 skipped" in out and "terms.txt:3" in errors


def test_a_dictionary_is_not_lost_by_accident(cli, make, write):
    path = make("REDES").path
    before = path.read_bytes()
    assert "--replace" in cli("build", EXAMPLE)[2]
    assert cli("build", write(BROKEN), "--replace", "--strict")[0] == 1
    assert cli("export", "--format", "tsv", "-o", path)[0] == cli("report", "-o", path)[0] == 1
    assert path.read_bytes() == before


@pytest.mark.parametrize(
    "command",
    [
        "",
        "build",
        "analyze",
        "correct red",
        "export --format hunspell",
        "enrich a.txt",
        "export --format tsv --min-confidence 7",
    ],
)
def test_wrong_usage(command, cli, make):
    make("REDES")
    assert cli(*command.split())[0] == 2


@pytest.mark.parametrize(
    "command",
    [
        "build . --db new.db",
        "build absent --db new.db",
        "remove absent",
        "correct absent --confirm",
        "export --format tsv --area 99",
        "report -o absent/a.html",
        "query red --expand all",
    ],
)
def test_bad_input(command, cli, make):
    make("REDES")
    status, _, errors = cli(*command.split())
    assert (status, errors.count("\n")) == (1, 1)


def test_a_progress_bar_shows_on_a_terminal(cli, monkeypatch):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    assert "analysing  [" in cli("build", EXAMPLE)[2]


@pytest.mark.parametrize("origin", ["wheel", "git"])
def test_installed_elsewhere_read_only_and_optimised(origin, tmp_path):
    source, site = tmp_path / "source", tmp_path / "site"
    shutil.copytree(ROOT, source, ignore=shutil.ignore_patterns(".*", "__pycache__", "*.db", "*.egg-info", "build"))
    pip = [sys.executable, "-m", "pip", "--quiet"]
    if origin == "git":
        for step in ("init", "add .", "-c user.name=test -c user.email=test@example.org commit -m test"):
            output(program("git"), *step.split(), cwd=source)
        package = f"git+{source.as_uri()}"
    else:
        output(*pip, "wheel", "--no-deps", "-w", tmp_path, source)
        (package,) = tmp_path.glob("*.whl")
    output(*pip, "install", "--no-deps", "--target", site, package)
    files = sorted(site.rglob("*"))
    options = {"cwd": tmp_path, "env": {"PYTHONPATH": str(site), "PYTHONOPTIMIZE": "2", "PYTHONDONTWRITEBYTECODE": "1"}}
    assert output(sys.executable, "-c", "import rasgos; print(rasgos.__file__)", **options).startswith(str(site))
    command = site / "bin" / "rasgos"
    output(command, "build", "-", input=EXAMPLE.read_text("utf-8"), **options)
    assert "BUQUES [" in output(command, "query", "barco", **options)
    assert "[NP" in output(command, "analyze", "redes de pesca", **options)
    output(command, "report", "-o", "page.html", **options)
    assert sorted(site.rglob("*")) == files
