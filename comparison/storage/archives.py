"""Opens the zip archive inside a Word or Excel file."""

import io
import zipfile
import zlib
from collections.abc import Iterator

from comparison.messages import InputError
from comparison.model import limits

ZIP_SIGNATURE = b"PK"
COMPOUND_FILE_SIGNATURE = bytes.fromhex("d0cf11e0a1b11ae1")
"""Starts an old .doc or .xls, and also a modern file that has a password."""

_ENCRYPTED_STREAM = "EncryptedPackage".encode("utf-16-le")
_OFFICE_COMPRESSIONS = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
_ENCRYPTED_FLAG = 0x1
_CHUNK_BYTES = 1 << 20
_LONGEST_STRETCH = 8 * limits.CLAUSE_CHARACTERS
"""In bytes, between two tags. It is more than any clause within the limit can take."""


def open_office_file(data: bytes, name: str) -> zipfile.ZipFile:
    """The archive, checked so that reading any of its members is safe and succeeds."""
    if data.startswith(COMPOUND_FILE_SIGNATURE):
        fault = "password" if _ENCRYPTED_STREAM in data else "old_office"
        raise InputError(f"storage.{fault}", path=name)
    if not data.startswith(ZIP_SIGNATURE):
        raise InputError("storage.not_office", path=name)
    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
        _check_members(archive, name)
    except (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, ValueError):
        raise InputError("storage.truncated", path=name) from None
    return archive


def xml_pieces(archive: zipfile.ZipFile, member: str, name: str) -> Iterator[bytes]:
    """An XML member in pieces that each end on a tag, to measure it before it is parsed."""
    rest = b""
    with archive.open(member) as file:
        while chunk := file.read(_CHUNK_BYTES):
            piece, end, rest = (rest + chunk).rpartition(b">")
            if len(rest) > _LONGEST_STRETCH:
                raise InputError("storage.long_text", path=name, limit=limits.CLAUSE_CHARACTERS)
            yield piece + end


def _check_members(archive: zipfile.ZipFile, name: str) -> None:
    members = archive.infolist()
    # zipfile stops at a member's declared size, so the declared sizes bound the real ones.
    if sum(member.file_size for member in members) > limits.UNPACKED_BYTES:
        limit = limits.UNPACKED_BYTES // 1_000_000
        raise InputError("storage.unpacks_too_large", path=name, limit=limit)
    if any(member.flag_bits & _ENCRYPTED_FLAG for member in members):
        raise InputError("storage.password", path=name)
    if any(member.compress_type not in _OFFICE_COMPRESSIONS for member in members):
        raise InputError("storage.not_office", path=name)
    if archive.testzip() is not None:
        raise InputError("storage.truncated", path=name)
