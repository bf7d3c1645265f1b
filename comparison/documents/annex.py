"""The benchmarking annex: one text's clauses, each beside its counterparts."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from comparison.alignment import rows
from comparison.alignment.rows import Status
from comparison.documents.annex_rows import Rows
from comparison.documents.blocks import (
    Block,
    Document,
    Paragraph,
    Part,
    Role,
    Row,
    Run,
    Table,
    cell,
    plain,
)
from comparison.documents.provenance import cautions, distinct, standing, text_name, wording_line
from comparison.messages import Catalog, Message
from comparison.model.citations import print_citation
from comparison.model.text import Text
from comparison.model.version import Column

_CITATION_WIDTH, _TEXT_WIDTHS = 8, 78
_STATUS_WIDTH, _REASONS_WIDTH = 9, 18
_MOST_SECTIONS_NAMED = 4


@dataclass(frozen=True)
class Benchmark:
    """One table of an annex, all in one wording."""

    table: rows.Table
    columns: tuple[Column | None, ...]
    """What its house calls each column of the table, if anything."""
    notices: tuple[Message, ...] = ()

    @property
    def texts(self) -> tuple[Text, ...]:
        return self.table.left, *self.table.columns

    @property
    def warnings(self) -> tuple[Message, ...]:
        return distinct((*self.notices, *self.table.notices, *cautions(self.texts)))


def annex_document(
    benchmarks: Sequence[Benchmark], say: Catalog, *, title: str = "", flat: bool = False
) -> Document:
    """`flat` gives each status and its reasons columns of their own, for a sheet with filters."""
    title = title or _title(benchmarks, say)
    parts = []
    # A part for each table, since each has its own wording.
    for number, benchmark in enumerate(benchmarks, 1):
        blocks: list[Block] = [plain(title, Role.TITLE), *legend(say)] if number == 1 else []
        blocks.append(plain(table_heading(benchmark, number, say), Role.HEADING))
        blocks += _tallies(benchmark, say)
        if warnings := benchmark.warnings:
            blocks.append(plain(" ".join(map(say.say, warnings)), Role.NOTE))
        lines = Rows(benchmark.table, column_names(benchmark, say), say, flat=flat)
        blocks.append(_table(benchmark, tuple(lines), say, flat=flat))
        blocks += _notes(lines.notes, number, say)
        header, footer = standing(say, benchmark.texts), wording_line(say, benchmark.texts)
        parts.append(Part(tuple(blocks), header, footer, landscape=True))
    return Document(title, say.language, tuple(parts))


def _title(benchmarks: Sequence[Benchmark], say: Catalog) -> str:
    lefts = (each.table.left for each in benchmarks)
    others = (text for each in benchmarks for text in each.table.columns)
    names = (text_name(say, text) for text in (*lefts, *others))
    return say("annex.title", names=tuple(dict.fromkeys(names)))


def legend(say: Catalog) -> Iterator[Paragraph]:
    marks = (
        Run(say("annex.legend.title") + " ", bold=True),
        Run(say("annex.legend.differs"), differs=True),
        Run(say("annex.legend.differs_means") + " "),
        Run(say("annex.legend.terminology"), differs=True, terminology=True),
        Run(say("annex.legend.terminology_means")),
    )
    yield Paragraph(marks, Role.NOTE)
    statuses: list[Run] = []
    for status in (Status.SAME, Status.TERMINOLOGY, Status.WORDING, Status.SUBSTANCE):
        name, meaning = (say(f"annex.{kind}.{status}") for kind in ("status", "meaning"))
        statuses += Run(name, bold=True), Run(say("annex.legend.means", meaning=meaning) + " ")
    yield Paragraph(tuple(statuses), Role.NOTE)


def table_heading(benchmark: Benchmark, number: int, say: Catalog) -> str:
    left, *columns = benchmark.texts
    against = tuple(dict.fromkeys(text_name(say, text) for text in columns))
    key = "annex.heading.against" if columns else "annex.heading.alone"
    return say(key, number=number, left=_scope(left, text_name(say, left), say), right=against)


def _scope(text: Text, name: str, say: Catalog) -> str:
    """`OCC 2020 (VI-11, VI-11A)`, unless there are too many sections to name."""
    sections = [print_citation(section.citation, say.language) for section in text.sections]
    return f"{name} ({', '.join(sections)})" if 0 < len(sections) <= _MOST_SECTIONS_NAMED else name


def column_names(benchmark: Benchmark, say: Catalog) -> list[str]:
    """The name of each text, the left one first."""
    return [
        say("annex.column", text=text_name(say, text), column=column.name)
        if column
        else text_name(say, text)
        for text, column in zip(benchmark.texts, (None, *benchmark.columns), strict=True)
    ]


def _tallies(benchmark: Benchmark, say: Catalog) -> Iterator[Paragraph]:
    left, *names = column_names(benchmark, say)
    for at, name in enumerate(names):
        found = (line.cells[at] for line in benchmark.table.lines if not Rows.is_title(line))
        counts = Counter(row.status for row in found if row and Rows.has_words(row))
        tally = tuple(
            say(f"annex.tally.{status}", count=counts[status], left=left, right=name)
            for status in Status
            if counts[status]
        )
        if tally:
            lead = Run(say("annex.tally.lead", name=name) + " ", bold=True)
            yield Paragraph((lead, Run(f"{say.series(tally)}.")), Role.NOTE)


def _notes(notes: Mapping[str, int], table: int, say: Catalog) -> Iterator[Paragraph]:
    if notes:
        yield plain(say("annex.notes", number=table), Role.CAPTION)
    yield from (plain(f"{number}. {note}", Role.NOTE) for note, number in notes.items())


def _table(benchmark: Benchmark, lines: tuple[Row, ...], say: Catalog, *, flat: bool) -> Table:
    names = column_names(benchmark, say)
    side = (_CITATION_WIDTH, (_TEXT_WIDTHS + _CITATION_WIDTH * (3 - len(names))) // len(names))
    labels = [say(f"annex.label.{each}") for each in ("section", "text", "status", "reasons")]
    title = _scope(benchmark.table.left, names[0], say)
    if flat:
        titles = (
            say("annex.label.of", name=name, label=label)
            for at, name in enumerate(names)
            for label in labels[: 4 if at else 2]
        )
        widths = side + (*side, _STATUS_WIDTH, _REASONS_WIDTH) * (len(names) - 1)
        return Table(widths, (Row(tuple(map(cell, titles))),), lines, title)
    scopes = (_scope(text, name, say) for text, name in zip(benchmark.texts, names, strict=True))
    top = Row(tuple(cell(scope, span=2) for scope in scopes))
    below = Row(tuple(map(cell, labels[:2] * len(names))))
    return Table(side * len(names), (top, below), lines, title)
