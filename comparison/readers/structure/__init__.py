"""Turns the paragraphs of any file into a tree of clauses, in passes that `building` runs."""
