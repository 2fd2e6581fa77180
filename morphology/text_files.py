"""Reading the small text files that users write by hand: rules, corrections and lexicons."""

import re
import unicodedata
from pathlib import Path

from morphology.model import MorphologyError

STRAY_BYTE = re.compile("[\udc80-\udcff]")
"""A byte that is not UTF-8 in a file that is. It is read as Latin-1."""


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
        # UTF-8 with a stray byte is still UTF-8. Read as Latin-1, all its accents would be spoilt.
        return "utf-8" if re.search(rb"\xc3[\x81-\xbc]", data) else "latin-1"
    return "utf-8"


def read_text(path: str | Path) -> str:
    data = read_bytes(path)
    encoding = encoding_of(data)
    text = data.decode(encoding, "surrogateescape" if encoding == "utf-8" else "replace").lstrip("\ufeff")
    text = STRAY_BYTE.sub(lambda found: found[0].encode("utf-8", "surrogateescape").decode("latin-1"), text)
    if "\x00" in text:
        raise MorphologyError(f"{path}: binary data, not text")
    return unicodedata.normalize("NFC", text.replace("\r\n", "\n").replace("\r", "\n"))
