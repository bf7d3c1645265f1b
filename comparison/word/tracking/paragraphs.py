"""Writes pieces back as the content of a paragraph, inside the marks that they need."""

from collections.abc import Iterator, Sequence
from copy import deepcopy

from lxml import etree

from comparison.model.revision import ADDED, Revision
from comparison.word.names import XML_SPACE, Element, child, w
from comparison.word.tracking.marks import Marks, like, same_format
from comparison.word.tracking.pieces import Block, Kind, Piece, is_spelt
from comparison.word.tracking.steps import Step, ends_section
from comparison.word.tracking.vocabulary import (
    CONTROLS,
    RUN,
    TEXT,
    TEXT_BOX,
    P,
    own_properties,
    tags,
)

_STRUCK = {TEXT: w("delText"), w("instrText"): w("delInstrText")}
_OWN_PROPERTIES = tags("sdtPr sdtEndPr customXmlPr fldData")


def marks_of(step: Step, marks: Marks) -> tuple[Element, ...]:
    """The insertion and the deletion that hold a piece. An earlier author's comes before ours."""
    inserted, deleted = step.piece.inserted, step.piece.deleted
    if deleted is None and step.new:
        deleted = step.new.deleted
    if step.piece.element.tag == w("commentReference"):
        # A comment is no part of the text: it outlives its words, and a new one can be rejected.
        revision = None if step.old else Revision.INSERTED
    else:
        revision = step.revision
    if revision in ADDED and revision and inserted is None:
        inserted = marks.ours(revision)
    elif revision and revision not in ADDED and deleted is None:
        deleted = marks.ours(revision)
    return tuple(mark for mark in (inserted, deleted) if mark is not None)


def is_reformatted(step: Step) -> bool:
    return bool(step.old and step.new and not same_format(step.old.look, step.new.look, "rPr"))


def is_plainly_same(old: Block, new: Block) -> bool:
    """A quick test, which passes only bare words cut into the same runs, in the same format."""
    if old.in_field or new.in_field or len(old.pieces) != len(new.pieces):
        return False
    for ours, theirs in zip(old.pieces, new.pieces, strict=True):
        plain = ours.text and ours.text == theirs.text and not is_spelt(ours)
        if not (
            plain and ours.deleted is theirs.deleted and same_format(ours.look, theirs.look, "rPr")
        ):
            return False
    before, after = own_properties(ours.element), own_properties(theirs.element)
    return before is after or (
        same_format(before, after, "pPr")
        and same_format(child(before, "rPr"), child(after, "rPr"), "rPr")
        and not (ends_section(ours) or ends_section(theirs))
    )


class ParagraphWriter:
    """One new paragraph. `moves` goes before the number of a move, to make its name."""

    def __init__(self, marks: Marks, moves: str = "") -> None:
        self._marks, self._moves = marks, moves
        self.paragraph = etree.Element(P)
        self._open = [self.paragraph]
        """The paragraph, and the links and controls that are open in it."""
        self._holder: tuple[tuple[Element, ...], Element] | None = None
        self._move: tuple[tuple[int, bool], Element] | None = None

    def write(self, steps: Sequence[Step], ending: Step | None = None) -> list[Element]:
        """The paragraph and, if its break `ending` is moved, the end of that move after it."""
        for step in steps:
            if step.piece.text:
                self._follow_move(step)
            self._add(step)
        self._follow_move(ending)
        return [self.paragraph, self._move[1]] if self._move else [self.paragraph]

    def _follow_move(self, step: Step | None) -> None:
        side = (step.move, step.revision in ADDED) if step and step.move is not None else None
        if self._move and self._move[0] != side:
            self._place(self._move[1])
            self._move = None
        if side and not self._move and step and step.revision and step.piece.kind is not Kind.BREAK:
            start, end = self._marks.move_range(step.revision, f"{self._moves}{side[0]}")
            self._place(start)
            self._move = side, end

    def _add(self, step: Step) -> None:
        piece = step.piece
        if piece.kind is Kind.MARKER:
            self._place(piece.element)
        elif piece.element.tag == w("fldSimple") and step.revision:
            # Word cannot track a simple field, so it is spelt out as a complex one.
            for each in _as_complex_field(piece):
                self._add_run(step, each)
        elif piece.kind is Kind.OPENING:
            self._open_container(piece.element)
        elif piece.kind is Kind.CLOSING:
            self._close_container(step.revision)
        elif piece.kind is Kind.LOOSE:
            self._hold(step, piece.element)
        elif piece.kind is Kind.TEXT:
            self._add_run(step, _words(TEXT, piece.text))
        else:
            self._add_run(step, piece.element)

    def _open_container(self, original: Element) -> None:
        container = like(original)
        container.extend([deepcopy(each) for each in original.iterchildren(*_OWN_PROPERTIES)])
        self._place(container)
        is_control = original.tag == w("sdt")
        self._open.append(etree.SubElement(container, w("sdtContent")) if is_control else container)

    def _close_container(self, revision: Revision | None) -> None:
        closed, self._holder = self._open.pop(), None
        container = closed.getparent() if closed.tag == w("sdtContent") else closed
        if revision and container is not None and container.tag in CONTROLS:
            self._open[-1].extend(self._marks.track_control(container, revision))

    def _add_run(self, step: Step, content: Element) -> None:
        run = etree.Element(RUN)
        if step.piece.look is not None:
            run.append(deepcopy(step.piece.look))
        if step.new and is_reformatted(step):
            look = child(run, "rPr")
            look = etree.SubElement(run, w("rPr")) if look is None else look
            self._marks.reformat(look, step.new.look, "rPr")
        run.append(content)
        self._hold(step, run)

    def _hold(self, step: Step, content: Element) -> None:
        patterns = marks_of(step, self._marks)
        if not self._holder or self._holder[0] != patterns:
            holder = self._open[-1]
            for pattern in patterns:
                holder = etree.SubElement(holder, pattern.tag, dict(pattern.attrib))
            self._holder = patterns, holder
        self._holder[1].append(content)
        if patterns and patterns[-1].tag == w("del"):
            _strike(content)

    def _place(self, element: Element) -> None:
        self._open[-1].append(element)
        self._holder = None


def _words(tag: str, text: str) -> Element:
    element = etree.Element(tag, {XML_SPACE: "preserve"})
    element.text = text
    return element


def _as_complex_field(end: Piece) -> Iterator[Element]:
    def sign(step: str) -> Element:
        return etree.Element(w("fldChar"), {w("fldCharType"): step})

    if end.kind is Kind.CLOSING:
        yield sign("end")
    else:
        yield sign("begin")
        yield _words(w("instrText"), end.element.get(w("instr"), ""))
        yield sign("separate")


def _strike(element: Element) -> None:
    for each in element:
        if each.tag in _STRUCK:
            each.tag = _STRUCK[each.tag]
        elif each.tag != TEXT_BOX:
            _strike(each)
