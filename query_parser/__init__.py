"""Questions to tagged words, phrases and thesaurus concepts. All that is Spanish is in languages/es."""
