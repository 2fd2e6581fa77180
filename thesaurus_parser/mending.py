"""Cleaning labels, and mending text that was damaged on its way: markup left in it, or UTF-8 encoded twice."""

import html
import re
import unicodedata
from collections import Counter

INVISIBLE = re.compile("(?<![ÃÂ])\u00ad|[\u200b-\u200f\u2060\ufeff]")
"""A soft hyphen after Ã is half of a twice-encoded í, and must stay until that is mended."""
TWICE_ENCODED = re.compile(
    "[ÃÂ][\x80-\xbf\u0152-\u0192\u02c6-\u02dc\u2013-\u2122]|â€|√[°©≠≥∫±]|├[\u00a1-\u00ff\u2500-\u2593]"
)
ENTITY = re.compile(r"&(?:amp;)*(?:[A-Za-z][A-Za-z0-9]{1,8};|#\d{2,6};?|#[xX][0-9A-Fa-f]{2,5};)")
INLINE_TAG = re.compile(r"</?(?:i|b|u|em|strong|su[bp]|span|small|font|p)(?: [^<>]*)?>|(<br ?/?>)", re.IGNORECASE)
FENCE = re.compile(r"^```[\w-]* *$", re.MULTILINE)
COLOUR_CODE = re.compile(r"\x1b\[[0-9;]*[mK]")
"""What a terminal program such as grep leaves in its saved output."""


def clean(label: str) -> str:
    """A label with single plain spaces and composed accents."""
    if not label.isascii():
        label = unicodedata.normalize("NFC", label if label.isprintable() else INVISIBLE.sub("", label))
    return " ".join(label.split())


def _encoded_once(text: str, mended: Counter[str]) -> str:
    if text.isascii() or not TWICE_ENCODED.search(text):
        return text
    import ftfy  # It is slow to load, and seldom needed.

    fixed = ftfy.fix_encoding(text)
    if fixed != text:
        mended["texts that were encoded twice"] += 1
    return fixed


def _without_entities(text: str, mended: Counter[str], only_letters: bool) -> str:
    def decoded(entity: re.Match[str]) -> str:
        character = html.unescape("&" + entity[0][1:].replace("amp;", "", entity[0].count(";") - 1))
        if len(character) != 1 or character == "\ufffd" or (only_letters and not character.isalpha()):
            return entity[0]
        mended["HTML entities"] += 1
        return character

    return ENTITY.sub(decoded, text) if "&" in text else text


def mend_file(text: str, mended: Counter[str]) -> str:
    """What must be mended before a file is parsed, since the ; of &oacute; could pass for a separator."""
    text, codes = COLOUR_CODE.subn("", text)
    if codes:
        mended["terminal colour codes"] += codes
    if text.lstrip().startswith("```"):
        text = FENCE.sub("", text)
        mended["Markdown fences around the file"] += 1
    if not text.isascii() and TWICE_ENCODED.search(text):
        text = "\n".join(_encoded_once(line, mended) for line in text.split("\n"))
    return _without_entities(text, mended, only_letters=True)


def mend_label(label: str, mended: Counter[str]) -> str:
    text = _without_entities(_encoded_once(label, mended), mended, only_letters=False)
    if "<" in text:
        text, tags = INLINE_TAG.subn(lambda tag: " " if tag[1] else "", text)
        mended["HTML tags"] += tags
    return label if text == label else clean(text)
