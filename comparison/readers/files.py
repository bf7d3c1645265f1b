"""Reads a user's file, whatever its format. The content decides first, and then the name."""

import re
from pathlib import Path, PurePath
from typing import Literal

from comparison.messages import InputError
from comparison.model.language import Language
from comparison.model.text import Text
from comparison.readers.plain import paragraphs
from comparison.readers.prose import detect_language
from comparison.readers.rule_text import parse_rule_text
from comparison.readers.sizes import check_before_parsing
from comparison.readers.structure.building import build_text
from comparison.storage.archives import COMPOUND_FILE_SIGNATURE
from comparison.storage.reading import decode, read_bytes

Changes = Literal["accept", "reject"]

_OFFICE_SIGNATURES = (b"PK\x03\x04", COMPOUND_FILE_SIGNATURE)
_PICTURE_SIGNATURES = (b"\x89PNG", b"\xff\xd8\xff", b"II*\0", b"MM\0*", b"GIF87a", b"GIF89a")
_MARKDOWN = (".md", ".markdown")
_PDF = re.compile(rb"^%PDF-\d", re.MULTILINE)
_HTML = re.compile(r"<(?:!doctype\s+html|html)\b|\A<(?:head|body|div|p|h1)\b", re.IGNORECASE)
_AKOMA_NTOSO = re.compile(r"<(?:\w{1,20}:)?akomaNtoso\b")
_CLAUSE_START = re.compile(r"\n(?:\n\S|\(?\w{1,5}[.)]\s|[-*#]\s)")
# In other Markdown, an id ends its heading; in a rule file it comes before the words.
_CLAUSE_ID = re.compile(
    r"^(?:(?!#)[^\n{]{0,60}\{#|#[^\n{]{0,60}\{#[^\n}]{0,300}(?:=|\} ?\S))", re.MULTILINE
)


def read_file(path: Path, *, language: Language | None = None, changes: Changes = "accept") -> Text:
    """The clauses of a file. `changes` says what to do with the changes marked in it."""
    return read_data(read_bytes(path), name=str(path), language=language, changes=changes)


def read_data(
    data: bytes, *, name: str, language: Language | None = None, changes: Changes = "accept"
) -> Text:
    """As `read_file`, for content that is already in memory."""
    suffix = PurePath(name).suffix.lower()
    if data.startswith(_OFFICE_SIGNATURES):
        return _read_word(data, name, language, changes)
    if _PDF.search(data[:1024]):
        from comparison.readers.pdf import read_pdf_lines

        lines, skipped = read_pdf_lines(data, name=name, changes=changes)
        return build_text(lines, name=name, language=language, skipped=skipped)
    if data.startswith(_PICTURE_SIGNATURES):
        raise InputError("readers.picture", path=name)
    if data.startswith(rb"{\rtf"):
        raise InputError("readers.rtf", path=name)
    if suffix == ".pdf":
        raise InputError("readers.not_pdf", path=name)
    if suffix == ".docx":
        return _read_word(data, name, language, changes)
    opening = data[:200].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n")
    if opening.startswith(b"<") or suffix in (".html", ".htm", ".xhtml", ".xml", ".akn"):
        text = _read_tagged(data, name, suffix, language, reject=changes == "reject")
        if text:
            return text
    return _read_typed(decode(data, name), name, suffix, language, reject=changes == "reject")


def _read_word(data: bytes, name: str, language: Language | None, changes: Changes) -> Text:
    from comparison.readers.word import read_word

    return read_word(data, name=name, language=language, changes=changes)


def _read_tagged(
    data: bytes, name: str, suffix: str, language: Language | None, *, reject: bool
) -> Text | None:
    """None for plain text or Markdown that merely opens on `<`."""
    from comparison.readers.akoma_ntoso import read_akoma_ntoso
    from comparison.readers.html import read_html_lines
    from comparison.readers.xml import decode_declared

    content = decode_declared(data, name)
    head = content[:4000].lstrip()
    is_html = (_HTML.search(head) and suffix not in _MARKDOWN) or suffix in (
        ".html",
        ".htm",
        ".xhtml",
    )
    if is_html and not _AKOMA_NTOSO.search(head):
        lines, skipped = read_html_lines(content, name=name, reject=reject)
        return build_text(lines, name=name, language=language, skipped=skipped)
    if _AKOMA_NTOSO.search(head) or head.startswith("<?xml") or suffix in (".xml", ".akn"):
        return read_akoma_ntoso(content, name=name, language=language, reject=reject)
    return None


def _read_typed(
    content: str, name: str, suffix: str, language: Language | None, *, reject: bool
) -> Text:
    check_before_parsing(content, name, _CLAUSE_START, "\n")
    if suffix not in _MARKDOWN:
        return build_text(paragraphs(content, name), name=name, language=language)
    if _CLAUSE_ID.search(content):
        language = language or detect_language(content[:100_000].split("\n"))
        return parse_rule_text(content, name=name, language=language)
    from comparison.readers.markdown import read_markdown_lines

    lines, skipped = read_markdown_lines(content, name=name, reject=reject)
    return build_text(lines, name=name, language=language, skipped=skipped)
