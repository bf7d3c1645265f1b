"""Puts the changed paragraphs and the new tables of a story in their places."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from comparison.word.names import Element, child
from comparison.word.tracking.marks import Marks, properties_of, set_marks
from comparison.word.tracking.paragraphs import ParagraphWriter, is_reformatted, marks_of
from comparison.word.tracking.pieces import Block, Kind
from comparison.word.tracking.steps import Step
from comparison.word.tracking.vocabulary import CONTROLS, remove, tags


@dataclass(frozen=True)
class StoryWriter:
    marks: Marks
    moves: str
    """What the names of this story's moves start with."""
    written: dict[Element, Element]
    """Is told, for each paragraph of either file, where in the redline it starts."""

    def write(self, steps: Sequence[Step], story: Element, own: Sequence[Block]) -> bool:
        """Leaves what has not changed as it is, and writes the rest anew. Says if there was any."""
        own_elements = {block.pieces[-1].element for block in own}
        spent, changed = set(), False
        cursor: Element | None = None
        for unit in _units(steps):
            source = next(
                (step.piece.paragraph for step in unit if step.piece.paragraph in own_elements),
                None,
            )
            if source is not None and source not in spent:
                cursor = source
                if unit[-1].piece.element is source and not any(map(self._needs_writing, unit)):
                    self._note_written(unit[-1:], source)
                    continue
            written = self._rewrite(unit)
            if source is not None and unit[-1].piece.kind is Kind.BREAK:
                spent.add(source)
            cursor = _put(written, story, cursor)
            changed = True
        for paragraph in spent:
            remove(paragraph)
        return changed

    def _needs_writing(self, step: Step) -> bool:
        if step.piece.kind is Kind.BLOCK:
            return (bool(step.revision) and step.piece.element.tag in CONTROLS) or not step.old
        return not step.old or is_change(step)

    def _rewrite(self, unit: Sequence[Step]) -> list[Element]:
        *content, ending = unit
        element = ending.piece.element
        if ending.piece.kind is Kind.BLOCK:
            if ending.revision and element.tag in CONTROLS:
                return self.marks.track_control(element, ending.revision)
            return [element]
        written = ParagraphWriter(self.marks, self.moves).write(content, ending)
        paragraph = written[0]
        if ending.old:
            paragraph.attrib.update(dict(element.attrib))
        if (properties := child(element, "pPr")) is not None:
            paragraph.insert(0, properties)
        if patterns := marks_of(ending, self.marks):
            set_marks(properties_of(properties_of(paragraph, "pPr"), "rPr"), patterns)
        self._note_written(unit, paragraph)
        return written

    def _note_written(self, unit: Sequence[Step], paragraph: Element) -> None:
        for step in unit:
            for piece in filter(None, step[:2]):
                self.written.setdefault(piece.paragraph, paragraph)


def is_change(step: Step) -> bool:
    old, new, revision, _ = step
    if old and new:
        return (old.deleted is None) != (new.deleted is None) or is_reformatted(step)
    piece = step.piece
    return bool(revision and piece.text) and not (old and old.deleted is not None)


def _units(steps: Sequence[Step]) -> Iterator[Sequence[Step]]:
    """The steps of each paragraph or table of the redline."""
    start = 0
    for place, step in enumerate(steps, 1):
        if step.piece.kind is Kind.BREAK or step.piece.kind is Kind.BLOCK:
            yield steps[start:place]
            start = place


def _put(elements: Sequence[Element], story: Element, cursor: Element | None) -> Element:
    """Puts elements after `cursor`, or first in the story, and gives the last of them."""
    first = elements[0]
    if cursor is None:
        story.insert(sum(each.tag in tags("tcPr customXmlPr") for each in story[:1]), first)
    elif first is not cursor:
        cursor.addnext(first)
    for before, element in pairwise(elements):
        before.addnext(element)
    return elements[-1]
