"""One term to a phrase tree, evidence about its words, dependencies, and its other number."""
