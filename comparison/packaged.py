"""Finds the rule texts and templates that ship with the package."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent

# A wheel carries the data inside the package; a checkout keeps it beside the package.
PACKAGED_ROOT = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent
