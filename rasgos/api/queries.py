"""The public query parser."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cache, partial
from pathlib import Path
from typing import TYPE_CHECKING

from dictionary.storage import store
from rasgos.api.arguments import Pathlike, Several, as_list
from rasgos.errors import RasgosError, job

if TYPE_CHECKING:
    from dictionary.consulting.selection import Selection
    from query_parser.parser import Parser
    from query_parser.query import Query
    from query_parser.search.completion import Suggestion
    from query_parser.search.keywords import Candidate


@job()
def load_parser(
    db: Pathlike | None, lexicons: Several, language: str | None, select: Callable[[store.Store, str], Selection]
) -> Parser:
    """`select` is given the open dictionary and the language, and says which part of the dictionary to load."""
    from query_parser.learning.lexicon_file import is_learnt_lexicon, load_learnt_lexicon
    from query_parser.parser import Parser

    paths = as_list(lexicons)
    learnt_paths = list(filter(is_learnt_lexicon, paths))
    if len(learnt_paths) > 1:
        raise RasgosError(f"{learnt_paths[1]}: only one learnt lexicon can be used; learn one from all the corpora")
    learnt = load_learnt_lexicon(learnt_paths[0]) if learnt_paths else None
    if learnt and language not in (None, learnt.language):
        raise RasgosError(f"{learnt_paths[0]}: it was learnt for the language {learnt.language}, not {language}")
    language = language or (learnt.language if learnt else "es")
    with store.reading_or_empty(None if db is None else Path(db)) as opened:
        return Parser(select(opened, language), [path for path in paths if path not in learnt_paths], language, learnt)


class QueryParser:
    """Keeps a dictionary in memory to parse questions. With `db=None` it works without one."""

    def __init__(
        self, db: Pathlike | None = "rasgos.db", *, lexicons: Several = (), language: str | None = None
    ) -> None:
        """The language is `es` or `en`. By default it is that of a learnt lexicon, or else Spanish."""
        self._db, self._lexicons, self._language = db, as_list(lexicons), language
        self.reload()

    @job()
    def reload(self) -> None:
        """Pick up the changes that were made to the dictionary since it was loaded."""
        from dictionary.consulting.labels import labels_of_concepts
        from dictionary.consulting.selection import Selection
        from query_parser.search.completion import Completer
        from query_parser.search.keywords import KeywordMatcher

        def select(opened: store.Store, language: str) -> Selection:
            self._complete = Completer(labels_of_concepts(opened))
            return Selection(opened)

        self._parser = load_parser(self._db, self._lexicons, self._language, select)
        # Most programs match no keyword, so its indexes wait for the first.
        self._keywords = cache(partial(KeywordMatcher, self._parser.finder, self._parser.concepts, self._complete))

    @job()
    def complete(self, text: str, *, limit: int = 10) -> list[Suggestion]:
        """The Spanish terms that the end of the text may be the beginning of, the likeliest first."""
        return self._complete(text, limit)

    @job()
    def match(self, keyword: str, *, limit: int = 10, sources: Several = (), prefix: bool = False) -> list[Candidate]:
        """The concepts that a whole keyword may stand for, the best first. With `prefix`, it may be unfinished."""
        from query_parser.parser import check_length
        from query_parser.search.completion import check_limit

        check_length(keyword)
        check_limit(limit)
        keywords = self._keywords()
        search = keywords.suggestions if prefix else keywords.matches
        return search(keyword, limit, as_list(sources))

    @job()
    def parse(
        self, text: str, *, expand: str | Sequence[str] = (), syntax: str | None = None, exact: bool = False
    ) -> Query:
        """`expand` takes synonyms, narrower, broader and related. `syntax` is lucene, postgres or fts5.

        With `exact`, a term is found only in its own words and order, whatever their number and articles.
        """
        return self._parser.parse(text, as_list(expand) or (["synonyms"] if syntax else []), syntax or "lucene", exact)
