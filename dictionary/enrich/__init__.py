"""Merging a dictionary into a lexicon that the user already has."""
