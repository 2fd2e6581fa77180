"""Keeping a password out of messages, however badly its address is written."""

import re
from pathlib import Path

SETTING = re.compile(r"(?i)(?:^|[\s;])(host|hostaddr|dbname|user|password|pwd|port|service)\s*=")
PUBLIC_SETTING = re.compile(r"(?:^|\s)((?:host|port|dbname)=[\w./-]+)(?=\s|$)")
SECRET_SETTING = re.compile(r"(?i)(?:password|pwd)\s*=\s*('(?:\\.|[^'])*'|[^\s&]*)")
SCHEME = re.compile(r"[\w+:]+://")
HIDDEN = "***"


def is_address(location: str) -> bool:
    """Whether it names a server, and not a file."""
    if "://" in location:
        return True
    has_login = "@" in location
    return (has_login or SETTING.search(location) is not None) and not Path(location[:255]).is_file()


def public_name(address: str) -> str:
    """Only the parts that are sure to be no secret: the host, the port and the database."""
    scheme = SCHEME.match(address)
    if not scheme:
        return " ".join(PUBLIC_SETTING.findall(SECRET_SETTING.sub("", address))) or "the database"
    before_settings = re.split(r"[?&;\s]\w+=", address[scheme.end() :])[0]
    place = re.split(r"[?;\s]", before_settings.rpartition("@")[2])[0]
    # With no @, what looks like a port may be a password.
    return scheme[0] + re.sub(r":(?!\d{1,5}(/|$))[^/]*", "", place)


def without_secrets(message: str, address: str) -> str:
    """A password with a sign in it is cut there, and the server's library quotes the pieces as a host or a port."""
    secrets = SECRET_SETTING.findall(address)
    if "://" in address:
        login, at, place = address.partition("://")[2].rpartition("@")
        secrets.append((login if at else place.partition("/")[0]).partition(":")[2])
        if not at and secrets[-1].isdigit():
            secrets.pop()
    for secret in secrets:
        for piece in sorted({secret, *re.split(r"[\W_]+", secret)} - {""}, key=len, reverse=True):
            message = re.sub(rf"(?<![^\W_]){re.escape(piece)}(?![^\W_])", HIDDEN, message)
    return message
