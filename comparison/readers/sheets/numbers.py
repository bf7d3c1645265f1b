"""Reads numbers and amounts, written the English way or the French way."""

import re
from collections.abc import Iterable
from decimal import Decimal, InvalidOperation
from typing import Literal

from comparison.model import limits
from comparison.readers.sheets.sheet import Cell, CellError

DecimalMark = Literal[".", ","]

_PLAIN = re.compile(r"[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?", re.ASCII | re.IGNORECASE)
_ORDINARY = re.compile(r"\d{1,9}(?:\.\d{1,9})?", re.ASCII)
_EITHER_WAY = re.compile(r"[+-]?[1-9]\d{0,2}([.,])\d{3}", re.ASCII)
_GROUPED = re.compile(r"([+-]?[1-9]\d{0,2}([ ,.'’])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d*))?")
_MARKED_NUMBER = re.compile(r"\d*(?:[.,]\d+)+")
_CURRENCY = r"(?:U\.?S\.?D?|É\.?-?U\.?|CAD|CAN|CDN|CA|C)"
_SIGN = rf"{_CURRENCY} ?\$|\$ ?{_CURRENCY}|{_CURRENCY}|\$"
_MONEY = re.compile(
    rf"(?P<before>{_SIGN})? ?(?P<number>[-+\d.,][-+\d.,'’ e]*?) ?"
    rf"(?P<cents>¢|cents?)? ?(?P<after>{_SIGN})?",
    re.IGNORECASE,
)
_LONGEST_CELL = 3 * limits.DIGITS


def decimal_mark(cells: Iterable[Cell]) -> DecimalMark | None:
    """The decimal mark that the cells show beyond doubt, if they agree on one."""
    marks: set[DecimalMark] = set()
    for cell in cells:
        found = isinstance(cell, str) and _MARKED_NUMBER.search(cell[:_LONGEST_CELL])
        if found and not _EITHER_WAY.fullmatch(found[0]):
            last: DecimalMark = "," if found[0].rfind(",") > found[0].rfind(".") else "."
            if found[0].count(last) == 1:
                marks.add(last)
    return marks.pop() if len(marks) == 1 else None


def read_number(cell: Cell, mark: DecimalMark | None = None) -> Decimal:
    """`mark` settles `1,250`, which is otherwise refused, and `1.250`."""
    if isinstance(cell, str):
        cell = _parse(cell, mark)
    if not isinstance(cell, Decimal):
        raise CellError("sheets.date_for_number")
    _, digits, exponent = cell.as_tuple()
    if not isinstance(exponent, int) or (
        max(len(digits), len(digits) + exponent, -exponent) > limits.DIGITS
    ):
        raise CellError("sheets.digits", limit=limits.DIGITS)
    return cell if exponent <= 0 else Decimal(int(cell))


def read_count(cell: Cell, mark: DecimalMark | None = None) -> int:
    if isinstance(cell, str) and (found := _EITHER_WAY.fullmatch(cell)):
        if found[1] == "," and (mark != "," or not cell.endswith("000")):
            mark = "."  # A count has no decimals, so the comma separates thousands.
        elif found[1] == "," or mark is None:
            raise _ambiguous(cell)
    number = read_number(cell, mark)
    if number != int(number):
        raise CellError("sheets.not_whole")
    return int(number)


def read_money(cell: Cell, mark: DecimalMark | None = None) -> tuple[Decimal, str | None]:
    """The amount, and its currency if the cell names one."""
    if mark == "." and isinstance(cell, str) and _ORDINARY.fullmatch(cell):
        return Decimal(cell), None
    found = isinstance(cell, str) and len(cell) <= _LONGEST_CELL and _MONEY.fullmatch(cell)
    if not found:
        return read_number(cell, mark), None
    before, after = found["before"] or "", found["after"] or ""
    if "$" in before + after:  # Where the sign stands shows the language.
        mark = mark or ("." if "$" in before else "," if "," in found["number"] else None)
    amount = read_number(found["number"], mark)
    named = {sign.strip("$ ")[:1].upper() for sign in (before, after)} - {""}
    currencies = {"CAD" if initial == "C" else "USD" for initial in named}
    if len(currencies) > 1:
        raise CellError("sheets.not_a_number")
    return amount.scaleb(-2) if found["cents"] else amount, next(iter(currencies), None)


def _parse(text: str, mark: DecimalMark | None) -> Decimal:
    if len(text) > _LONGEST_CELL and text[:_LONGEST_CELL].strip("+-.,0123456789") == "":
        raise CellError("sheets.digits", limit=limits.DIGITS)
    if found := _EITHER_WAY.fullmatch(text):
        if (found[1], mark) in ((",", None), (".", ",")):
            raise _ambiguous(text)
        text = text.replace(",", "." if mark == "," else "")
    elif found := _GROUPED.fullmatch(text):
        text = f"{found[1].replace(found[2], '')}.{found[3] or ''}"
    text = text.replace(",", ".")
    if len(text) > _LONGEST_CELL or not _PLAIN.fullmatch(text):
        raise CellError("sheets.uncalculated" if text[:1] == "=" else "sheets.not_a_number")
    try:
        return Decimal(text)
    except InvalidOperation:
        raise CellError("sheets.digits", limit=limits.DIGITS) from None


def _ambiguous(text: str) -> CellError:
    whole = text.replace(",", "").replace(".", "")
    return CellError("sheets.ambiguous_number", whole=whole, fractional=f"{text}0")
