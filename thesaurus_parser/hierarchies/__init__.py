"""Hierarchies that a file shows without stating them: by nesting, by paths, or by its codes."""
