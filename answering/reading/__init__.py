"""From a question to its logical forms."""
