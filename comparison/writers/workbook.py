"""Writes a document as an Excel workbook: a sheet for each table, and one for the other words."""

import datetime
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import zip_longest
from typing import Any

import xlsxwriter

from comparison.documents.blocks import Cell, Document, Paragraph, Part, Role, Row, Run, Table
from comparison.library.templates import Templates
from comparison.model.revision import ADDED

_CELL_CHARACTERS = 30_000  # Excel holds 32,767, and counts some characters twice
_MARGIN_CHARACTERS = 110  # of the 255 that Excel prints in a header, once ampersands are doubled
_NAME_CHARACTERS = 27
_NOT_IN_A_NAME = re.compile(r"[\[\]:*?/\\'\x00-\x1f]+")
_SHEET_WIDTH, _NARROWEST, _WIDEST = 400, 14, 80
_LINE_POINTS, _TALLEST_ROW = 13.5, 409
_UNDATED = datetime.datetime(2000, 1, 1)
_CELL = {"text_wrap": True, "valign": "top", "border": 1, "border_color": "#9AA3B0"}
_TITLES = {"bold": True, "font_color": "#1B2F4B"}


def write(document: Document, templates: Templates) -> bytes:
    say = templates.catalog(document.language)
    buffer = io.BytesIO()
    book = _Book(buffer, document)
    about: list[Paragraph] = []
    for part in document.parts:
        for block in part.blocks:
            if isinstance(block, Table):
                book.add_table(block, part, block.title or say("documents.table_sheet"))
            elif isinstance(block, Paragraph):
                about.append(block)
        about += (Paragraph((Run(line),)) for line in (part.header, part.footer) if line)
    book.add_prose(about, say("documents.about_sheet"))
    book.close()
    return buffer.getvalue()


class _Book:
    def __init__(self, buffer: io.BytesIO, document: Document) -> None:
        self._book = xlsxwriter.Workbook(
            buffer, {"in_memory": True, "default_format_properties": {"font_size": 10}}
        )
        created = document.date or _UNDATED
        properties = {"title": document.title, "author": document.author, "created": created}
        self._book.set_properties(properties)
        self._formats: dict[tuple[tuple[str, object], ...], Any] = {}
        self._names: set[str] = set()
        self._widths: list[int] = []

    def close(self) -> None:
        self._book.close()

    def add_table(self, table: Table, part: Part, name: str) -> None:
        widths = (_SHEET_WIDTH * share // sum(table.widths) for share in table.widths)
        sheet = self._sheet(name, [max(_NARROWEST, min(width, _WIDEST)) for width in widths])
        line = 0
        for row in table.header:
            line = self._row(sheet, line, row, {**_CELL, **_TITLES, "bg_color": "#DDE3EC"})
        top = line
        for row in table.rows:
            look = {**_CELL, **_TITLES, "bg_color": "#F0F2F6"} if row.shaded else _CELL
            line = self._row(sheet, line, row, look)
        if top:
            sheet.freeze_panes(top, 0)
            sheet.repeat_rows(0, top - 1)
            sheet.autofilter(top - 1, 0, line - 1, len(table.widths) - 1)
        sheet.set_header(f"&L&8 {_in_margin(part.header)}")
        sheet.set_footer(f"&L&8 {_in_margin(part.footer)}&R&8 &P / &N")

    def add_prose(self, paragraphs: Iterable[Paragraph], name: str) -> None:
        sheet, line = self._sheet(name, [2 * _WIDEST]), 0
        for paragraph in paragraphs:
            titles = _TITLES if paragraph.role in (Role.TITLE, Role.HEADING) else {}
            look = {"text_wrap": True, "valign": "top", **titles}
            line = self._row(sheet, line, Row((Cell((paragraph,)),)), look)

    def _sheet(self, title: str, widths: list[int]) -> Any:
        stem = name = " ".join(_NOT_IN_A_NAME.sub(" ", title).split())[:_NAME_CHARACTERS] or "_"
        if name.lower() in self._names:
            name = f"{stem} {len(self._names) + 1}"
        self._names.add(name.lower())
        sheet = self._book.add_worksheet(name)
        self._widths = widths
        for column, width in enumerate(widths):
            sheet.set_column(column, column, width)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        return sheet

    def _row(self, sheet: Any, line: int, row: Row, look: dict[str, Any]) -> int:
        """Gives the next free line. Nothing is merged, since merged cells defeat filters."""
        columns = [
            list(_portions(cell)) if spanned == 0 else []
            for cell in row.cells
            for spanned in range(cell.span)
        ]
        for portions in zip_longest(*columns, fillvalue=()):
            for column, runs in enumerate(portions):
                self._cell(sheet, line, column, runs, look)
            # Not every program fits a row to its words when it opens the file.
            lines = max(map(_line_count, portions, self._widths))
            sheet.set_row(line, min(_TALLEST_ROW, 3 + _LINE_POINTS * lines))
            line += 1
        return line

    def _cell(
        self, sheet: Any, line: int, column: int, runs: Sequence[Run], look: dict[str, Any]
    ) -> None:
        # Excel cannot highlight a part of a cell: the cell is tinted, and the words stand out.
        if any(run.differs for run in runs):
            look = {**look, "bg_color": "#FFFBD1"}
        if len(runs) == 1 and runs[0].text.startswith("<r>"):
            # XlsxWriter would take these words for markup of its own.
            runs = [replace(runs[0], text="<"), replace(runs[0], text=runs[0].text[1:])]
        if len(runs) > 1:
            fragments = (each for run in runs for each in (self._format(_font(run)), run.text))
            sheet.write_rich_string(line, column, *fragments, self._format(look))
        elif runs:
            sheet.write_string(line, column, runs[0].text, self._format(look | _font(runs[0])))
        else:
            sheet.write_blank(line, column, None, self._format(look))

    def _format(self, properties: dict[str, Any]) -> Any:
        key = tuple(properties.items())
        if key not in self._formats:
            self._formats[key] = self._book.add_format(properties)
        return self._formats[key]


def _line_count(runs: Sequence[Run], width: int) -> int:
    paragraphs = "".join(run.text for run in runs).split("\n")
    return sum(1 + len(paragraph) // (width - 2) for paragraph in paragraphs)


def _font(run: Run) -> dict[str, Any]:
    font: dict[str, Any] = {name: True for name in ("bold", "italic") if getattr(run, name)}
    if run.differs:
        font |= {"underline": 1, "bold": not run.terminology, "font_color": "#A3320B"}
    if run.revision in ADDED:
        font |= {"underline": 2, "font_color": "#0B45B5"}
    elif run.revision:
        font |= {"font_strikeout": True, "font_color": "#B3261E"}
    return font


def _portions(cell: Cell) -> Iterator[Sequence[Run]]:
    """The cell's runs, in as many cells as it takes to hold them all."""
    portion: list[Run] = []
    room = _CELL_CHARACTERS
    for run in _runs(cell):
        text = run.text.encode(errors="replace").decode()
        while text:
            if not room:
                yield portion
                portion, room = [], _CELL_CHARACTERS
            piece = text[:room]
            portion.append(run if piece == run.text else replace(run, text=piece))
            text, room = text[room:], max(0, room - len(text))
    yield portion


def _runs(cell: Cell) -> Iterator[Run]:
    for number, paragraph in enumerate(cell.paragraphs):
        if number:
            yield Run("\n")
        for run in paragraph.runs:
            yield run
            if run.footnote:
                yield from (Run(" ["), *run.footnote, Run("]"))
        if paragraph.comment:
            yield Run(f"\n{paragraph.comment}", italic=True)


def _in_margin(line: str) -> str:
    """The sheet of prose has the line in full."""
    escaped = line[: 2 * _MARGIN_CHARACTERS].replace("&", "&&")
    fits = len(escaped) <= 2 * _MARGIN_CHARACTERS
    return escaped if fits else line[:_MARGIN_CHARACTERS].replace("&", "&&")
