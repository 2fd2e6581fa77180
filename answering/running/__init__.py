"""From a logical form to its rows."""
