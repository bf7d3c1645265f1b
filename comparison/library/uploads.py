"""The files that users bring through the workbench, kept in the workspace's `uploads/`."""

import re
import unicodedata
from collections.abc import Iterator
from itertools import count
from pathlib import Path, PurePosixPath
from typing import IO

from comparison.library.workspace import Workspace
from comparison.messages import InputError
from comparison.model import limits
from comparison.storage.reading import read_bytes
from comparison.storage.writing import write_file

UPLOADS = "uploads"
_UNSAFE = re.compile(r"[^\w .,()'’&+@-]")
_DEVICE = re.compile(r"(?:con|prn|aux|nul|com\d|lpt\d) *(?:\.|$)", re.IGNORECASE)
_STEM_BYTES, _SUFFIX_BYTES = 150, 20


def receive(name: str, stream: IO[bytes]) -> tuple[str, bytes]:
    """A name that is safe on any system, and the content, within the limits of any other file."""
    name, content = _safe(name), stream.read(limits.FILE_BYTES + 1)
    if len(content) > limits.FILE_BYTES:
        raise InputError("storage.too_large", path=name, limit=limits.FILE_BYTES // 1_000_000)
    if not content:
        raise InputError("storage.empty", path=name)
    return name, content


def spellings(name: str) -> Iterator[str]:
    """`rules.docx`, `rules (2).docx` and so on."""
    path = PurePosixPath(name)
    yield name
    yield from (f"{path.stem} ({number}){path.suffix}" for number in count(2))


def keep(workspace: Workspace, name: str, content: bytes) -> str:
    """Never replaces another file. Gives the new one's path in the workspace."""

    def is_free(path: Path) -> bool:
        if not path.exists():
            return not path.is_symlink()
        return (
            path.is_file() and path.stat().st_size == len(content) and read_bytes(path) == content
        )

    paths = (f"{UPLOADS}/{each}" for each in spellings(name))
    kept = next(each for each in paths if is_free(workspace.own(each)))
    if not workspace.own(kept).exists():
        write_file(workspace.own(kept), content)
    return kept


def held(workspace: Workspace) -> list[str]:
    folder = workspace.own(UPLOADS)
    names = (path.name for path in folder.iterdir() if path.is_file()) if folder.is_dir() else ()
    shown = (name for name in names if not name.startswith((".", "~$")))
    return [f"{UPLOADS}/{name}" for name in sorted(shown, key=str.casefold)]


def find(workspace: Workspace, name: str) -> Path:
    if name not in held(workspace):
        raise InputError("storage.missing", path=name)
    return workspace.own(name)


def remove(workspace: Workspace, name: str) -> None:
    try:
        find(workspace, name).unlink()
    except OSError as error:
        raise InputError("storage.unwritable", path=name, cause=error.strerror) from None


def _safe(name: str) -> str:
    last = unicodedata.normalize("NFC", name).replace("\\", "/").rpartition("/")[2]
    path = PurePosixPath(_UNSAFE.sub("_", last).strip(". ") or "_")
    name = (_cut(path.stem, _STEM_BYTES) + _cut(path.suffix, _SUFFIX_BYTES)).rstrip(". ")
    return f"_{name}" if _DEVICE.match(name) else name


def _cut(words: str, size: int) -> str:
    return words.encode()[:size].decode(errors="ignore")
