"""Saves a build, all or nothing, without losing what the user has edited since the last one."""

from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from comparison.messages import InputError
from comparison.model.digests import digest
from comparison.storage.reading import read_text
from comparison.storage.writing import write_files

_RECORD = ".built.sha256"
"""What the last build wrote, in the format of `sha256sum`."""


def save(folder: Path, files: Mapping[str, bytes], *, force: bool) -> None:
    """Files of an earlier build that this one lacks are removed, or they would go stale."""
    recorded = _read_record(folder / _RECORD)
    digests = {name: digest(content) for name, content in files.items()}
    found = {name: _digest_of(folder / name) for name in (*digests, *recorded)}
    edited = [n for n in files if found[n] not in (None, recorded.get(n), digests[n])]
    if edited and not force:
        raise InputError("filing.edited", count=len(edited), folder=folder, files=tuple(edited))
    record = "".join(f"{digest}  {name}\n" for name, digest in sorted(digests.items()))
    changed = {folder / name: files[name] for name in files if found[name] != digests[name]}
    write_files({**changed, folder / _RECORD: record})
    for name, as_built in recorded.items():
        if name not in files and found[name] == as_built:
            with suppress(OSError):
                (folder / name).unlink()


def built_files(folder: Path) -> dict[str, Path]:
    """What is left of the last build, by name."""
    paths = {name: folder / name for name in sorted(_read_record(folder / _RECORD))}
    return {name: path for name, path in paths.items() if path.is_file()}


def _read_record(path: Path) -> dict[str, str]:
    """A missing or damaged record vouches for nothing, so every file counts as edited."""
    try:
        entries = [line.partition("  ") for line in read_text(path).splitlines()]
    except InputError:
        return {}
    return {name: recorded for recorded, _, name in entries if name and Path(name).name == name}


def _digest_of(path: Path) -> str | None:
    if not path.is_file():
        return None
    try:
        return digest(path.read_bytes())
    except OSError as error:
        raise InputError("storage.unreadable", path=path, cause=error.strerror) from None
