"""Writes the differences between two Word files into the older one, as tracked changes."""
