"""Lets one run at a time change a workspace. The system frees the lock of a run that is killed."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

if sys.platform == "win32":
    import time

    _RETRY_SECONDS = 0.05

    def _acquire(folder: Path) -> int:
        """Windows deletes a temporary file when its owner ends, however it ends."""
        while True:
            try:
                return os.open(folder / ".rulebench.lock", os.O_CREAT | os.O_EXCL | os.O_TEMPORARY)
            except FileExistsError:
                time.sleep(_RETRY_SECONDS)

else:
    import fcntl

    def _acquire(folder: Path) -> int:
        """The folder itself is locked, so no file is left behind."""
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            fcntl.flock(descriptor, fcntl.LOCK_EX)
        except BaseException:
            os.close(descriptor)
            raise
        return descriptor


@contextmanager
def locked(folder: Path) -> Iterator[None]:
    """Waits for the folder. Some shared drives have no locks, and work goes on without one."""
    descriptor = None
    with suppress(OSError):
        descriptor = _acquire(folder)
    try:
        yield
    finally:
        if descriptor is not None:
            os.close(descriptor)
