"""Words: inflection, accents, weighted rules, and resolving evidence into entries."""
