"""Files to concepts, terms and relations. One module per format, all yielding the same records."""
