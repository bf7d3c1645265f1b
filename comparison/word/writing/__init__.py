"""Writes a new Word file. Markup is built as strings, which is ten times faster than a tree."""
