"""The URI by which SQLite opens a file in a given mode."""

from pathlib import PurePath


def sqlite_uri(absolute: PurePath, mode: str) -> str:
    """SQLite refuses a URI with a host, so the server of a Windows network path must stand in the path."""
    address = absolute.as_uri().removeprefix("file://")
    if not address.startswith("/"):
        address = f"//{address}"
    return f"file://{address}?mode={mode}"
