"""Reads dates in any usual spelling, and refuses one that could be two days."""

import re
from collections.abc import Iterable
from contextlib import suppress
from datetime import date, timedelta
from decimal import Decimal
from typing import Literal

from comparison.model.moments import MONTHS
from comparison.model.tokens import unaccented
from comparison.readers.sheets.sheet import Cell, CellError, folded

DateOrder = Literal["dmy", "mdy", "ymd"]
DATE_ORDERS: tuple[DateOrder, ...] = ("dmy", "mdy", "ymd")

_MONTHS = {folded(name): number for name, number in MONTHS.items()}
_TIME = re.compile(
    r"(?:t|,? (?:at |a )?)\d\d?(?::| ?h ?)\d\d(?::\d\d(?:[.,]\d+)?)?"
    r"(?: ?[ap]\.?m\.?)?(?: ?(?:z|utc|gmt|e[sd]?t|[+-]\d\d:?\d\d))?$"
)
_FILLER = re.compile(
    r"(?<=\d)(?:st|nd|rd|th|er)\b|\b(?:le|the|of)\b"
    r"|^(?:(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?"
    r"|(?:lun|mer(?:cre)?|jeu|ven(?:dre)?|same?)(?:di)?|mardi|dim(?:anche)?"
    r"|mar(?=\.? \d\d? [a-z]))\b"
)
_PART = re.compile(r"\d+|[a-z]+")
_EXCEL_EPOCH = date(1899, 12, 30)
_EXCEL_DAYS = range(20_000, 80_000)
_YEARS = range(1900, 2200)
_LONGEST_CELL = 80


def read_date(cell: Cell, order: DateOrder | None = None) -> date:
    readings = _readings(cell)
    days = sorted(set(readings.values()))
    if len(days) == 1:
        return days[0]
    if order in readings:
        return readings[order]
    if days:
        raise CellError("sheets.ambiguous_date", first=days[0], second=days[-1])
    raise CellError("sheets.not_a_date")


def is_ambiguous(cell: Cell) -> bool:
    return len(set(_readings(cell).values())) > 1


def date_order(cells: Iterable[Cell]) -> DateOrder | None:
    """The only order in which all of the all-number dates can be read, if there is one."""
    possible = set(DATE_ORDERS)
    for cell in cells:
        if orders := {order for order in _readings(cell) if order}:
            possible &= orders
    return possible.pop() if len(possible) == 1 else None


def _readings(cell: Cell) -> dict[DateOrder | None, date]:
    """The days that the cell can mean, by the order read. None is for a date that needs none."""
    if isinstance(cell, date):
        return {None: cell}
    text = unaccented(str(cell)[:_LONGEST_CELL]).casefold()
    if re.fullmatch(r"\d{5}(?:\.\d+)?", text) and int(Decimal(text)) in _EXCEL_DAYS:
        return {None: _EXCEL_EPOCH + timedelta(int(Decimal(text)))}
    readings = {}
    for order, (year, month, day) in _arrangements(_FILLER.sub("", _TIME.sub("", text))).items():
        with suppress(ValueError, OverflowError):
            readings[order] = date(_full_year(year), int(month), int(day))
    return readings


def _arrangements(text: str) -> dict[DateOrder | None, tuple[str, str, str]]:
    """Each way of taking the parts as year, month and day."""
    parts = _PART.findall(text)
    if len(parts) == 1 and len(parts[0]) == 8:
        return {None: (parts[0][:4], parts[0][4:6], parts[0][6:])}
    if len(parts) != 3:
        return {}
    first, second, third = parts
    if first.isalpha():
        return {None: (third, _month(first), second)}
    if len(first) == 4:
        return {None: (first, _month(second), third)}
    if second.isalpha():
        return {None: (third, _month(second), first)}
    found: dict[DateOrder | None, tuple[str, str, str]]
    found = {"dmy": (third, second, first), "mdy": (third, first, second)}
    if len(third) == 2 and "-" in text:  # The short date of Canadian French: 20-04-03.
        found["ymd"] = (first, second, third)
    return found


def _month(word: str) -> str:
    numbers = {n for name, n in _MONTHS.items() if len(word) >= 3 and name.startswith(word)}
    return str(numbers.pop()) if len(numbers) == 1 else word


def _full_year(digits: str) -> int:
    year = int(digits)
    if len(digits) == 2:
        return year + (2000 if year < 70 else 1900)
    if year not in _YEARS:
        raise ValueError(year)
    return year
