"""The connections to one database, each lent to one thread at a time."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from threading import BoundedSemaphore, Lock
from typing import Any

MOST_CONNECTIONS = 8


class Pool:
    def __init__(self, connect: Callable[[], Any]) -> None:
        self._connect = connect
        self._places = BoundedSemaphore(MOST_CONNECTIONS)
        self._lock = Lock()
        self._idle: list[Any] = []
        self._usable: set[Any] = set()
        """The idle ones, and those that are lent and may be lent again."""

    @contextmanager
    def lent(self) -> Iterator[Any]:
        with self._places:
            connection = self._take()
            try:
                yield connection
            finally:
                self._give_back(connection)

    def _take(self) -> Any:
        with self._lock:
            if self._idle:
                return self._idle.pop()
        connection = self._connect()
        with self._lock:
            self._usable.add(connection)
        return connection

    def _give_back(self, connection: Any) -> None:
        with self._lock:
            if connection in self._usable:
                self._idle.append(connection)
            else:
                connection.close()

    def close_all(self) -> None:
        """One that is in use is closed when it comes back."""
        with self._lock:
            for connection in self._idle:
                connection.close()
            self._idle.clear()
            self._usable.clear()

    def __del__(self) -> None:
        """A server drops its old answerer without closing it, since a question may still be using it."""
        self.close_all()
