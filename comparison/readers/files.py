"""Reads a user's file, whatever its format."""

from pathlib import Path
from typing import Literal

from comparison.model.language import Language
from comparison.model.text import Text
from comparison.readers.plain import paragraphs
from comparison.readers.prose import detect_language
from comparison.readers.rule_text import parse_rule_text
from comparison.readers.structure import build_text
from comparison.storage.reading import decode, read_bytes

_OFFICE_SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


def read_file(
    path: Path,
    *,
    language: Language | None = None,
    changes: Literal["accept", "reject"] = "accept",
) -> Text:
    """The clauses of a file. `changes` says what to do with the changes marked in it."""
    data, name, suffix = read_bytes(path), str(path), path.suffix.lower()
    if data.startswith(_OFFICE_SIGNATURES) or suffix == ".docx":
        from comparison.readers.word import read_word

        return read_word(data, name=name, language=language, changes=changes)
    content = decode(data, name)
    if suffix == ".md" and "{#" in content:
        return parse_rule_text(content, name=name, language=language or detect_language([content]))
    return build_text(paragraphs(content), name=name, language=language)
