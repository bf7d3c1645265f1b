"""Fills in Jinja2 templates, which users may edit and so must not reach Python or other files."""

import traceback
from collections.abc import Callable, Mapping
from pathlib import Path, PurePath
from typing import Any

import jinja2
from jinja2.exceptions import SecurityError
from jinja2.runtime import Context
from jinja2.sandbox import ImmutableSandboxedEnvironment

from comparison.library.library import Library
from comparison.library.workspace import Workspace
from comparison.messages import InputError
from comparison.model import limits
from comparison.storage.reading import read_text

Finalize = Callable[[object], object]


class _Environment(ImmutableSandboxedEnvironment):
    intercepted_binops = frozenset({"*", "**"})

    def is_safe_attribute(self, obj: Any, attr: str, value: Any) -> bool:
        """A path, such as the one in a warning, can be printed, but would open any file."""
        opens_files = isinstance(obj, PurePath | Workspace | Library)
        return not opens_files and super().is_safe_attribute(obj, attr, value)

    def call_binop(self, context: Context, operator: str, left: Any, right: Any) -> Any:
        """A power, or a repeated string, could fill the memory in one step."""
        if operator == "**" or not all(isinstance(each, int) for each in (left, right)):
            raise SecurityError(operator)
        return left * right


class Sandbox:
    """`locate` gives the file of a template that another one includes or extends."""

    def __init__(self, locate: Callable[[str], Path]) -> None:
        self._locate = locate

    def fill(
        self,
        template: str | Path,
        values: Mapping[str, object],
        finalize: Finalize | None = None,
    ) -> str:
        """A template by name, or a user's file by path. Values are escaped in `.html` files.

        `finalize` is applied to every value that the template prints.
        """
        path = template if isinstance(template, Path) else self._locate(template)
        files: set[str] = set()

        def load(name: str) -> tuple[str, str, None]:
            found = self._locate(name) if files else path
            files.add(str(found))
            return read_text(found), str(found), None

        environment = _Environment(
            loader=jinja2.FunctionLoader(load),
            undefined=jinja2.StrictUndefined,
            autoescape=".html" in path.suffixes,
            finalize=finalize,
            trim_blocks=True,
            lstrip_blocks=True,
            keep_trailing_newline=True,
        )
        # These two would make one build differ from the next.
        del environment.globals["lipsum"], environment.filters["random"]
        try:
            return _bounded(environment.get_template(str(path)), values, path)
        except Exception as error:  # a user's expression can raise anything
            raise _explained(error, files, path) from None


def _bounded(template: jinja2.Template, values: Mapping[str, object], path: Path) -> str:
    pieces, size = [], 0
    for piece in template.generate(values):
        pieces.append(piece)
        size += len(piece)
        if size > limits.UNPACKED_BYTES:
            limit = limits.UNPACKED_BYTES // 1_000_000
            raise InputError("storage.unpacks_too_large", path=path, limit=limit)
    return "".join(pieces)


def _explained(error: Exception, files: set[str], path: Path) -> InputError:
    """Jinja2 rewrites tracebacks so that they point into the templates."""
    frames = [f for f in traceback.extract_tb(error.__traceback__) if f.filename in files]
    if isinstance(error, InputError) and not frames:
        return error
    file, line = (frames[-1].filename, frames[-1].lineno) if frames else (str(path), 1)
    if isinstance(error, InputError):
        return InputError("documents.template.at", path=file, line=line, cause=error.message)
    fault = "forbidden" if isinstance(error, SecurityError) else "faulty"
    return InputError(f"documents.template.{fault}", path=file, line=line, cause=str(error))
