"""The server's process: its socket, its signals, and its memory."""

import errno
import gc
import ipaddress
import logging
import os
import signal
import socket
import sys
from threading import Event, Thread
from types import FrameType

import uvicorn
from starlette.types import ASGIApp

from rasgos.errors import RasgosError
from rasgos.server import log
from rasgos.server.app import make_app
from rasgos.server.loaded import Loaded
from rasgos.server.settings import Settings

SECONDS_TO_FINISH = 15
"""For the requests in hand when it is told to stop. It is more than a query may take."""
SECONDS_PER_TURN = 0.0005
"""How long a busy thread may keep Python from the others. A request needs several turns."""
INTERRUPTED = 130
WAITING_CONNECTIONS = 1024


def serve(settings: Settings) -> None:
    """Until Ctrl-C or SIGTERM."""
    logging.basicConfig(format="rasgos: %(message)s")
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, _leave)  # While it serves, uvicorn first lets the requests in hand finish.
    with _listening(settings.host, settings.port) as listener:  # First, so that a wrong port is told at once.
        loaded = Loaded(settings)
        app = make_app(settings, loaded)
        _tidy_memory()
        sys.setswitchinterval(SECONDS_PER_TURN)
        stop = Event()
        Thread(target=loaded.watch, args=(stop, _tidy_memory), daemon=True).start()
        _announce(listener)
        try:
            _Server(_config(app)).run(sockets=[listener])
        finally:
            stop.set()


class _Server(uvicorn.Server):
    def handle_exit(self, sig: int, frame: FrameType | None) -> None:
        """A second Ctrl-C does not wait for the requests in hand. Nothing is ever written, so nothing can be lost."""
        if self.should_exit and sig == signal.SIGINT:
            os._exit(INTERRUPTED)
        super().handle_exit(sig, frame)


def _leave(number: int, frame: FrameType | None) -> None:
    sys.exit(0)


def _config(app: ASGIApp) -> uvicorn.Config:
    """Requests are not logged: what people search for is their own affair."""
    return uvicorn.Config(
        app,
        lifespan="off",
        ws="none",
        log_config=None,
        access_log=False,
        server_header=False,
        timeout_graceful_shutdown=SECONDS_TO_FINISH,
    )


def _listening(host: str, port: int) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        listener = socket.create_server((host, port), family=family, backlog=WAITING_CONNECTIONS)
    except (OSError, TypeError) as error:
        number = getattr(error, "errno", None)
        if number == errno.EADDRINUSE:
            raise RasgosError(f"port {port} is in use; choose another with --port") from None
        if number == errno.EACCES:
            raise RasgosError(f"this user may not listen on port {port}; choose one above 1023 with --port") from None
        raise RasgosError(f"cannot listen on {host}; give --host an address of this machine") from None
    # Otherwise the body of each reply waits 40 ms for its headers to be acknowledged.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def _announce(listener: socket.socket) -> None:
    host, port = listener.getsockname()[:2]
    if not ipaddress.ip_address(host).is_loopback:
        log.warning("anyone who can reach this port can read the dictionary and ask the database")
    address = f"[{host}]" if ":" in host else host
    print(f"serving at http://{address}:{port}/ (Ctrl-C stops it)", flush=True)


def _tidy_memory() -> None:
    """Free what a reload left, and keep the collector from pausing requests to scan what is loaded."""
    gc.enable()
    gc.unfreeze()
    gc.collect()
    gc.freeze()
