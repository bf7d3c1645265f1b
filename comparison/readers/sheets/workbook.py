"""Reads the sheets of an Excel workbook as the user sees them."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

from openpyxl import load_workbook
from openpyxl.utils import range_boundaries

from comparison.messages import InputError
from comparison.model import limits
from comparison.readers.sheets.sheet import Cell, Sheet, check_area, check_cells
from comparison.storage.archives import open_office_file, xml_pieces

_EXCEL_ROWS, _EXCEL_COLUMNS = 1 << 20, 1 << 14
_ROW = re.compile(rb"<(?:\w+:)?row[ >]")
_CELL = re.compile(rb"<(?:\w+:)?c[ >/]")
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_MERGE = re.compile(rb'<(?:\w+:)?mergeCell ref="([A-Z]{1,3}\d{1,7}:[A-Z]{1,3}\d{1,7})"')
_DOCTYPES = tuple("<!DOCTYPE".encode(encoding) for encoding in ("ascii", "utf-16-le"))
_QUOTED_OR_ESCAPED = re.compile(r'"[^"]*"|\\.')
_DOLLAR_FORMAT = re.compile(r"\b(?:USD?|CAD?)\b")


@dataclass
class _Survey:
    """What openpyxl's streaming reader does not say about a sheet."""

    rows: int = 0
    has_formulas: bool = False
    merges: list[str] = field(default_factory=list)


def read_workbook(data: bytes, path: str) -> list[Sheet]:
    """Each visible sheet."""
    with open_office_file(data, path) as archive:
        surveys = {name: _survey(archive, name, path) for name in archive.namelist()}
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # About features that only matter when saving.
            return list(_sheets(data, path, surveys))
    except InputError:
        raise
    except Exception as error:  # openpyxl has no error class of its own for a damaged file.
        raise InputError("sheets.not_a_workbook", path=path) from error


def _survey(archive: zipfile.ZipFile, name: str, path: str) -> _Survey:
    survey = _Survey()
    if not name.endswith((".xml", ".rels")):
        return survey
    depth = 0
    for piece in xml_pieces(archive, name, path):
        if any(doctype in piece for doctype in _DOCTYPES):
            raise InputError("sheets.entities", path=path)
        rows = len(_ROW.findall(piece))
        survey.rows += rows
        survey.has_formulas |= bool(_FORMULA.search(piece))
        survey.merges += (found.decode() for found in _MERGE.findall(piece))
        depth += piece.count(b"<") - 2 * piece.count(b"</") - piece.count(b"/>")
        if survey.rows > limits.ROWS + 1:
            raise InputError("sheets.too_long", path=path, limit=limits.ROWS)
        if survey.rows and not rows and len(_CELL.findall(piece)) > _EXCEL_COLUMNS:
            raise InputError("sheets.too_wide", path=path, number=survey.rows, limit=limits.COLUMNS)
        if survey.rows and depth > limits.NESTING_DEPTH:
            raise InputError("storage.too_deep", path=path)
    return survey


def _sheets(data: bytes, path: str, surveys: dict[str, _Survey]) -> Iterator[Sheet]:
    def load(*, values: bool) -> Any:
        return load_workbook(io.BytesIO(data), read_only=True, data_only=values, keep_links=False)

    for worksheet in load(values=True).worksheets:
        if worksheet.sheet_state != "visible":
            continue
        survey = surveys[worksheet._worksheet_path]
        rows = _filled_rows(worksheet, path)
        if survey.has_formulas:
            _show_uncalculated(rows, _filled_rows(load(values=False)[worksheet.title], path))
        for merge in survey.merges:
            _fill_down(rows, merge)
        numbers = sorted(rows)
        cells = [["" if cell is None else cell for cell in rows[number]] for number in numbers]
        yield Sheet(path, cells, numbers, "row", worksheet.title)


def _filled_rows(worksheet: Any, path: str) -> dict[int, list[Cell | None]]:
    worksheet.reset_dimensions()  # Some programs record a wrong size.
    rows, widest = {}, 0
    for number, row in enumerate(worksheet.iter_rows(), 1):
        if number > _EXCEL_ROWS:
            raise InputError("sheets.too_long", path=path, limit=limits.ROWS)
        if not row:
            continue
        cells = [_value(cell) for cell in row]
        while cells and cells[-1] is None:
            cells.pop()
        if len(cells) > limits.COLUMNS:
            raise InputError("sheets.too_wide", path=path, number=number, limit=limits.COLUMNS)
        if cells:
            check_cells(cells, path, number)
            rows[number] = cells
            widest = max(widest, len(cells))
            check_area(len(rows), widest, path)
    return rows


def _value(cell: Any) -> Cell | None:
    match value := cell.value:
        case None:
            return "" if cell.data_type == "str" else None
        case bool():
            return str(value).lower()
        case int() | float():
            return _number(value, cell.number_format or "")
        case datetime.datetime():
            return value.date()
        case str() | datetime.date() | datetime.time() | datetime.timedelta():
            return value
    return "="  # An array formula.


def _number(value: float, number_format: str) -> Cell:
    number = Decimal(f"{value:.15g}")  # The digits that Excel shows, without binary noise.
    if "%" in _QUOTED_OR_ESCAPED.sub("", number_format):
        return f"{number.scaleb(2):.12f}".rstrip("0").rstrip(".") + "%"
    if currency := _DOLLAR_FORMAT.search(re.sub(r"\[\$\$-[^]]*\]|\\", "", number_format)):
        return f"{number:E} {currency[0][:2]}D"
    return number


def _show_uncalculated(
    values: dict[int, list[Cell | None]], formulas: dict[int, list[Cell | None]]
) -> None:
    """A formula that was saved without its result must not pass for an empty cell."""
    for number, row in formulas.items():
        cells = values.setdefault(number, [])
        cells += [None] * (len(row) - len(cells))
        values[number] = [a if a is not None else b for a, b in zip(cells, row, strict=False)]


def _fill_down(rows: dict[int, list[Cell | None]], merge: str) -> None:
    """A cell merged over several rows holds for each of them."""
    left, top, _, bottom = (bound or 1 for bound in range_boundaries(merge))
    if left > len(rows.get(top, ())):
        return
    for number in range(top + 1, bottom + 1):
        if number not in rows:
            break
        rows[number] += [None] * (left - len(rows[number]))
        rows[number][left - 1] = rows[top][left - 1]
