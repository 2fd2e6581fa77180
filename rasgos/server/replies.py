"""Replies and refusals. A refusal gives its cause, and never a path, an address or a traceback."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from http import HTTPStatus
from typing import Any

from starlette.responses import Response

from rasgos.errors import RasgosError
from rasgos.plain_data import as_plain_data
from rasgos.server import log

TRY_AGAIN = (HTTPStatus.TOO_MANY_REQUESTS, HTTPStatus.SERVICE_UNAVAILABLE)


class Refusal(Exception):
    def __init__(self, status: int, cause: str) -> None:
        super().__init__(cause)
        self.status = status

    def reply(self) -> Response:
        reply = json_reply({"error": str(self)}, self.status)
        if self.status in TRY_AGAIN:
            reply.headers["Retry-After"] = "1"
        return reply


def json_reply(value: Any, status: int = HTTPStatus.OK) -> Response:
    text = json.dumps(as_plain_data(value), ensure_ascii=False)
    # Half a surrogate pair can only come from a client's own JSON, and goes back as the escape that it was.
    return Response(text.encode(errors="backslashreplace"), status, media_type="application/json")


@contextmanager
def blaming_the_request() -> Iterator[None]:
    """Around a call that works in memory, whose errors can only speak of what it was given."""
    try:
        yield
    except RasgosError as error:
        raise Refusal(HTTPStatus.BAD_REQUEST, str(error)) from None


@contextmanager
def reaching(what: str) -> Iterator[None]:
    """Around a call that reads a file or a server. Its errors name those, so they only go to the log."""
    try:
        yield
    except RasgosError as error:
        log.warning("%s", error)
        raise Refusal(HTTPStatus.SERVICE_UNAVAILABLE, f"the {what} cannot be reached; try again later") from None
