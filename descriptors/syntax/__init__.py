"""The structure of a term: its groups, the role of each word, and what each word depends on."""
