"""Writes every document of a filing from one set of analyses, so that they cannot disagree."""
