"""Reads each column of an events table as the type of value that it holds."""

from collections.abc import Callable
from datetime import date
from decimal import Decimal
from functools import partial
from typing import Any

from comparison.messages import Message
from comparison.model.event import COLUMNS, ColumnType, EventColumn
from comparison.readers.events import spellings
from comparison.readers.events.ratios import read_ratio
from comparison.readers.events.table import Table
from comparison.readers.rates import read_rate
from comparison.readers.sheets.dates import DateOrder, date_order, is_ambiguous, read_date
from comparison.readers.sheets.numbers import (
    DecimalMark,
    decimal_mark,
    read_count,
    read_money,
    read_number,
)
from comparison.readers.sheets.sheet import Cell, CellError, folded

_NUMERIC = (ColumnType.MONEY, ColumnType.NUMBER, ColumnType.PERCENT, ColumnType.COUNT)


class ColumnReader:
    """What one cell leaves in doubt, the others of its column or its file may settle."""

    def __init__(self, table: Table, order: DateOrder | None) -> None:
        self._table = table
        self._marks = {c.name: decimal_mark(set(table.cells(c.name))) for c in _of(*_NUMERIC)}
        shown = set(self._marks.values()) - {None}
        self._mark: DecimalMark | None = "," if table.sheet.decimal_comma and not shown else None
        if len(shown) == 1:
            self._mark = shown.pop()
        self._order = order or self._infer_order()

    def read(self, column: EventColumn) -> list[Any]:
        """A value or None for each row. An amount comes with the currency that it names."""
        return self._table.read(column.name, self._parser(column))

    def _parser(self, column: EventColumn) -> Callable[[Cell], object]:
        mark = self._marks.get(column.name) or self._mark
        parsers: dict[ColumnType, Callable[[Cell], object]] = {
            ColumnType.TEXT: str,
            ColumnType.CHOICE: partial(_choice, column),
            ColumnType.FLAG: _flag,
            ColumnType.MONEY: partial(_money, column, mark),
            ColumnType.NUMBER: partial(_number, column, mark),
            ColumnType.PERCENT: partial(_percent, column, mark),
            ColumnType.RATIO: partial(read_ratio, mark=mark),
            ColumnType.COUNT: lambda cell: _in_range(column, read_count(cell, mark)),
            ColumnType.DATE: self._date,
        }
        return parsers[column.type]

    def _date(self, cell: Cell) -> date:
        return read_date(cell, self._order)

    def _infer_order(self) -> DateOrder | None:
        table, names = self._table, [column.name for column in _of(ColumnType.DATE)]
        order = date_order({cell for name in names for cell in table.cells(name)})
        for name in names if order else ():
            cells = table.cells(name)
            if cell := next(filter(is_ambiguous, dict.fromkeys(cells)), None):
                place, said = table.place(cells.index(cell), name), Message(f"sheets.order.{order}")
                table.warnings.append(
                    Message("sheets.inferred_order", place=place, value=str(cell), order=said)
                )
        return order


def _of(*types: ColumnType) -> list[EventColumn]:
    return [column for column in COLUMNS if column.type in types]


def _choice(column: EventColumn, cell: Cell) -> object:
    word = folded(str(cell))
    if value := spellings.values(column.name).get(word):
        return type(column.choices[0])(value)
    if column.name == "kind" and (kinds := spellings.unsettled_kinds().get(word)):
        raise CellError("events.unsettled_kind", first=kinds[0], second=kinds[1])
    raise CellError("storage.expected.choice", choices=", ".join(column.choices))


def _flag(cell: Cell) -> bool:
    if value := spellings.values("flag").get(folded(str(cell))):
        return value == "yes"
    raise CellError("events.not_a_flag")


def _money(column: EventColumn, mark: DecimalMark | None, cell: Cell) -> tuple[Decimal, str | None]:
    amount, currency = read_money(cell, mark)
    _in_range(column, amount)
    return amount, currency


def _number(column: EventColumn, mark: DecimalMark | None, cell: Cell) -> object:
    if column.name == "usd_cad":
        return read_rate(cell)
    return _in_range(column, read_number(cell, mark))


def _percent(column: EventColumn, mark: DecimalMark | None, cell: Cell) -> object:
    return _number(column, mark, cell.removesuffix("%").strip() if isinstance(cell, str) else cell)


def _in_range(column: EventColumn, number: Decimal | int) -> object:
    if number < 0 and not column.signed:
        raise CellError("events.negative")
    if number == 0 and column.positive:
        raise CellError("events.not_positive")
    return number
