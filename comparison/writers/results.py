"""Writes many rows of plain values, a row at a time, as CSV, XLSX or JSON."""

import csv
import datetime
import io
import json
from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal

from comparison.documents.results import Value
from comparison.messages import Catalog, InputError

_STARTS_A_FORMULA = ("=", "+", "-", "@", "\t", "\r")
_CELL_CHARACTERS = 32_767
_CREATED = datetime.datetime(2000, 1, 1)
_NARROWEST, _WIDEST = 12, 28


def json_lines(objects: Iterable[object], notes: Sequence[str]) -> Iterator[str]:
    """One JSON document in pieces, with an event on each line."""
    encode = json.JSONEncoder(ensure_ascii=False, check_circular=False).encode
    yield '{"events": ['
    separator = "\n"
    for each in objects:
        yield separator + encode(each)
        separator = ",\n"
    yield f'\n], "notes": {encode(notes)}}}\n'


def as_csv(headings: Sequence[str], rows: Iterable[Sequence[Value]], say: Catalog) -> bytes:
    """As Excel expects it in that language: a byte-order mark, and its own separators."""
    mark = say("common.decimal")

    def written(value: Value) -> Value:
        if type(value) is Decimal:
            return f"{value:f}".replace(".", mark)
        if type(value) is str and value.lstrip(" ").startswith(_STARTS_A_FORMULA):
            return f"'{value}"
        return value

    buffer = io.BytesIO()
    text = io.TextIOWrapper(buffer, encoding="utf-8-sig", newline="")
    writer = csv.writer(text, delimiter=";" if mark == "," else ",")
    writer.writerow(map(written, headings))
    writer.writerows(map(written, row) for row in rows)
    text.flush()
    return buffer.getvalue()


def as_xlsx(
    headings: Sequence[str], rows: Iterable[Sequence[Value]], notes: Sequence[str], say: Catalog
) -> bytes:
    import xlsxwriter

    buffer = io.BytesIO()
    options = {"constant_memory": True, "default_date_format": "yyyy-mm-dd"}
    with xlsxwriter.Workbook(buffer, options) as book:
        book.set_properties({"created": _CREATED})
        sheet = book.add_worksheet(say("results.sheet"))
        look = book.add_format({"bold": True, "text_wrap": True, "bg_color": "#DDE3EC"})
        for column, heading in enumerate(headings):
            sheet.set_column(column, column, max(_NARROWEST, min(len(heading), _WIDEST)))
            sheet.write_string(0, column, heading, look)
        line = 0
        for line, row in enumerate(rows, 1):
            for column, value in enumerate(row):
                if isinstance(value, str):
                    if len(value) > _CELL_CHARACTERS:
                        raise InputError("results.long_cell", row=line, heading=headings[column])
                    if value:
                        sheet.write_string(line, column, _as_plain_text(value))
                elif value is not None:
                    sheet.write(line, column, value)
        sheet.freeze_panes(1, 1)
        sheet.autofilter(0, 0, line, len(headings) - 1)
        about = book.add_worksheet(say("documents.about_sheet"))
        about.set_column(0, 0, 120, book.add_format({"text_wrap": True, "valign": "top"}))
        for line, note in enumerate(notes):
            about.write_string(line, 0, _as_plain_text(note))
    return buffer.getvalue()


def _as_plain_text(text: str) -> str:
    """XlsxWriter takes a string inside `<r>` tags for its own markup, and writes it unescaped."""
    return f"{text} " if text.startswith("<r>") and text.endswith("</r>") else str(text)
