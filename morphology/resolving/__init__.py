"""Weighing the evidence on a family of words, and turning the verdicts into entries. Start at `resolver`."""
