"""What a treebank teaches: a lexicon, collocations, and weights that choose among readings and attachments."""
