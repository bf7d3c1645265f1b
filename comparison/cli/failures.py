"""Turns whatever stops a command into one message and an exit status, never a traceback."""

import os
import sys
from contextlib import suppress
from pathlib import Path

import click

from comparison.messages import Catalog, InputError, Message
from comparison.model.language import Language

DEBUG_VARIABLE = "RULEBENCH_DEBUG"

# None of these is 1, which says that a text has an error or that two versions differ.
_BAD_INPUT = 2
_DEFECT = 70
_INTERRUPTED = 130
_CLOSED_PIPE = 141


def report(error: BaseException, language: Language) -> int:
    """Prints why the command stopped, and gives its exit status."""
    message, status = _explain(error)
    if status == _DEFECT and os.environ.get(DEBUG_VARIABLE):
        raise error
    if isinstance(error, OSError):
        _drop_pending_output()
    if message:
        # The packaged catalog, since the fault may be in the workspace's own language files.
        with suppress(OSError):
            click.echo(Catalog(language)("common.error", message=message), err=True)
    return status


def _explain(error: BaseException) -> tuple[Message | None, int]:
    match error:
        case InputError():
            return error.message, _BAD_INPUT
        case KeyboardInterrupt():
            return Message("failures.interrupted"), _INTERRUPTED
        case BrokenPipeError():
            return None, _CLOSED_PIPE
        case OSError(filename=None):
            return Message("failures.output", cause=error.strerror or error), _BAD_INPUT
        case OSError():
            return Message("failures.system", path=error.filename, cause=error.strerror), _BAD_INPUT
        case MemoryError():
            return Message("failures.memory"), _BAD_INPUT
    cause, place = f"{type(error).__name__} ({error})", _place(error)
    return Message("failures.defect", cause=cause, place=place, variable=DEBUG_VARIABLE), _DEFECT


def _place(error: BaseException) -> str:
    import traceback

    frame = traceback.extract_tb(error.__traceback__)[-1]
    return f"{Path(frame.filename).name}:{frame.lineno}"


def _drop_pending_output() -> None:
    """Python flushes standard output as it ends, and would meet the same fault again."""
    with suppress(OSError, ValueError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
