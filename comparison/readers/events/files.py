"""Reads events from a CSV, Excel or JSON file, or from one row of named cells."""

from collections.abc import Mapping
from pathlib import Path

from comparison.messages import InputError
from comparison.model import limits
from comparison.model.event_file import EventFile
from comparison.readers.events.assembly import assemble
from comparison.readers.events.table import Table, header_score
from comparison.readers.sheets.dates import DateOrder
from comparison.readers.sheets.files import find_header, read_sheets
from comparison.readers.sheets.sheet import Sheet
from comparison.storage.reading import read_bytes

_JSON_LISTS = ("events", "evenements", "rows", "records", "data")


def read_events(path: Path, *, tab: str | None = None, dates: DateOrder | None = None) -> EventFile:
    """`tab` picks a sheet of a workbook; `dates` says how to read `03/04/2020`."""
    return parse_events(read_bytes(path), str(path), tab=tab, dates=dates)


def parse_events(
    data: bytes, name: str, *, tab: str | None = None, dates: DateOrder | None = None
) -> EventFile:
    sheets = read_sheets(data, name, header_score, _JSON_LISTS)
    tabs = tuple(sheet.tab for sheet in sheets if sheet.tab)
    if tab is not None and tabs:
        sheets = [sheet for sheet in sheets if sheet.tab.casefold() == tab.casefold()]
        if not sheets:
            raise InputError("events.unknown_tab", path=name, tab=tab, tabs=tabs)
    headed = [(s, header) for s in sheets if (header := find_header(s, header_score)) is not None]
    if not headed:
        raise InputError("events.no_header", path=name)
    tables = [table for sheet, header in headed if len(table := Table(sheet, header))]
    if not tables:
        raise InputError("events.no_events", path=name)
    if len(tables) > 1:
        raise InputError("events.several_tabs", path=name, tabs=tuple(t.sheet.tab for t in tables))
    if len(tables[0]) > limits.ROWS:
        raise InputError("sheets.too_long", path=name, limit=limits.ROWS)
    return assemble(tables[0], dates)


def parse_event(cells: Mapping[str, str], name: str) -> EventFile:
    """One event, from a form or a witness. `name` is what an error calls it."""
    cells = {"kind": ""} | dict(cells)
    sheet = Sheet(name, [list(cells), list(cells.values())], [1, 1], "record")
    table = Table(sheet, 0)
    if not len(table):
        raise InputError("events.no_events", path=name)
    return assemble(table, None)
