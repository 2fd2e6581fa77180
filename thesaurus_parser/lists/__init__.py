"""Plain text with a term on each line, and what else such lines hold."""
