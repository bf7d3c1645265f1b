"""The benchmarking annex as a page shows it: rows that can be filtered and linked to."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from comparison.alignment.rows import Line, Row, Status
from comparison.documents.annex import Benchmark, column_names, legend, table_heading
from comparison.documents.annex_rows import Rows
from comparison.documents.blocks import Cell, Paragraph
from comparison.documents.provenance import standing, wording_line
from comparison.messages import Catalog
from comparison.model.version import Version

_ALONE = "alone"
"""A filter does not ask which side lacks the counterpart."""
_FILTERS = (Status.SUBSTANCE, Status.WORDING, Status.TERMINOLOGY, Status.SAME, _ALONE)
_LONG_CELL = 1200
"""With more characters than this, a row may break across printed pages."""


class Side(NamedTuple):
    citations: str
    words: tuple[Paragraph, ...]
    status: str = ""
    status_name: str = ""
    finding: tuple[Paragraph, ...] = ()
    row: Row | None = None


class AnnexRow(NamedTuple):
    anchor: str
    shape: str
    """`title`, `long` or nothing."""
    sides: tuple[Side, ...]

    @property
    def statuses(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(side.status for side in self.sides if side.status))


class AnnexTable(NamedTuple):
    heading: str
    names: tuple[str, ...]
    provenance: str
    warnings: tuple[str, ...]
    rows: tuple[AnnexRow, ...]
    unfolded: bool


class Tally(NamedTuple):
    status: str
    name: str
    rows: int


class Spot(NamedTuple):
    """A clause of a version, in the tables whose first text is `beside`. Versions go by key."""

    beside: str
    version: str
    clause: str


class SideBySide(NamedTuple):
    tables: tuple[AnnexTable, ...]
    tallies: tuple[Tally, ...]
    legend: tuple[Paragraph, ...]
    anchors: dict[Spot, str]


def side_by_side(
    benchmarks: Sequence[Benchmark], say: Catalog, first: Version | None = None
) -> SideBySide:
    """If there are tables of the version `first`, the others start folded shut."""
    tables = []
    anchors: dict[Spot, str] = {}
    wanted = [each.table.left.version == first for each in benchmarks]
    for number, benchmark in enumerate(benchmarks, 1):
        texts = benchmark.texts
        table = AnnexTable(
            heading=table_heading(benchmark, number, say),
            names=tuple(column_names(benchmark, say)),
            provenance=f"{standing(say, texts)}. {wording_line(say, texts)}",
            warnings=tuple(map(say.say, benchmark.warnings)),
            rows=tuple(_rows(benchmark, number, anchors, say)),
            unfolded=wanted[number - 1] or not any(wanted),
        )
        tables.append(table)
    counts = Counter(each for table in tables for row in table.rows for each in row.statuses)
    tallies = (Tally(each, _filter_name(each, say), counts[each]) for each in _FILTERS)
    return SideBySide(tuple(tables), tuple(tallies), tuple(legend(say)), anchors)


def _filter_name(status: str, say: Catalog) -> str:
    return say(f"annex.status.{Status.LEFT_ONLY if status == _ALONE else status}")


def _rows(
    benchmark: Benchmark, number: int, anchors: dict[Spot, str], say: Catalog
) -> Iterator[AnnexRow]:
    table, names = benchmark.table, column_names(benchmark, say)
    for place, line in enumerate(table.lines, 1):
        for printed in Rows(replace(table, lines=(line,)), names, say, flat=True):
            anchor = f"table-{number}-row-{place}"
            for spot in _spots(benchmark, line):
                anchors.setdefault(spot, anchor)
            longest = max(sum(len(p.text) for p in cell.paragraphs) for cell in printed.cells)
            shape = "title" if printed.shaded else "long" if longest > _LONG_CELL else ""
            yield AnnexRow(anchor, shape, tuple(_sides(line, printed.cells, say)))


def _spots(benchmark: Benchmark, line: Line) -> Iterator[Spot]:
    beside = benchmark.table.left.version
    sides = (line.left, *(row.right if row else () for row in line.cells))
    for text, clauses in zip(benchmark.texts, sides, strict=True):
        if beside and text.version:
            yield from (Spot(beside.key, text.version.key, clause.id) for clause in clauses)


def _sides(line: Line, cells: Sequence[Cell], say: Catalog) -> Iterator[Side]:
    """A flat row has citations and words for the left text, then four cells for each column."""
    yield Side(_joined(cells[0]), cells[1].paragraphs)
    for at, row in enumerate(line.cells):
        citations, words, status_name, finding = cells[2 + 4 * at : 6 + 4 * at]
        side = Side(_joined(citations), words.paragraphs)
        if row and Rows.has_words(row) and not Rows.is_title(line):
            status = _ALONE if row.status in (Status.LEFT_ONLY, Status.RIGHT_ONLY) else row.status
            side = Side(*side[:2], status, _joined(status_name), finding.paragraphs, row)
        yield side


def _joined(cell: Cell) -> str:
    return ", ".join(paragraph.text for paragraph in cell.paragraphs)
