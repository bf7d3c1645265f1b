"""Compare, verify and amend contract-adjustment rules, in French and English.

The names here are the Python API; docs/python.md describes them. All other modules may change.
"""

from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from comparison.api import InputError, Rulebench

__all__ = ["InputError", "Rulebench"]


def __getattr__(name: str) -> Any:
    # On demand, since every command imports this package and most need little of it.
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from comparison import api

    return getattr(api, name)
