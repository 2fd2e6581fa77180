"""The application: its routes, its page, and one form for every error."""

from http import HTTPStatus
from importlib.metadata import version
from pathlib import Path

from fastapi import APIRouter, FastAPI
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException
from starlette.middleware.cors import CORSMiddleware
from starlette.requests import Request
from starlette.responses import Response
from starlette.types import ASGIApp

from rasgos import page
from rasgos.server.guard import Guard
from rasgos.server.loaded import Loaded
from rasgos.server.reconciliation import reconciliation_routes
from rasgos.server.replies import Refusal
from rasgos.server.routes import dictionary_routes, question_routes
from rasgos.server.schemas import Schemas
from rasgos.server.settings import Settings
from rasgos.server.work import Service

STATIC = Path(__file__).parent / "static"
MEDIA_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript"}


def make_app(settings: Settings, loaded: Loaded) -> ASGIApp:
    # FastAPI's own pages of documentation are left out, as they load their scripts from elsewhere.
    app = FastAPI(title="rasgos", version=version("rasgos"), docs_url=None, redoc_url=None, redirect_slashes=False)
    if settings.base_url:
        app.servers = [{"url": settings.base_url}]
    service, schemas = Service(settings, loaded), Schemas()
    for routes in (dictionary_routes, question_routes, reconciliation_routes):
        app.include_router(routes(service, schemas))
    app.include_router(_page_routes())
    description = app.openapi() | {"components": {"schemas": schemas.records}}
    app.openapi = lambda: description  # type: ignore[method-assign]
    for kind in (Refusal, RequestValidationError, HTTPException, Exception):
        app.add_exception_handler(kind, _refused)
    origins = settings.allowed_origins
    return Guard(CORSMiddleware(app, origins, allow_methods=("GET", "POST"), allow_headers=("*",)), settings)


def _page_routes() -> APIRouter:
    router = APIRouter(include_in_schema=False)
    files = {path.name: path.read_bytes() for path in (*STATIC.iterdir(), page.PARTS / "base.css")}

    @router.get("/static/{name}")
    async def static(name: str) -> Response:
        if name not in files:
            raise HTTPException(HTTPStatus.NOT_FOUND)
        return Response(files[name], media_type=MEDIA_TYPES.get(Path(name).suffix))

    @router.get("/")
    async def index() -> Response:
        return await static("index.html")

    return router


async def _refused(request: Request, error: Exception) -> Response:
    match error:
        case Refusal():
            return error.reply()
        case RequestValidationError():
            causes = [f"{mistake['loc'][-1]}: {mistake['msg'].lower()}" for mistake in error.errors()]
            return Refusal(HTTPStatus.BAD_REQUEST, "; ".join(causes)).reply()
        case HTTPException():
            reply = Refusal(error.status_code, f"{error.detail.lower()}; the routes are in /openapi.json").reply()
            reply.headers.update(error.headers or {})
            return reply
    return Refusal(HTTPStatus.INTERNAL_SERVER_ERROR, "the server failed; the cause is in its log").reply()
