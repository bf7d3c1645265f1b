"""Checks for drafting faults, in one language or between two."""
