"""Reading a batch of reconciliation queries from a request."""

import json
from http import HTTPStatus
from typing import Any, NamedTuple
from urllib.parse import parse_qs

import anyio
from starlette.requests import ClientDisconnect, Request

from rasgos.server.replies import Refusal
from rasgos.server.settings import MOST_BYTES, MOST_QUERIES, MOST_SUGGESTIONS, SECONDS_FOR_BODY

USUAL_LIMIT = 5


class KeywordQuery(NamedTuple):
    keyword: str
    types: list[str]
    limit: int


def _malformed(cause: str) -> Refusal:
    return Refusal(HTTPStatus.BAD_REQUEST, cause)


async def queries_in_body(request: Request) -> str:
    try:
        form = parse_qs((await _body(request)).decode(), errors="strict")
    except UnicodeDecodeError:
        raise _malformed("the body is not in UTF-8") from None
    if "queries" not in form:
        raise _malformed("the body must be a form, application/x-www-form-urlencoded, with the field queries")
    return form["queries"][0]


async def _body(request: Request) -> bytes:
    """It stops reading at the limit, whatever length was announced."""
    too_large = Refusal(HTTPStatus.REQUEST_ENTITY_TOO_LARGE, f"the body is too large: the limit is {MOST_BYTES} bytes")
    if int(request.headers.get("content-length", 0)) > MOST_BYTES:
        raise too_large
    body = bytearray()
    try:
        with anyio.fail_after(SECONDS_FOR_BODY):
            async for chunk in request.stream():
                body += chunk
                if len(body) > MOST_BYTES:
                    raise too_large
    except (TimeoutError, ClientDisconnect):
        raise Refusal(HTTPStatus.REQUEST_TIMEOUT, f"the body did not arrive in {SECONDS_FOR_BODY} seconds") from None
    return bytes(body)


def batch_of(text: str) -> dict[str, KeywordQuery]:
    try:
        batch = json.loads(text)
    except (ValueError, RecursionError):
        raise _malformed("queries is not valid JSON") from None
    if not isinstance(batch, dict):
        raise _malformed('queries must be an object, such as {"q0": {"query": "barcos"}}')
    if len(batch) > MOST_QUERIES:
        cause = f"the batch has {len(batch)} queries, and the limit is {MOST_QUERIES}"
        raise Refusal(HTTPStatus.REQUEST_ENTITY_TOO_LARGE, cause)
    return {name: _query(name, fields) for name, fields in batch.items()}


def _query(name: str, fields: Any) -> KeywordQuery:
    """Properties are allowed, and change nothing: a concept has none to compare."""
    if not isinstance(fields, dict) or not ("query" in fields or fields.get("properties")):
        raise _malformed(f"{name}: it must be an object with a query")
    keyword = fields.get("query", "")
    if not isinstance(keyword, str):
        raise _malformed(f"{name}: its query must be a text")
    types = fields.get("type") or []
    if isinstance(types, str):
        types = [types]
    if not isinstance(types, list) or not all(isinstance(one, str) for one in types):
        raise _malformed(f"{name}: its type must be a text or a list of them")
    limit = fields.get("limit")
    if limit is None:
        limit = USUAL_LIMIT
    if not isinstance(limit, int | float) or not 1 <= limit <= MOST_SUGGESTIONS:
        raise _malformed(f"{name}: its limit must be a number from 1 to {MOST_SUGGESTIONS}")
    return KeywordQuery(keyword, types, int(limit))
