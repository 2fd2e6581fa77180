"""YAML, in the same shapes as JSON."""

import yaml

from thesaurus_parser.records import Contents, ThesaurusError
from thesaurus_parser.tables.trees import MAX_DEPTH, read_tree, too_deep

LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
"""It reads every value as text, so that `no` stays a word."""


def read(text: str, contents: Contents) -> None:
    try:
        depth = 0
        for event in yaml.parse(text, LOADER):
            if isinstance(event, yaml.CollectionStartEvent):
                depth += 1
                if depth > MAX_DEPTH:
                    raise too_deep(contents, event.start_mark.line + 1 if event.start_mark else 0)
            elif isinstance(event, yaml.CollectionEndEvent):
                depth -= 1
        documents = list(yaml.load_all(text, LOADER))
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        cause = getattr(error, "problem", None) or " ".join(str(error).split())
        raise ThesaurusError(contents.file, f"malformed YAML: {cause}", mark.line + 1 if mark else None) from None
    read_tree(documents[0] if len(documents) == 1 else documents, contents)
