"""Reading a dictionary without changing it."""
