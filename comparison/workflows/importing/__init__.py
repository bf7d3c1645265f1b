"""`import`: official wording, a whole notice or a new rulebook, into the workspace."""

from comparison.workflows.importing.job import import_files
from comparison.workflows.importing.report import Report

__all__ = ["Report", "import_files"]
