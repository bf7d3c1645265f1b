"""Reads CSV, with whichever separator it was saved."""

import csv
import re
from collections.abc import Callable, Iterator, Sequence
from itertools import islice

from comparison.messages import InputError
from comparison.model import limits
from comparison.readers.sheets.sheet import Cell, Sheet, check_area, check_cells

HEADER_SEARCH_ROWS = 200
"""How far down a header may be, under titles and notes."""

_SEPARATORS = ",;\t|"
_EXCEL_HINT = re.compile(r'"?sep=([^"\n])"?\n')
_LINE = re.compile(r".*\n|.+")
_FILLED_LINE = re.compile(r'^[ \t,;|"]*+[^\n]', re.MULTILINE)


def read_delimited(content: str, path: str, score: Callable[[Sequence[Cell]], int]) -> Sheet:
    """`score` says how much a row looks like the header, which shows what the separator is."""
    _check_length(content, path)
    hint = _EXCEL_HINT.match(content)
    separator = hint[1] if hint else _likeliest_separator(content, score)
    lines = _lines(content, separator, path)
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True)
    rows, numbers, line = [], [], 1
    try:
        for row in reader:
            if len(row) > limits.COLUMNS and any(row[limits.COLUMNS :]):
                raise InputError("sheets.too_wide", path=path, number=line, limit=limits.COLUMNS)
            if len(joined := "".join(row)) > limits.CELL_CHARACTERS:
                check_cells(row, path, line)
            if joined.strip():
                rows.append(row)
                numbers.append(line)
            line = reader.line_num + 1
    except csv.Error as error:
        fault = "long_cell" if "limit" in str(error) else "quotes"
        limit = limits.CELL_CHARACTERS
        raise InputError(f"sheets.{fault}", path=path, number=line, limit=limit) from None
    check_area(len(rows), max(map(len, rows), default=0), path)
    return Sheet(path, rows, numbers, decimal_comma=separator == ";")


def _lines(content: str, separator: str, path: str) -> Iterator[str]:
    """An absurdly wide line is refused here, before it becomes millions of cells."""
    for number, found in enumerate(_LINE.finditer(content), 1):
        line = found[0]
        if len(line) > limits.CELL_CHARACTERS and line.count(separator) > limits.CELL_CHARACTERS:
            raise InputError("sheets.too_wide", path=path, number=number, limit=limits.COLUMNS)
        yield line


def _check_length(content: str, path: str) -> None:
    most = limits.ROWS + HEADER_SEARCH_ROWS
    if content.count("\n") > most and any(islice(_FILLED_LINE.finditer(content), most, None)):
        raise InputError("sheets.too_long", path=path, limit=limits.ROWS)


def _likeliest_separator(content: str, score: Callable[[Sequence[Cell]], int]) -> str:
    lines = [line[0][:10_000] for line in islice(_LINE.finditer(content), HEADER_SEARCH_ROWS)]

    def best_score(separator: str) -> int:
        return max(score(line.split(separator)) for line in lines)

    return max(_SEPARATORS, key=best_score)
