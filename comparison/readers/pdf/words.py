"""Gathers a page's characters into words and rows."""

import math
import re
import unicodedata
from collections import Counter
from collections.abc import Iterator, Sequence
from ctypes import c_double
from itertools import pairwise
from typing import NamedTuple

from pypdfium2 import raw

from comparison.model.labels import parse_label
from comparison.readers.pdf.drawings import Drawings, Handle
from comparison.readers.pdf.marks import Marker
from comparison.readers.pdf.page import PLAIN, Page, PrintedRow
from comparison.readers.prose import raised

# PDFium gives \x02 for a hyphen that ends a row, and puts nothing between it and the next row.
_WORD = re.compile(r"[^\s\x02]+\x02?|\x02")
_DIGIT = re.compile("[0-9]")
_UNREADABLE = re.compile("[\x00-\x08\x0e-\x1f\ud800-\udfff\ue000-\uf8ff\ufffe\uffff]")
_SPELLED = str.maketrans(
    {"\x02": "-", "\u2010": "-", "\uf0b7": "•", "\uf0a7": "▪", "\uf02d": "-", "\uf020": " "}
    | {ligature: unicodedata.normalize("NFKC", ligature) for ligature in "ﬀﬁﬂﬃﬄﬅﬆ"}
)


class _Word(NamedTuple):
    start: int
    end: int
    left: float
    right: float
    y: float
    size: float
    direction: int
    """In degrees. The other lengths are measured along it."""


def read_rows(page: Page, text: Handle, drawings: Drawings) -> None:
    """Sets the page's `rows`, in reading order, and its `slanted` words."""
    glyphs = _Glyphs(text)
    words = list(glyphs.words())
    if not words:
        return
    weights: Counter[int] = Counter()
    for word in words:
        weights[word.direction] += word.end - word.start
    direction = weights.most_common(1)[0][0]
    page.slanted = " ".join(glyphs.spelled(w) for w in words if w.direction != direction)
    marker = Marker(drawings if direction == 0 else Drawings())
    groups = _with_labels(_grouped([w for w in words if w.direction == direction]), glyphs)
    page.rows = [_row(group, page.number, glyphs, marker) for group in groups]
    downward = sorted(page.rows, key=lambda row: row.y)
    # Columns and tables are in the order in which they were drawn.
    if not any(one.is_beside(other) for one, other in pairwise(downward)):
        page.rows = downward


class _Glyphs:
    def __init__(self, text: Handle) -> None:
        self._text = text
        codes = (raw.FPDFText_GetUnicode(text, n) for n in range(raw.FPDFText_CountChars(text)))
        self.characters = "".join(chr(code) if code < 0x110000 else "\ufffd" for code in codes)
        self._box, self._matrix = raw.FS_RECTF(), raw.FS_MATRIX()
        self._x, self._y = c_double(), c_double()

    def words(self) -> Iterator[_Word]:
        for found in _WORD.finditer(self.characters):
            yield from self._measured(*found.span())

    def _measured(self, start: int, end: int) -> Iterator[_Word]:
        """A word whose ends are not level is cut where it leaves the line, as at a superscript."""
        raw.FPDFText_GetMatrix(self._text, start, self._matrix)
        a, b = self._matrix.a, self._matrix.b
        size = abs(raw.FPDFText_GetFontSize(self._text, start)) * math.hypot(a, b) or 1
        direction = round(math.degrees(math.atan2(b, a)) / 5) * 5 % 360 if b or a < 0 else 0
        left, y = self._origin(start, direction)
        cut = end
        if abs(self._origin(end - 1, direction)[1] - y) > 0.15 * size:
            levels = ((n, self._origin(n, direction)[1]) for n in range(start + 1, end))
            cut = next(n for n, level in levels if abs(level - y) > 0.15 * size)
        yield _Word(start, cut, left, self._right(cut - 1, direction), y, size, direction)
        if cut < end:
            yield from self._pieces(cut, end)

    def _pieces(self, start: int, end: int) -> Iterator[_Word]:
        for index in range(start, end):
            yield from self._measured(index, index + 1)

    def _origin(self, index: int, direction: int) -> tuple[float, float]:
        raw.FPDFText_GetCharOrigin(self._text, index, self._x, self._y)
        return _turned(self._x.value, self._y.value, direction)

    def _right(self, index: int, direction: int) -> float:
        box = self._box
        raw.FPDFText_GetLooseCharBox(self._text, index, box)
        if not direction:
            return float(box.right)
        corners = ((box.left, box.top), (box.right, box.bottom))
        return max(_turned(x, y, direction)[0] for x, y in corners)

    def middle(self, index: int) -> float:
        return (self._origin(index, 0)[0] + self._right(index, 0)) / 2

    def spelled(self, word: _Word) -> str:
        characters = self.characters[word.start : word.end]
        if not word.direction and _DIGIT.search(characters):
            characters = _DIGIT.sub(lambda digit: self._as_drawn(digit, word), characters)
        return _spelled(characters)

    def _as_drawn(self, digit: re.Match[str], word: _Word) -> str:
        """Some fonts have superscript digits, which sit on the line and pass for plain ones."""
        left, right, bottom, top = c_double(), c_double(), c_double(), c_double()
        raw.FPDFText_GetCharBox(self._text, word.start + digit.start(), left, right, bottom, top)
        return raised(digit[0]) if bottom.value + word.y > 0.2 * word.size else digit[0]

    def has_space_at(self, index: int) -> bool:
        printed = self.characters[index : index + 1] in (" ", "\u2002")
        return printed and not raw.FPDFText_IsGenerated(self._text, index)


def _turned(x: float, y: float, direction: int) -> tuple[float, float]:
    if not direction:
        return x, -y
    cos, sin = math.cos(math.radians(direction)), math.sin(math.radians(direction))
    return x * cos + y * sin, x * sin - y * cos


def _spelled(characters: str) -> str:
    if characters.isprintable() and characters.isascii():
        return characters
    paired = characters.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
    return _UNREADABLE.sub("\ufffd", paired.translate(_SPELLED))


def _grouped(words: Sequence[_Word]) -> list[list[_Word]]:
    groups = [[words[0]]]
    for before, word in pairwise(words):
        size = max(before.size, word.size)
        if abs(word.y - before.y) < 0.6 * size and word.left > before.left - 0.5 * size:
            groups[-1].append(word)
        else:
            groups.append([word])
    return groups


def _with_labels(groups: list[list[_Word]], glyphs: _Glyphs) -> list[list[_Word]]:
    """A label may be drawn apart from the row that it stands before."""
    levels: dict[int, list[list[_Word]]] = {}
    for group in groups:
        levels.setdefault(round(group[0].y), []).append(group)
    for group in groups:
        if len(group) > 2 or not parse_label(" ".join(map(glyphs.spelled, group))):
            continue
        last = group[-1]
        level = (g for y in range(round(last.y) - 2, round(last.y) + 3) for g in levels.get(y, ()))
        beside = [g for g in level if g and 0 <= g[0].left - last.right < 10 * last.size]
        if beside and (row := min(beside, key=lambda g: g[0].left)) is not group:
            row[:0] = group
            group.clear()
    return [group for group in groups if group]


def _row(words: Sequence[_Word], page: int, glyphs: _Glyphs, marker: Marker) -> PrintedRow:
    body = max(words, key=lambda word: word.end - word.start)
    left, right = words[0].left, words[-1].right
    spans = marker.spans(left, right, body.y, body.size)
    texts, marks = [], []
    for before, word in zip([None, *words], words, strict=False):
        if before and (space := _space(before, word, glyphs)):
            texts.append(space)
            marks.append(spans.at((before.right + word.left) / 2) if spans else PLAIN)
        spelled = glyphs.spelled(word)
        if word.size < 0.9 * body.size and word.y < body.y - 0.15 * body.size:
            spelled = raised(spelled)
        texts.append(spelled)
        marks.append(PLAIN * len(spelled))
        if spans and spans.touch(word.left, word.right):
            indexes = range(word.start, word.end)
            each = (
                spans.at(glyphs.middle(n)) * len(_spelled(glyphs.characters[n])) for n in indexes
            )
            marks[-1] = "".join(each)[: len(spelled)]
    return PrintedRow(
        "".join(texts),
        "".join(marks),
        page,
        left,
        right,
        body.y,
        body.size,
        first_word=_unbreakable_end(words, glyphs) - left,
        spaced_end=glyphs.has_space_at(words[-1].end),
    )


def _space(before: _Word, word: _Word, glyphs: _Glyphs) -> str:
    between = glyphs.characters[before.end : word.start]
    if len(between) == 1 and between in "\u00a0\u2002\u202f\u2009":
        return between
    touching = word.left - before.right < 0.1 * max(before.size, word.size)
    return "" if touching and (not between or before.y != word.y) else " "


def _unbreakable_end(words: Sequence[_Word], glyphs: _Glyphs) -> float:
    """PDF seldom keeps a no-break space, so one is presumed wherever French has one."""
    for word, after in pairwise(words):
        here, there = glyphs.characters[word.start], glyphs.characters[after.start]
        if not (here == "«" or there in ":;»%$?!" or (here.isdigit() and there.isdigit())):
            return word.right
    return words[-1].right
