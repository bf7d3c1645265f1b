"""The paragraphs and table rows of a notice, whatever its format, without their markup."""

import html
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from comparison.model.message import Message
from comparison.model.text import Text
from comparison.readers.plain import paragraphs
from comparison.word.reading.content import WordParagraph

_STRIKE = "~~"
_LINE_START = re.compile(r"\s*(?:#{1,6}\s+|[-+*•>]\s+){0,4}")
_LINK = re.compile(r"\[([^\[\]]{0,300})\]\([^()\s]{0,500}\)")
_STRIKE_TAG = re.compile(r"</?(?:s|del|strike)>")
_TAG = re.compile(r"</?(?:[biup]|em|strong|ins|su[bp]|span|mark|br|[ou]l|li)(?:\s[^<>]{0,200})?/?>")
_EMPHASIS = re.compile(r"(?<![\\*])\*{1,3}(?=[^\s*])|(?<=[^\s\\*])\*{1,3}")
_RAISED = re.compile(r"\^(?:\{([^{}]{1,20})\}|(?=[a-z]))")
_STRUCK_TAB = re.compile(r"^((?:\(\w{1,4}\) ?){1,3})[–—](?=\w)")
_ESCAPE = re.compile(r"\\([^\w\s])")
_CELL_WALL = re.compile(r"(?<!\\)\|")
_CELL_RULE = re.compile(r":?-{2,}:?")
# A policy's label after a colon opens a paragraph, even where the cell has lost the break.
_CELL_BREAK = re.compile(r"</p>|</li>|(?:(?<=:)|(?<=:</[biu]>)) (?=(?:<[biu]>)?\.\d\d )")
_SPACES = re.compile(r"[ \t]+")
_STRAY_SPACE = re.compile(r" (?=[,.](?: |$)|\)(?!\w))")


@dataclass(frozen=True, slots=True)
class Row:
    number: int
    """The line of an extraction; in any other file, the paragraph."""
    text: str = ""
    """Without what is struck. The cells of a table's row are set apart by tabs."""
    struck: tuple[str, ...] = ()
    cells: tuple[tuple[str, ...], ...] = ()
    """For a row of a table, the paragraphs of each cell."""
    doubts: tuple[Message, ...] = ()


def rows_of_extraction(content: str) -> list[Row]:
    """Text as PDF converters write it: Markdown, with some HTML and `~~strikes~~`."""
    rows = []
    for line in paragraphs(content):
        raw = line.text.strip()
        if raw.count("|") > 2 and raw[0] == raw[-1] == "|":
            cells = [cell.strip() for cell in _CELL_WALL.split(raw[1:-1])]
            if not any(_CELL_RULE.fullmatch(cell) for cell in cells):
                rows.append(_table_row(line.number, [_cell(cell) for cell in cells]))
        else:
            raw = _LINE_START.sub("", raw.removeprefix("| "), count=1)
            words = _STRUCK_TAB.sub(r"\1 ", _plain(raw))
            rows.append(_unstruck(line.number, words.split(_STRIKE)))
    return [row for row in rows if row.text or row.struck or row.cells]


def rows_of_word(found: Sequence[WordParagraph]) -> list[Row]:
    rows: list[Row] = []
    for place, group in groupby(found, key=lambda p: p.cell and (p.cell.table, p.cell.row)):
        members = list(group)
        if place is None:
            rows += map(_word_row, members)
            continue
        columns: dict[int, list[Row]] = {}
        for member in members:
            assert member.cell
            columns.setdefault(member.cell.column, []).append(_word_row(member))
        cells = [columns.get(column, []) for column in range(max(columns) + 1)]
        rows.append(_table_row(members[0].number, cells))
    return rows


def rows_of_text(text: Text) -> Iterator[Row]:
    """For a format whose own reader has already dealt with pages and strikes."""
    for number, paragraph in enumerate(text.paragraphs(), 1):
        doubts = tuple(doubt for clause in paragraph.clauses for doubt in clause.doubts)
        yield Row(number, paragraph.text.strip(), doubts=doubts)


def _table_row(number: int, cells: Sequence[Sequence[Row]]) -> Row:
    words = tuple(tuple(piece.text for piece in cell if piece.text) for cell in cells)
    struck = tuple(each for cell in cells for piece in cell for each in piece.struck)
    return Row(number, "\t".join(" ".join(cell) for cell in words if cell), struck, words)


def _word_row(paragraph: WordParagraph) -> Row:
    label = paragraph.label
    pieces = [f"{label.text} " if label and not label.bullet else ""]
    for span in paragraph.spans:
        if span.struck == bool(len(pieces) % 2):
            pieces.append("")
        pieces[-1] += span.text.replace("\n", " ")
    return _unstruck(paragraph.number, pieces)


def _unstruck(number: int, pieces: Sequence[str]) -> Row:
    """Every other piece is struck."""
    kept = _SPACES.sub(" ", "".join(pieces[::2])).strip()
    struck = tuple(piece.strip() for piece in pieces[1::2])
    return Row(number, _STRAY_SPACE.sub("", kept) if struck else kept, struck)


def _cell(raw: str) -> list[Row]:
    """Converters leave a space wherever a cell's formatting changes, even before a comma."""
    pieces = (_unstruck(0, _plain(piece).split(_STRIKE)) for piece in _CELL_BREAK.split(raw))
    return [replace(piece, text=_STRAY_SPACE.sub("", piece.text)) for piece in pieces]


def _plain(raw: str) -> str:
    raw = _STRIKE_TAG.sub(_STRIKE, _RAISED.sub(r"\1", _LINK.sub(r"\1", raw)))
    raw = _TAG.sub(lambda tag: " " if tag[0].startswith("<br") else "", raw)
    return html.unescape(_ESCAPE.sub(r"\1", _EMPHASIS.sub("", raw)))
