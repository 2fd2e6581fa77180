"""How long a query or a question may be."""

MAX_LENGTH, MAX_WORDS, MAX_SIGNS = 2000, 200, 400


def is_too_long(text: str) -> bool:
    if len(text) <= MAX_WORDS:
        return False
    return len(text) > MAX_LENGTH or sum(any(map(str.isalnum, word)) for word in text.split()) > MAX_WORDS
