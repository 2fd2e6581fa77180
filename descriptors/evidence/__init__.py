"""What a term says about each of its words. Start at `cues`."""
