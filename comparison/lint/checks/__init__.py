"""The checks, one in each file. A file’s name, with hyphens, is the name of its check."""
