"""Questions to tagged words, phrases and thesaurus concepts. Every word of a language is in `languages/`."""
