"""Text as PostgreSQL cuts it into words.

This imitates the engine, and not rasgos' own tokenizer: what is exported must match the words that the engine sees.
"""

import re

WORD = re.compile(r"[^\W_]+")
PLAIN = re.compile(r"(?:[^\W_]|[ ()]|, )+")

Words = tuple[str, ...]


def words_of(text: str) -> Words:
    """Runs of letters and digits, as in the function `rasgos_query`. Case and accents are left to the caller."""
    return tuple(WORD.findall(text))


def is_plain(text: str) -> bool:
    """Whether the engine's parser cuts it as `words_of` does. It has its own ways with COVID-19 and TCP/IP."""
    return bool(PLAIN.fullmatch(text))
