"""Changing a dictionary. A build is an update of an empty one. Start at `editor`."""
