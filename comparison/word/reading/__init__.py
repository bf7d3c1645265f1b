"""Reads what Word would show of a file."""
