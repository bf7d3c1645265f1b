"""The edits that turn one text into another."""
