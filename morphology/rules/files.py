"""Rule files: their format, and errors that name the line."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import yaml

from morphology.model import MorphologyError

BUILT_IN = Path(__file__).parent
TEXT_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
"""It reads every value as text, so that the word `no` is never taken for false."""
FEATURES = {
    "kind": "common proper acronym foreign verb adverb other",
    "category": "noun adjective",
    "gender": "m f mf none",
    "singular": "drop-s drop-es ces-to-z is-to-y itself invariable plural-only",
    "plural": "add-s add-es add-es-or-s z-to-ces y-to-is by-stress shift-stress invariable",
    "paradigm": "o a consonant consonant-a short-o short-de invariable masculine feminine none",
    "spelling": "written antepenult",
    "trait": "before-noun also-noun also-content true-homograph grammatical participle takes-de infinitive gerund "
    "either-gender whole-name demonym eponymous often-eponymous place-type division-type "
    "body-type saint female taxon radical "
    "greek-adjective epithet genus no-other-number language-mark rank prefix group-of-places group-of-bodies",
    "function": "preposition contraction conjunction negation adverb numeral latin "
    "determiner-m-sg determiner-f-sg determiner-m-pl determiner-f-pl determiner-mf-sg determiner-mf-pl",
    "mechanism": "on",
}
FORMAT = 1
"""The version of files of rules and of corrections. A file that states none is of version 1."""
TRUTHS = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}
FIELDS = {"id", "why", "weight", "endings", "words", "pattern", "cue", "examples", "disabled", *FEATURES}


@dataclass(frozen=True)
class Rule:
    id: str
    why: str = ""
    feature: str = ""
    value: str = ""
    weight: float = 5
    endings: tuple[str, ...] = ()
    words: tuple[str, ...] = ()
    pattern: str = ""
    cue: str = ""
    examples: tuple[str, ...] = ()


def compose(text: str, file: str) -> Any:
    """YAML as nodes, which remember their lines."""
    try:
        if text.count("[") + text.count("{") > 2000 and re.search(r"(?:[\[{]\s*){100}", text):
            raise MorphologyError(f"{file}: nested too deeply")
        return yaml.compose(text, TEXT_LOADER)
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        cause = getattr(error, "problem", None) or " ".join(str(error).split())
        raise MorphologyError(f"{file}:{mark.line + 1 if mark else 1}: malformed YAML: {cause}") from None


def mistake(file: str, node: Any, cause: str) -> MorphologyError:
    return MorphologyError(f"{file}:{node.start_mark.line + 1}: {cause}")


def mappings(text: str, file: str, name: str, allowed: set[str]) -> Iterator[tuple[Any, dict[str, Any]]]:
    """Each item of a YAML list of mappings, which stands alone or under the key `name`."""
    root = compose(text, file)
    if isinstance(root, yaml.MappingNode):
        sections = {str(key.value): value for key, value in root.value}
        version = sections.pop("format", None)
        if version and scalar(file, version) != str(FORMAT):
            raise mistake(file, version, f"this rasgos reads format {FORMAT}, not {version.value}; upgrade rasgos")
        root = sections[name] if list(sections) == [name] else root
    if root is None:
        return
    if not isinstance(root, yaml.SequenceNode):
        raise mistake(file, root, f"expected a list of {name}")
    for node in root.value:
        if not isinstance(node, yaml.MappingNode):
            raise mistake(file, node, "expected `name: value` pairs")
        fields = {}
        for key, value in node.value:
            if not isinstance(key.value, str) or key.value not in allowed:
                raise mistake(file, key, f"unknown field {key.value!r}; choose from {', '.join(sorted(allowed))}")
            if key.value in fields:
                raise mistake(file, key, f"{key.value} is given twice")
            fields[key.value] = value
        yield node, fields


def scalar(file: str, node: Any) -> str:
    if not isinstance(node, yaml.ScalarNode):
        raise mistake(file, node, "expected a single value")
    return str(node.value).strip()


def _items(file: str, node: Any) -> tuple[str, ...]:
    """A YAML list, or words separated by spaces, in which _ joins the words of a phrase."""
    if isinstance(node, yaml.SequenceNode):
        return tuple(scalar(file, item) for item in node.value)
    return tuple(word.replace("_", " ") for word in scalar(file, node).split())


def _changes(file: str, fields: dict[str, Any], cues: set[str] | None) -> dict[str, Any]:
    changes: dict[str, Any] = {}
    for name, node in fields.items():
        if name in ("endings", "words", "examples"):
            changes[name] = _items(file, node)
            continue
        value = scalar(file, node)
        if name in FEATURES:
            if "feature" in changes:
                raise mistake(file, node, "a rule gives one feature")
            if value not in FEATURES[name].split():
                raise mistake(
                    file, node, f"{name} cannot be {value!r}; choose from {FEATURES[name].replace(' ', ', ')}"
                )
            changes |= {"feature": name, "value": value}
        elif name == "weight":
            if not re.fullmatch(r"\d{1,2}(\.\d+)?|100", value):
                raise mistake(file, node, f"the weight must be a number from 0 to 100, not {value!r}")
            changes[name] = float(value)
        elif name == "cue" and cues is not None and value not in cues:
            raise mistake(file, node, f"unknown cue {value!r}")
        elif name == "disabled":
            if value.lower() not in TRUTHS:
                raise mistake(file, node, "disabled is true or false")
        else:
            try:
                changes[name] = re.compile(value).pattern if name == "pattern" else value
            except re.error as error:
                raise mistake(file, node, f"bad pattern: {error}") from None
    return changes


def apply_file(rules: dict[str, Rule], text: str, file: str, cues: set[str] | None = None) -> None:
    """Add a file's rules. One with a known id changes the fields that it gives."""
    seen = set()
    for node, fields in mappings(text, file, "rules", FIELDS):
        changes = _changes(file, fields, cues)
        name = changes.get("id")
        if not name or name in seen:
            raise mistake(file, node, f"the id {name} is used twice" if name else "a rule needs an id")
        seen.add(name)
        if "disabled" in fields and TRUTHS[scalar(file, fields["disabled"]).lower()]:
            if not rules.pop(name, None):
                raise mistake(file, node, f"there is no rule {name} to disable")
            continue
        rule = replace(rules.pop(name, Rule(name)), **changes)
        if not rule.feature:
            raise mistake(file, node, f"rule {name} gives no feature; add one of {', '.join(FEATURES)}")
        if not (rule.endings or rule.words or rule.pattern or rule.cue):
            raise mistake(file, node, f"rule {name} applies to nothing; add words, endings, a pattern or a cue")
        rules[name] = rule
