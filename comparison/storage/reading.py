"""Reads a user's file, however it was saved."""

import codecs
import re
import unicodedata
from pathlib import Path

from comparison.messages import InputError
from comparison.model import limits

# UTF-32 comes first because its little-endian mark begins with UTF-16's.
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_UTF8_LETTER_OR_QUOTE = re.compile(rb"\xc3[\x80-\xbf]|\xe2\x80[\x80-\xbf]")
_SAMPLE_BYTES = 4096


def read_bytes(path: Path) -> bytes:
    """The content of a file that exists, is not empty and is within the size limit."""
    try:
        if path.is_dir():
            raise InputError("storage.folder", path=path)
        with path.open("rb") as file:
            data = file.read(limits.FILE_BYTES + 1)
    except (FileNotFoundError, NotADirectoryError):
        raise InputError("storage.missing", path=path) from None
    except OSError as error:
        raise InputError("storage.unreadable", path=path, cause=error.strerror) from None
    if len(data) > limits.FILE_BYTES:
        raise InputError("storage.too_large", path=path, limit=limits.FILE_BYTES // 1_000_000)
    if not data:
        raise InputError("storage.empty", path=path)
    return data


def read_text(path: Path) -> str:
    return decode(read_bytes(path), str(path))


def decode(data: bytes, name: str) -> str:
    """Text with composed accents and `\\n` line ends, from any usual encoding."""
    encoding = _encoding(data)
    if encoding in ("utf-8", "utf-8-sig", "cp1252"):
        data = data.replace(b"\r\n", b"\n")  # A copy of the text could take four times the memory.
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data[: error.start].decode(encoding, "replace").count("\n") + 1
        raise InputError("storage.encoding", path=name, line=line) from None
    if "\0" in text:
        raise InputError("storage.binary", path=name)
    text = text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")
    if not text or text.isspace():
        raise InputError("storage.empty", path=name)
    return unicodedata.normalize("NFC", text)


def _encoding(data: bytes) -> str:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return encoding
    sample = data[:_SAMPLE_BYTES]
    for encoding, high_bytes in (("utf-16-le", sample[1::2]), ("utf-16-be", sample[::2])):
        if high_bytes.count(0) > 0.6 * len(high_bytes):
            return encoding
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        # Damaged UTF-8 would decode as Windows-1252 too, but with every accent garbled.
        return "utf-8" if _UTF8_LETTER_OR_QUOTE.search(data) else "cp1252"
    return "utf-8"
