"""From tagged words to phrases, and to the head of each word. Start at `reduction`."""
