"""The package's data files are loaded as a user's YAML is."""

import pytest

from thesaurus_parser import safe_yaml
from thesaurus_parser.records import ThesaurusError


def test_every_value_of_a_data_file_is_text():
    assert safe_yaml.load_data("languages.yaml")["no"]["names"].startswith("Norwegian")
    assert safe_yaml.parse("no: 010", "a.yaml") == {"no": "010"}


def test_a_fault_in_a_data_file_gives_its_file_line_and_cause(tmp_path, monkeypatch):
    (tmp_path / "languages.yaml").write_text("es:\n  names: Spanish\n  tells: a: b\n", "utf-8")
    monkeypatch.setattr(safe_yaml, "__file__", str(tmp_path / "safe_yaml.py"))
    with pytest.raises(ThesaurusError, match=r"languages\.yaml:3: malformed YAML: mapping values are not allowed"):
        safe_yaml.load_data("languages.yaml")
