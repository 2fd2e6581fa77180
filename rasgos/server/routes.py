"""The JSON routes. Each gives what the command of its name prints with `--format json`."""

import csv
import io
from dataclasses import dataclass
from http import HTTPStatus
from pathlib import PurePath
from typing import Annotated, Literal

from anyio import to_thread
from fastapi import APIRouter, Query
from starlette.requests import Request
from starlette.responses import Response

from answering.answerer import MAX_ROWS, Answer, Failure
from dictionary.consulting.concepts import ConceptDetails
from dictionary.consulting.contents import Overview
from dictionary.consulting.lookup import Lookup
from dictionary.exports.tables import as_cell_text
from query_parser import query as queries
from query_parser.search import KINDS, SYNTAXES
from query_parser.search.completion import Suggestion
from rasgos.plain_data import as_plain_data, query_as_plain_data
from rasgos.server import log
from rasgos.server.replies import Refusal, blaming_the_request, json_reply, reaching
from rasgos.server.schemas import Schemas
from rasgos.server.settings import MOST_SUGGESTIONS, MOST_WORDS
from rasgos.server.work import Service, check_text

Text = Annotated[str, Query(description="What the user typed")]
Limit = Annotated[int, Query(ge=1, le=MOST_SUGGESTIONS)]
Kinds = Annotated[str, Query(description=f"Write a search query with any of {', '.join(KINDS)}, separated by commas")]
Syntax = Annotated[str | None, Query(description=f"The search engine to write for: {', '.join(SYNTAXES)}")]
Scope = Annotated[Literal["terms", "questions"] | None, Query(description="By default, questions if it has a database")]


@dataclass(frozen=True)
class Completions:
    query: str
    suggestions: list[Suggestion]


def dictionary_routes(service: Service, schemas: Schemas) -> APIRouter:
    router = APIRouter()

    @router.get("/lookup", responses=schemas.replies(list[Lookup]))
    def lookup(word: Annotated[list[str], Query(max_length=MOST_WORDS)]) -> Response:
        """The entries of each word, and the whole terms that it is."""
        for text in word:
            check_text(text)
        with reaching("dictionary"):
            return json_reply([service.thesaurus().dictionary.lookup(text) for text in word])

    @router.get("/concept", responses=schemas.replies(ConceptDetails))
    def concept(id: str, source: str | None = None) -> Response:
        """A concept's synonyms, its broader, narrower and related concepts, and the forms of its words."""
        return json_reply(details_of(service, id, source))

    @router.get("/query", responses=schemas.replies(queries.Query))
    def query(q: Text, expand: Kinds = "", syntax: Syntax = None, exact: bool = False, trace: bool = False) -> Response:
        """Parse a text, and find the concepts that it names."""
        check_text(q)
        parser = service.parser()
        kinds = expand.replace(",", " ").split()
        with blaming_the_request():
            parsed = parser.parse(q, expand=kinds, syntax=syntax, exact=exact)
        return json_reply(query_as_plain_data(parsed, trace))

    @router.get("/info", responses=schemas.replies(Overview, dictionary=bool, database=bool, language=str))
    async def info() -> Response:
        """What the dictionary holds, whether there is a dictionary and a database, and the questions' language."""
        loaded = service.loaded
        contents = as_plain_data(_without_folders(loaded.thesaurus.value.overview)) if loaded.thesaurus else {}
        contents["dictionary"] = bool(loaded.thesaurus)
        contents["database"] = bool(loaded.answerer)
        contents["language"] = loaded.answerer.value.language if loaded.answerer else "es"
        return json_reply(contents)

    return router


def details_of(service: Service, id: str, source: str | None) -> ConceptDetails:
    with reaching("dictionary"):
        details = service.thesaurus().dictionary.concept(id, source=source)
    if not details:
        raise Refusal(HTTPStatus.NOT_FOUND, "no concept has that id")
    return details


def _without_folders(overview: Overview) -> Overview:
    names = tuple(PurePath(path).name for path in overview.known)
    return overview._replace(rules=PurePath(overview.rules).name, known=names)


def question_routes(service: Service, schemas: Schemas) -> APIRouter:
    router = APIRouter()

    @router.get("/complete", responses=schemas.replies(Completions))
    async def complete(request: Request, q: Text, limit: Limit = 10, scope: Scope = None) -> Response:
        """How the text may go on: with a term of the dictionary, or as a question that the database can answer."""
        check_text(q)
        if scope == "terms" or (scope is None and not service.loaded.answerer):
            parser = service.thesaurus().parser
            with blaming_the_request():
                suggestions = await to_thread.run_sync(lambda: parser.complete(q, limit=limit))
        else:
            answerer = service.answerer()
            with reaching("database"):
                suggestions = await service.completions.run(request, lambda: answerer.complete(q, limit=limit))
        return json_reply(Completions(q, suggestions))

    replies = schemas.replies(Answer)
    replies[200]["content"]["text/csv"] = {"schema": {"type": "string"}}

    @router.get("/ask", responses=replies)
    async def ask(request: Request, q: Text, trace: bool = False, format: Literal["json", "csv"] = "json") -> Response:
        """Answer a question from the database. One that is declined has null for its rows, and a reason."""
        check_text(q)
        answerer = service.answerer()
        with reaching("database"):
            return await service.questions.run(request, lambda: _answered(answerer.ask(q, trace=trace), format))

    return router


def _answered(answer: Answer, format: str) -> Response:
    """A part of an answer could pass for the whole, so one that is over a limit is refused."""
    if answer.failure is Failure.QUERY:
        log.warning("the database could not run a query: %s", answer.reason)
        raise Refusal(HTTPStatus.SERVICE_UNAVAILABLE, "the database could not run the query; the cause is in the log")
    if answer.failure is Failure.ROWS:
        raise Refusal(HTTPStatus.UNPROCESSABLE_ENTITY, f"the answer has over {MAX_ROWS:,} rows; ask for fewer")
    if answer.failure or (answer.rows is None and format == "csv"):
        raise Refusal(HTTPStatus.UNPROCESSABLE_ENTITY, str(answer.reason))
    return json_reply(answer) if format == "json" else _as_csv(answer)


def _as_csv(answer: Answer) -> Response:
    table = io.StringIO()
    for row in (answer.columns, *(answer.rows or ())):
        csv.writer(table).writerow([as_cell_text(cell) if isinstance(cell, str) else cell for cell in row])
    content = table.getvalue().encode("utf-8-sig")  # Without that mark, Excel garbles the accents.
    headers = {"Content-Disposition": 'attachment; filename="rasgos.csv"'}
    return Response(content, media_type="text/csv", headers=headers)
