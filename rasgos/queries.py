"""The public query parser."""

from collections.abc import Sequence
from pathlib import Path

from dictionary import store
from dictionary.selection import Selection
from query_parser.parser import Parser, Query
from rasgos.api import Pathlike, Several, as_list
from rasgos.errors import job


class QueryParser:
    """Keeps a dictionary in memory to answer questions. `reload` picks up its changes."""

    def __init__(self, db: Pathlike = "rasgos.db", *, lexicons: Several = ()) -> None:
        self._path, self._lexicons = Path(db), as_list(lexicons)
        self.reload()

    @job()
    def reload(self) -> None:
        with store.reading(self._path) as opened:
            self._parser = Parser(Selection(opened), self._lexicons)

    @job()
    def parse(self, text: str, *, expand: str | Sequence[str] = (), syntax: str = "lucene") -> Query:
        """`expand` takes synonyms, narrower, broader and related; `syntax`, lucene, postgres or fts5."""
        return self._parser.parse(text, as_list(expand), syntax)
