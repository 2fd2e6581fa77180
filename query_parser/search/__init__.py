"""The concepts that a question names, the search that it asks for, and what may be typed next."""

KINDS = ("synonyms", "narrower", "broader", "related")
"""What a search can be expanded to."""
SYNTAXES = ("lucene", "postgres", "fts5")
