"""Struck and underlined words, which give the old and the new text of a marked-up PDF."""

import re
from bisect import bisect_left
from collections.abc import Iterator, Sequence

from comparison.messages import Message
from comparison.readers.holes import HOLE, changes_notice, close_holes
from comparison.readers.pdf.drawings import Drawings
from comparison.readers.pdf.page import BOTH, COLOURED, PLAIN, STRUCK, UNDERLINED, Page, Stroke

# Where a line may be, in font sizes below the baseline.
_STRIKE_HEIGHTS = (-0.55, -0.12)
_UNDERLINE_HEIGHTS = (-0.02, 0.27)
_OVERHANG = 1.0
_TAILED = "gjpqyçJQ"
_SKIPPED_TAIL = re.compile("__g{1,2}__")
_BESIDE_UNDERLINE = re.compile(
    r"(?<=_)(?:[g,;()/]{1,4} ?g?(?=_)|[g)]{1,3})|[g(]{1,3}(?=_)|[,;](?=_)"
)


class Spans(list[tuple[float, float, str]]):
    """The marked stretches of one row: left, right and mark."""

    def touch(self, left: float, right: float) -> bool:
        return any(start < right and left < end for start, end, _ in self)

    def at(self, x: float) -> str:
        marks = {mark for left, right, mark in self if left <= x <= right}
        if len({mark.lower() for mark in marks}) > 1:
            return BOTH if COLOURED[UNDERLINED] in marks else min(marks, key=str.lower)
        return min(marks, default=PLAIN)


class Marker:
    """Finds the lines of a page that mark a row."""

    def __init__(self, drawings: Drawings) -> None:
        self._drawings = drawings

    def spans(self, left: float, right: float, y: float, size: float) -> Spans:
        found = Spans()
        for mark, (top, bottom) in ((STRUCK, _STRIKE_HEIGHTS), (UNDERLINED, _UNDERLINE_HEIGHTS)):
            for stroke in self._between(y + top * size, y + bottom * size):
                # A table's border or a header's rule runs on past the words.
                within = max(left - stroke.left, stroke.right - right) < _OVERHANG * size
                if mark == STRUCK or (within and not self._is_link(stroke, y - size / 3)):
                    shown = COLOURED[mark] if stroke.coloured else mark
                    found.append((stroke.left, stroke.right, shown))
        for (start, top, end, bottom), mark in self._drawings.annotated:
            if top <= y - size / 3 <= bottom:
                found.append((start, end, COLOURED[mark]))
        return found

    def _between(self, top: float, bottom: float) -> Sequence[Stroke]:
        strokes = self._drawings.strokes
        return strokes[bisect_left(strokes, (top,)) : bisect_left(strokes, (bottom,))]

    def _is_link(self, stroke: Stroke, y: float) -> bool:
        x = (stroke.left + stroke.right) / 2
        links = self._drawings.links
        return any(left <= x <= right and top <= y <= bottom for left, top, right, bottom in links)


class Markup:
    """Chooses between the old and the new text, for a whole file."""

    def __init__(self, pages: Sequence[Page], *, reject: bool) -> None:
        used = {mark for page in pages for row in page.rows for mark in set(row.marks)}
        struck = {STRUCK, COLOURED[STRUCK]}
        # Where the changes are in colour, a black underline is mere emphasis.
        in_colour = used & set(COLOURED.values()) and STRUCK not in used
        inserted = {COLOURED[UNDERLINED]} | (set() if in_colour else {UNDERLINED})
        self._dropped = ((inserted if reject else struck) | {BOTH}) & used
        self._reject = reject
        self._skips_tails = reject and any(
            _SKIPPED_TAIL.search(_outline(row.text, row.marks))
            for page in pages
            for row in page.rows
            if row.marks.strip()
        )
        self._passages = 0

    def resolve(self, text: str, marks: str) -> str:
        """The words without those that belong only to the other text."""
        if self._dropped.isdisjoint(marks):
            return text
        if self._skips_tails:
            marks = _with_tails(text, marks)
        pairs = zip(text, marks, strict=True)
        holed = "".join(HOLE if mark in self._dropped else letter for letter, mark in pairs)
        resolved, count = close_holes(holed)
        self._passages += count
        return resolved.strip()

    def notices(self, name: str) -> Iterator[Message]:
        if self._passages:
            yield changes_notice(name, self._passages, reject=self._reject)
        if self._passages and self._skips_tails:
            yield Message("readers.pdf_broken_underlines", path=name)


def _outline(text: str, marks: str) -> str:
    """`_` for an underlined character, `g` for a plain letter with a tail; the rest as it is."""
    return "".join(
        "_"
        if mark.lower() == UNDERLINED
        else "g"
        if letter in _TAILED
        else letter.replace("_", "x")
        for letter, mark in zip(text, marks, strict=True)
    )


def _with_tails(text: str, marks: str) -> str:
    """Browsers and typesetters lift an underline where it would cross the tail of a letter."""
    mended = list(marks)
    for found in _BESIDE_UNDERLINE.finditer(_outline(text, marks)):
        start, end = found.span()
        mark = marks[start - 1] if marks[start - 1 : start].lower() == UNDERLINED else marks[end]
        mended[start:end] = (mark if each == PLAIN else each for each in marks[start:end])
    return "".join(mended)
