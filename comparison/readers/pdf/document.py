"""Opens a PDF, within the limits."""

import re
import threading
import zlib
from contextlib import closing

import pypdfium2
from pypdfium2 import raw

from comparison.messages import InputError
from comparison.model import limits
from comparison.readers.pdf.drawings import read_drawings
from comparison.readers.pdf.page import Page
from comparison.readers.pdf.words import read_rows

_ONE_AT_A_TIME = threading.Lock()
"""PDFium is not safe to call from two threads."""

_STREAM = re.compile(rb"(?<!end)stream\r?\n")
_IMAGE = re.compile(rb"/Subtype\s{0,9}/Image")
_CHUNK = 1 << 14


def read_pages(data: bytes, name: str) -> list[Page]:
    # PDFium would salvage the first pages of a truncated file without a word.
    if b"%%EOF" not in data.rstrip(b"\0")[-2048:]:
        raise InputError("storage.truncated", path=name)
    _check_unpacked_size(data, name)
    with _ONE_AT_A_TIME:
        try:
            with closing(pypdfium2.PdfDocument(data)) as document:
                return _pages(document, name)
        except pypdfium2.PdfiumError as error:
            locked = error.err_code in (raw.FPDF_ERR_PASSWORD, raw.FPDF_ERR_SECURITY)
            fault = "password" if locked else "truncated"
            raise InputError(f"storage.{fault}", path=name) from None


def _pages(document: pypdfium2.PdfDocument, name: str) -> list[Page]:
    if len(document) > limits.PAGES:
        raise InputError("readers.too_many_pages", path=name, limit=limits.PAGES)
    pages, characters = [], 0
    for index in range(len(document)):
        with closing(document[index]) as source, closing(source.get_textpage()) as text:
            # Pages can share their content, so a small file can print a great deal.
            characters += text.count_chars()
            if characters > limits.FILE_BYTES:
                limit = limits.FILE_BYTES // 1_000_000
                raise InputError("storage.unpacks_too_large", path=name, limit=limit)
            page = Page(index + 1, *source.get_size())
            read_rows(page, text.raw, read_drawings(page, source.raw))
            pages.append(page)
    return pages


def _check_unpacked_size(data: bytes, name: str) -> None:
    """Pictures are never unpacked, so they do not count."""
    total = start = 0
    while stream := _STREAM.search(data, start):
        head, start = data[max(start, stream.start() - 600) : stream.start()], stream.end()
        if _IMAGE.search(head.rpartition(b" obj")[2]):
            continue
        inflater = zlib.decompressobj()
        try:
            while not inflater.eof and start < len(data) and total <= limits.UNPACKED_BYTES:
                chunk = data[start : start + _CHUNK]
                total += len(inflater.decompress(chunk))
                start += len(chunk) - len(inflater.unused_data)
        except zlib.error:
            continue
        if total > limits.UNPACKED_BYTES:
            limit = limits.UNPACKED_BYTES // 1_000_000
            raise InputError("storage.unpacks_too_large", path=name, limit=limit)
