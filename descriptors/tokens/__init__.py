"""Splitting a term into tokens, and describing how each is written."""
