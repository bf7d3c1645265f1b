"""Saves a text in a format that other programs, and rulebench itself, can read."""

from collections.abc import Sequence
from pathlib import Path

from comparison.messages import Catalog, InputError, Message
from comparison.model.language import Wording
from comparison.model.text import Text
from comparison.readers.rule_text import format_rule_text
from comparison.storage.writing import write_file
from comparison.writers.akoma_ntoso import akoma_ntoso

_SUFFIXES = (".xml", ".akn", ".md", ".txt")


def export_text(text: Text, path: Path, say: Catalog, notes: Sequence[Message] = ()) -> None:
    """The extension picks the format. Only Akoma Ntoso has a place for `notes`."""
    suffix = path.suffix.lower()
    if suffix not in _SUFFIXES:
        raise InputError("documents.unknown_format", path=path, formats=_SUFFIXES)
    if text.wording is Wording.FILE and path.resolve() == Path(text.name).resolve():
        raise InputError("readers.export_over_source", path=path)
    if suffix == ".md":
        write_file(path, format_rule_text(text))
    elif suffix == ".txt":
        write_file(path, "".join(f"{paragraph.text}\n" for paragraph in text.paragraphs()))
    else:
        write_file(path, akoma_ntoso(text, say, notes))
