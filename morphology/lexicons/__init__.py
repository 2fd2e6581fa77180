"""Lexicons that the user already has, read as one more source of evidence."""
