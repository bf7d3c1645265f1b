"""Runs a job in a process of its own.

A fork would wait forever for the threads of a Typst that has already run, and `multiprocessing`
would import the caller's script again, so the job goes to a new interpreter through a pipe.
"""

import gc
import os
import pickle
import subprocess
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import partial
from typing import TypeVar

_Result = TypeVar("_Result")


@contextmanager
def in_background(job: Callable[[], _Result]) -> Iterator[Callable[[], _Result]]:
    """Starts `job`, which must be free of side effects. Gives what to call, once, for its result.

    If the other process fails, that call does the job itself, and so raises the job's own error.
    """
    order = pickle.dumps((gc.get_threshold(), job))
    try:
        process = _start()
    except OSError:
        process = None
    if process is None:
        yield job
        return
    with process:
        try:
            assert process.stdin
            with suppress(OSError), process.stdin:
                process.stdin.write(order)
            yield partial(_result, process, job)
        finally:
            process.kill()


def _start() -> "subprocess.Popen[bytes]":
    # NumPy's threads would only spin, on the cores that the other processes need.
    variables = {"PYTHONPATH": os.pathsep.join(sys.path), "OPENBLAS_NUM_THREADS": "1"}
    return subprocess.Popen(
        [sys.executable, "-P", "-m", __name__],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        env=os.environ | variables,
    )


def _result(process: "subprocess.Popen[bytes]", job: Callable[[], _Result]) -> _Result:
    assert process.stdout
    try:
        result: _Result = pickle.load(process.stdout)
    except (EOFError, pickle.UnpicklingError):
        return job()
    return result


def _serve() -> None:
    replies, sys.stdout = sys.stdout.buffer, sys.stderr
    threshold, job = pickle.load(sys.stdin.buffer)
    gc.set_threshold(*threshold)
    replies.write(pickle.dumps(job()))
    replies.flush()
    os._exit(0)  # Freeing every object would only take a core from the caller.


if __name__ == "__main__":
    _serve()
