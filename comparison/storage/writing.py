"""Saves files so that each is always whole: the old content or the new, never a part."""

import os
import stat
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

from comparison.messages import InputError
from comparison.storage.journal import Journal, discard, exclusively, temporary_beside

_WINDOWS_SHARING_ERRORS = {5, 32, 33}


def refuse_to_overwrite(inputs: Iterable[Path | None], outputs: Iterable[Path | None]) -> None:
    """Each output must be a file of its own, and none of those being read."""
    taken = {os.path.realpath(path) for path in inputs if path}
    for path in filter(None, outputs):
        if os.path.realpath(path) in taken:
            raise InputError("storage.same_file", path=path)
        taken.add(os.path.realpath(path))


def write_file(path: Path, content: bytes | str) -> None:
    write_files({path: content})


def write_files(contents: Mapping[Path, bytes | str]) -> None:
    """Saves all of the files or, on any failure, leaves all of them as they were."""
    with exclusively():
        targets = {path: _replaceable_target(path) for path in contents}
        temporaries = {target: temporary_beside(target) for target in targets.values()}
        new_folders = sorted({f for t in temporaries for f in t.parents if not os.path.lexists(f)})
        journal = Journal()
        try:
            journal.begin(temporaries, new_folders)
            for path, target in targets.items():
                with _explained(path):
                    target.parent.mkdir(parents=True, exist_ok=True)
                    _stage(temporaries[target], target, contents[path])
            journal.commit()
            _swap_in(temporaries)
        except BaseException:
            discard(list(temporaries.values()), new_folders)
            raise
        finally:
            journal.close()


def _replaceable_target(path: Path) -> Path:
    """The file itself, if `path` is a link to it."""
    with _explained(path):
        target = Path(os.path.realpath(path))
        if path.is_dir():
            raise InputError("storage.folder", path=path)
        if not os.path.lexists(target):
            return target
        if not target.is_file():
            raise InputError("storage.not_a_file", path=path)
        for lock in _lock_files(path):
            if os.path.lexists(lock):
                raise InputError("storage.locked", path=path, lock=lock.name)
        if not target.stat().st_mode & stat.S_IWUSR:
            raise InputError("storage.read_only", path=path)
        return target


def _lock_files(path: Path) -> tuple[Path, ...]:
    """The marker files that Excel, Word and LibreOffice leave beside an open document."""
    dropped_by_word = min(2, max(0, len(path.stem) - 6))
    names = (f"~${path.name}", f"~${path.name[dropped_by_word:]}", f".~lock.{path.name}#")
    return tuple(path.with_name(name) for name in names)


def _stage(temporary: Path, target: Path, content: bytes | str) -> None:
    with temporary.open("xb") as file:
        if target.exists():
            temporary.chmod(stat.S_IMODE(target.stat().st_mode))
        file.write(content.encode("utf-8", "replace") if isinstance(content, str) else content)
        file.flush()
        os.fsync(file.fileno())


def _swap_in(staged: Mapping[Path, Path]) -> None:
    replaced: dict[Path, bytes | None] = {}
    try:
        for target, temporary in staged.items():
            with _explained(target):
                previous = target.read_bytes() if target.exists() else None
                replaced[target] = previous  # First, since Ctrl-C can come between two lines.
                temporary.replace(target)
    except BaseException:
        for target, previous in replaced.items():
            with suppress(OSError):
                _put_back(target, previous, staged[target])
        raise


def _put_back(target: Path, previous: bytes | None, temporary: Path) -> None:
    if temporary.exists():
        return  # The target was not replaced after all.
    if previous is None:
        target.unlink()
    else:
        _stage(temporary, target, previous)
        temporary.replace(target)


@contextmanager
def _explained(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        if getattr(error, "winerror", None) in _WINDOWS_SHARING_ERRORS and path.exists():
            raise InputError("storage.in_use", path=path) from None
        raise InputError("storage.unwritable", path=path, cause=error.strerror) from None
