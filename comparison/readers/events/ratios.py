"""Reads a ratio of shares received to shares held."""

import re
from decimal import Decimal
from fractions import Fraction

from comparison.readers.sheets.numbers import DecimalMark, read_number
from comparison.readers.sheets.sheet import Cell, CellError

_TERM = r"([\d.,][\d., ]{0,40}?)"
_RATIO = re.compile(
    rf"{_TERM}[ -]?(?:[:/∶]|for|pour|contre|to|per)[ -]?{_TERM}", re.IGNORECASE | re.ASCII
)
# Excel reads a typed 3:2 as a time, and saves it as 3:02, 03:02:00 or 3:02 AM.
_TIME = re.compile(r"\d+:0\d|0\d:\d\d|\d+:\d\d:\d\d.*|\d+:\d\d ?[ap]\.?m\.?", re.IGNORECASE)
_DATE = re.compile(r"\d\d?-[^\W\d]{3,5}\.?|[^\W\d]{3,5}\.?-\d\d?|\d+[-/]\d+[-/]\d+.*")


def read_ratio(cell: Cell, mark: DecimalMark | None = None) -> Fraction:
    if isinstance(cell, Decimal):
        raise CellError("events.not_a_ratio")
    if not isinstance(cell, str) or _TIME.fullmatch(cell) or _DATE.fullmatch(cell):
        raise CellError("events.ratio_as_time")
    if not (found := _RATIO.fullmatch(cell)):
        raise CellError("events.not_a_ratio")
    received, held = (Fraction(read_number(term, mark)) for term in found.groups())
    if not (received and held):
        raise CellError("events.not_positive")
    return received / held
