"""The redline of two sources, as a new document or in the user's own Word file."""
