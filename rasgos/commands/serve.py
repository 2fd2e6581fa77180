"""Serve a search page, a JSON API and a reconciliation service for OpenRefine."""

import re
from argparse import ArgumentParser, ArgumentTypeError, Namespace

from rasgos.commands import options
from rasgos.errors import RasgosError

EXAMPLES = [
    "--db rasgos.db",
    "--database catalogo.sqlite --domain examples/catalogo.yaml",
    "--allow-origin http://127.0.0.1:3333",
]
HOST = r"(?P<name>[a-z0-9._-]+|\[[0-9a-f:.]+\])(:\d{1,5})?"
LOOPBACK = "127.0.0.1"
LAST_PORT = 65535


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("--db", help=f"the dictionary; default: {options.DEFAULT_DB}; optional with --database")
    options.add_database(parser, required=False)
    parser.add_argument("--host", default=LOOPBACK, help=f"the address to listen on; default: {LOOPBACK}")
    parser.add_argument("--port", type=_port, default=8000, metavar="N", help="0 takes any free one; default: 8000")
    name = "another name that clients may call it by; repeatable"
    parser.add_argument("--allow-host", type=_host, action="append", default=[], metavar="NAME", help=name)
    origin = "a site whose pages may call it, such as OpenRefine's, or * for any; repeatable"
    parser.add_argument("--allow-origin", type=_origin, action="append", default=[], metavar="URL", help=origin)
    parser.add_argument("--base-url", type=_base_url, metavar="URL", help="its public address, behind a proxy")


def _port(text: str) -> int:
    if not text.isdecimal() or int(text) > LAST_PORT:
        raise ArgumentTypeError(f"must be a number from 0 to {LAST_PORT}")
    return int(text)


def _host(text: str) -> str:
    if host := re.fullmatch(HOST, text.lower()):
        return host["name"].strip("[]")
    raise ArgumentTypeError("must be a name, such as tesauro.example.org")


def _origin(text: str) -> str:
    origin = text.lower().removesuffix("/")
    if origin != "*" and not re.fullmatch(f"https?://{HOST}", origin):
        raise ArgumentTypeError("must be a scheme and a host with no path, such as http://127.0.0.1:3333")
    return origin


def _base_url(text: str) -> str:
    if not re.fullmatch(rf"https?://{HOST}(/[\w./~%-]*)?", text, re.IGNORECASE):
        raise ArgumentTypeError("must be an address such as https://example.org/tesauro")
    return text.rstrip("/")


def run(args: Namespace) -> None:
    if bool(args.database) != bool(args.domain) or (args.language and not args.domain):
        args.usage_error("--database and --domain go together, and --language needs them")
    try:
        from rasgos.server.running import serve
    except ModuleNotFoundError as error:
        if error.name not in ("anyio", "fastapi", "starlette", "uvicorn"):
            raise
        raise RasgosError('serve needs the server extra; in a clone, run `pip install ".[server]"`') from None
    from rasgos.server.settings import Settings

    db = options.optional_db(args)
    if not db and not args.database:
        db = options.DEFAULT_DB  # It is missing, and loading it will say how to make one.
    settings = Settings(
        db=db,
        database=args.database,
        domain=args.domain,
        language=args.language,
        host=args.host or LOOPBACK,  # An empty one would mean every address.
        port=args.port,
        allowed_hosts=tuple(args.allow_host),
        allowed_origins=tuple(args.allow_origin),
        base_url=args.base_url,
    )
    serve(settings)
