"""Reads an option's strike and expiry from its OSI symbol, such as `RY    201218C00095000`."""

import re
from datetime import date
from decimal import Decimal

from comparison.readers.sheets.sheet import CellError

# The tail has a fixed width, which is what tells a root's last digit from the year.
_SYMBOL = re.compile(r"(?:O:)?[A-Z][A-Z\d.]{0,5} *(\d\d)(\d\d)(\d\d)[CP](\d{5})(\d{3})", re.ASCII)
_ATTEMPT = re.compile(r"\d{4} ?[CP] ?\d")


def read_symbol(text: str) -> tuple[Decimal, date] | None:
    """None for a symbol of another kind, such as a share's ticker."""
    text = text.upper()
    if not (found := _SYMBOL.fullmatch(text)):
        if _ATTEMPT.search(text):
            raise CellError("events.not_a_symbol")
        return None
    year, month, day, dollars, thousandths = found.groups()
    try:
        expiry = date(2000 + int(year), int(month), int(day))
    except ValueError:
        raise CellError("events.not_a_symbol") from None
    strike = Decimal(f"{dollars}.{thousandths.removesuffix('0')}")
    if not strike:
        raise CellError("events.not_positive")
    return strike, expiry
