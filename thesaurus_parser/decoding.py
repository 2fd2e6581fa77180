"""Bytes to clean text: compression, encodings and white space, in the one place that reads input."""

import codecs
import gzip
import io
import re
import sys
import unicodedata
import zlib
from contextlib import suppress
from pathlib import Path

from thesaurus_parser.records import Contents, ThesaurusError

MAX_BYTES = 1 << 30
MAX_PACKING = 200
"""Real thesauri unpack to some 30 times their size; a bomb, to 1,000 times."""

BOMS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]
LEGACY = ("cp1252", "cp850", "mac-roman")
SPANISH_LETTERS = re.compile("[áéíóúüñ¿¡]|(?<![a-z])[ÁÉÍÓÚÜÑ]")
DECLARED = re.compile(rb"""\s*<\?xml[^>]*encoding=["']([\w.-]+)""")


def unpacked_limit(packed: int) -> int:
    return min(MAX_BYTES, max(packed * MAX_PACKING, 1 << 24))


def load(path: str, name: str) -> bytes:
    """The content of a file, or of standard input for `-`, unpacked if it is gzip."""
    try:
        if path != "-" and Path(path).stat().st_size > MAX_BYTES:
            raise ThesaurusError(name, f"larger than the limit of {MAX_BYTES >> 20} MiB")
        data = sys.stdin.buffer.read(MAX_BYTES + 1) if path == "-" else Path(path).read_bytes()
    except OSError as error:
        raise ThesaurusError(name, error.strerror or str(error)) from None
    limit = MAX_BYTES
    if data.startswith(b"\x1f\x8b"):
        limit = unpacked_limit(len(data))
        try:
            with gzip.open(io.BytesIO(data)) as packed:
                # Measure first, so that refusing a bomb takes no memory.
                too_large = packed.seek(limit + 1) > limit
            if too_large:
                raise ThesaurusError(name, f"unpacks to more than the limit of {limit >> 20} MiB for its size")
            data = gzip.decompress(data)
        except (OSError, EOFError, zlib.error) as error:
            raise ThesaurusError(name, f"damaged or truncated gzip file: {error}") from None
    if len(data) > limit:
        raise ThesaurusError(name, f"larger than the limit of {limit >> 20} MiB")
    return data


def is_utf8(data: bytes) -> bool:
    return data.decode("utf-8", "ignore").encode() == data


def is_plainly_not(encoding: str, data: bytes) -> bool:
    """Whether the bytes are Unicode, or give far more Spanish letters in another code page than in this one."""
    if data.startswith(tuple(bom for bom, _ in BOMS)):
        return True
    if data.isascii():
        return False
    if is_utf8(data):
        return True
    with suppress(LookupError):
        return max(_spanish_letters(data, name) for name in LEGACY) > 2 * _spanish_letters(data, encoding)
    return False


def _spanish_letters(data: bytes, encoding: str) -> int:
    return len(SPANISH_LETTERS.findall(data[: 1 << 22].decode(encoding, "replace")))


def decode(data: bytes, contents: Contents, encoding: str | None = None) -> str:
    """Composed text with plain line ends."""
    encoding = encoding or _detect(data, contents)
    try:
        text = data.decode(encoding)
    except LookupError:
        raise ThesaurusError(contents.file, f"unknown encoding {encoding!r}") from None
    except UnicodeDecodeError as error:
        cause = f"not valid {encoding} ({error.reason}); name the encoding with --encoding"
        raise ThesaurusError(contents.file, cause, data.count(b"\n", 0, error.start) + 1) from None
    text = text.lstrip("\ufeff").rstrip("\x1a")
    if "\x00" in text or len(re.findall("[\x01-\x08\x0e-\x1f]", text[:4000])) > 2 + len(text[:4000]) // 50:
        raise ThesaurusError(contents.file, "binary data, not a thesaurus in a known format")
    return unicodedata.normalize("NFC", text.replace("\r\n", "\n").replace("\r", "\n"))


def _detect(data: bytes, contents: Contents) -> str:
    for bom, encoding in BOMS:
        if data.startswith(bom):
            return encoding
    head = data[:400]
    for start, encoding in ((1, "utf-16-le"), (0, "utf-16-be")):
        if head[start::2].count(0) > len(head) / 3 and not head[1 - start :: 2].count(0):
            return encoding
    if b"\x00" in data:
        return "latin-1"  # Decodes anything, and is then refused as binary.
    try:
        data.decode("utf-8")
    except UnicodeDecodeError as error:
        if _is_damaged_utf8(data, error):
            return "utf-8"  # Damaged UTF-8: decoding it as a code page would spoil every accent.
    else:
        return "utf-8"
    if (declared := DECLARED.match(head)) and not declared[1].lower().startswith(b"utf"):
        return declared[1].decode()
    return likeliest_code_page(data, contents)


def _is_damaged_utf8(data: bytes, error: UnicodeDecodeError) -> bool:
    """A file that is cut short ends in the middle of a letter. So, to UTF-8, does one that ends in the é of Café."""
    is_cut_short = error.reason == "unexpected end of data" and (data[-1] == 0xC3 or not data[: error.start].isascii())
    return is_cut_short or bool(re.search(rb"\xc3[\xa1\xa9\xad\xb3\xb1]", data))


def likeliest_code_page(data: bytes, contents: Contents) -> str:
    scores = {name: _spanish_letters(data, name) for name in LEGACY}
    best, second, _ = sorted(LEGACY, key=lambda name: -scores[name])
    if scores[best] <= 2 * scores[second]:
        contents.remarks.append(f"the encoding is ambiguous: read as {best}; use --encoding if it is {second} or other")
    return best
