"""Makes a save of several files all or nothing, even if the run is killed in the middle of it.

A save first lists its files in the workspace's journal, and then writes each to a temporary file.
Renaming the journal commits the save. The next run finds a journal that was left behind, and
finishes the save if it was committed, or clears it away if it was not.
"""

import json
import os
import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from pathlib import Path
from zlib import crc32

from comparison.storage.locking import locked

_BEGUN, _COMMITTED = ".rulebench.begun", ".rulebench.committed"
_TEMPORARY = re.compile(r"\.rulebench-[0-9a-f]{12}\.tmp")

_workspace: ContextVar[Path | None] = ContextVar("workspace", default=None)
_is_exclusive = ContextVar("is_exclusive", default=False)


@contextmanager
def working_in(root: Path) -> Iterator[None]:
    """Saves made inside the block are recorded in `root`, which is first put right if need be."""
    token = _workspace.set(root.resolve())
    try:
        if any(os.path.lexists(root / name) for name in (_BEGUN, _COMMITTED)):
            with exclusively():
                pass
        yield
    finally:
        _workspace.reset(token)


@contextmanager
def exclusively() -> Iterator[None]:
    """Keeps other runs from saving, so that what the block reads is still so when it saves."""
    root = _workspace.get()
    if root is None or _is_exclusive.get():
        yield
        return
    with locked(root):
        token = _is_exclusive.set(True)
        try:
            _recover(root)
            yield
        finally:
            _is_exclusive.reset(token)


def temporary_beside(target: Path) -> Path:
    return target.with_name(f".rulebench-{os.urandom(6).hex()}.tmp")


def discard(temporaries: Sequence[Path], new_folders: Sequence[Path]) -> None:
    """Removes what an unfinished save has made. A folder that holds anything else stays."""
    for temporary in temporaries:
        with suppress(OSError):
            temporary.unlink()
    for folder in reversed(new_folders):
        with suppress(OSError):
            folder.rmdir()


class Journal:
    """The record of one save. There is none outside a workspace, or in one that is read-only."""

    def __init__(self) -> None:
        self._root = _workspace.get()

    def begin(self, temporaries: Mapping[Path, Path], new_folders: Sequence[Path]) -> None:
        """`temporaries` gives each target's temporary file."""
        if self._root is None:
            return
        record = {
            "files": [
                [self._name(target), temporary.name, _checksum(target)]
                for target, temporary in temporaries.items()
            ],
            "folders": [self._name(folder) for folder in new_folders],
        }
        try:
            with (self._root / _BEGUN).open("x", encoding="ascii") as file:
                json.dump(record, file)
                file.flush()
                os.fsync(file.fileno())
        except OSError:
            # The files may be bound for another disk, which can still take them.
            self.close()
            self._root = None

    def commit(self) -> None:
        if self._root:
            (self._root / _BEGUN).replace(self._root / _COMMITTED)

    def close(self) -> None:
        if self._root:
            discard([self._root / _BEGUN, self._root / _COMMITTED], [])

    def _name(self, path: Path) -> str:
        """Relative where it can be, since the workspace may be moved before the next run."""
        if self._root and path.is_relative_to(self._root):
            path = path.relative_to(self._root)
        return str(path)


def _checksum(path: Path) -> int | None:
    try:
        return crc32(path.read_bytes())
    except OSError:
        return None


def _recover(root: Path) -> None:
    for name in (_BEGUN, _COMMITTED):
        files, folders = _read(root / name)
        for target, temporary, checksum in files if name == _COMMITTED else ():
            # A file that the user has edited since then is the user's to keep.
            if temporary.exists() and _checksum(target) == checksum:
                temporary.replace(target)
        discard([*(temporary for _, temporary, _ in files), root / name], folders)


def _read(journal: Path) -> tuple[list[tuple[Path, Path, int | None]], list[Path]]:
    """A journal that was itself cut short lists nothing, since nothing had been written yet."""
    root = journal.parent
    try:
        record = json.loads(journal.read_bytes())
        files = [
            (root / target, (root / target).with_name(temporary), checksum)
            for target, temporary, checksum in record["files"]
            if _TEMPORARY.fullmatch(temporary)
        ]
        return files, [root / folder for folder in record["folders"]]
    except (OSError, ValueError, LookupError, TypeError, RecursionError):
        return [], []
