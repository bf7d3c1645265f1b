"""A composed document, written as Word, HTML, PDF or XLSX."""

from collections.abc import Collection
from importlib import import_module
from pathlib import Path

from comparison.documents.blocks import Document
from comparison.library.templates import Templates
from comparison.messages import InputError

# Each writer is imported only when it is used: some of their libraries are slow to load.
_WRITERS = {"docx": "word", "html": "html", "pdf": "pdf", "xlsx": "workbook"}
FORMATS = tuple(_WRITERS)


def format_of(path: Path, allowed: Collection[str] = FORMATS) -> str:
    """The format that a file's extension asks for. Call it first, to fail before the work."""
    extension = path.suffix.lower().removeprefix(".")
    if extension not in allowed:
        known = ", ".join(f".{each}" for each in allowed)
        raise InputError("documents.unknown_format", path=path, formats=known)
    return extension


def render(document: Document, extension: str, templates: Templates) -> bytes:
    """The document as a file of one of the `FORMATS`. The same document gives the same bytes."""
    content: bytes = import_module(f"{__name__}.{_WRITERS[extension]}").write(document, templates)
    return content
