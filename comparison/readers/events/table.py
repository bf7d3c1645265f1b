"""Finds which rows of a sheet are events, and which column holds which fact."""

from collections.abc import Callable, Sequence
from difflib import get_close_matches
from itertools import zip_longest
from typing import TypeVar

from comparison.messages import InputError, Message
from comparison.readers.events import spellings
from comparison.readers.sheets.sheet import (
    Cell,
    CellError,
    Sheet,
    column_letters,
    folded,
    is_blank,
    tidied,
)

_Value = TypeVar("_Value")
_NEAR_MISS = 0.85


def header_score(row: Sequence[Cell]) -> int:
    names = {found[1] for cell in row if (found := spellings.find_heading(str(cell)[:100]))}
    return len(names) if "kind" in names else 0


class Table:
    """The rows under a header, by column."""

    def __init__(self, sheet: Sheet, header: int) -> None:
        self.sheet = sheet
        self.warnings: list[Message] = []
        self._header = header
        self.headings = [tidied(str(cell)) for cell in sheet.rows[header]]
        self.positions = self._find_columns()
        self._rows = self._find_rows()
        self.columns: list[Sequence[Cell]] = list(
            zip_longest(*(sheet.rows[row] for row in self._rows), fillvalue="")
        )
        self.columns += [("",) * len(self)] * (len(self.headings) - len(self.columns))

    def __len__(self) -> int:
        return len(self._rows)

    def cells(self, name: str) -> Sequence[Cell]:
        return self.columns[self.positions[name]] if name in self.positions else ()

    def heading(self, name: str) -> str:
        return self.headings[self.positions[name]]

    def number(self, index: int) -> int:
        return self.sheet.numbers[self._rows[index]]

    def read(self, name: str, parse: Callable[[Cell], _Value]) -> list[_Value | None]:
        """The column's values, with None for an empty cell. Each distinct cell is read once."""
        cells = self.cells(name)
        values: dict[Cell, _Value | None] = dict.fromkeys(cells)
        for cell in values:
            tidy = tidied(cell) if isinstance(cell, str) else cell
            try:
                values[cell] = None if isinstance(tidy, str) and is_blank(tidy) else parse(tidy)
            except CellError as error:
                raise self.fault(cells.index(cell), name, error.cause) from None
        return list(map(values.__getitem__, cells)) or [None] * len(self)

    def place(self, index: int, name: str) -> Message:
        return self.sheet.place(self._rows[index], self.positions[name])

    def fault(self, index: int, name: str, cause: Message) -> InputError:
        return self.sheet.fault(self._rows[index], self.positions[name], self.heading(name), cause)

    def carried(self) -> dict[str, list[str]]:
        """The columns that are not read, each under a heading of its own."""
        carried: dict[str, list[str]] = {}
        for position, cells in enumerate(self.columns):
            heading = self.headings[position] if position < len(self.headings) else ""
            if position not in self.positions.values() and (heading or any(cells)):
                if not heading or heading in carried:
                    heading = f"{heading} ({column_letters(position)})".strip()
                carried[heading] = list(map(str, cells))
        return carried

    def _find_columns(self) -> dict[str, int]:
        found = [(spellings.find_heading(heading), at) for at, heading in enumerate(self.headings)]
        best: dict[str, tuple[int, int]] = {}
        for (rank, name), position in sorted((match, at) for match, at in found if match):
            best_rank, first = best.setdefault(name, (rank, position))
            if position != first and rank == best_rank:
                cause = Message("events.repeated_column", name=name, other=column_letters(first))
                raise self.sheet.fault(self._header, position, self.headings[position], cause)
        absent = {
            word: name for word, (_, name) in spellings.headings().items() if name not in best
        }
        for heading in (self.headings[position] for match, position in found if not match):
            for word in get_close_matches(folded(heading[:100]), absent, 1, _NEAR_MISS):
                values = {"path": self.sheet.path, "heading": heading, "name": absent[word]}
                self.warnings.append(Message("events.near_miss", **values))
        return {name: position for name, (_, position) in best.items()}

    def _find_rows(self) -> list[int]:
        rows, kind, width = self.sheet.rows, self.positions["kind"], len(self.headings)
        header, kept = rows[self._header], []
        for index in range(self._header + 1, len(rows)):
            row = rows[index]
            if (len(row) <= kind or not row[kind]) and self._is_aside(index):
                continue
            if len(row) > width and self.sheet.kind == "line" and any(row[width:]):
                place = self.sheet.place(index)
                raise InputError("events.long_row", place=place, found=len(row), expected=width)
            if row != header:
                kept.append(index)
        return kept

    def _is_aside(self, index: int) -> bool:
        """Whether a row without a kind is a comment, a total or a note under the table."""
        row, numbers = self.sheet.rows[index], self.sheet.numbers
        filled = [text for cell in row if (text := tidied(str(cell)))]
        if not filled:
            return True
        is_note = len(filled) == 1 and (" " in filled[0] or numbers[index] > numbers[index - 1] + 1)
        if self.sheet.kind == "record" or not (
            is_note or filled[0].startswith("#") or folded(filled[0]) in ("total", "totaux")
        ):
            return False
        self.warnings.append(Message("events.not_an_event", place=self.sheet.place(index)))
        return True
