"""What every route shares: the loaded objects, the check of a text, and the queues for slow work."""

from collections.abc import Callable
from http import HTTPStatus
from typing import TypeVar

from anyio import CapacityLimiter, to_thread

import rasgos
from query_parser.limits import MAX_LENGTH, MAX_WORDS, is_too_long
from rasgos.server.loaded import Loaded, LoadedDictionary
from rasgos.server.replies import Refusal
from rasgos.server.settings import RUNNING_AT_ONCE, WAITING_AT_ONCE, Settings

Result = TypeVar("Result")


class Queue:
    """Each kind of slow work has threads of its own, so that it cannot take those of the quick routes."""

    def __init__(self) -> None:
        self._limiter = CapacityLimiter(RUNNING_AT_ONCE)
        self._jobs = 0

    async def run(self, job: Callable[[], Result]) -> Result:
        if self._jobs >= RUNNING_AT_ONCE + WAITING_AT_ONCE:
            raise Refusal(HTTPStatus.TOO_MANY_REQUESTS, "too many requests like this are waiting; try again later")
        self._jobs += 1
        try:
            return await to_thread.run_sync(job, limiter=self._limiter)
        finally:
            self._jobs -= 1


class Service:
    def __init__(self, settings: Settings, loaded: Loaded) -> None:
        self.settings = settings
        self.loaded = loaded
        self.questions = Queue()
        self.completions = Queue()
        self.batches = Queue()

    def dictionary(self) -> LoadedDictionary:
        if not self.loaded.dictionary:
            raise Refusal(HTTPStatus.NOT_FOUND, "this server has no dictionary; start it with --db")
        return self.loaded.dictionary.value

    def answerer(self) -> rasgos.Answerer:
        if not self.loaded.answerer:
            raise Refusal(HTTPStatus.NOT_FOUND, "this server has no database; start it with --database and --domain")
        return self.loaded.answerer.value


def check_text(text: str) -> None:
    if is_too_long(text):
        cause = f"the text is too long: the limits are {MAX_LENGTH} characters and {MAX_WORDS} words"
        raise Refusal(HTTPStatus.REQUEST_ENTITY_TOO_LARGE, cause)
