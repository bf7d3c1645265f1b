"""The rows of a benchmarking table: citations, words with their differences, and findings."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from comparison.alignment import rows
from comparison.alignment.rows import Line, Mark, Status
from comparison.documents.blocks import Cell, Paragraph, Role, Row, Run, cell, plain
from comparison.messages import Catalog
from comparison.model.citations import cited, print_citation
from comparison.model.clause import Clause, Kind
from comparison.model.language import Wording
from comparison.model.text import Text
from comparison.model.version import NoteKind

_Marks = Mapping[str, Sequence[Mark]]

_TITLE_KINDS = (Kind.HEADING, Kind.SECTION, Kind.SUBHEADING)
_ALONE = (Status.LEFT_ONLY, Status.RIGHT_ONLY)
_MOST_REASONS = 3
# These notes explain the restatement's choices, which official wording has no need of.
_NOTES_ON_RESTATING = (NoteKind.DIVERGENCE, NoteKind.FAULT)
_PLAIN, _TERMINOLOGY, _DIFFERENT = range(3)
_ONE_STRENGTH = re.compile(rb"\x00+|\x01+|\x02+")


class Rows:
    """`names` are those of the left text and of each column.

    Unless the rows are `flat`, notes on clauses are numbered and left in `notes`, to print below.
    """

    def __init__(self, table: rows.Table, names: Sequence[str], say: Catalog, *, flat: bool):
        self._table = table
        self._names = names
        self._say = say
        self._flat = flat
        self.notes: dict[str, int] = {}

    def __iter__(self) -> Iterator[Row]:
        for line in self._table.lines:
            if any(clause.text or _is_title(clause) for clause in _clauses(line)):
                yield Row(tuple(self._cells(line)), shaded=self.is_title(line))

    @staticmethod
    def is_title(line: Line) -> bool:
        return all(map(_is_title, _clauses(line)))

    @staticmethod
    def has_words(row: rows.Row) -> bool:
        """False for a label, such as `5)`, whose words are all in the clauses under it."""
        return any(clause.text for clause in (*row.left, *row.right))

    def _cells(self, line: Line) -> Iterator[Cell]:
        marks: dict[str, list[Mark]] = defaultdict(list)
        for row in filter(None, line.cells):
            for clause_id, found in _marks(row, "left").items():
                marks[clause_id] += found
        words = self._words(line.left, self._table.left, marks)
        if not (line.left or self._flat or self.is_title(line)):
            words = [plain(self._say("annex.no_counterpart"), Role.NOTE)]
        yield from (self._citations(line.left), Cell(tuple(words)))
        for at in range(len(line.cells)):
            yield from self._column(line, at)

    def _column(self, line: Line, at: int) -> Iterator[Cell]:
        row = line.cells[at]
        filled = [place for place, each in enumerate(line.cells) if each]
        marks, finding = _marks(row, "right"), self._finding(row, line)
        if line.between and at in filled[:2]:
            marks = _marks(line.between, "left" if at == filled[0] else "right")
            if at == filled[1]:
                finding += self._finding(line.between, line, against=self._names[filled[0] + 1])
        clauses = row.right if row else ()
        words = self._words(clauses, self._table.columns[at], marks)
        yield self._citations(clauses)
        if self._flat:
            yield Cell(tuple(words))
            yield cell(self._say(f"annex.status.{row.status}") if row else "")
            yield Cell(tuple(finding))
        else:
            yield Cell((*words, *finding))

    def _citations(self, clauses: Sequence[Clause]) -> Cell:
        shown = (c for c in _worded(clauses) if c.kind is not Kind.HEADING)
        return cell(*(print_citation(clause.citation, self._say.language) for clause in shown))

    def _words(self, clauses: Sequence[Clause], text: Text, marks: _Marks) -> list[Paragraph]:
        language = None if text.language == self._say.language else text.language
        paragraphs = []
        for clause in (shown := _worded(clauses)):
            runs = [
                Run(
                    words,
                    differs=mark > _PLAIN,
                    terminology=mark == _TERMINOLOGY,
                    language=language,
                )
                for words, mark in _stretches(clause.text, marks.get(clause.id, ()))
            ]
            # Among several clauses, only its label shows where each one starts.
            if clause.label and (len(shown) > 1 or clause.kind is Kind.HEADING or not runs):
                runs.insert(0, Run(f"{clause.label} ", language=language))
            paragraphs.append(Paragraph(tuple(runs)))
            paragraphs += (plain(note, Role.NOTE) for note in self._notes(clause, text))
        return paragraphs

    def _notes(self, clause: Clause, text: Text) -> Iterator[str]:
        for doubt in clause.doubts:
            yield self._say("annex.doubt", doubt=doubt)
        notes = [
            self._say.say(note.text)
            for note in (text.version.notes if text.version else ())
            if note.clause == clause.id
            and (text.wording is Wording.RESTATED or note.kind not in _NOTES_ON_RESTATING)
        ]
        if self._flat:
            yield from (self._say("annex.note", note=note) for note in notes)
        elif notes:
            numbers = [self.notes.setdefault(note, len(self.notes) + 1) for note in notes]
            yield self._say("annex.see_notes", count=len(numbers), numbers=sorted(numbers))

    def _finding(self, row: rows.Row | None, line: Line, against: str = "") -> list[Paragraph]:
        if row is None:
            return []
        say = self._say
        runs = [Run(say("annex.against", name=against) + " ")] if against else []
        if self._flat and not against:
            runs.append(Run(say("annex.separator").join(map(say.say, row.reasons)) + " "))
        elif not self.is_title(line):
            runs += self._verdict(row)
        if row.doubtful:
            next_best = row.runner_up and cited(row.runner_up.citation)
            runs.append(
                Run(say(f"annex.doubtful.{'next' if next_best else 'alone'}", next=next_best) + " ")
            )
        if row.corrected:
            runs.append(Run(f"{say('annex.corrected')} {row.remark}"))
        return [Paragraph(tuple(runs), Role.NOTE)] if any(run.text.strip() for run in runs) else []

    def _verdict(self, row: rows.Row) -> Iterator[Run]:
        say = self._say
        if row.status in _ALONE:
            yield Run(say("annex.no_counterpart") + " " if row.left else "")
            return
        name = say(f"annex.status.{row.status}")
        if row.status is not Status.SUBSTANCE or not row.reasons:
            yield Run(f"{name}. ", bold=row.status is Status.SUBSTANCE)
            return
        reasons = [say.say(reason) for reason in row.reasons[:_MOST_REASONS]]
        if more := len(row.reasons) - len(reasons):
            reasons.append(say("annex.more_reasons", count=more))
        yield Run(name, bold=True)
        yield Run(say("annex.legend.means", meaning=say("annex.separator").join(reasons)) + " ")


def _is_title(clause: Clause) -> bool:
    return clause.kind in _TITLE_KINDS and (clause.titled or not clause.text)


def _clauses(line: Line) -> Iterator[Clause]:
    yield from line.left
    for row in filter(None, line.cells):
        yield from row.right


def _worded(clauses: Sequence[Clause]) -> Sequence[Clause]:
    return [clause for clause in clauses if clause.text] or clauses


def _marks(row: rows.Row | None, side: str) -> _Marks:
    if row is None or row.status in _ALONE:
        return {}
    clauses, marks = (row.left, row.left_marks) if side == "left" else (row.right, row.right_marks)
    return {clause.id: found for clause, found in zip(clauses, marks, strict=False)}


def _stretches(text: str, marks: Sequence[Mark]) -> Iterator[tuple[str, int]]:
    """The text, cut where its marking changes. Where marks overlap, the stronger one shows."""
    strengths = bytearray([_PLAIN]) * len(text)
    for mark in sorted(marks, key=lambda mark: not mark.terminology):
        strength = _TERMINOLOGY if mark.terminology else _DIFFERENT
        strengths[mark.start : mark.end] = bytes([strength]) * (mark.end - mark.start)
    for same in _ONE_STRENGTH.finditer(strengths):
        yield text[same.start() : same.end()], strengths[same.start()]
