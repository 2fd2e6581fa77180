"""From text to words, each with one tag and one lemma. Start at `tagger`."""
