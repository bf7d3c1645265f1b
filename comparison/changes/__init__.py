"""What changed between two versions of a text, down to the word."""
