"""What every route shares: the loaded objects, the check of a text, and the queues for slow work."""

from collections.abc import Callable
from functools import cached_property
from http import HTTPStatus
from typing import TypeVar

from anyio import Semaphore, to_thread
from starlette.requests import Request

import rasgos
from query_parser.limits import MAX_LENGTH, MAX_WORDS, is_too_long
from rasgos.server.loaded import Loaded, LoadedThesaurus
from rasgos.server.replies import Refusal
from rasgos.server.settings import RUNNING_AT_ONCE, WAITING_AT_ONCE, Settings

Result = TypeVar("Result")


class Queue:
    """Each kind of slow work may take only a few threads, so that the quick routes always have some."""

    def __init__(self) -> None:
        self._places = Semaphore(RUNNING_AT_ONCE)
        self._jobs = 0

    async def run(self, request: Request, job: Callable[[], Result]) -> Result:
        """A search box gives up on a request at the next keystroke, so one that was given up is not run."""
        if self._jobs >= RUNNING_AT_ONCE + WAITING_AT_ONCE:
            raise Refusal(HTTPStatus.TOO_MANY_REQUESTS, "too many requests like this are waiting; try again later")
        self._jobs += 1
        try:
            async with self._places:
                if await request.is_disconnected():
                    raise Refusal(HTTPStatus.REQUEST_TIMEOUT, "the client has gone")
                return await to_thread.run_sync(job)
        finally:
            self._jobs -= 1


class Service:
    def __init__(self, settings: Settings, loaded: Loaded) -> None:
        self.settings = settings
        self.loaded = loaded
        self.questions = Queue()
        self.completions = Queue()
        self.batches = Queue()

    def thesaurus(self) -> LoadedThesaurus:
        if not self.loaded.thesaurus:
            raise Refusal(HTTPStatus.NOT_FOUND, "this server has no dictionary; start it with --db")
        return self.loaded.thesaurus.value

    def parser(self) -> rasgos.QueryParser:
        """A query can be parsed with no dictionary too."""
        return self.thesaurus().parser if self.loaded.thesaurus else self._bare_parser

    @cached_property
    def _bare_parser(self) -> rasgos.QueryParser:
        return rasgos.QueryParser(None)

    def answerer(self) -> rasgos.Answerer:
        if not self.loaded.answerer:
            raise Refusal(HTTPStatus.NOT_FOUND, "this server has no database; start it with --database and --domain")
        return self.loaded.answerer.value


def check_text(text: str) -> None:
    if is_too_long(text):
        cause = f"the text is too long: the limits are {MAX_LENGTH} characters and {MAX_WORDS} words"
        raise Refusal(HTTPStatus.REQUEST_ENTITY_TOO_LARGE, cause)
