"""Reads the Bank of Canada's daily exchange rates, as CSV, Excel or JSON."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from pathlib import Path

from comparison.messages import InputError
from comparison.model.rates import Rates
from comparison.readers.sheets.dates import DateOrder, date_order, read_date
from comparison.readers.sheets.files import find_header, read_sheets
from comparison.readers.sheets.numbers import read_number
from comparison.readers.sheets.sheet import Cell, CellError, Sheet, folded, is_blank, tidied
from comparison.storage.reading import read_bytes

_DAY_HEADINGS = ("date", "d")
_RATE_HEADINGS = ("fxusdcad", "usdcad")


def read_rates(path: Path, dates: DateOrder | None = None) -> Rates:
    return parse_rates(read_bytes(path), str(path), dates)


def parse_rates(data: bytes, name: str, dates: DateOrder | None = None) -> Rates:
    for sheet in read_sheets(data, name, _is_header, ("observations",)):
        header = find_header(sheet, _is_header)
        if header is not None and (rates := _observations(sheet, header, dates)):
            return Rates(name, rates)
    raise InputError("events.no_rates", path=name)


def _position(row: Sequence[Cell], headings: Sequence[str]) -> int | None:
    return next((at for at, cell in enumerate(row) if folded(str(cell)) in headings), None)


def _is_header(row: Sequence[Cell]) -> int:
    return None not in (_position(row, _DAY_HEADINGS), _position(row, _RATE_HEADINGS))


def _observations(sheet: Sheet, header: int, order: DateOrder | None) -> dict[date, Decimal]:
    headings = sheet.rows[header]
    day_at = _position(headings, _DAY_HEADINGS) or 0
    rate_at = _position(headings, _RATE_HEADINGS) or 0
    rows = {
        index: [tidied(cell) if isinstance(cell, str) else cell for cell in row]
        for index, row in enumerate(sheet.rows)
        if index > header and len(row) > max(day_at, rate_at) and row != headings
    }
    order = order or date_order(row[day_at] for row in rows.values())
    rates: dict[date, Decimal] = {}
    for index, row in rows.items():
        if is_blank(str(row[rate_at])):
            continue
        if sheet.kind == "line" and any(row[len(headings) :]):
            counts = {"found": len(row), "expected": len(headings)}
            raise InputError("events.long_row", place=sheet.place(index), **counts)
        column = day_at
        try:
            day = read_date(row[day_at], order)
            column = rate_at
            rate = read_rate(row[rate_at])
            if rates.setdefault(day, rate) != rate:
                raise CellError("events.two_rates", day=day, other=rates[day])
        except CellError as error:
            raise sheet.fault(index, column, str(headings[column]), error.cause) from None
    return rates


def read_rate(cell: Cell) -> Decimal:
    """A rate is never in the thousands, so a comma can only be its decimal mark."""
    rate = read_number(cell.replace(",", ".") if isinstance(cell, str) else cell, ".")
    if rate <= 0:
        raise CellError("events.not_positive")
    return rate
