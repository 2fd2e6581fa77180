"""The public way to put questions to a database."""

from __future__ import annotations

from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING, Self

from dictionary.storage import store
from rasgos.api.arguments import Pathlike
from rasgos.errors import RasgosError, job

if TYPE_CHECKING:
    from answering.answerer import Answer
    from answering.domain.model import Domain
    from dictionary.consulting.selection import Selection
    from query_parser.search.completion import Suggestion


@job()
def draft_domain(
    database: Pathlike, output: Pathlike, *, db: Pathlike | None = None, language: str = "es", replace: bool = False
) -> list[str]:
    """Write a domain file for a database, and return the names of its entities."""
    from answering.domain.draft import Draft
    from answering.domain.draft_file import draft_text
    from answering.running.engines import open_database

    if Path(output).exists() and not (replace and Path(output).suffix in (".yaml", ".yml")):
        raise RasgosError(f"{output}: it already exists; choose another name, or write over a .yaml with --replace")
    with (
        closing(open_database(str(database))) as opened,
        store.reading_or_empty(None if db is None else Path(db)) as dictionary,
    ):
        draft = Draft(opened, dictionary, language)
    try:
        Path(output).write_text(draft_text(draft), "utf-8")
    except OSError as error:
        raise RasgosError(f"{output}: {error.strerror}") from None
    return list(draft.entities)


def _part_needed(dictionary: store.Store, domain: Domain, question: str | None) -> Selection:
    from answering.domain.model import Trait
    from dictionary.consulting.selection import Selection
    from query_parser.limits import is_too_long

    if question is None or is_too_long(question) or domain.language != "es" or not domain.with_trait(Trait.SUBJECTS):
        return Selection(dictionary)
    from query_parser.search.reach import excerpt_for

    excerpt = excerpt_for(dictionary, question, domain.language, neighbours=False)
    excerpt.take_in_all_its_words()
    return excerpt


def answerer_for(
    question: str, database: Pathlike, domain: Pathlike, db: Pathlike | None, language: str | None
) -> Answerer:
    """For the command line: one that starts sooner, and can answer only this question."""
    answerer = Answerer.__new__(Answerer)
    answerer._load(database, domain, db, language, only_for=question)
    return answerer


class Answerer:
    """Keeps a database open, for reading only, with its names in memory. `db` is a dictionary of its subjects."""

    def __init__(
        self, database: Pathlike, domain: Pathlike, *, db: Pathlike | None = None, language: str | None = None
    ) -> None:
        self._load(database, domain, db, language, only_for=None)

    @job()
    def _load(
        self, database: Pathlike, domain: Pathlike, db: Pathlike | None, language: str | None, only_for: str | None
    ) -> None:
        from answering.answerer import Answering
        from answering.domain.file import load_domain
        from answering.prediction import Predictor
        from answering.reading.reader import Reader
        from answering.running.engines import open_database

        self._database = open_database(str(database))
        try:
            loaded = load_domain(Path(domain), self._database.tables, language)
            with store.reading_or_empty(None if db is None else Path(db)) as opened:
                reader = Reader(loaded, self._database, _part_needed(opened, loaded, only_for), only_for)
        except BaseException:
            self.close()
            raise
        self.language = loaded.language
        self._answer, self._predict = Answering(reader, self._database), Predictor(reader)

    @job()
    def ask(self, text: str, *, trace: bool = False) -> Answer:
        """A question that cannot be answered is no error: its answer has no rows, and gives the reason."""
        return self._answer(text, trace)

    @job()
    def complete(self, text: str, *, limit: int = 10) -> list[Suggestion]:
        """The words and values that may come next, such that the question can still be answered."""
        return self._predict(text, limit)

    def close(self) -> None:
        self._database.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self.close()
