"""What a server is told when it starts, and the limits that it always keeps."""

from dataclasses import dataclass

MOST_SUGGESTIONS = 100
MOST_WORDS = 100
"""In one look-up."""
MOST_QUERIES = 100
"""In one batch of keywords."""
MOST_BYTES = 256 * 1024
"""In the body of a request."""
SECONDS_FOR_BODY = 10
SECONDS_FOR_BATCH = 10
RUNNING_AT_ONCE, WAITING_AT_ONCE = 4, 64
"""For each kind of slow work: questions, their completions, and batches of keywords."""


@dataclass(frozen=True)
class Settings:
    db: str | None
    database: str | None = None
    domain: str | None = None
    language: str | None = None
    host: str = "127.0.0.1"
    port: int = 8000
    allowed_hosts: tuple[str, ...] = ()
    allowed_origins: tuple[str, ...] = ()
    base_url: str | None = None
    """Its address as clients see it, with no last slash, if a proxy stands before it."""
