"""The public query parser."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from dictionary.storage import store
from rasgos.api.arguments import Pathlike, Several, as_list
from rasgos.errors import job

if TYPE_CHECKING:
    from query_parser.parser import Query


class QueryParser:
    """Keeps a dictionary in memory to answer questions. `reload` picks up its changes."""

    def __init__(self, db: Pathlike = "rasgos.db", *, lexicons: Several = ()) -> None:
        self._path, self._lexicons = Path(db), as_list(lexicons)
        self.reload()

    @job()
    def reload(self) -> None:
        from dictionary.consulting.selection import Selection
        from query_parser.parser import Parser

        with store.reading(self._path) as opened:
            self._parser = Parser(Selection(opened), self._lexicons)

    @job()
    def parse(self, text: str, *, expand: str | Sequence[str] = (), syntax: str = "lucene") -> Query:
        """`expand` takes synonyms, narrower, broader and related; `syntax`, lucene, postgres or fts5."""
        return self._parser.parse(text, as_list(expand), syntax)
