"""The Reconciliation Service API 0.2, by which OpenRefine matches keywords to descriptors. Each source is a type."""

import time
from http import HTTPStatus
from importlib.metadata import version
from typing import Annotated, Any

from fastapi import APIRouter, Query
from starlette.requests import Request
from starlette.responses import Response

from query_parser.limits import is_too_long
from query_parser.search.keywords import Candidate
from rasgos.server.batches import KeywordQuery, batch_of, queries_in_body
from rasgos.server.loaded import LoadedThesaurus
from rasgos.server.preview import HEIGHT, WIDTH, preview_of
from rasgos.server.replies import Refusal, json_reply
from rasgos.server.routes import details_of
from rasgos.server.schemas import Schemas
from rasgos.server.settings import MOST_QUERIES, MOST_SUGGESTIONS, SECONDS_FOR_BATCH
from rasgos.server.work import Service, check_text

ANY_CONCEPT = {"id": "http://www.w3.org/2004/02/skos/core#Concept", "name": "Concept"}
SUGGESTIONS_PER_PAGE = 10
FORM = {"type": "object", "properties": {"queries": {"type": "string"}}, "required": ["queries"]}
BODY = {"requestBody": {"required": True, "content": {"application/x-www-form-urlencoded": {"schema": FORM}}}}

Batch = Annotated[str | None, Query(description="A batch of queries, in JSON")]
Cursor = Annotated[int, Query(ge=0, le=MOST_SUGGESTIONS, description="How many suggestions to skip")]


def reconciliation_routes(service: Service, schemas: Schemas) -> APIRouter:
    router = APIRouter(prefix="/reconcile", responses=schemas.refusals())

    async def reconciled(request: Request, queries: str) -> Response:
        thesaurus, batch = service.thesaurus(), batch_of(queries)
        return await service.batches.run(request, lambda: json_reply(_results(thesaurus, batch)))

    @router.get("")
    @router.get("/", include_in_schema=False)
    async def manifest(request: Request, queries: Batch = None) -> Response:
        """The service's manifest or, with queries, their results."""
        if queries is not None:
            return await reconciled(request, queries)
        base_url = service.settings.base_url or str(request.base_url).rstrip("/")
        return json_reply(_manifest(service.thesaurus(), base_url))

    @router.post("", openapi_extra=BODY)
    @router.post("/", include_in_schema=False)
    async def reconcile(request: Request) -> Response:
        """The descriptors that each keyword may stand for. `match` is true where one is safe to accept unseen."""
        return await reconciled(request, await queries_in_body(request))

    @router.get("/suggest/entity")
    def suggest_entity(prefix: str = "", cursor: Cursor = 0, type: str = "") -> Response:
        """The descriptors with a term that starts so."""
        check_text(prefix)
        thesaurus = service.thesaurus()
        sources = _sources_among(thesaurus, [type])
        candidates = thesaurus.parser.match(prefix, limit=cursor + SUGGESTIONS_PER_PAGE, sources=sources, prefix=True)
        suggestions = [_entity(candidate) | {"notable": _types(candidate)} for candidate in candidates[cursor:]]
        return json_reply({"result": suggestions})

    @router.get("/suggest/type")
    async def suggest_type(prefix: str = "", cursor: Cursor = 0) -> Response:
        """The sources whose name starts so."""
        types = [one for one in _all_types(service.thesaurus()) if one["name"].lower().startswith(prefix.lower())]
        return json_reply({"result": types[cursor:]})

    @router.get("/preview", response_class=Response, responses={200: {"content": {"text/html": {}}}})
    def preview(id: str) -> Response:
        """A small page on one concept."""
        return preview_of(details_of(service, id, None), service.settings.allowed_origins)

    return router


def _type_of(source: str) -> dict[str, str]:
    return {"id": source, "name": source}


def _all_types(thesaurus: LoadedThesaurus) -> list[dict[str, str]]:
    return [ANY_CONCEPT, *(_type_of(source.name) for source in thesaurus.overview.sources)]


def _manifest(thesaurus: LoadedThesaurus, base_url: str) -> dict[str, Any]:
    endpoint = f"{base_url}/reconcile"
    suggest = {kind: {"service_url": endpoint, "service_path": f"/suggest/{kind}"} for kind in ("entity", "type")}
    return {
        "versions": ["0.2"],
        "name": f"rasgos: {', '.join(source.name for source in thesaurus.overview.sources)}",
        "identifierSpace": f"{base_url}/?id=",
        "schemaSpace": ANY_CONCEPT["id"],
        "serviceVersion": version("rasgos"),
        "defaultTypes": _all_types(thesaurus),
        "view": {"url": base_url + "/?id={{id}}"},
        "preview": {"url": endpoint + "/preview?id={{id}}", "width": WIDTH, "height": HEIGHT},
        "suggest": suggest,
        "batchSize": MOST_QUERIES,
    }


def _results(thesaurus: LoadedThesaurus, batch: dict[str, KeywordQuery]) -> dict[str, Any]:
    deadline = time.monotonic() + SECONDS_FOR_BATCH
    results = {}
    for name, query in batch.items():
        if time.monotonic() > deadline:
            cause = f"the batch took over {SECONDS_FOR_BATCH} seconds; send fewer queries at once"
            raise Refusal(HTTPStatus.UNPROCESSABLE_ENTITY, cause)
        results[name] = {"result": list(map(_result, _candidates(thesaurus, query)))}
    return results


def _candidates(thesaurus: LoadedThesaurus, query: KeywordQuery) -> list[Candidate]:
    """One long cell is no keyword, and must not fail those that were sent with it."""
    if is_too_long(query.keyword):
        return []
    return thesaurus.parser.match(query.keyword, limit=query.limit, sources=_sources_among(thesaurus, query.types))


def _sources_among(thesaurus: LoadedThesaurus, types: list[str]) -> list[str]:
    """An empty list stands for all."""
    if ANY_CONCEPT["id"] in types:
        return []
    return [source.name for source in thesaurus.overview.sources if source.name in types]


def _entity(candidate: Candidate) -> dict[str, Any]:
    """The description says by which term it was found, and tells namesakes apart by their source."""
    through = "" if candidate.term == candidate.descriptor else f"{candidate.term} · "
    return {"id": candidate.key, "name": candidate.descriptor, "description": through + candidate.source}


def _types(candidate: Candidate) -> list[dict[str, str]]:
    return [ANY_CONCEPT, _type_of(candidate.source)]


def _result(candidate: Candidate) -> dict[str, Any]:
    features = [{"id": candidate.match.value, "value": True}]
    judgement = {"score": candidate.score, "match": candidate.is_safe, "features": features}
    return _entity(candidate) | {"type": _types(candidate)} | judgement
