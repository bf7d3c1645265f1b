"""The redline of two texts, paired clause by clause where their ids allow it."""

from collections.abc import Iterator
from dataclasses import dataclass

from comparison.changes.passages import compare_lines
from comparison.model.revision import BREAK, Edit, Line, Passage
from comparison.model.text import PrintedParagraph, Text

LINE_BREAK = "\v"
"""A new line inside a paragraph, as Word spells it."""


@dataclass(frozen=True)
class Redline:
    old: Text
    new: Text
    old_paragraphs: tuple[PrintedParagraph, ...]
    new_paragraphs: tuple[PrintedParagraph, ...]
    passages: tuple[Passage, ...]

    def edits(self) -> Iterator[Edit]:
        """The passages that changed. Their numbers are places in the two lists of paragraphs."""
        for passage in self.passages:
            if passage.changed:
                old, new = (next(iter(side), None) for side in (passage.old, passage.new))
                yield Edit(passage.spans, old, new)


def compare_texts(old: Text, new: Text) -> Redline:
    keyed = share_ids(old, new)
    sides = old.paragraphs(), new.paragraphs()
    before, after = (
        [Line(printed(each), each.clauses[-1].id if keyed else "") for each in side]
        for side in sides
    )
    return Redline(old, new, *sides, tuple(compare_lines(before, after)))


def share_ids(old: Text, new: Text) -> bool:
    """Ids are permanent within a house. A file's come from its numbering, and prove nothing."""
    return bool(old.version and new.version and old.version.house.key == new.version.house.key)


def printed(paragraph: PrintedParagraph) -> str:
    return paragraph.text.replace(BREAK, LINE_BREAK)
