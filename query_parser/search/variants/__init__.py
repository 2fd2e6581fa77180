"""Finding a Spanish term in other words than its own: the same head with the same dependents, whatever their form."""
