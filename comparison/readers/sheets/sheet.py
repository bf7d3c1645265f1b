"""A grid of cells, and how to name a place in it."""

import datetime
import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from comparison.messages import InputError, Message
from comparison.model import limits

Cell = str | Decimal | datetime.date | datetime.time | datetime.timedelta
"""An empty cell is the empty string."""

_BLANKS = frozenset({"", "-", "--", "–", "—", "n/a", "na", "n.a.", "s.o.", "s/o", "n/d", "null"})
_SHOWN_CHARACTERS = 60
_NOT_A_WORD = re.compile(r"[^a-z0-9]+")


class CellError(Exception):
    """Why a cell cannot be read. Whoever knows where the cell is adds that."""

    def __init__(self, key: str, /, **values: object) -> None:
        super().__init__(key)
        self.cause = Message(key, **values)


@dataclass(frozen=True)
class Sheet:
    path: str
    rows: Sequence[Sequence[Cell]]
    numbers: Sequence[int]
    """The number by which the user knows each row."""
    kind: str = "line"
    """What the numbers count: `line`, `row` or `record`."""
    tab: str = ""
    decimal_comma: bool = False
    """Whether the layout is one that Excel writes where the comma is the decimal mark."""

    def place(self, row: int, column: int | None = None) -> Message:
        number = self.numbers[row]
        if column is None or self.kind == "record":
            return Message(f"sheets.{self.kind}", path=self.path, tab=self.tab, number=number)
        cell = f"{column_letters(column)}{number}"
        return Message(
            f"sheets.{self.kind}_cell", path=self.path, tab=self.tab, number=number, cell=cell
        )

    def fault(self, row: int, column: int, heading: str, cause: Message) -> InputError:
        cells = self.rows[row]
        value = str(cells[column]).strip() if column < len(cells) else ""
        return InputError(
            "sheets.bad_cell" if value else "sheets.empty_cell",
            place=self.place(row, column),
            heading=heading,
            value=shortened(value),
            cause=cause,
        )


def check_area(rows: int, columns: int, path: str) -> None:
    """Empty cells count, since a small file can describe a vast table that is mostly empty."""
    if rows * columns > limits.CELLS:
        raise InputError("sheets.too_many_cells", path=path, limit=limits.CELLS)


def check_cells(row: Sequence[object], path: str, number: int) -> None:
    limit = limits.CELL_CHARACTERS
    if any(isinstance(cell, str) and len(cell) > limit for cell in row):
        raise InputError("sheets.long_value", path=path, number=number, limit=limit)


def column_letters(index: int) -> str:
    """A spreadsheet's name for a column, counted from 0."""
    high, low = divmod(index, 26)
    return (column_letters(high - 1) if high else "") + chr(ord("A") + low)


def shortened(text: str) -> str:
    return text if len(text) <= _SHOWN_CHARACTERS else f"{text[:_SHOWN_CHARACTERS]}…"


def tidied(text: str) -> str:
    """Without odd spaces, invisible marks, or the signs that tell Excel to keep a cell as text."""
    if not text.isascii():
        visible = (c for c in text if unicodedata.category(c) != "Cf")
        text = "".join(visible).replace("−", "-")
    text = " ".join(text.split())
    if text.startswith('="') and text.endswith('"'):
        return text[2:-1]
    return text.removeprefix("'")


def is_blank(text: str) -> bool:
    """Whether a tidied cell is one of the ways in which people write that there is no value."""
    return text.casefold() in _BLANKS


def folded(text: str) -> str:
    """A name without its case, accents, spacing and punctuation."""
    return _NOT_A_WORD.sub("", unicodedata.normalize("NFKD", text).casefold())
