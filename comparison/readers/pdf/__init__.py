"""A PDF's text layer, as paragraphs."""

from collections.abc import Iterator, Sequence
from typing import Literal

from comparison.messages import InputError, Message
from comparison.readers.pdf.document import read_pages
from comparison.readers.pdf.flow import flow
from comparison.readers.pdf.margins import take_footnotes, take_running_rows
from comparison.readers.pdf.marks import Markup
from comparison.readers.pdf.page import Page, PrintedRow
from comparison.readers.prose import excerpt
from comparison.readers.structure.entries import Line

_QUOTED_AT_MOST = 3
_MOSTLY_UNREADABLE = 0.3


def read_pdf_lines(
    data: bytes, *, name: str, changes: Literal["accept", "reject"] = "accept"
) -> tuple[list[Line], list[Message]]:
    """The paragraphs, each numbered by its page, and whatever was not taken in."""
    pages = read_pages(data, name)
    running = take_running_rows(pages)
    _check_readable(pages, name)
    footnotes = take_footnotes(pages)
    markup = Markup(pages, reject=changes == "reject")
    lines = list(flow(pages, footnotes, markup))
    return lines, [*_left_out(pages, running, name), *markup.notices(name)]


def _check_readable(pages: Sequence[Page], name: str) -> None:
    words = "".join(row.text for page in pages for row in page.rows)
    if all(page.is_scan or not page.rows for page in pages):
        drawn = any(page.images or page.has_outlines for page in pages)
        raise InputError("readers.pdf_scan" if drawn else "readers.no_text", path=name)
    if words.count("\ufffd") > _MOSTLY_UNREADABLE * len(words):
        raise InputError("readers.pdf_fonts", path=name)


def _left_out(pages: Sequence[Page], running: Sequence[PrintedRow], name: str) -> Iterator[Message]:
    for key, found in (
        ("pdf_scanned_pages", [page for page in pages if page.is_scan]),
        ("pdf_recognized", [page for page in pages if page.is_recognized]),
        ("pdf_images", [p for p in pages if p.images and not (p.is_scan or p.is_recognized)]),
        ("pdf_comments", [page for page in pages if page.has_comments]),
    ):
        if found:
            yield Message(f"readers.{key}", path=name, pages=_ranges(found))
    for key, texts in (
        ("pdf_slanted", [page.slanted for page in pages if page.slanted]),
        ("pdf_running", [row.text for row in running]),
    ):
        kinds = {"".join(filter(str.isalpha, text)): text for text in reversed(texts)}
        examples = [excerpt(text) for text in reversed(kinds.values())][:_QUOTED_AT_MOST]
        if examples:
            quoted = tuple(Message("readers.quoted", words=words) for words in examples)
            yield Message(f"readers.{key}", path=name, examples=quoted)


def _ranges(pages: Sequence[Page]) -> str:
    runs: list[list[int]] = []
    for page in pages:
        if runs and runs[-1][-1] == page.number - 1:
            runs[-1][1:] = [page.number]
        else:
            runs.append([page.number])
    return ", ".join("–".join(map(str, run)) for run in runs)
