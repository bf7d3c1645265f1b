"""The product's own source, for tests that read it."""

import ast
from functools import cache
from pathlib import Path

import comparison


@cache
def modules():
    """The nodes of each module's syntax tree, by its path within the package."""
    root = Path(comparison.__file__).parent
    return {
        path.relative_to(root).as_posix(): list(ast.walk(ast.parse(path.read_bytes())))
        for path in sorted(root.rglob("*.py"))
    }
