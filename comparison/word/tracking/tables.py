"""Merges two tables: rows are paired by their words, and cells by their place in the row."""

from typing import Protocol

from comparison.model.revision import Compare, Line, Revision
from comparison.word.names import Element, child, w
from comparison.word.tracking.marks import Marks, mark_in, properties_of, set_marks
from comparison.word.tracking.vocabulary import ADDITIONS, REMOVALS, within, words_in


class StoryMerger(Protocol):
    @property
    def compare(self) -> Compare: ...
    @property
    def marks(self) -> Marks: ...
    def merge(self, old: Element | None, new: Element | None) -> None: ...
    def touch(self) -> None: ...
    def note_format(self, old: Element, new: Element) -> None: ...


def merge_tables(merger: StoryMerger, old: Element | None, new: Element | None) -> None:
    """Rewrites `old`. With one table alone, marks all of it as deleted or inserted."""
    before, after = ([] if t is None else list(within(t, w("tr"))) for t in (old, new))
    if old is None or new is None:
        for row in before + after:
            _mark_row(merger, row, Revision.INSERTED if old is None else Revision.DELETED)
        return
    if sum(merger.marks.reformat_in(old, new, name) for name in ("tblPr", "tblGrid")):
        merger.note_format(old, new)
    last: Element | None = None
    for passage in merger.compare(_lines(before), _lines(after)):
        gone, come = [before[i] for i in passage.old], [after[j] for j in passage.new]
        if gone and come and _can_stay(gone[0], come[0]):
            last = gone[0]
            _merge_rows(merger, last, come[0])
            continue
        for last in gone:
            _mark_row(merger, last, Revision.DELETED)
        for row in come:
            _mark_row(merger, row, Revision.INSERTED)
            if last is not None:
                last.addnext(row)
            elif before:
                before[0].addprevious(row)
            else:
                old.append(row)
            last = row


def _lines(rows: list[Element]) -> list[Line]:
    # The bar keeps a number in the first cell from being taken for the label of a clause.
    return [Line(f"| {words_in(row)}", whole=True) for row in rows]


def _cells(row: Element) -> list[Element]:
    return list(within(row, w("tc")))


def _earlier(row: Element, kinds: tuple[str, ...]) -> Element | None:
    return mark_in(child(row, "trPr"), kinds)


def _can_stay(old: Element, new: Element) -> bool:
    is_restored = _earlier(old, REMOVALS) is not None and _earlier(new, REMOVALS) is None
    return len(_cells(old)) == len(_cells(new)) and not is_restored


def _merge_rows(merger: StoryMerger, old: Element, new: Element) -> None:
    cells = list(zip(_cells(old), _cells(new), strict=True))
    owners = [(old, new, "tblPrEx"), (old, new, "trPr"), *((*pair, "tcPr") for pair in cells)]
    if sum(merger.marks.reformat_in(*owner) for owner in owners):
        merger.note_format(old, new)
    if (theirs := _earlier(new, REMOVALS)) is not None and _earlier(old, REMOVALS) is None:
        _set_marks(merger, old, _earlier(old, ADDITIONS), theirs)
    for pair in cells:
        merger.merge(*pair)


def _mark_row(merger: StoryMerger, row: Element, revision: Revision) -> None:
    """Marks the row and all that is in its cells: Word shows only the words' own marks."""
    inserted, deleted = _earlier(row, ADDITIONS), _earlier(row, REMOVALS)
    ours = merger.marks.ours(revision)
    if revision is Revision.INSERTED:
        _set_marks(merger, row, ours if inserted is None else inserted, deleted)
    else:
        _set_marks(merger, row, inserted, ours if deleted is None else deleted)
    for cell in _cells(row):
        merger.merge(*((None, cell) if revision is Revision.INSERTED else (cell, None)))


def _set_marks(merger: StoryMerger, row: Element, *marks: Element | None) -> None:
    set_marks(properties_of(row, "trPr"), tuple(mark for mark in marks if mark is not None))
    merger.touch()
