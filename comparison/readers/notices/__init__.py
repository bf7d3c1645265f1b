"""Finds the rules inside a notice: clean copies, marked-up copies and table columns."""
