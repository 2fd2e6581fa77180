"""What a database is about: its entities, attributes and relations, and the words for them."""
