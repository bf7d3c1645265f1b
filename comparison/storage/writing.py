"""Saves files so that each is always whole: the old content or the new, never a part."""

import os
import stat
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

from comparison.messages import InputError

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
    for path in contents:
        _check_replaceable(path)
    made_folders: list[Path] = []
    staged: dict[Path, Path] = {}
    try:
        for path, content in contents.items():
            target = path.resolve()
            with _explained(path):
                _make_folder(target.parent, made_folders)
                staged[target] = _temporary_beside(target)
                _stage(staged[target], target, content)
        _swap_in(staged)
    except BaseException:
        for temporary in staged.values():
            with suppress(OSError):
                temporary.unlink()
        for folder in reversed(made_folders):
            with suppress(OSError):
                folder.rmdir()
        raise


def _check_replaceable(path: Path) -> None:
    with _explained(path):
        if path.is_dir():
            raise InputError("storage.folder", path=path)
        if not path.exists():
            return
        if not path.is_file():
            raise InputError("storage.not_a_file", path=path)
        for lock in _lock_files(path):
            if lock.exists():
                raise InputError("storage.locked", path=path, lock=lock.name)
        if not path.stat().st_mode & stat.S_IWUSR:
            raise InputError("storage.read_only", path=path)


def _lock_files(path: Path) -> tuple[Path, ...]:
    """The marker files that Excel, Word and LibreOffice leave beside an open document."""
    dropped_by_word = min(2, max(0, len(path.stem) - 6))
    names = (f"~${path.name}", f"~${path.name[dropped_by_word:]}", f".~lock.{path.name}#")
    return tuple(path.with_name(name) for name in names)


def _make_folder(folder: Path, made: list[Path]) -> None:
    if not folder.is_dir():
        _make_folder(folder.parent, made)
        folder.mkdir(exist_ok=True)
        made.append(folder)


def _temporary_beside(target: Path) -> Path:
    return target.with_name(f".rulebench-{os.urandom(6).hex()}.tmp")


def _stage(temporary: Path, target: Path, content: bytes | str) -> None:
    with temporary.open("xb") as file:
        if target.exists():
            temporary.chmod(stat.S_IMODE(target.stat().st_mode))
        file.write(content.encode("utf-8") if isinstance(content, str) else content)
        file.flush()
        os.fsync(file.fileno())


def _swap_in(staged: Mapping[Path, Path]) -> None:
    replaced: dict[Path, bytes | None] = {}
    try:
        for target, temporary in staged.items():
            with _explained(target):
                previous = target.read_bytes() if target.exists() else None
                temporary.replace(target)
            replaced[target] = previous
    except BaseException:
        for target, previous in replaced.items():
            with suppress(OSError):
                _put_back(target, previous, staged[target])
        raise


def _put_back(target: Path, previous: bytes | None, temporary: Path) -> None:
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
