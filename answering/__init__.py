"""Questions to a database: from words to every reading, to a logical form, to SQL."""


class AnsweringError(Exception):
    """A database or a domain file that cannot be used."""
