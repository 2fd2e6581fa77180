"""The SQLite store, updates, corrections and exports."""
