"""What reading HTML and reading Akoma Ntoso have in common."""

import codecs
import re

from lxml.etree import _Element as Element

from comparison.model import limits
from comparison.readers.sizes import too_deep
from comparison.storage.reading import decode

_DECLARED = re.compile(rb"(?:charset|encoding)\s{0,3}=\s{0,3}[\"']?([\w-]{1,30})", re.IGNORECASE)
_SPACES = re.compile("  +")
_WRAPPERS = 8
"""The elements around a text and inside a paragraph, which are not levels of the text."""


def decode_declared(data: bytes, name: str) -> str:
    """A declared encoding counts only if the bytes are not UTF-8: editors leave stale ones."""
    declared = _DECLARED.search(data[:2048])
    if declared and not _is_utf8(data):
        try:
            encoding = codecs.lookup(declared[1].decode()).name
            # Browsers read Latin-1 as Windows-1252, which is also what `decode` falls back on.
            if encoding.startswith(("iso8859-", "cp125", "mac-")) and encoding != "iso8859-1":
                data = data.decode(encoding).encode()
        except (LookupError, UnicodeError):
            pass
    return decode(data, name)


def check_depth(root: Element, name: str) -> None:
    deepest = root.xpath("/*" * (limits.NESTING_DEPTH + _WRAPPERS))
    if isinstance(deepest, list) and deepest:
        raise too_deep(name, deepest[0].sourceline)


def collapsed(words: str) -> str:
    """No-break and other special spaces stay, as they do in a browser."""
    for white in "\t\r\n\f":
        words = words.replace(white, " ")
    return _SPACES.sub(" ", words).strip(" ")


def _is_utf8(data: bytes) -> bool:
    try:
        data.decode()
    except UnicodeDecodeError:
        return False
    return True
