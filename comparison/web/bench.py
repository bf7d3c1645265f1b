"""What a running workbench keeps between requests, and the turn that each takes at it."""

import gc
import os
import threading
from collections import deque
from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from comparison.library.library import Library
from comparison.library.uploads import UPLOADS
from comparison.library.workspace import Workspace
from comparison.messages import InputError
from comparison.storage.journal import exclusively, working_in

_SOURCES = ("rule_texts", "templates", UPLOADS)
_RESULTS_KEPT = 12
_OBJECTS_BETWEEN_COLLECTIONS = 100_000
_COLLECTIONS_BETWEEN_FULL_ONES = 10

_Result = TypeVar("_Result")


class News(NamedTuple):
    """What an action did, for the page that follows it."""

    title: object
    lines: tuple[object, ...] = ()


@dataclass(frozen=True)
class _Unchanging(Workspace):
    """Looks for each file once. Looking again is a third of the cost of checking an edit."""

    _found: dict[str, tuple[Path, ...]] = field(default_factory=dict, compare=False)

    def layers(self, relative: str) -> tuple[Path, ...]:
        if relative not in self._found:
            self._found[relative] = super().layers(relative)
        return self._found[relative]


class Bench:
    def __init__(self, workspace: Workspace) -> None:
        self.workspace = workspace
        self.library = Library(workspace)
        self.news: list[News] = []
        self.progress: tuple[int, int] | None = None
        """The steps done and the steps in all, or None while nothing is running."""
        self._lock = threading.Lock()
        self._files: list[tuple[object, ...]] = []
        self._results: dict[Hashable, Any] = {}

    @contextmanager
    def turn(self, *, saves: bool) -> Iterator[None]:
        """One request works at a time, since z3 and several caches are not thread-safe.

        One that `saves` also keeps commands from saving between its reading and its writing.
        """
        with self._lock, working_in(self.workspace.root), exclusively() if saves else nullcontext():
            self.progress = (0, 0)
            try:
                yield
            finally:
                self.progress = None
                _collect_garbage()

    def advance(self, done: int, total: int) -> None:
        self.progress = (done, total)

    def look(self) -> None:
        """Forgets what was read if any file has changed, and refuses links out of the workspace."""
        root = self.workspace.root.resolve()
        files = list(_files(root, _SOURCES))
        deque(_files(root, ("output",)), maxlen=0)  # Only its links matter.
        if files != self._files:
            self._files, self.library, self._results = files, Library(self.workspace), {}

    def for_reading(self) -> Library:
        """A quicker library, for work that saves nothing."""
        return self.remember("for_reading", lambda: Library(_Unchanging(self.workspace.root)))

    def remember(self, key: Hashable, work: Callable[[], _Result]) -> _Result:
        """The result of `work`, which is not done again until a file changes."""
        result: _Result = self._results.pop(key) if key in self._results else work()
        self._results[key] = result
        if len(self._results) > _RESULTS_KEPT:
            del self._results[next(iter(self._results))]
        return result


def _files(root: Path, folders: tuple[str, ...]) -> Iterator[tuple[object, ...]]:
    """The state of each file under `folders`. Every link on the way must stay under `root`."""
    waiting, entered = [str(root / folder) for folder in folders], set()
    while waiting:
        path = waiting.pop()
        if _is_link(path) and not Path(os.path.realpath(path)).is_relative_to(root):
            raise InputError("web.link_outside", path=Path(path).relative_to(root).as_posix())
        try:
            state = os.stat(path)  # noqa: PTH116 (Path objects would triple the cost of a request)
            if not os.path.isdir(path):  # noqa: PTH112
                yield path, state.st_ino, state.st_size, state.st_mtime_ns, state.st_ctime_ns
            elif (real := os.path.realpath(path)) not in entered:
                entered.add(real)
                with os.scandir(path) as entries:
                    waiting += (entry.path for entry in entries)
        except OSError:
            continue  # Whoever needs the file will say what is wrong with it.


def _is_link(path: str) -> bool:
    """Unlike `islink`, this also knows Windows junctions."""
    try:
        os.readlink(path)  # noqa: PTH115
    except (OSError, ValueError):
        return False
    return True


def _collect_garbage() -> None:
    """Only during a turn: freeing a z3 term while another thread is solving can crash."""
    objects, _, collections = gc.get_count()
    if objects > _OBJECTS_BETWEEN_COLLECTIONS:
        gc.collect(2 if collections >= _COLLECTIONS_BETWEEN_FULL_ONES else 1)
