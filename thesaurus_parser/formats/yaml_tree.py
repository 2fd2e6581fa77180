"""YAML, in the same shapes as JSON."""

from typing import Any

import yaml

from thesaurus_parser.records import Contents, ThesaurusError
from thesaurus_parser.trees.reading import MAX_DEPTH, keeping_repeated_keys, read_tree, too_deep

BASE_LOADER: Any = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


class _Loader(BASE_LOADER):  # type: ignore[misc]
    """It reads every value as text, so that `no` stays a word."""

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> dict[str, Any]:
        pairs = self.construct_pairs(node, deep)
        if not all(isinstance(key, str) for key, _ in pairs):
            raise yaml.MarkedYAMLError(problem="a key that is a list or a map", problem_mark=node.start_mark)
        return keeping_repeated_keys(pairs)


def read(text: str, contents: Contents) -> None:
    try:
        depth = 0
        for event in yaml.parse(text, _Loader):
            if isinstance(event, yaml.CollectionStartEvent):
                depth += 1
                if depth > MAX_DEPTH:
                    raise too_deep(contents, event.start_mark.line + 1 if event.start_mark else 0)
            elif isinstance(event, yaml.CollectionEndEvent):
                depth -= 1
        documents = list(yaml.load_all(text, _Loader))
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        cause = getattr(error, "problem", None) or " ".join(str(error).split())
        raise ThesaurusError(contents.file, f"malformed YAML: {cause}", mark.line + 1 if mark else None) from None
    read_tree(documents[0] if len(documents) == 1 else documents, contents)
