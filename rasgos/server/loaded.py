"""What a server holds in memory, kept in step with the files that it came from."""

import os
import time
from collections.abc import Callable, Sequence
from threading import Event
from typing import Generic, NamedTuple, TypeVar

import rasgos
from dictionary.consulting.contents import Overview
from rasgos.server import log
from rasgos.server.settings import Settings

SECONDS_BETWEEN_LOOKS = 0.2
SECONDS_BEFORE_RETRY = 5
SECONDS_BETWEEN_REFRESHES = 300
"""A database server cannot tell us that its names have changed, so they are read again this often."""
REST_PER_LOAD = 4
"""After a load, it rests this many times as long. A file that never stops changing then takes a fifth of the time."""

Value = TypeVar("Value")


def _state_of(path: str) -> tuple[int, int, int] | None:
    try:
        status = os.stat(path)
    except OSError:
        return None
    return status.st_ino, status.st_size, status.st_mtime_ns


class Reloading(Generic[Value]):
    """A new value is loaded beside the old, and takes its place when whole. If that fails, the old one stays."""

    def __init__(self, load: Callable[[], Value], files: Sequence[str], lifetime: float = float("inf")) -> None:
        self._load = load
        self._files = files
        self._lifetime = lifetime
        self._not_before = 0.0
        self._last_error = ""
        self._states = list(map(_state_of, files))
        self._loaded_at = time.monotonic()
        self.value = load()

    def refresh(self) -> bool:
        """Whether there is a new value."""
        start = time.monotonic()
        states = list(map(_state_of, self._files))  # Before loading, so that a change meanwhile is not missed.
        is_current = states == self._states and start - self._loaded_at < self._lifetime
        if is_current or start < self._not_before:
            return False
        try:
            self.value = self._load()
        except Exception as error:  # Whatever it is, the next change must still be picked up.
            self._report(error)
            self._not_before = time.monotonic() + SECONDS_BEFORE_RETRY
            return False
        self._states, self._loaded_at, self._last_error = states, start, ""
        self._not_before = start + (time.monotonic() - start) * (1 + REST_PER_LOAD)
        return True

    def _report(self, error: Exception) -> None:
        if str(error) != self._last_error:
            log.warning("%s; still serving what was loaded before", error)
        self._last_error = str(error)


class LoadedThesaurus(NamedTuple):
    dictionary: rasgos.Dictionary
    parser: rasgos.QueryParser
    overview: Overview


def _load_thesaurus(db: str) -> LoadedThesaurus:
    dictionary = rasgos.Dictionary(db)
    parser = rasgos.QueryParser(db)
    # Some indexes are made on first use, and no user should wait for that.
    parser.match("pesca de altura")
    parser.parse("pesca de altura", expand="narrower")
    return LoadedThesaurus(dictionary, parser, dictionary.info())


def _load_answerer(database: str, domain: str, settings: Settings) -> rasgos.Answerer:
    answerer = rasgos.Answerer(database, domain, db=settings.db, language=settings.language)
    answerer.complete("a", limit=1)
    return answerer


class Loaded:
    def __init__(self, settings: Settings) -> None:
        self.thesaurus: Reloading[LoadedThesaurus] | None = None
        self.answerer: Reloading[rasgos.Answerer] | None = None
        db, database, domain = settings.db, settings.database, settings.domain
        if db:
            self.thesaurus = Reloading(lambda: _load_thesaurus(db), [db])
        if database and domain:
            files = [domain, db] if db else [domain]
            lifetime = float("inf")
            if os.path.isfile(database):
                files += [database, f"{database}-wal"]
            else:
                lifetime = SECONDS_BETWEEN_REFRESHES
            self.answerer = Reloading(lambda: _load_answerer(database, domain, settings), files, lifetime)

    def watch(self, stop: Event, after_reload: Callable[[], None]) -> None:
        while not stop.wait(SECONDS_BETWEEN_LOOKS):
            for part in (self.thesaurus, self.answerer):
                if part and part.refresh():
                    after_reload()
