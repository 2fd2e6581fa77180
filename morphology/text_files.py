"""Reading the small text files that users write by hand: rules, corrections and lexicons."""

import unicodedata
from pathlib import Path

from morphology.model import MorphologyError


def read_bytes(path: str | Path) -> bytes:
    try:
        return Path(path).read_bytes()
    except OSError as error:
        raise MorphologyError(f"{path}: {error.strerror}") from None


def encoding_of(data: bytes) -> str:
    if data[:2] in (b"\xff\xfe", b"\xfe\xff"):
        return "utf-16"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        return "latin-1"
    return "utf-8"


def read_text(path: str | Path) -> str:
    data = read_bytes(path)
    text = data.decode(encoding_of(data), "replace").lstrip("\ufeff")
    if "\x00" in text:
        raise MorphologyError(f"{path}: binary data, not text")
    return unicodedata.normalize("NFC", text.replace("\r\n", "\n").replace("\r", "\n"))
