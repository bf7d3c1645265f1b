"""Finds the table in a file, whatever the file's name says that it is."""

from collections.abc import Callable, Sequence

from comparison.readers.sheets.delimited import HEADER_SEARCH_ROWS, read_delimited
from comparison.readers.sheets.records import read_records
from comparison.readers.sheets.sheet import Cell, Sheet
from comparison.storage.archives import COMPOUND_FILE_SIGNATURE
from comparison.storage.reading import decode

HeaderScore = Callable[[Sequence[Cell]], int]
"""How much a row looks like the header that is sought: 0 for not at all."""

_OFFICE_SIGNATURES = (b"PK\x03\x04", COMPOUND_FILE_SIGNATURE)


def read_sheets(data: bytes, path: str, score: HeaderScore, lists: Sequence[str]) -> list[Sheet]:
    """`lists` names the keys under which a JSON object may hold the rows."""
    if data.startswith(_OFFICE_SIGNATURES):
        from comparison.readers.sheets.workbook import read_workbook

        return read_workbook(data, path)
    content = decode(data, path)
    opening = "".join(content[:1000].split())
    if opening.startswith(("{", "[{", "[]", "[[", '["')) or path.lower().endswith(".json"):
        return [read_records(content, path, lists)]
    return [read_delimited(content, path, score)]


def find_header(sheet: Sheet, score: HeaderScore) -> int | None:
    """The index of the header among the sheet's rows."""
    scores = [score(row) for row in sheet.rows[:HEADER_SEARCH_ROWS]]
    return scores.index(max(scores)) if any(scores) else None
