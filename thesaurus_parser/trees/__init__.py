"""Nested data, as JSON and YAML have it: finding its records, so that they can be read as tables."""
