"""Reads CSV, with whichever separator it was saved."""

import csv
import io
import re
from collections.abc import Callable, Sequence
from itertools import islice

from comparison.messages import InputError
from comparison.model import limits
from comparison.readers.sheets.sheet import Cell, Sheet

HEADER_SEARCH_ROWS = 200
"""How far down a header may be, under titles and notes."""

_SEPARATORS = ",;\t|"
_EXCEL_HINT = re.compile(r'"?sep=(.)"?\n')
_FILLED_LINE = re.compile(r'^[ \t,;|"]*+[^\n]', re.MULTILINE)


def read_delimited(content: str, path: str, score: Callable[[Sequence[Cell]], int]) -> Sheet:
    """`score` says how much a row looks like the header, which shows what the separator is."""
    _check_length(content, path)
    hint = _EXCEL_HINT.match(content)
    separator = hint[1] if hint else _likeliest_separator(content, score)
    reader = csv.reader(
        io.StringIO(content), delimiter=separator, skipinitialspace=True, strict=True
    )
    rows, numbers, line = [], [], 1
    try:
        for row in reader:
            if len(row) > limits.COLUMNS and any(row[limits.COLUMNS :]):
                raise InputError("sheets.too_wide", path=path, number=line, limit=limits.COLUMNS)
            if "".join(row).strip():
                rows.append(row)
                numbers.append(line)
            line = reader.line_num + 1
    except csv.Error as error:
        fault = "long_cell" if "limit" in str(error) else "quotes"
        limit = csv.field_size_limit()
        raise InputError(f"sheets.{fault}", path=path, number=line, limit=limit) from None
    return Sheet(path, rows, numbers, decimal_comma=separator == ";")


def _check_length(content: str, path: str) -> None:
    most = limits.ROWS + HEADER_SEARCH_ROWS
    if content.count("\n") > most and any(islice(_FILLED_LINE.finditer(content), most, None)):
        raise InputError("sheets.too_long", path=path, limit=limits.ROWS)


def _likeliest_separator(content: str, score: Callable[[Sequence[Cell]], int]) -> str:
    lines = [line[:10_000] for line in islice(io.StringIO(content), HEADER_SEARCH_ROWS)]

    def best_score(separator: str) -> int:
        return max(score(line.split(separator)) for line in lines)

    return max(_SEPARATORS, key=best_score)
