"""What every request passes first, and what every reply gets last."""

from http import HTTPStatus
from urllib.parse import urlsplit

from starlette.datastructures import Headers, MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from rasgos.server.replies import Refusal
from rasgos.server.settings import Settings

LOOPBACK = ("localhost", "127.0.0.1", "::1")
ANY = "*"
HEADERS = {
    "Content-Security-Policy": "default-src 'self'; img-src data:; base-uri 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-cache",
}


def host_name(address: str) -> str | None:
    """In lower case and without its port. None, if the text is more than a host and a port."""
    try:
        parts = urlsplit(f"//{address}")
        parts.port  # noqa: B018 (reading it checks it)
    except ValueError:
        return None
    return parts.hostname if parts.netloc == address and "@" not in address else None


def origin_of(url: str) -> str:
    parts = urlsplit(url)
    return f"{parts.scheme}://{parts.netloc}".lower()


class Guard:
    """A page on another site could reach a server on loopback, by its own name or from its own origin."""

    def __init__(self, app: ASGIApp, settings: Settings) -> None:
        self._app = app
        self._hosts = {*LOOPBACK, settings.host.lower(), *settings.allowed_hosts}
        self._origins = set(settings.allowed_origins)
        if settings.base_url:
            self._hosts.add(str(urlsplit(settings.base_url).hostname))
            self._origins.add(origin_of(settings.base_url))

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                for name, value in HEADERS.items():
                    headers.setdefault(name, value)
            await send(message)

        refusal = self._refusal(scope)
        app = refusal.reply() if refusal else self._app
        await app(scope, receive, send_with_headers)

    def _refusal(self, scope: Scope) -> Refusal | None:
        headers = Headers(scope=scope)
        host, origin = headers.get("host", "").lower(), headers.get("origin")
        own_address = scope["server"][0]  # Where it listens on every address, the one that was called.
        if host_name(host) not in (*self._hosts, own_address):
            return Refusal(HTTPStatus.BAD_REQUEST, "this Host is not allowed; start the server with --allow-host NAME")
        if origin is None or origin in (f"http://{host}", f"https://{host}") or self._origins & {origin, ANY}:
            return None
        return Refusal(HTTPStatus.FORBIDDEN, "this origin is not allowed; start the server with --allow-origin URL")
