"""The SQLite file: opening it safely, and reading and writing its tables."""
