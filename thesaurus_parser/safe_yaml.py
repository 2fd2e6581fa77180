"""The one place that parses YAML: a user's thesaurus, or one of this package's data files."""

from pathlib import Path
from typing import Any

import yaml

from thesaurus_parser.nesting import MAX_DEPTH, keeping_repeated_keys, too_deep
from thesaurus_parser.records import ThesaurusError

BASE_LOADER: Any = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


class _Loader(BASE_LOADER):  # type: ignore[misc]
    """It reads every value as text, so that `no` stays a word."""

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> dict[str, Any]:
        pairs = self.construct_pairs(node, deep)
        if not all(isinstance(key, str) for key, _ in pairs):
            raise yaml.MarkedYAMLError(problem="a key that is a list or a map", problem_mark=node.start_mark)
        return keeping_repeated_keys(pairs)


def parse(text: str, file: str) -> Any:
    """The document, or a list of them if there are several. An error gives the file, the line and the cause."""
    try:
        _check_depth(text, file)
        documents = list(yaml.load_all(text, _Loader))
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        cause = getattr(error, "problem", None) or " ".join(str(error).split())
        raise ThesaurusError(file, f"malformed YAML: {cause}", mark.line + 1 if mark else None) from None
    return documents[0] if len(documents) == 1 else documents


def load_data(name: str) -> Any:
    """A data file of this package, such as languages.yaml."""
    path = Path(__file__).with_name(name)
    return parse(path.read_text("utf-8"), str(path))


def _check_depth(text: str, file: str) -> None:
    """The loader is recursive, so the depth is measured before it runs."""
    depth = 0
    for event in yaml.parse(text, _Loader):
        if isinstance(event, yaml.CollectionStartEvent):
            depth += 1
            if depth > MAX_DEPTH:
                raise too_deep(file, event.start_mark.line + 1 if event.start_mark else 0)
        elif isinstance(event, yaml.CollectionEndEvent):
            depth -= 1
