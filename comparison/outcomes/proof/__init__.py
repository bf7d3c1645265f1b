"""Searches every event for differences between two versions, and for faults within one."""
